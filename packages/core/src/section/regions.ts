import { signedArea } from '../math/outline';
import type { Vec2 } from '../math/vectors';
import type { Shell } from '../topology/solids';
import { lengthOf, reversed, type Side, totalLength } from './sides';
import { traceLoops } from './trace-loops';
import { untangle } from './untangle';

/** A counter-clockwise outline, and then its clockwise holes. */
export interface Region {
  readonly rings: (readonly Side[])[];
  /** The face along the outline's longest side. */
  readonly wall: number;
  readonly shell: Shell;
}

interface Ring {
  readonly shell: Shell;
  readonly sides: readonly Side[];
  readonly area: number;
  readonly perimeter: number;
  readonly longest: Side;
  readonly least: Vec2;
  readonly most: Vec2;
  /** Just inside it: the winding number, and the family where that is not 0. */
  winding: number;
  family?: Ring[];
}

/** The share of a ring's mean thickness by which a point is moved into it. */
const INSET = 1e-4;

/** What the sides of some shells wind around. One solid never makes a hole in another, but a cavity does. */
export function findRegions(borders: ReadonlyMap<Shell, readonly Side[]>, tolerance: number): Region[] {
  const ringsOf = (sides: readonly Side[], shell: Shell): Ring[] =>
    traceLoops(untangle(sides, tolerance))
      .loops.map((loop) => measure(loop, shell))
      .filter((ring) => isWiderThan(ring, tolerance));
  const families = nest([...borders].flatMap(([shell, sides]) => ringsOf(sides, shell)));
  // A cavity may touch its solid's outline, or another cavity. Traced together, they become one loop there.
  const retrace = (family: Ring[]): Ring[][] => {
    const [{ shell }] = family;
    if (family.every((ring) => ring.shell === shell)) return [family];
    return nest(
      ringsOf(
        family.flatMap(({ sides }) => sides),
        shell,
      ),
    );
  };
  return families.flatMap(retrace).map(regionOf);
}

/** As `findRegions`, for loops that are taken neither to cross nor to touch. */
export function nestLoops(loops: readonly { sides: readonly Side[]; shell: Shell }[], tolerance: number): Region[] {
  const rings = loops.map(({ sides, shell }) => measure(sides, shell));
  return nest(rings.filter((ring) => isWiderThan(ring, tolerance))).map(regionOf);
}

function isWiderThan({ area, perimeter }: Ring, tolerance: number): boolean {
  return Math.abs(area) > (tolerance / 2) * perimeter;
}

function regionOf(family: readonly Ring[]): Region {
  return {
    rings: family.map(({ sides, area }, i) => (area > 0 === (i === 0) ? sides : sides.map(reversed))),
    wall: family[0].longest.wall,
    shell: family[0].shell,
  };
}

/** Sorts rings that do not cross into families: an outline, and then its holes. */
function nest(rings: Ring[]): Ring[][] {
  const families: Ring[][] = [];
  rings.sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  rings.forEach((ring, i) => {
    const middle = justInside(ring);
    const parent = parentOf(ring, (test) => {
      for (let j = i - 1; j >= 0; j--) if (test(rings[j]) && encloses(rings[j], middle)) return rings[j];
    });
    const outside = parent?.winding ?? 0;
    ring.winding = ring.shell.kind === 'two-sided' && outside !== 0 ? 0 : outside + Math.sign(ring.area);
    if (ring.winding === 0) parent?.family?.push(ring);
    else if (parent?.family) ring.family = parent.family;
    else {
      ring.family = [ring];
      families.push(ring.family);
    }
  });
  return families;
}

/** The ring whose winding number this one changes. `nearest` finds the nearest around it that passes a test. */
function parentOf(
  { shell, area, sides }: Ring,
  nearest: (test: (other: Ring) => boolean) => Ring | undefined,
): Ring | undefined {
  if (shell.kind === 'cavity') return nearest(() => true);
  // A ring that is only partly within another is a solid that overlaps it.
  if (shell.kind === 'two-sided')
    return nearest(
      (other) => other.shell.kind === 'two-sided' && sides.every(({ from }) => encloses(other, from.flat)),
    );
  const own = nearest((other) => other.shell === shell);
  // The wall of a hole may have come loose from the rest of an open solid.
  return own || shell.isClosed ? own : nearest((other) => other.area * area < 0);
}

function measure(sides: readonly Side[], shell: Shell): Ring {
  const corners = sides.map(({ from }) => from);
  const least: Vec2 = [Infinity, Infinity];
  const most: Vec2 = [-Infinity, -Infinity];
  for (const { flat } of corners) {
    for (let k = 0; k < 2; k++) {
      least[k] = Math.min(least[k], flat[k]);
      most[k] = Math.max(most[k], flat[k]);
    }
  }
  return {
    shell,
    sides,
    area: signedArea(corners.map(({ flat }) => flat)),
    perimeter: totalLength(sides),
    longest: sides.reduce((longest, side) => (lengthOf(side) > lengthOf(longest) ? side : longest)),
    least,
    most,
    winding: 0,
  };
}

/** Off the ring itself, which another may touch. Beside the middle of the longest side there is most room. */
function justInside({ longest, area, perimeter }: Ring): Vec2 {
  const [a, b] = [longest.from.flat, longest.to.flat];
  const step = (INSET * area) / perimeter / lengthOf(longest);
  return [(a[0] + b[0]) / 2 - step * (b[1] - a[1]), (a[1] + b[1]) / 2 + step * (b[0] - a[0])];
}

function encloses({ sides, least, most }: Ring, [x, y]: Vec2): boolean {
  if (x < least[0] || y < least[1] || x > most[0] || y > most[1]) return false;
  let isInside = false;
  for (const { from, to } of sides) {
    const a = from.flat;
    const b = to.flat;
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) isInside = !isInside;
  }
  return isInside;
}
