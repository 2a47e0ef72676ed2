// Curved projections, by an octahedral map of the directions around the eye. Each face of the octahedron is a linear
// perspective, in which visibility is solved exactly, and only the result is bent into the picture.

import { type CurvedDomain, type CurvedProjection, radians, type Vec3, type Vec4, type View } from '@viewplane/core';
import { combine } from '@viewplane/core/internal';
import { clipPath, type HalfPlane } from '../geometry/clip-polygon';
import { BORDER_NUDGE, GUARD_BAND, ON_EDGE, POLE_SPREAD, SINGULAR_MARGIN } from '../geometry/tolerances';
import { Bender } from './bender';
import { depthLimits, makePinhole, type Pinhole } from './pinhole';
import { Rim } from './rim';
import { type Survey, survey } from './survey';

/** Pixels of an octant for each pixel of the picture, where the picture is most stretched. */
const OVERSIZE = 1.5;
const LEAST_SIZE = 64;

/**
 * An eighth of the directions around the eye, seen through a pinhole whose picture is half of a square. Every cut and
 * pole that a domain can have lies on the border of an octant, so within one the bending is smooth. The octants of a
 * view are mirror images of each other, so a point on a border has the same coordinates on both sides.
 */
export class Octant {
  /** Its clip planes leave out most of what would miss the picture, which under a long lens is nearly all. */
  readonly pinhole: Pinhole;
  /** About how many of its pixels make one of the picture. */
  readonly scale: number;
  /** Whether bending reverses the winding of a ring. */
  readonly isMirrored: boolean;
  readonly view: View;
  readonly #bender: Bender;
  readonly #signs: Vec3;
  readonly #size: number;
  readonly #borders: HalfPlane[];
  readonly #rim: Rim | null;

  constructor(view: View, bender: Bender, signs: Vec3, size: number, { box, chartArea, pictureArea }: Survey) {
    const [sx, sy, sz] = signs;
    const { domain } = view.projection as CurvedProjection;
    const w: Vec4 = [sx, sy, sz, 0];
    const [x, y, z] = [0, 1, 2].map((axis) =>
      combine(w.map((sign, k) => (k === axis ? sign : 0)) as Vec4, size, w, GUARD_BAND),
    );
    const crop = box.flatMap((side, k) => {
      const isNeeded = k < 2 ? side > 0 : side < 1;
      return isNeeded ? [combine(k % 2 ? y : x, k < 2 ? 1 : -1, w, (k < 2 ? -size : size) * side)] : [];
    });
    const limits = [z, ...crop, ...azimuthLimit(domain, signs), ...depthLimits(view)];
    this.pinhole = makePinhole([x, y, w], [0, 0, 0, 1], { width: size + 1, height: size + 1 }, limits);
    this.scale = size * Math.sqrt(chartArea / Math.abs(pictureArea)) || OVERSIZE;
    this.isMirrored = pictureArea < 0;
    this.view = view;
    this.#bender = bender;
    this.#signs = signs;
    this.#size = size;
    this.#borders = [
      [1, 0, -GUARD_BAND],
      [0, 1, -GUARD_BAND],
      [-1, -1, size + 2 * GUARD_BAND],
    ];
    const needsRim = !('elevation' in domain && domain.elevation === 90) || this.#spreadsPole();
    this.#rim = needsRim ? Rim.of(domain, sz < 0, size, GUARD_BAND) : null;
  }

  /** Whether a point in camera space is in this octant. One on a border is in just one. */
  holds(x: number, y: number, z: number): boolean {
    return x < 0 === this.#signs[0] < 0 && y < 0 === this.#signs[1] < 0 && z <= 0 === this.#signs[2] < 0;
  }

  /** Writes where a direction that it holds lies among its own pixels. */
  locate(x: number, y: number, z: number, out: Float64Array, at: number): void {
    const shrink = this.#size / (Math.abs(x) + Math.abs(y) + Math.abs(z));
    out[at] = Math.abs(x) * shrink + GUARD_BAND;
    out[at + 1] = Math.abs(y) * shrink + GUARD_BAND;
  }

  /** Where one of its pixels lands in the picture. The next call overwrites the result. */
  bend(x: number, y: number): Float64Array {
    const signs = this.#signs;
    const least = BORDER_NUDGE * this.#size;
    this.#bender.bend(
      signs[0] * Math.max(x - GUARD_BAND, least),
      signs[1] * Math.max(y - GUARD_BAND, least),
      signs[2] * Math.max(this.#size + 2 * GUARD_BAND - x - y, least),
    );
    return this.#bender.pixel;
  }

  /** Whether all of some points, as flat x and y, lie along one of its borders. */
  isOnBorder(points: readonly number[]): boolean {
    return this.#borders.some((border) => isAlong(points, border));
  }

  /** Passes on the parts of a segment or a convex polygon that are within its borders and the domain. */
  clip(points: number[], sink: (part: number[]) => void): void {
    let part = points;
    for (const border of this.#borders) if (part.length > 4 || !isAlong(part, border)) part = clipPath(part, border);
    if (part.length === 0) return;
    if (this.#rim) this.#rim.clip(part, sink);
    else sink(part);
  }

  /** Whether the picture has a line for the pole, and not a point. */
  #spreadsPole(): boolean {
    const step = SINGULAR_MARGIN * this.#size;
    const [x, y] = this.bend(GUARD_BAND, GUARD_BAND + this.#size - step);
    const other = this.bend(GUARD_BAND + step, GUARD_BAND + this.#size - step);
    return Math.hypot(other[0] - x, other[1] - y) > POLE_SPREAD;
  }
}

function isAlong(points: readonly number[], [a, b, c]: HalfPlane): boolean {
  for (let at = 0; at < points.length; at += 2) if (a * points[at] + b * points[at + 1] + c > ON_EDGE) return false;
  return true;
}

/** The clip plane at the domain's greatest azimuth, where that runs through the octant. */
function azimuthLimit(domain: CurvedDomain, [sx, , sz]: Vec3): Vec4[] {
  if (!('azimuth' in domain) || domain.azimuth >= (sz < 0 ? 90 : 180)) return [];
  return [[-sx * Math.cos(radians(domain.azimuth)), 0, -Math.sin(radians(domain.azimuth)), 0]];
}

/** The octants that a view's domain reaches into: the four in front, or all eight. */
export function octantsOf(view: View): Octant[] {
  const { domain } = view.projection as CurvedProjection;
  const bender = new Bender(view);
  const depths = ('cone' in domain ? domain.cone : domain.azimuth) > 90 ? [-1, 1] : [-1];
  const signs = depths.flatMap((z) => [-1, 1].flatMap((y) => [-1, 1].map((x): Vec3 => [x, y, z])));
  const surveys = signs.map((own) => survey(bender, domain, own, view));
  const size = Math.ceil(Math.max(LEAST_SIZE, ...surveys.map(({ stretch }) => OVERSIZE * stretch)));
  return signs.map((own, i) => new Octant(view, bender, own, size, surveys[i]));
}
