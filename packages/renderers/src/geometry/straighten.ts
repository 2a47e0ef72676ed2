// Polyline simplification in one pass, by cone intersection (also called sleeve fitting).

/** Drops the points of a polyline, given as flat x and y, that are within `tolerance` of a straight run. */
export function straighten(points: number[], tolerance: number): number[] {
  const kept = [points[0], points[1]];
  for (let start = 0; start + 2 < points.length; ) {
    start = endOfRun(points, start, tolerance);
    kept.push(points[start], points[start + 1]);
  }
  return kept;
}

/** The same for a ring that does not repeat its first point. */
export function straightenRing(points: number[], tolerance: number): number[] {
  if (points.length <= 6 || bendsEverywhere(points, tolerance)) return points;
  // The first point is always kept, so the ring is turned to start at its leftmost, which is sure to be a true corner.
  let first = 0;
  for (let at = 2; at < points.length; at += 2) {
    if (points[at] + SLANT * points[at + 1] < points[first] + SLANT * points[first + 1]) first = at;
  }
  const kept = straighten(points.slice(first).concat(points.slice(0, first + 2)), tolerance);
  kept.length -= 2;
  return kept;
}

/** Whether each point of a ring is plainly off the line through its neighbours. Most are, on a fine mesh. */
function bendsEverywhere(points: number[], tolerance: number): boolean {
  for (let a = points.length - 4, b = a + 2, c = 0; c < points.length; a = b, b = c, c += 2) {
    const dx = points[c] - points[a];
    const dy = points[c + 1] - points[a + 1];
    const aside = (points[b + 1] - points[a + 1]) * dx - (points[b] - points[a]) * dy;
    if (!(Math.abs(aside) > tolerance * (Math.abs(dx) + Math.abs(dy)))) return false;
  }
  return true;
}

/** Tilts "leftmost" off every common direction, so that a whole side never ties for it. */
const SLANT = 0.0123456789;

/**
 * Where the straight run from `start` ends. Each point narrows the cone of slopes that pass within `tolerance` of all
 * the points so far, and the run ends before the first point that is outside the cone or turns back.
 */
function endOfRun(points: number[], start: number, tolerance: number): number {
  let dx = 0;
  let dy = 0;
  let reached = 0;
  let least = -Infinity;
  let most = Infinity;
  for (let at = start + 2; at < points.length; at += 2) {
    const x = points[at] - points[start];
    const y = points[at + 1] - points[start + 1];
    if (reached === 0) {
      const length = Math.sqrt(x * x + y * y);
      if (length <= tolerance) continue;
      dx = x / length;
      dy = y / length;
    }
    const along = x * dx + y * dy;
    const aside = y * dx - x * dy;
    if (along < reached || aside < least * along || aside > most * along) return at - 2;
    reached = along;
    least = Math.max(least, (aside - tolerance) / along);
    most = Math.min(most, (aside + tolerance) / along);
  }
  return points.length - 2;
}
