/** The dashes of a polyline, each as flat x and y. `pattern` is lengths of dashes and gaps in turn, as in SVG. */
export function cutDashes(points: readonly number[], pattern: readonly number[]): number[][] {
  const dashes: number[][] = [];
  let dash: number[] | null = [points[0], points[1]];
  let step = 0;
  let left = pattern[0];
  for (let at = 2; at < points.length; at += 2) {
    const dx = points[at] - points[at - 2];
    const dy = points[at + 1] - points[at - 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    for (; left < length; left += pattern[++step % pattern.length]) {
      const point = [points[at - 2] + (dx * left) / length, points[at - 1] + (dy * left) / length];
      if (dash) dashes.push([...dash, ...point]);
      dash = dash ? null : point;
    }
    left -= length;
    dash?.push(points[at], points[at + 1]);
  }
  if (dash) dashes.push(dash);
  return dashes;
}
