// Tonal hatching: each darker tone adds a family of parallel lines to those of the lighter tones.

import type { MeshNode, Vec4 } from '@viewplane/core';
import { clipPolygon } from '../../geometry/clip-polygon';
import { ruleLines } from '../../geometry/rule-lines';
import { paintOf } from '../../projected/instances';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { Shader } from '../../projected/shader';
import { Lighting } from '../../shading/lighting';
import type { Pen } from '../../shading/palette';
import type { DrawingLine } from '../../visibility/drawing';
import { hatchLines } from '../../visibility/hatching/hatch-lines';
import { visibleRings } from '../../visibility/hatching/visible-rings';

/**
 * Each family is drawn where the light is `below` a level, between the earlier ones or across them. `every` is the
 * distance between its lines and `phase` is their offset, both in spacings.
 */
const PASSES = [
  { below: 0.92, angle: 45, every: 4, phase: 0 },
  { below: 0.85, angle: 45, every: 4, phase: 2 },
  { below: 0.76, angle: 45, every: 2, phase: 1 },
  { below: 0.64, angle: 135, every: 2, phase: 0 },
  { below: 0.52, angle: 135, every: 2, phase: 1 },
] as const;

/** Light is taken to be linear across a polygon of up to this many spacings. */
const LINEAR_REACH = 4;

/** Shades what shows of the faces by their light alone, with lines that are `spacing` apart at the darkest. */
export function hatchLight(renderPass: RenderPass, spacing: number): DrawingLine[] {
  const cuts = new Map(renderPass.frame.meshes.map(({ node, cut }) => [node, cut]));
  const groups: { node: MeshNode; pen: Pen }[] = [];
  const numbers = new Map<MeshNode, Map<string, number>>();
  const groupOf = (node: MeshNode, pen: Pen): number => {
    const own = numbers.get(node) ?? new Map<string, number>();
    const key = `${pen.color} ${pen.opacity} ${pen.width}`;
    const number = own.get(key) ?? groups.push({ node, pen }) - 1;
    numbers.set(node, own.set(key, number));
    return number;
  };
  const rings = visibleRings(renderPass, (projected) => {
    const { primitives } = projected;
    const meter = lightMeter(renderPass, projected, LINEAR_REACH * spacing * (projected.octant?.scale ?? 1));
    return (triangle) => {
      const instance = primitives.instanceOf(triangle);
      const face = primitives.faceOf(triangle);
      // A cap has hatching of its own, which means something else.
      if (cuts.get(instance.node)?.caps.has(face)) return null;
      return (fragment, emit) => {
        const first = PASSES.length * groupOf(instance.node, paintOf(instance, face).pen);
        for (const polygon of meter(triangle, fragment)) {
          for (const [pass, { below }] of PASSES.entries())
            emit(withoutLight(clipPolygon(polygon, [0, 0, -1, below])), first + pass);
        }
      };
    };
  });
  return groups.flatMap(({ node, pen }, group) =>
    PASSES.flatMap(({ angle, every, phase }, pass) => {
      const ruling = { angle, spacing: every * spacing, offset: phase * spacing };
      const segments = ruleLines(rings.get(PASSES.length * group + pass) ?? [], ruling);
      return hatchLines(segments, node, pen, 'shading');
    }),
  );
}

/** Takes a convex part of a triangle to polygons of flat x, y and light, across each of which the light is linear. */
function lightMeter(
  { frame, style }: RenderPass,
  projected: ProjectedScene,
  reach: number,
): (t: number, ring: number[]) => number[][] {
  const lighting = new Lighting(frame, style);
  const shader = new Shader(projected, lighting, { ...style, fill: style.fill === 'flat' ? 'flat' : 'smooth' });
  return (triangle, ring) => {
    const isEven = shader.select(triangle);
    const polygon = ring.flatMap((value, k) => (k % 2 === 0 ? [value] : [value, 0]));
    const parts = isEven ? [polygon] : dice(polygon, reach);
    for (const part of parts) {
      for (let at = 0; at < part.length; at += 3) {
        shader.shade(part[at], part[at + 1], 1);
        const { factors } = lighting;
        // Luma, by the weights of Rec. 601.
        part[at + 2] = 0.299 * factors[0] + 0.587 * factors[1] + 0.114 * factors[2];
      }
    }
    return parts;
  };
}

/** Halves a convex polygon of flat x, y and z until no part is wider or taller than `reach`. */
function dice(polygon: number[], reach: number): number[][] {
  for (const axis of [0, 1]) {
    const places = polygon.filter((_, k) => k % 3 === axis);
    const [low, high] = [Math.min(...places), Math.max(...places)];
    if (!(high - low > reach)) continue;
    const half = (sign: number): Vec4 => [sign * (1 - axis), sign * axis, 0, (-sign * (low + high)) / 2];
    return [-1, 1].flatMap((sign) => dice(clipPolygon(polygon, half(sign)), reach));
  }
  return [polygon];
}

function withoutLight(polygon: number[]): number[] {
  return polygon.filter((_, k) => k % 3 < 2);
}
