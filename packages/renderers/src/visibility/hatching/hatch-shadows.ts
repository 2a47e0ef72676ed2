// Shade and shadow in a line drawing, as an architect draws them: one even tone wherever a light does not reach.

import type { Ground, SceneNode } from '@viewplane/core';
import { parseColor } from '@viewplane/core';
import { ruleLines } from '../../geometry/rule-lines';
import { ScratchBuffers } from '../../geometry/scratch-buffers';
import { paintOf } from '../../projected/instances';
import { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { ShadowMask } from '../../projected/shadows/shadow-mask';
import type { Shadows } from '../../projected/shadows/shadows';
import type { Pen } from '../../shading/palette';
import type { DrawingLine } from '../drawing';
import { hatchLines } from './hatch-lines';
import { type RingSink, visibleRings } from './visible-rings';

/** Between the lines of a full shadow: in pixels, and in mm on paper. */
const SPACING = 3;
const PAPER_SPACING = 0.8;
/** In the picture's own pixels. Closer lines would run together into a grey. */
const CLOSEST = 3;

/** In degrees. A ground is hatched level, and faces more steeply than a section's caps. */
const [GROUND_ANGLE, FACE_ANGLE] = [0, 65];

/** Every other line is drawn where the first share of the light is lacking, as behind glass, and the rest from the second. */
const LACKS = [0.2, 0.6];

/** Numbers what shares its lines: one node, in one pen. */
class Groups {
  readonly list: { node: SceneNode; pen: Pen }[] = [];
  readonly #numbers = new Map<SceneNode, Map<Pen, number>>();

  emit(sink: RingSink, ring: readonly number[], node: SceneNode, pen: Pen, lack: number): void {
    const own = this.#numbers.get(node) ?? new Map<Pen, number>();
    const number = own.get(pen) ?? this.list.push({ node, pen }) - 1;
    this.#numbers.set(node, own.set(pen, number));
    for (const [pass, least] of LACKS.entries()) if (lack >= least) sink(ring, LACKS.length * number + pass);
  }
}

/** `magnify` takes a spacing to the picture's own pixels. A style's `hatch` has the faces' shadows among its tones. */
export function hatchShadows(renderPass: RenderPass, magnify: number, onPaper: boolean): DrawingLine[] {
  const { shadows, style } = renderPass;
  if (!shadows || style.fill !== 'none') return [];
  const spacing = Math.max(CLOSEST, magnify * (onPaper ? PAPER_SPACING : SPACING));
  const rule = (find: typeof ringsOnFaces, angle: number): DrawingLine[] => {
    const groups = new Groups();
    const rings = find(renderPass, shadows, groups);
    return groups.list.flatMap(({ node, pen }, number) =>
      LACKS.flatMap((_, pass) => {
        const ruling = { angle, spacing: LACKS.length * spacing, offset: pass * spacing };
        return hatchLines(ruleLines(rings.get(LACKS.length * number + pass) ?? [], ruling), node, pen, 'shading');
      }),
    );
  };
  const onGrounds = shadows.onGrounds.length > 0 ? rule(ringsOnGrounds, GROUND_ANGLE) : [];
  return style.hatch ? onGrounds : onGrounds.concat(rule(ringsOnFaces, FACE_ANGLE));
}

function ringsOnFaces(renderPass: RenderPass, shadows: Shadows, groups: Groups): Map<number, number[][]> {
  const cuts = new Map(renderPass.frame.meshes.map(({ node, cut }) => [node, cut]));
  return visibleRings(renderPass, (projected) => {
    const { primitives } = projected;
    const mask = new ShadowMask(shadows, projected);
    return (triangle) => {
      const instance = primitives.instanceOf(triangle);
      const face = primitives.faceOf(triangle);
      const { pen, unlit } = paintOf(instance, face);
      // A cap has hatching of its own, which means something else.
      if (unlit || cuts.get(instance.node)?.caps.has(face)) return null;
      return (fragment, emit) =>
        mask.split(triangle, Float64Array.from(fragment), 0, fragment.length, (part) => {
          const lack = 1 - mask.shares.reduce((sum, share) => sum + share) / mask.shares.length;
          if (lack > 0) groups.emit(emit, [...part], instance.node, pen, lack);
        });
    };
  });
}

/** The grounds are projected with the scene apart from its lines, since in a line drawing they would hide those. */
function ringsOnGrounds(renderPass: RenderPass, { onGrounds }: Shadows, groups: Groups): Map<number, number[][]> {
  const instances = [...onGrounds, ...renderPass.instances];
  const projectedScenes = renderPass.projectedScenes.map(
    ({ primitives, buffers, octant }) =>
      new ProjectedScene(instances, primitives.pinhole, buffers.keeper(ScratchBuffers), octant),
  );
  return visibleRings({ ...renderPass, projectedScenes }, ({ primitives }) => (triangle) => {
    const instance = primitives.instanceOf(triangle);
    if (!onGrounds.includes(instance)) return null;
    const ground = instance.node as unknown as Ground;
    const alpha = (instance.faceColors as Uint8Array)[4 * primitives.faceOf(triangle) + 3];
    return (fragment, emit) =>
      groups.emit(
        emit,
        fragment,
        ground,
        instance.paints[0].pen,
        alpha / (ground.opacity * parseColor(ground.color)[3]),
      );
  });
}
