// Tonal hatching: each darker tone adds a family of parallel lines to those of the lighter tones.

import type { MeshNode, Vec4 } from '@viewplane/core';
import { clipPolygon } from '../../geometry/clip-polygon';
import { ruleLines } from '../../geometry/rule-lines';
import { paintOf } from '../../projected/instances';
import type { RenderPass } from '../../projected/render-pass';
import { Shader } from '../../projected/shader';
import { ShadowMask } from '../../projected/shadows/shadow-mask';
import { lumaOf } from '../../shading/bands';
import { Lighting } from '../../shading/lighting';
import type { Pen } from '../../shading/palette';
import type { DrawingLine } from '../drawing';
import { CurvatureSamples } from './curvature-samples';
import { curvedRegions } from './curved-regions';
import { hatchCurved } from './hatch-curved';
import { hatchLines } from './hatch-lines';
import { visibleRings } from './visible-rings';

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

/** In the picture's own pixels. Closer lines would run together into a grey. */
const CLOSEST = 2;

/** What shares its lines: a node's planes, or one of its curved surfaces, in one pen. */
interface Group {
  readonly node: MeshNode;
  readonly pen: Pen;
  readonly curvature: CurvatureSamples | undefined;
}

/** Shades what shows of the faces by their light alone. `magnify` takes a spacing to the picture's own pixels. */
export function hatchLight(renderPass: RenderPass, magnify: number, onPaper: boolean): DrawingLine[] {
  const { hatch } = renderPass.style;
  if (!hatch) return [];
  const spacing = Math.max(magnify * hatch, onPaper ? 0 : CLOSEST);
  const { groups, rings } = findTones(renderPass, spacing);
  return groups.flatMap(({ node, pen, curvature }, group) => {
    const tones = PASSES.map((_, pass) => rings.get(PASSES.length * group + pass) ?? []);
    // A pass with a phase falls between the earlier ones, and brings them to that spacing.
    const families = PASSES.map(({ every, phase, angle }) => ({
      spacing: (phase || every) * spacing,
      isAcross: angle > 90,
    }));
    const strokes =
      (curvature && hatchCurved(renderPass, curvature, tones, families)) ??
      PASSES.flatMap(({ angle, every, phase }, pass) =>
        ruleLines(tones[pass], { angle, spacing: every * spacing, offset: phase * spacing }),
      );
    return hatchLines(strokes, node, pen, 'shading');
  });
}

/** Where each pass of each group is drawn. Those of one group are numbered in a run. */
function findTones(renderPass: RenderPass, spacing: number): { groups: Group[]; rings: Map<number, number[][]> } {
  const { frame, style, shadows } = renderPass;
  const cuts = new Map(frame.meshes.map(({ node, cut }) => [node, cut]));
  const groups: Group[] = [];
  const numbers = new Map<MeshNode, Map<string, number>>();
  const groupOf = (node: MeshNode, pen: Pen, region: number): number => {
    const own = numbers.get(node) ?? new Map<string, number>();
    const key = `${pen.color} ${pen.opacity} ${pen.width} ${region}`;
    const number =
      own.get(key) ?? groups.push({ node, pen, curvature: region < 0 ? undefined : new CurvatureSamples() }) - 1;
    numbers.set(node, own.set(key, number));
    return number;
  };
  // The passes are bands already, so they are cut from the light as it is.
  const lighting = new Lighting(frame, { ...style, bands: undefined });
  const isFaceted = style.fill === 'flat' && style.hatchAlong !== 'surface';
  const rings = visibleRings(renderPass, (projected) => {
    const { primitives, octant } = projected;
    const shader = new Shader(projected, lighting, { ...style, fill: isFaceted ? 'flat' : 'smooth' });
    const mask = shadows && new ShadowMask({ ...shadows, lighting }, projected, shader);
    const reach = LINEAR_REACH * spacing * (octant?.scale ?? 1);
    const regions = primitives.instances.map((instance) =>
      style.hatchAlong === 'surface' ? curvedRegions(instance, style) : undefined,
    );
    return (triangle) => {
      const instance = primitives.instanceOf(triangle);
      const face = primitives.faceOf(triangle);
      // A cap has hatching of its own, which means something else, and a ground's shadow is no face of the scene.
      if (!cuts.has(instance.node) || cuts.get(instance.node)?.caps.has(face)) return null;
      return (fragment, emit) => {
        const region = regions[primitives.owners[triangle]]?.[face] ?? -1;
        const group = groupOf(instance.node, paintOf(instance, face).pen, region);
        const hatchPart = (points: ArrayLike<number>, start: number, end: number): void => {
          const isEven = shader.select(triangle);
          const whole: number[] = [];
          for (let at = start; at < end; at += 2) whole.push(points[at], points[at + 1], 0);
          for (const polygon of isEven ? [whole] : dice(whole, reach)) {
            const darkest = measureLight(polygon, shader, lighting);
            if (!isEven) groups[group].curvature?.add(polygon, shader, octant, frame.view.upright);
            for (let pass = 0; pass < PASSES.length && darkest <= PASSES[pass].below; pass++)
              emit(withoutLight(clipPolygon(polygon, [0, 0, -1, PASSES[pass].below])), PASSES.length * group + pass);
          }
        };
        if (mask) mask.split(triangle, Float64Array.from(fragment), 0, fragment.length, hatchPart);
        else hatchPart(fragment, 0, fragment.length);
      };
    };
  });
  return { groups, rings };
}

/** Fills in a polygon of flat x, y and light, within the shader's selected triangle, and returns the least light. */
function measureLight(polygon: number[], shader: Shader, { factors }: Lighting): number {
  let darkest = Infinity;
  for (let at = 0; at < polygon.length; at += 3) {
    shader.shade(polygon[at], polygon[at + 1], 1);
    polygon[at + 2] = lumaOf(factors);
    darkest = Math.min(darkest, polygon[at + 2]);
  }
  return darkest;
}

/** Halves a convex polygon of flat x, y and z until no part is wider or taller than `reach`. */
function dice(polygon: number[], reach: number): number[][] {
  for (const axis of [0, 1]) {
    let low = Infinity;
    let high = -Infinity;
    for (let at = axis; at < polygon.length; at += 3) {
      low = Math.min(low, polygon[at]);
      high = Math.max(high, polygon[at]);
    }
    if (!(high - low > reach)) continue;
    const half = (sign: number): Vec4 => [sign * (1 - axis), sign * axis, 0, (-sign * (low + high)) / 2];
    return [-1, 1].flatMap((sign) => dice(clipPolygon(polygon, half(sign)), reach));
  }
  return [polygon];
}

function withoutLight(polygon: number[]): number[] {
  const ring: number[] = [];
  for (let at = 0; at < polygon.length; at += 3) ring.push(polygon[at], polygon[at + 1]);
  return ring;
}
