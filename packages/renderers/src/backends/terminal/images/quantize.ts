// Colour quantisation by a variance-based median cut: the box with the most squared error is split at its mean.

/** Colours that are to share one place in a palette. */
interface Cluster {
  readonly colors: number[];
  readonly mean: number;
  /** The shift of the channel in which they spread most, and their squared error in it. */
  readonly shift: number;
  readonly error: number;
}

const SHIFTS = [0, 8, 16];

/**
 * Chooses at most `size` packed colours for an image, given how many pixels have each of its own. It keeps cutting
 * the cluster with the most error in two, so the large faces of a flat-shaded picture keep their exact colours.
 */
export function quantize(
  counts: ReadonlyMap<number, number>,
  size: number,
): { palette: number[]; places: Map<number, number> } {
  const clusters = counts.size > 0 ? [clusterOf([...counts.keys()], counts)] : [];
  while (clusters.length > 0 && clusters.length < size) {
    const worst = clusters.reduce((a, b) => (b.error > a.error ? b : a));
    if (worst.error === 0) break;
    const { colors, shift } = worst;
    const middle = meanOf(colors, counts, shift);
    const half = (isLow: boolean): Cluster =>
      clusterOf(
        colors.filter((color) => ((color >> shift) & 255) < middle === isLow),
        counts,
      );
    clusters.splice(clusters.indexOf(worst), 1, half(true), half(false));
  }
  const places = new Map(clusters.flatMap(({ colors }, place) => colors.map((color) => [color, place] as const)));
  return { palette: clusters.map(({ mean }) => mean), places };
}

function clusterOf(colors: number[], counts: ReadonlyMap<number, number>): Cluster {
  const means = SHIFTS.map((shift) => meanOf(colors, counts, shift));
  const errors = SHIFTS.map((shift, k) =>
    colors.reduce((sum, color) => sum + (counts.get(color) ?? 0) * (((color >> shift) & 255) - means[k]) ** 2, 0),
  );
  const error = Math.max(...errors);
  const mean = means.reduce((packed, value, k) => packed | (Math.round(value) << SHIFTS[k]), 0);
  return { colors, mean, shift: SHIFTS[errors.indexOf(error)], error };
}

function meanOf(colors: readonly number[], counts: ReadonlyMap<number, number>, shift: number): number {
  let sum = 0;
  let pixels = 0;
  for (const color of colors) {
    const count = counts.get(color) ?? 0;
    sum += count * ((color >> shift) & 255);
    pixels += count;
  }
  return sum / pixels;
}
