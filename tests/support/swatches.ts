import { Camera, orthographic, RasterRenderer, VectorRenderer } from 'viewplane';

const SIZE = { width: 40, height: 40 };

/** It sees x and y from −1 to 1. */
export const FRONT = new Camera({ projection: orthographic({ height: 2 }), position: [0, 0, 9], target: [0, 0, 0] });

/** Red, green and blue at some points (x, y) of the front view, on black and without lines. */
export function swatches(scene, points, style = {}) {
  const { data } = new RasterRenderer({ ...SIZE, edges: 'none', background: 'black', ...style }).render(scene, FRONT);
  return points.map(([x, y]) => {
    const at = 4 * (40 * Math.floor(20 - 20 * y) + Math.floor(20 + 20 * x));
    return [...data.subarray(at, at + 3)];
  });
}

/** The same from vector fills, as `#rrggbb`, or undefined where there is none. */
export function fillsAt(scene, points, style = {}) {
  const { fills } = new VectorRenderer({ ...SIZE, edges: 'none', ...style }).render(scene, FRONT);
  const crossings = (ring, x, y) => {
    let count = 0;
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const share = (y - ring[i + 1]) / (ring[j + 1] - ring[i + 1]);
      if (ring[i + 1] > y !== ring[j + 1] > y && x < ring[i] + share * (ring[j] - ring[i])) count++;
    }
    return count;
  };
  const covers = ({ rings }, x, y) => rings.reduce((sum, ring) => sum + crossings(ring, x, y), 0) % 2 === 1;
  return points.map(([x, y]) => fills.findLast((fill) => covers(fill, 20.01 + 20 * x, 20.02 - 20 * y))?.color);
}
