import { checkNumber, checkOptions, invalid, isList } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import { boxUvs, progress, samePoint, signedArea, withoutRepeats } from '../math/outline';
import type { Vec2, VectorLike } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import { bridgeHoles } from './bridge-holes';
import { checkPoints, POSITIVE } from './shape-options';
import { SurfaceBuilder } from './surface-builder';

export interface ExtrusionOptions {
  /** Points (x, y) around a polygon, in either direction. */
  outline: readonly VectorLike[];
  /** More polygons, inside the outline and apart from each other. */
  holes?: readonly (readonly VectorLike[])[];
  /** Along z, half to each side. 1 by default. */
  depth?: number;
}

/** A flat shape given depth. Face 0 is the cap at +z and face 1 the other: one polygon each, bridged to its holes. */
export function extrusion(options: ExtrusionOptions): Mesh {
  checkOptions('extrusion', options, ['outline', 'holes', 'depth']);
  const { outline, holes = [], depth = 1 } = options;
  const front = checkNumber('extrusion: depth', depth, POSITIVE) / 2;
  if (!isList(holes)) throw invalid('extrusion: holes', 'a list of polygons', holes);
  const rings = [
    readRing('extrusion: outline', outline, 1),
    ...Array.from(holes, (hole, i) => readRing(`extrusion: holes[${i}]`, hole, -1)),
  ];
  const surface = new SurfaceBuilder();
  addCaps(surface, rings, front);
  for (const ring of rings) addWall(surface, ring, front);
  return surface.build();
}

/** The ring's area gets the sign of `winding`. */
function readRing(place: string, value: unknown, winding: number): Vec2[] {
  const ring = withoutRepeats(checkPoints(place, value, 2, 3));
  const area = signedArea(ring);
  if (area === 0) throw invalid(place, 'a polygon with some area, that does not cross itself', value);
  if (samePoint(ring[0], ring[ring.length - 1])) ring.pop();
  return area * winding > 0 ? ring : ring.reverse();
}

function addCaps(surface: SurfaceBuilder, rings: Vec2[][], front: number): void {
  const path = bridgeHoles(rings);
  if (!path) {
    const cure = 'keep the outline from crossing itself, and the holes inside it and apart';
    throw new ViewplaneError('invalid-option', `extrusion: the polygons do not bound one region; ${cure}`);
  }
  const points = rings.flat();
  const uvs = boxUvs(points);
  surface.face(path.map((i) => surface.corner(...points[i], front, ...uvs[i])));
  surface.face(path.reverse().map((i) => surface.corner(...points[i], -front, 1 - uvs[i][0], uvs[i][1])));
}

function addWall(surface: SurfaceBuilder, ring: Vec2[], front: number): void {
  const loop = [...ring, ring[0]];
  const along = progress(loop);
  const far = loop.map((point, i) => surface.corner(...point, -front, along[i], 0));
  const near = loop.map((point, i) => surface.corner(...point, front, along[i], 1));
  for (let i = 0; i < ring.length; i++) surface.face([far[i], far[i + 1], near[i + 1], near[i]]);
}
