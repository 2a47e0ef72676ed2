import {
  type FrameItem,
  type FrameMesh,
  type Ground,
  Mesh,
  type MeshNode,
  parseColor,
  type Vec3,
  type Vec4,
} from '@viewplane/core';
import {
  add,
  addScaled,
  centerOf,
  column,
  diagonalOf,
  dot,
  fromColumns,
  head,
  normalize,
  normalMatrix,
  scale,
  subtract,
  transformDirection,
} from '@viewplane/core/internal';
import { signedArea } from '../../geometry/polylines';
import type { CastingLight } from './casting-light';
import { tangentBasis } from './light-space';
import { LIT } from './shadow-trees';

/** In sizes of the scene. A low light's shadows may run to the horizon, and are drawn about this far. */
const REACH = 50;

const UNCHANGED = [1, 0, 0, 0, 1, 0, 0, 0, 1];

function upOf({ node, worldMatrix }: FrameItem<Ground>): Vec3 {
  return normalize(transformDirection(normalMatrix(worldMatrix), node.normal));
}

/** Takes a homogeneous point in the world. */
export function isAbove(ground: FrameItem<Ground>, point: Readonly<Vec4>): boolean {
  return dot(upOf(ground), addScaled(head(point), column(ground.worldMatrix, 3), -point[3])) > 0;
}

/**
 * The shadows on a ground as a mesh, which the engines then draw as they do any pane of glass. It is null where there
 * are none. Each face is as opaque as the share of the light that it lacks, by the lights' `colors` and slants.
 */
export function groundShadow(
  ground: FrameItem<Ground>,
  lights: readonly CastingLight[],
  colors: readonly Vec3[],
): FrameMesh | null {
  const { node, worldMatrix } = ground;
  const up = upOf(ground);
  const { origin, bounds } = lights[0].space;
  const middle = add(origin, centerOf(bounds));
  const height = dot(up, subtract(middle, column(worldMatrix, 3)));
  const foot = addScaled(middle, up, -height);
  const reach = REACH * (diagonalOf(bounds) + Math.abs(height));
  // One triangle stands for the plane. The foot is at u = v = 1/3.
  const [across, along] = tangentBasis(up).map((axis) => scale(axis, 3 * reach));
  const offsetOf = (u: number, v: number): Vec3 => addScaled(scale(across, u - 1 / 3), along, v - 1 / 3);
  let cells = [{ ring: [0, 0, 1, 0, 0, 1], lack: 0 }];
  let total = 0;
  lights.forEach(({ place, space, shaft, trees }, i) => {
    if (!isAbove(ground, place)) return;
    const base = subtract(foot, space.origin);
    shaft.receiver.corners.set([offsetOf(0, 0), offsetOf(1, 0), offsetOf(0, 1)].flatMap((offset) => add(base, offset)));
    shaft.receiverMesh = undefined;
    shaft.selfCaster = -1;
    if (Number.isNaN(shaft.receiver.prepare())) return;
    const tree = trees.grow(shaft);
    const weight = dot(colors[i], [1, 1, 1]) * dot(up, normalize(addScaled(head(place), foot, -place[3])));
    const parts: typeof cells = [];
    for (const { ring, lack } of cells)
      trees.cut(tree, ring, UNCHANGED, (part, level) =>
        parts.push({ ring: part, lack: lack + weight * (1 - level / LIT) }),
      );
    cells = parts;
    total += weight;
  });
  const [red, green, blue, alpha] = parseColor(node.color);
  const vertices: number[] = [];
  const faces: number[][] = [];
  const faceColors: number[] = [];
  for (const { ring, lack } of cells) {
    // Short of opaque, it stays a pane, which hides no line.
    const opacity = Math.min(254, Math.round((alpha * node.opacity * lack) / total));
    if (!(opacity > 0 && signedArea(ring) > 0)) continue;
    const first = vertices.length / 3;
    for (let at = 0; at < ring.length; at += 2) vertices.push(...offsetOf(ring[at], ring[at + 1]));
    for (let k = 2; 2 * k < ring.length; k++) {
      // It is wound to face down. The eye then sees its back, which gives way to any face that lies in the ground.
      faces.push([first, first + k, first + k - 1]);
      faceColors.push(red, green, blue, opacity);
    }
  }
  if (faces.length === 0) return null;
  return {
    node: node as unknown as MeshNode,
    worldMatrix: fromColumns([1, 0, 0], [0, 1, 0], [0, 0, 1], foot),
    mesh: new Mesh({ vertices, faces, faceColors: Uint8Array.from(faceColors) }),
    material: { unlit: true },
    // As a draft's cap, it has no topology, no intersections, and no lines but its own, of which there are none.
    isCap: true,
  };
}
