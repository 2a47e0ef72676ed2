import type { ScratchBuffers } from '../geometry/scratch-buffers';
import { CUTOUT, isOpaque, OPAQUE } from '../shading/opacity';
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
    if (vertexColors && !faceColors) {
      alpha = 0;
      for (let k = 0; k < 3; k++) alpha += vertexColors[4 * triangles.vertices[3 * sources[triangle] + k] + 3] / 3;
    }
    opacities[triangle] = Math.min(Math.round(alpha * paint.opacity), paint.texture?.hasAlpha ? CUTOUT : OPAQUE);
  }
  return opacities;
}
