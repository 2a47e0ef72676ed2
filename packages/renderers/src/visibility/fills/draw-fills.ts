import { bendFills } from './bend-fills';
import { OPAQUE } from '../../projected/opacities';
import { Shader } from '../../projected/shader';
import type { Stage } from '../../projected/projected-scene';
import type { Shot } from '../../pipeline/render-cache';
import type { DrawingFill } from '../drawing';
import { Carver } from './fragment-clipper';
import { makeFills } from './make-fills';
import { mergePatches } from './merge-patches';
import { Mosaic } from './mosaic';
import { Patches, type Tint, TintSet } from './patches';
import { addSeams } from './seams';

/** A texture becomes tiles of 3 pixels, or larger ones where the picture would hold more than this many. */
const MOST_TILES = 100_000;
/** The pool of a point light can fall between the corners of anything larger. */
const LAMP_PATCH = 24;

/** Exactly what shows of each face, merged by node and colour. No two opaque fills overlap. */
export function drawFills(shot: Shot): DrawingFill[] {
  if (shot.style.fill === 'none') return [];
  const tints = new TintSet();
  const patches = gatherPatches(shot, tints);
  const outlines = mergePatches(patches, shot.buffers, sheetsOf(tints.tints));
  const { fills, owners } = makeFills(outlines, tints.tints);
  addSeams(fills, outlines, owners, shot.frame.view, shot.buffers);
  return fills;
}

/** Tints of one depth and opacity do not overlap, and get one number. */
function sheetsOf(tints: readonly Tint[]): number[] {
  const numbers = new Map<number, number>();
  return tints.map(({ color, depth }) => {
    const key = color >>> 24 === OPAQUE ? OPAQUE : 256 * depth + (color >>> 24);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  });
}

function gatherPatches(shot: Shot, tints: TintSet): Patches {
  const patches = shot.stages.map((stage) => findPatches(shot, stage, tints));
  const octants = shot.stages.flatMap(({ octant }) => octant ?? []);
  return octants.length > 0 ? bendFills(octants, patches, shot.buffers) : patches[0];
}

function findPatches({ frame: { view }, style, lighting }: Shot, stage: Stage, tints: TintSet): Patches {
  const { surfaces, opacities } = stage;
  const scale = stage.octant?.scale ?? 1;
  const shader = new Shader(stage, lighting, style);
  const tileSize = Math.max(3, Math.sqrt((view.width * view.height) / MOST_TILES));
  const largest = lighting.hasLamps && style.fill === 'smooth' ? LAMP_PATCH : Infinity;
  const mosaic = new Mosaic(shader, scale * tileSize, scale * largest);
  const patches = new Patches();
  let triangle = 0;
  const carver = new Carver(stage, (points, start, end, depth) => {
    const { node } = surfaces.instanceOf(triangle);
    if (shader.select(triangle)) patches.add(points, start, end, tints.numberOf(node, shader.packed(), depth));
    else {
      const opacity = opacities[triangle];
      mosaic.lay(points, start, end, (tile, color) => {
        // A tile is translucent exactly when its triangle was carved as such.
        const alpha = opacity === OPAQUE ? opacity : Math.min(color >>> 24, OPAQUE - 1);
        if (alpha === 0) return;
        patches.add(tile, 0, tile.length, tints.numberOf(node, (color & 0xffffff) | (alpha << 24), depth));
      });
    }
  });
  for (; triangle < surfaces.count; triangle++) if (opacities[triangle] > 0) carver.carve(triangle);
  return patches;
}
