import type { Shader, Uniforms } from '../gl/programs';
import { toggle } from '../gl/state';
import type { Batch } from '../layout/batches';
import type { Device } from './device';

/** What is the same for all the batches of a pass. */
export interface FacePass {
  readonly shader: Shader;
  readonly defines: string;
  readonly uniforms: Uniforms;
  /** Whether the pinhole reverses the winding. */
  readonly isMirrored: boolean;
  /** Where given, only the faces that are turned this way are drawn. */
  readonly only?: 'fronts' | 'backs';
}

export function drawFaces({ gl, programs, instances }: Device, batches: readonly Batch[], pass: FacePass): void {
  let last: Batch['setup'] | undefined;
  if (batches.length > 0) gl.cullFace(pass.only === 'backs' ? gl.FRONT : gl.BACK);
  for (const { part, setup, members, firstInstance } of batches) {
    const { image, emissiveImage, finish, planes, isMirrored, isCulled, isTinted } = setup;
    if (isCulled && pass.only === 'backs') continue;
    const looksAlike =
      image === last?.image && emissiveImage === last?.emissiveImage && finish?.key === last?.finish?.key;
    if (!looksAlike || planes !== last?.planes || isTinted !== last.isTinted) {
      const images = `${image ? ' TEXTURED' : ''}${emissiveImage ? ' EMISSIVE_TEXTURED' : ''}`;
      const own = `${images}${isTinted ? ' TINTED' : ''} ${finish?.defines} PLANES=${planes.length / 4}`;
      programs.use(pass.shader, pass.defines + own, pass.uniforms);
      programs.set({ image: image?.texture, emissiveImage: emissiveImage?.texture, planes, ...finish?.uniforms });
    }
    if (isMirrored !== last?.isMirrored) gl.frontFace(isMirrored === pass.isMirrored ? gl.CCW : gl.CW);
    if (isCulled !== last?.isCulled) toggle(gl, gl.CULL_FACE, isCulled || pass.only !== undefined);
    instances.draw(part, firstInstance, members.length);
    last = setup;
  }
}
