import { type Bounds, checkNumber, checkOptions, checkVector, type Vec3 } from '@viewplane/core';
import { centerOf, checkDirection, invalid, scale } from '@viewplane/core/internal';
import { numberOf } from './numbers';
import { parseSettings } from './settings';
import { sideOf } from './sides';

/** A plane across an axis, through the model's centre unless it has a place or a share of the model's extent; or else a point and a normal. */
export type SectionChoice = { text: string; flip: boolean; hatch?: number } & (
  | { axis: number; place?: number; share?: number }
  | { point?: Vec3; normal: Vec3 }
);

const AXES = ['x', 'y', 'z'];
const FORMS = 'such as x=10, x=25%,flip, z, or point=0,0,0,normal=1,1,0';

export function parseSection(name: string, text: string): SectionChoice {
  const pieces = text
    .toLowerCase()
    .split(',')
    .map((piece) => piece.trim());
  const words = pieces.filter((piece) => /^[a-z]+$/.test(piece));
  const settings = parseSettings(name, pieces.filter((piece) => !words.includes(piece)).join(','));
  checkOptions(name, settings, [...AXES, 'point', 'normal', 'hatch']);
  const { point, normal, hatch } = settings;
  const planes = [...words.filter((word) => word !== 'flip'), ...[...AXES, 'normal'].filter((key) => key in settings)];
  const axis = AXES.indexOf(planes[0]);
  if (planes.length !== 1 || (normal === undefined && (axis < 0 || point !== undefined)))
    throw invalid(name, `one plane, ${FORMS}`, text);
  const common = {
    text,
    flip: words.includes('flip'),
    hatch: hatch === undefined ? hatch : checkNumber(`${name}: hatch`, hatch, { min: 0 }),
  };
  const place = settings[planes[0]];
  const percent = typeof place === 'string' && place.endsWith('%') ? numberOf(place.slice(0, -1)) : undefined;
  if (axis >= 0 && percent !== undefined) return { ...common, axis, share: percent / 100 };
  if (axis >= 0)
    return { ...common, axis, place: place === undefined ? place : checkNumber(`${name}: ${planes[0]}`, place) };
  return {
    ...common,
    point: point === undefined ? point : checkVector(`${name}: point`, point, 3),
    normal: checkDirection(`${name}: normal`, normal),
  };
}

/**
 * The options of a Section, in the world. A plane across an axis removes the side that the default view stands on, so
 * that the cut can be seen.
 */
export function planeOf(
  choice: SectionChoice,
  bounds: Bounds,
  up: Vec3,
): { position: Vec3; normal: Vec3; hatch?: number } {
  const { hatch, flip } = choice;
  const sign = flip ? -1 : 1;
  const center = centerOf(bounds);
  if ('normal' in choice) return { position: choice.point ?? center, normal: scale(choice.normal, sign), hatch };
  const { axis, share } = choice;
  const { place = share === undefined ? center[axis] : (1 - share) * bounds.min[axis] + share * bounds.max[axis] } =
    choice;
  const toward = sideOf('three-quarter', up).direction[axis] < 0 ? -sign : sign;
  return { position: center.with(axis, place) as Vec3, normal: [0, 0, 0].with(axis, toward) as Vec3, hatch };
}
