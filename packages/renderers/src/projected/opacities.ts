import { greatest, least } from '../geometry/extremes';
import type { ScratchBuffers } from '../geometry/scratch-buffers';
import { CUTOUT, cutAlpha, isOpaque, OPAQUE } from '../shading/opacity';
import { paintOf } from './instances';
import type { Primitives } from './primitives';

/** For each triangle, how much of what is behind it it hides, from 0 to `OPAQUE`. */
export function opacitiesOf(primitives: Primitives, buffers: ScratchBuffers): Uint8Array {
  const { count, owners, sources, instances } = primitives;
  const opacities = buffers.take('opacities', Uint8Array, count).subarray(0, count).fill(OPAQUE);
  const clear = instances.map(
    ({ mesh, faceColors, vertexColors, paints }) => !isOpaque((faceColors ?? vertexColors) && mesh, paints),
  );
  if (!clear.includes(true)) return opacities;
  for (let triangle = 0; triangle < count; triangle++) {
    if (!clear[owners[triangle]]) continue;
    const instance = instances[owners[triangle]];
    const { faceColors, vertexColors } = instance;
    const { triangles } = instance.mesh;
    const face = triangles.faces[sources[triangle]];
    const paint = paintOf(instance, face);
    let alpha = faceColors ? faceColors[4 * face + 3] : paint.color[3];
    let lowest = alpha;
    let highest = alpha;
    if (vertexColors && !faceColors) {
      const at = 3 * sources[triangle];
      const a = vertexColors[4 * triangles.vertices[at] + 3];
      const b = vertexColors[4 * triangles.vertices[at + 1] + 3];
      const c = vertexColors[4 * triangles.vertices[at + 2] + 3];
      alpha = (a + b + c) / 3;
      lowest = least(a, b, c);
      highest = greatest(a, b, c);
    }
    const most = paint.texture?.hasAlpha ? CUTOUT : OPAQUE;
    if (paint.alphaCutoff === undefined) opacities[triangle] = Math.min(Math.round(alpha * paint.opacity), most);
    else if (cutAlpha(highest * paint.opacity, paint) === 0) opacities[triangle] = 0;
    else opacities[triangle] = cutAlpha(lowest * paint.opacity, paint) === 0 ? CUTOUT : most;
  }
  return opacities;
}
