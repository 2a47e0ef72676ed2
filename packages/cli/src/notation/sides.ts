import { Camera, type Projection, type Vec3 } from '@viewplane/core';
import {
  addScaled,
  checkDirection,
  cross,
  fromColumns,
  length,
  normalize,
  PARALLEL,
  transformDirection,
} from '@viewplane/core/internal';
import { perspective, standardView, type ViewName } from '@viewplane/projections';
import { parseVector } from './numbers';

export function parseUp(name: string, text: string): Vec3 {
  const [, sign, axis] = /^([-+]?)([xyz])$/.exec(text.toLowerCase()) ?? [];
  if (axis) return [...'xyz'].map((each) => (each === axis ? Number(`${sign}1`) : 0)) as Vec3;
  return checkDirection(name, parseVector(name, text, 'y, z, or three numbers such as 0,1,0'));
}

/** Sight lines that slant by less than about 10° show too little of a model's top and side. */
const SLANTED = 0.985;

/** The view to fit from. An oblique projection shows three sides from the front, and from elsewhere leans the uprights. */
export function viewOf({ view, projection = perspective() }: { view?: ViewName; projection?: Projection }): ViewName {
  if (view) return view;
  const [, , along, weight] = new Camera({ projection }).view({ width: 1, height: 1 }).eye;
  return weight === 0 && along < SLANTED ? 'front' : 'three-quarter';
}

/** A standard view, turned to stand on any up. Right stays as near to +x as it can, as it does for y and z. */
export function sideOf(view: ViewName, up: Vec3): { direction: Vec3; up: Vec3 } {
  const top = normalize(up);
  const level = addScaled([1, 0, 0], top, -top[0]);
  const right: Vec3 = length(level) > PARALLEL ? normalize(level) : [0, -top[0], 0];
  const turn = fromColumns(right, top, cross(right, top), [0, 0, 0]);
  return { direction: transformDirection(turn, standardView(view).direction), up };
}
