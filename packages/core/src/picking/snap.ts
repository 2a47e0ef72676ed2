import { checkNumber } from '../input/checks';
import { transformPoint } from '../math/matrices';
import { SPECK } from '../math/tolerances';
import { type Vec3, vectorAt } from '../math/vectors';
import { sourceEdge } from '../scene/cut';
import type { MeshNode } from '../scene/mesh-node';
import type { SceneNode } from '../scene/scene-node';
import type { View } from '../viewing/view';
import { casterOf } from './caster';
import { type Piece, piecesOf } from './edge-pieces';
import { Neighbourhood } from './neighbourhood';
import { checkPickOptions, checkPlace, type PickOptions } from './pick';
import { SightCone } from './sight-cone';

export interface SnapOptions extends PickOptions {
  /** How far to look, in pixels: 8 by default. Where pixels are not square, it counts their heights. */
  radius?: number;
}

interface Snap {
  node: MeshNode;
  /** In the world. */
  point: Vec3;
  /** Along the point's own sight line. */
  distance: number;
  /** How many pixels it is from the place that was asked for. */
  gap: number;
}

export interface EdgeHit extends Snap {
  /** A row of the mesh's edge table, or −1 for an edge that a section made. */
  edge: number;
}

export interface VertexHit extends Snap {
  /** Of vertices at one position, the first. It is −1 for one that a section made. */
  vertex: number;
}

/** In pixels. An edge is tried at places this far apart, so a shorter glimpse of it may be missed. */
const STRIDE = 0.25;

/** The nearest vertex that can be seen, of a face, a line or the mesh's `points`. */
export function pickVertex(
  scene: SceneNode,
  view: View,
  x: number,
  y: number,
  options: SnapOptions = {},
): VertexHit | null {
  const { around, radius } = lookAround('pickVertex', scene, view, x, y, options);
  if (!around) return null;
  let best: VertexHit | null = null;
  for (const { target, vertices, ends } of around.wires()) {
    for (const k of [0, 1]) {
      const offset = around.offsetOf(ends[k]);
      const gap = offset ? Math.hypot(...offset) : Infinity;
      const distance = around.distanceOf(ends[k]);
      if (gap > radius || !isBetter({ gap, distance }, best) || around.distanceIfSeen(ends[k]) === null) continue;
      const point = transformPoint(target.matrix, vectorAt(target.mesh.vertices, vertices[k]));
      const vertex = vertices[k] < target.node.mesh.vertexCount ? vertices[k] : -1;
      best = { node: target.node, vertex, point, distance, gap };
    }
  }
  return best;
}

/** The nearest point that can be seen on any edge of the edge tables, whether or not the style draws that edge. */
export function pickEdge(
  scene: SceneNode,
  view: View,
  x: number,
  y: number,
  options: SnapOptions = {},
): EdgeHit | null {
  const { around, radius } = lookAround('pickEdge', scene, view, x, y, options);
  if (!around) return null;
  const pieces = [...around.wires()]
    .flatMap((wire) => (wire.edge < 0 ? [] : piecesOf(around, wire)))
    .map((piece) => ({ piece, least: piece.gapAt(piece.nearest) }))
    .sort((a, b) => a.least - b.least);
  let best: EdgeHit | null = null;
  for (const { piece, least } of pieces) {
    for (const side of [-1, 1]) {
      const reach = Math.min(radius, (best?.gap ?? Infinity) + SPECK);
      if (least > reach) return best;
      const place = firstSeen(around, piece, side, reach);
      if (place === null) continue;
      const [u, v, z] = piece.pointAt(place);
      const found = { distance: around.distanceOf([u, v, z]), gap: piece.gapAt(place) };
      if (found.gap > reach || !isBetter(found, best)) continue;
      const { node, cut } = piece.wire.target;
      const edge = cut ? sourceEdge(node.mesh, cut.mesh, piece.wire.edge) : piece.wire.edge;
      best = { node, edge, point: view.fromUvn([u, v, -z]), ...found };
    }
  }
  return best;
}

function lookAround(
  place: string,
  scene: SceneNode,
  view: View,
  x: number,
  y: number,
  options: SnapOptions,
): { around: Neighbourhood | null; radius: number } {
  checkPlace(place, scene, view, x, y);
  checkPickOptions(place, options, ['radius', 'filter']);
  const radius = checkNumber(`${place}: radius`, options.radius ?? 8, { above: 0 });
  const cone = SightCone.around(view, [x, y], radius);
  return { around: cone && new Neighbourhood(casterOf(scene), view, cone, [x, y], options.filter), radius };
}

/** Of two at one place in the picture, the nearer to the eye, and else the later. */
function isBetter(found: Pick<Snap, 'gap' | 'distance'>, best: Snap | null): boolean {
  if (!best) return true;
  return Math.abs(found.gap - best.gap) > SPECK * SPECK ? found.gap < best.gap : found.distance <= best.distance;
}

/** The first place that can be seen, going one way from the nearest, until it is `reach` pixels from the centre. */
function firstSeen(around: Neighbourhood, piece: Piece, side: number, reach: number): number | null {
  const stride = Math.min(STRIDE / piece.length, 0.5);
  // A hidden edge often ends at a corner that can be seen, so it is judged a little way in from its ends.
  const isSeen = (place: number): boolean =>
    around.distanceIfSeen(piece.pointAt(Math.max(stride, Math.min(1 - stride, place)))) !== null;
  let hidden = piece.nearest;
  if (isSeen(hidden)) return hidden;
  while (piece.gapAt(hidden) <= reach) {
    let next = Math.max(0, Math.min(1, hidden + side * stride));
    if (next === hidden) break;
    if (isSeen(next)) {
      for (let step = STRIDE; step > SPECK / 2; step /= 2) {
        const middle = (hidden + next) / 2;
        if (isSeen(middle)) next = middle;
        else hidden = middle;
      }
      return next;
    }
    hidden = next;
  }
  return null;
}
