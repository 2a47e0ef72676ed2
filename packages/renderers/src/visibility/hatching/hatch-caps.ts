import type { Cap, MeshNode } from '@viewplane/core';
import { ruleLines } from '../../geometry/rule-lines';
import { paintOf } from '../../projected/instances';
import type { RenderPass } from '../../projected/render-pass';
import type { Pen } from '../../shading/palette';
import type { DrawingLine } from '../drawing';
import { hatchAngles } from './hatch-angles';
import { hatchLines } from './hatch-lines';
import { visibleRings } from './visible-rings';

/** In the picture's own pixels. Closer lines would run together, as they would in a terminal's coarse dots. */
const CLOSEST = 4;

/** The spacing for sections that set none of their own: in pixels, and in mm on paper. */
const SPACING = 8;
const PAPER_SPACING = 2;

/**
 * Hatches what shows of the caps, where no colours tell the solids apart. `magnify` takes a spacing to the picture's own
 * pixels.
 */
export function hatchCaps(renderPass: RenderPass, magnify: number, onPaper: boolean): DrawingLine[] {
  const { frame, style } = renderPass;
  const isPlain = style.fill === 'none' || style.overrideColor !== undefined;
  if (!isPlain || !frame.meshes.some(({ cut }) => cut?.caps.size)) return [];
  const cuts = new Map(frame.meshes.map(({ node, cut }) => [node, cut]));
  const groups: { cap: Cap; node: MeshNode; pen: Pen }[] = [];
  const numbers = new Map<Cap, number>();
  const rings = visibleRings(renderPass, ({ primitives }) => (triangle) => {
    const instance = primitives.instanceOf(triangle);
    const { node } = instance;
    const face = primitives.faceOf(triangle);
    const cap = cuts.get(node)?.caps.get(face);
    if (!cap || cap.section.hatch === 0) return null;
    const number = numbers.get(cap) ?? groups.push({ cap, node, pen: paintOf(instance, face).pen }) - 1;
    numbers.set(cap, number);
    return (fragment, emit) => emit(fragment, number);
  });
  const { pixelAspect } = frame.view;
  const angles = hatchAngles(frame.meshes, onPaper ? frame.view : undefined);
  const spacing = onPaper ? PAPER_SPACING : SPACING;
  return groups.flatMap(({ cap: { solid, section }, node, pen }, number) => {
    const gap = Math.max(CLOSEST, magnify * (section.hatch ?? spacing));
    const ruling = { angle: angles.get(solid) as number, spacing: gap, offset: 0 };
    const segments = ruleLines(widen(rings.get(number) ?? [], pixelAspect), ruling);
    return hatchLines(widen(segments, 1 / pixelAspect), node, pen, 'hatch');
  });
}

/** Stretches x, since angles and distances are true only where pixels are square. */
function widen(rings: number[][], factor: number): number[][] {
  return factor === 1 ? rings : rings.map((ring) => ring.map((value, k) => (k % 2 === 0 ? factor * value : value)));
}
