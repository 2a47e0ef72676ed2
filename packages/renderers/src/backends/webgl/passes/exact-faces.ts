// Faces as the rasteriser draws them: one pass for each sample, coplanar faces by its rule, and glass in order at every
// pixel. A GPU's own multisampling would be quicker, but a shader cannot read those samples' depths.
import type { PictureSize, Vec2, Vec4 } from '@viewplane/core';
import type { Uniforms } from '../gl/programs';
import { begin, CLEAR, setState } from '../gl/state';
import type { Target } from '../gl/targets';
import { EXACT_FACES } from '../glsl/exact-faces';
import { UNLIT } from '../glsl/faces';
import { COMPOSE } from '../glsl/screen';
import type { Batch } from '../layout/batches';
import type { Layout } from '../layout/layout';
import { isMirror, type Optics, opticsOf, type Pinhole } from '../layout/pinhole';
import type { Device } from './device';
import { drawFaces } from './draw-faces';

/** Layers of glass that are peeled off in order. WebGL cannot tell at once when none is left, so each always costs. */
const LAYERS = 6;

/** Of the distance to the target. Depth does not suffer from it here, so only float32's clipping sets a limit. */
const NEAREST_SHARE = 1e-6;

type Draw = (batches: readonly Batch[], defines: string, textures?: Uniforms) => void;

/** Returns a target of `size`, with the pinhole's picture in its bottom left corner. */
export function drawExactFaces(
  device: Device,
  layout: Layout,
  pinhole: Pinhole,
  size: PictureSize,
  background: Readonly<Vec4>,
  samples: number,
): Target {
  const { gl, targets } = device;
  const mean = targets.take('mean', size, 'color');
  begin(gl, mean, background);
  const last = layout.placements.at(-1);
  if (layout.style.fill === 'none' || !last) return mean;
  const optics = opticsOf(pinhole, layout.placements, NEAREST_SHARE);
  const faceCount = last.facesBefore + last.item.mesh.faceCount;
  gl.viewport(0, 0, pinhole.width, pinhole.height);
  for (let sample = 0; sample < samples; sample++) {
    const shared = { ...layout.lights, ...jittered(optics, jitterOf(sample, samples)), faceCount };
    const draw: Draw = (batches, defines, textures) =>
      drawFaces(device, batches, {
        shader: EXACT_FACES,
        defines: `EXACT ${defines}`,
        uniforms: { ...shared, ...textures },
        isMirrored: isMirror(pinhole),
      });
    const { color, ...depths } = drawOpaque(device, layout, size, background, draw);
    const glass = layout.glass.length > 0 ? drawGlass(device, layout, size, depths, draw) : undefined;
    gl.bindFramebuffer(gl.FRAMEBUFFER, mean.framebuffer);
    setState(gl, { blend: 'mean' });
    gl.blendColor(0, 0, 0, 1 / (sample + 1));
    device.cover(COMPOSE, glass ? 'GLASS' : '', { opaque: color, glass });
  }
  return mean;
}

/** NEAREST finds the least depth. RANKED then shades the faces that are coplanar there, with their ranks as depths. */
function drawOpaque(
  device: Device,
  layout: Layout,
  size: PictureSize,
  background: Readonly<Vec4>,
  draw: Draw,
): Uniforms {
  const { gl, targets } = device;
  const nearest = targets.take('nearest', size, 'depth');
  const ranked = targets.take('ranked', size, 'both');
  begin(gl, nearest);
  setState(gl, { depthTest: gl.LESS, writesDepth: true });
  draw(layout.opaque, `NEAREST ${UNLIT}`);
  begin(gl, ranked, background, 0);
  setState(gl, { depthTest: gl.GEQUAL, writesDepth: true });
  draw(layout.opaque, `RANKED ${layout.shading}`, { opaqueDepth: nearest.depth });
  return { color: ranked.color, opaqueDepth: nearest.depth, opaqueRank: ranked.depth };
}

/**
 * Depth peeling, from front to back. PEEL finds the next depth, and LAYER blends all the faces that are coplanar there.
 * The REMAINDER is blended in the order of its nodes.
 */
function drawGlass(device: Device, layout: Layout, size: PictureSize, depths: Uniforms, draw: Draw): Target['color'] {
  const { gl, targets } = device;
  const glass = targets.take('glass', size, 'color');
  let [last, next] = [targets.take('even layer', size, 'depth'), targets.take('odd layer', size, 'depth')];
  // What is blended first is on top, and of coplanar faces that should be the later node's.
  const batches = layout.glass.toReversed();
  const blend = (pass: string, textures: Uniforms): void => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, glass.framebuffer);
    setState(gl, { blend: 'under' });
    draw(batches, `${pass} ${layout.shading}`, { ...depths, ...textures });
  };
  begin(gl, glass);
  begin(gl, last, CLEAR, 0);
  for (let layer = 0; layer < LAYERS; layer++, [last, next] = [next, last]) {
    begin(gl, next);
    setState(gl, { depthTest: gl.LESS, writesDepth: true });
    // It is shaded, though unlit, so that a texture's holes take up no layer.
    draw(batches, `PEEL SHADED ${UNLIT}`, { ...depths, lastLayer: last.depth });
    blend('LAYER', { lastLayer: last.depth, thisLayer: next.depth });
  }
  blend('REMAINDER', { lastLayer: last.depth });
  return glass.color;
}

/** From a pixel's centre. No two samples share a row or a column, so a nearly level edge gets every shade. */
function jitterOf(sample: number, count: number): Vec2 {
  const stride = 2 ** Math.floor(Math.log2(count) / 2);
  const row = (((sample + 1) * stride) % (count + 1)) - 1;
  return [(sample + 0.5) / count - 0.5, (row + 0.5) / count - 0.5];
}

/** Shifts the picture, so that a sample comes to lie at each pixel's centre. */
function jittered(optics: Optics, jitter: Vec2): Uniforms {
  const { clip, viewport } = optics;
  const shifted = clip.map((value, i) =>
    i < 8 ? value - (2 * jitter[i >> 2] * clip[12 + (i % 4)]) / viewport[i >> 2] : value,
  );
  return { ...optics, clip: shifted, jitter };
}
