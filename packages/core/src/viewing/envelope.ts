// Stand-ins for a model that moves, so that one fit frames all of its motion.
import { cosDegrees, sinDegrees } from '../math/angles';
import { addScaled, cross, normalize, scale, type Vec3 } from '../math/vectors';
import { Mesh } from '../mesh/mesh';
import { MeshNode } from '../scene/mesh-node';

const SIDES = 48;

export function envelopeOf(vertices: Vec3[]): MeshNode {
  return new MeshNode({ mesh: new Mesh({ vertices, points: vertices.map((_, i) => i) }) });
}

/** The corners of the least prism that holds the points, however they turn about `up`. One is toward `direction`. */
export function prismAround(
  tables: Iterable<Float64Array>,
  center: Vec3,
  { direction, up }: { direction: Vec3; up: Vec3 },
): Vec3[] {
  const axis = normalize(up);
  const [a, b, c] = axis;
  let [low, high, squaredRadius] = [Infinity, -Infinity, 0];
  for (const table of tables) {
    for (let i = 0; i < table.length; i += 3) {
      const x = table[i] - center[0];
      const y = table[i + 1] - center[1];
      const z = table[i + 2] - center[2];
      const height = a * x + b * y + c * z;
      low = Math.min(low, height);
      high = Math.max(high, height);
      squaredRadius = Math.max(squaredRadius, (x - a * height) ** 2 + (y - b * height) ** 2 + (z - c * height) ** 2);
    }
  }
  const front = scale(normalize(direction), Math.sqrt(squaredRadius));
  const side = cross(axis, front);
  return [low, high].flatMap((height) =>
    Array.from({ length: SIDES }, (_, i) => {
      const ahead = addScaled(addScaled(center, axis, height), front, cosDegrees((360 * i) / SIDES));
      return addScaled(ahead, side, sinDegrees((360 * i) / SIDES));
    }),
  );
}
