import type { PictureSize, Vec3 } from '@viewplane/core';
import type { Uniforms } from '../gl/programs';
import { type State, setState } from '../gl/state';
import { SPRITE } from '../glsl/screen';
import type { SpriteUpload } from '../uploads/uploads';
import type { Device } from './device';

/** An image, and where its origin goes in the picture. */
export interface Sprite {
  readonly upload: SpriteUpload;
  readonly x: number;
  readonly y: number;
  /** The point that must be in sight for it to be drawn. */
  readonly anchor?: Vec3;
}

/** `size` is the picture's, in the sprites' pixels. Anchors are tested only with `sight`: some optics and `depths`. */
export function drawSprites(
  device: Device,
  sprites: readonly Sprite[],
  size: PictureSize,
  sight?: Uniforms,
  blend: State['blend'] = 'over',
): void {
  const { gl, programs } = device;
  if (sprites.length === 0) return;
  setState(gl, { blend });
  programs.use(SPRITE, sight ? 'ANCHORED' : '', { ...sight });
  gl.bindVertexArray(null);
  for (const { upload, x, y, anchor } of sprites) {
    const { texture, width, height, origin } = upload;
    // Between pixels, filtering would blur it.
    const [left, top] = [Math.round(x) - origin[0], Math.round(y) - origin[1]];
    const rectangle = [left / size.width, top / size.height, width / size.width, height / size.height];
    programs.set({ image: texture, rectangle, anchor });
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  }
}
