import type { EdgeFinder, FoundLine } from 'viewplane';

/** The usual lines, and contour lines at even heights in the world. Without a `step`, each mesh gets twenty. */
export function levels({ step }: { step?: number } = {}): EdgeFinder {
  if (step !== undefined && !(step > 0)) throw new RangeError(`levels: step must be above 0, not ${step}`);
  return {
    name: 'levels',
    options: step === undefined ? {} : { step },
    find({ mesh, worldMatrix: m }) {
      if (mesh.faceCount === 0) return { lines: [] };
      const points = Array.from({ length: mesh.vertexCount }, (_, vertex) => mesh.vertex(vertex));
      const heights = points.map(([x, y, z]) => m[1] * x + m[5] * y + m[9] * z + m[13]);
      const range = heights.reduce((a, b) => Math.max(a, b)) - heights.reduce((a, b) => Math.min(a, b));
      const interval = step ?? (range / 20 || 1);
      const { count, vertices, faces } = mesh.triangles;
      const lines: FoundLine[] = [];
      for (let triangle = 0; triangle < count; triangle++) {
        const corners = [...vertices.subarray(3 * triangle, 3 * triangle + 3)];
        const [low, middle, high] = corners.sort((a, b) => heights[a] - heights[b]);
        for (let level = Math.floor(heights[low] / interval) + 1; level * interval <= heights[high]; level++) {
          const height = level * interval;
          const crossing = (a: number, b: number): number[] => {
            const share = heights[b] > heights[a] ? (height - heights[a]) / (heights[b] - heights[a]) : 0;
            return points[a].map((value, k) => value + share * (points[b][k] - value));
          };
          const other = height <= heights[middle] ? crossing(low, middle) : crossing(middle, high);
          lines.push({ points: [...crossing(low, high), ...other], faces: [faces[triangle]] });
        }
      }
      return { lines, rules: 2 };
    },
  };
}
