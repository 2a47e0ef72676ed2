import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { Shader } from '../../projected/shader';
import { ShadowMask } from '../../projected/shadows/shadow-mask';
import { OPAQUE } from '../../shading/opacity';
import type { DrawingFill } from '../drawing';
import { gatherPatches } from './bend-fills';
import { FragmentClipper, type FragmentSink } from './fragment-clipper';
import { makeFills } from './make-fills';
import { mergePatches } from './merge-patches';
import { Mosaic } from './mosaic';
import { Patches, type Tint, TintSet } from './patches';
import { addSeams } from './seams';

/** A texture becomes tiles of 3 pixels, or larger ones where the picture would hold more tiles than this. */
const MOST_TILES = 100_000;

/** Exactly what shows of each face, merged by node and colour. No two opaque fills overlap. */
export function drawFills(renderPass: RenderPass): DrawingFill[] {
  if (renderPass.style.fill === 'none') return [];
  const tints = new TintSet();
  const patches = gatherPatches(renderPass, (projected) => findPatches(renderPass, projected, tints));
  const outlines = mergePatches(patches, renderPass.buffers, planarMapsOf(tints.tints));
  const { fills, owners } = makeFills(outlines, tints.tints);
  addSeams(fills, outlines, owners, renderPass.frame.view, renderPass.buffers);
  return fills;
}

/**
 * For each tint, the number of its planar map: a set of regions that may share borders but never overlap. All the
 * opaque tints make one, and so do the translucent tints of each order and opacity.
 */
function planarMapsOf(tints: readonly Tint[]): number[] {
  const numbers = new Map<number, number>();
  return tints.map(({ color, order }) => {
    const key = color >>> 24 === OPAQUE ? OPAQUE : 256 * order + (color >>> 24);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  });
}

/** Clips each triangle to its visible fragments, and cuts those whose colour varies into tiles of even colour. */
function findPatches(renderPass: RenderPass, projected: ProjectedScene, tints: TintSet): Patches {
  const { frame, style, lighting, shadows } = renderPass;
  const { primitives, opacities } = projected;
  const scale = projected.octant?.scale ?? 1;
  const shader = new Shader(projected, lighting, style);
  const tileSize = Math.max(3, Math.sqrt((frame.view.width * frame.view.height) / MOST_TILES));
  const mosaic = new Mosaic(shader, renderPass, tileSize, scale);
  const patches = new Patches();
  let triangle = 0;
  const paint: FragmentSink = (points, start, end, order) => {
    const { node } = primitives.instanceOf(triangle);
    if (shader.select(triangle)) patches.add(points, start, end, tints.numberOf(node, shader.packed(), order));
    else {
      const opacity = opacities[triangle];
      mosaic.subdivide(points, start, end, (tile, color) => {
        // The clipper took the whole triangle as opaque or as translucent, so each of its tiles must be the same.
        const alpha = opacity === OPAQUE ? opacity : Math.min(color >>> 24, OPAQUE - 1);
        if (alpha === 0) return;
        patches.add(tile, 0, tile.length, tints.numberOf(node, (color & 0xffffff) | (alpha << 24), order));
      });
    }
  };
  const mask = shadows && new ShadowMask(shadows, projected, shader);
  const clipper = new FragmentClipper(
    projected,
    mask
      ? (points, start, end, order) => mask.split(triangle, points, start, end, (...part) => paint(...part, order))
      : paint,
  );
  for (; triangle < primitives.count; triangle++) if (opacities[triangle] > 0) clipper.clipTriangle(triangle);
  return patches;
}
