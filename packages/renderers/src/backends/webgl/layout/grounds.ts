import { type Frame, type FrameMesh, Mesh, type MeshNode, parseColor, type Vec3 } from '@viewplane/core';
import type { Uploads } from '../uploads/uploads';
import type { Batch } from './batches';
import type { Finish, Look, Looks } from './looks';
import { type Placement, placeMeshes } from './placements';
import { type Ball, type ShadowMap, unit } from './shadow-maps';
import { cross, dot, type Space } from './space';

/** In radii of the scene. A wider ground would cost a parallel draft too much of its depth buffer. */
const REACH = 50;

const MATERIAL = { cull: true };
const FINISH: Finish = { defines: 'GROUND IGNORES_LIGHT', uniforms: {}, key: 'ground' };

export const isGround = ({ setup }: Batch): boolean => setup.finish === FINISH;

/** A square around the origin that faces +z. */
function unitSquare(): Mesh {
  return new Mesh({ vertices: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], faces: [[0, 1, 2, 3]] });
}

/** Each ground as a square of glass that is wide enough for its shadows, and is clear where the lights reach it. */
export function placeGrounds(
  frame: Frame,
  space: Space,
  { ball, maps }: { ball: Ball; maps: readonly ShadowMap[] },
  uploads: Uploads,
  looks: Looks,
): Placement[] {
  const { u, v, n } = frame.view;
  const meshes = (frame.grounds ?? []).map(({ node, worldMatrix: m }): FrameMesh => {
    const [x, y, z] = [0, 4, 8].map((at) => m.slice(at, at + 3));
    const cofactors = [cross(y, z), cross(z, x), cross(x, y)];
    const sign = Math.sign(dot(x, cofactors[0]));
    const up = unit(
      [0, 1, 2].map(
        (k) =>
          sign *
          dot(
            node.normal,
            cofactors.map((column) => column[k]),
          ),
      ) as Vec3,
    );
    const turned = (d: Vec3): Vec3 => [dot(u, d), dot(v, d), -dot(n, d)];
    const origin = space.fromWorld(m.slice(12, 15));
    const offset = ball.center.map((value, k) => value - origin[k]);
    const top = Math.abs(dot(offset, turned(up))) + ball.radius;
    const slant = Math.min(...maps.map(({ eye }) => (eye[3] === 0 ? Math.abs(dot(eye, turned(up))) : 0)));
    const reach = space.unit * Math.min(REACH * ball.radius, ball.radius + top / slant);
    const across = unit(cross(Math.abs(up[1]) < 0.9 ? [0, 1, 0] : [0, 0, 1], up));
    const along = cross(up, across);
    const [right, ahead] = [across, along].map((axis) => space.unit * dot(offset, turned(axis)));
    const foot = [0, 1, 2].map((k) => m[12 + k] + right * across[k] + ahead * along[k]);
    const worldMatrix = [
      ...[across, along, up].flatMap((axis) => [...axis.map((value) => reach * value), 0]),
      ...foot,
      1,
    ];
    looks.square ??= unitSquare();
    return { node: node as unknown as MeshNode, worldMatrix, mesh: looks.square, material: MATERIAL, isCap: true };
  });
  return placeMeshes({ ...frame, meshes }, space, uploads, looks).map((placement, i) => {
    const { color, opacity } = (frame.grounds ?? [])[i].node;
    const look: Look = {
      ...placement.looks[0],
      color: parseColor(color).map((byte) => byte / 255) as Look['color'],
      opacity: Math.min(opacity, 254 / 255),
      finish: FINISH,
    };
    // It comes before every face of the scene, and so gives way to one that lies in it.
    return { ...placement, looks: [look], facesBefore: -1 };
  });
}
