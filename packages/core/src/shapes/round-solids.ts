import { checkBoolean, checkNumber, checkOptions } from '../input/checks';
import { cosDegrees, sinDegrees } from '../math/angles';
import { withoutRepeats } from '../math/outline';
import type { Vec2 } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import { revolve, SWEEP_KEYS, type SweepOptions } from './lathe';
import { checkCells, POSITIVE } from './shape-options';

export interface SphereOptions extends SweepOptions {
  /** 1 by default. */
  radius?: number;
  /** The number of bands from pole to pole. 16 by default. */
  rings?: number;
}

export interface ConeOptions extends SweepOptions {
  /** At the bottom. 1 by default. */
  radius?: number;
  /** 2 by default. */
  height?: number;
  /** False leaves the flat ends open. */
  caps?: boolean;
}

export interface CylinderOptions extends ConeOptions {
  /** The same as `radius` by default. */
  topRadius?: number;
}

export interface TorusOptions extends SweepOptions {
  /** From the axis to the middle of the tube. 1 by default. */
  radius?: number;
  /** The tube's own radius: 0.4 of `radius` by default. */
  tube?: number;
  /** The number of steps around the tube. 16 by default. */
  sides?: number;
}

const CONE_KEYS = ['radius', 'height', 'caps'];

export function sphere(options: SphereOptions = {}): Mesh {
  checkOptions('sphere', options, ['radius', 'rings', ...SWEEP_KEYS]);
  const radius = checkNumber('sphere: radius', options.radius ?? 1, POSITIVE);
  const rings = checkNumber('sphere: rings', options.rings ?? 16, { min: 2, integer: true });
  checkCells('sphere', rings);
  return revolve('sphere', arc(0, radius, -90, 180, rings), options);
}

/** Along y. With a few `segments` it is a prism. */
export function cylinder(options: CylinderOptions = {}): Mesh {
  checkOptions('cylinder', options, [...CONE_KEYS, 'topRadius', ...SWEEP_KEYS]);
  return frustum('cylinder', options);
}

/** Its tip is up. With a few `segments` it is a pyramid. */
export function cone(options: ConeOptions = {}): Mesh {
  checkOptions('cone', options, [...CONE_KEYS, ...SWEEP_KEYS]);
  return frustum('cone', { ...options, topRadius: 0 });
}

/** It lies level, around y. */
export function torus(options: TorusOptions = {}): Mesh {
  checkOptions('torus', options, ['radius', 'tube', 'sides', ...SWEEP_KEYS]);
  const radius = checkNumber('torus: radius', options.radius ?? 1, POSITIVE);
  const tube = checkNumber('torus: tube', options.tube ?? 0.4 * radius, { above: 0, below: radius });
  const sides = checkNumber('torus: sides', options.sides ?? 16, { min: 3, integer: true });
  checkCells('torus', sides);
  return revolve('torus', arc(radius, tube, -180, 360, sides), options);
}

function frustum(place: string, options: CylinderOptions): Mesh {
  const radius = checkNumber(`${place}: radius`, options.radius ?? 1, POSITIVE);
  const topRadius = checkNumber(`${place}: topRadius`, options.topRadius ?? radius, { min: 0 });
  const top = checkNumber(`${place}: height`, options.height ?? 2, POSITIVE) / 2;
  const side: Vec2[] = [
    [radius, -top],
    [topRadius, top],
  ];
  const hasCaps = checkBoolean(`${place}: caps`, options.caps ?? true);
  return revolve(place, hasCaps ? withoutRepeats([[0, -top], ...side, [0, top]]) : side, options);
}

function arc(center: number, radius: number, start: number, span: number, steps: number): Vec2[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = start + (span * step) / steps;
    return [center + radius * cosDegrees(angle), radius * sinDegrees(angle)];
  });
}
