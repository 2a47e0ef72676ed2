import { checkNumber, checkOptions, invalid } from '../input/checks';
import { cosDegrees, sinDegrees } from '../math/angles';
import { boxUvs, progress, samePoint, withoutRepeats } from '../math/outline';
import type { Vec2, VectorLike } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import { checkCells, checkPoints } from './shape-options';
import { SurfaceBuilder } from './surface-builder';

/** What every shape that is turned about y takes. */
export interface SweepOptions {
  /** The number of steps about y. 32 by default. */
  segments?: number;
  /** Degrees, from +x towards −z. 360 by default. A solid that stops short of that is closed where it is cut. */
  angle?: number;
}

export interface LatheOptions extends SweepOptions {
  /** Points (radius, y), in either order. It makes a solid if both ends are on the axis, or at one point. */
  profile: readonly VectorLike[];
}

export const SWEEP_KEYS: readonly string[] = ['segments', 'angle'];

/** The cosine and sine of a step's angle. */
type Spoke = Vec2;

/** A profile turned about y. */
export function lathe(options: LatheOptions): Mesh {
  checkOptions('lathe', options, ['profile', ...SWEEP_KEYS]);
  const given = checkPoints('lathe: profile', options.profile, 2, 2);
  for (const [i, [radius]] of given.entries()) checkNumber(`lathe: the radius of profile[${i}]`, radius, { min: 0 });
  const profile = withoutRepeats(given);
  if (profile.length < 2 || profile.every(([radius]) => radius === 0)) {
    throw invalid('lathe: profile', 'a path with some length, that leaves the axis', options.profile);
  }
  // A level profile sweeps no volume, and faces up when it runs toward the axis.
  const sense = sweptVolume(profile) || profile[0][0] - profile[profile.length - 1][0];
  return revolve('lathe', sense < 0 ? profile.reverse() : profile, options);
}

/** The outside is on the right of the profile, with the radius running right and y up. */
export function revolve(place: string, profile: Vec2[], options: SweepOptions): Mesh {
  const angle = checkNumber(`${place}: angle`, options.angle ?? 360, { above: 0, max: 360 });
  const fewest = Math.floor(angle / 180) + 1;
  const segments = checkNumber(`${place}: segments`, options.segments ?? 32, { min: fewest, integer: true });
  checkCells(place, segments * (profile.length - 1));
  const spokes = Array.from({ length: segments + 1 }, (_, step): Spoke => {
    const turn = step === segments ? angle : (angle * step) / segments;
    return [cosDegrees(turn), sinDegrees(turn)];
  });
  const surface = new SurfaceBuilder();
  const last = profile.length - 1;
  const hasBottom = isDisc(profile[0], profile[1]);
  const hasTop = isDisc(profile[last], profile[last - 1]);
  addSides(surface, profile.slice(hasBottom ? 1 : 0, hasTop ? last : undefined), spokes);
  if (hasBottom) surface.face(disc(surface, profile[1], spokes, -1));
  if (hasTop) surface.face(disc(surface, profile[last - 1], spokes, 1));
  const isSolid = samePoint(profile[0], profile[last]) || (profile[0][0] === 0 && profile[last][0] === 0);
  if (angle < 360 && isSolid) {
    surface.face(section(surface, profile, spokes[0]));
    surface.face(section(surface, profile, spokes[segments]).reverse());
  }
  return surface.build();
}

/** The volume between the profile and the axis, times 3 / π. It is negative where the profile runs down. */
function sweptVolume(profile: Vec2[]): number {
  return profile.slice(1).reduce((sum, [radius, y], i) => {
    const [before, from] = profile[i];
    return sum + (before * before + before * radius + radius * radius) * (y - from);
  }, 0);
}

function isDisc(center: Vec2, rim: Vec2): boolean {
  return center[0] === 0 && center[1] === rim[1];
}

function addSides(surface: SurfaceBuilder, profile: Vec2[], spokes: Spoke[]): void {
  if (profile.length < 2) return;
  const segments = spokes.length - 1;
  const along = progress(profile);
  const rings = profile.map(([radius, y], ring) =>
    spokes.map(([cos, sin], step) => surface.corner(radius * cos, y, -radius * sin, step / segments, along[ring])),
  );
  for (let ring = 1; ring < rings.length; ring++) {
    const [below, above] = [rings[ring - 1], rings[ring]];
    for (let step = 0; step < segments; step++) {
      surface.face([below[step], below[step + 1], above[step + 1], above[step]]);
    }
  }
}

/** One polygon, that looks up or down as `facing` is 1 or −1. */
function disc(surface: SurfaceBuilder, [radius, y]: Vec2, spokes: Spoke[], facing: number): number[] {
  const rim = samePoint(spokes[0], spokes[spokes.length - 1]) ? spokes : [...spokes, [0, 0]];
  const corners = rim.map(([cos, sin]) =>
    surface.corner(radius * cos, y, -radius * sin, (1 + cos) / 2, (1 + facing * sin) / 2),
  );
  return facing > 0 ? corners : corners.reverse();
}

function section(surface: SurfaceBuilder, profile: Vec2[], [cos, sin]: Spoke): number[] {
  const uvs = boxUvs(profile);
  return profile.map(([radius, y], i) => surface.corner(radius * cos, y, -radius * sin, ...uvs[i]));
}
