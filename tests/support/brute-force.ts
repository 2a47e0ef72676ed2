// Sight lines tested against every face in turn. Faces stay whole polygons, so nothing is shared with the engines.
// The inner loops index their arrays, since taking one apart or mapping it costs more than the arithmetic.

import fc from 'fast-check';
import {
  box,
  Camera,
  cabinet,
  extrusion,
  Mesh,
  MeshNode,
  orthographic,
  perspective,
  Scene,
  tetrahedron,
} from 'viewplane';
import {
  anyDirection,
  anyRotation,
  apply,
  between,
  cross,
  dot,
  minus,
  norm,
  plus,
  range,
  times,
  triple,
  unit,
} from './longhand';

/** Every face of a scene in the world: { node, corners, normal }. */
export function worldFaces(scene) {
  const faces = [];
  scene.traverse((node) => {
    for (const f of range(node.mesh?.faceCount ?? 0)) {
      const corners = node.mesh.face(f).vertices.map((v) => apply(node.worldMatrix, node.mesh.vertex(v)).slice(0, 3));
      const fan = corners.map((p, i) =>
        cross(minus(p, corners[0]), minus(corners[(i + 1) % corners.length], corners[0])),
      );
      faces.push({ node, corners, normal: unit(fan.reduce(plus)) });
    }
  });
  return faces;
}

export const sidesOf = (corners) => corners.map((p, i) => [p, corners[(i + 1) % corners.length]]);

/** By the parity of crossings, in the plane of two of the points' coordinates. */
export function encloses(corners, point, across = 0, down = 1) {
  const x = point[across];
  const y = point[down];
  let inside = false;
  for (let i = 0; i < corners.length; i++) {
    const p = corners[i];
    const q = corners[(i + 1) % corners.length];
    if (p[down] > y === q[down] > y) continue;
    if (x < p[across] + ((y - p[down]) / (q[down] - p[down])) * (q[across] - p[across])) inside = !inside;
  }
  return inside;
}

/** As seen along the axis that is nearest to the normal. */
export function onFace({ corners, normal }, point) {
  let axis = 0;
  for (let k = 1; k < 3; k++) if (Math.abs(normal[k]) > Math.abs(normal[axis])) axis = k;
  return encloses(corners, point, axis === 0 ? 1 : 0, axis === 2 ? 1 : 2);
}

/** The faces along the sight line of a picture point, nearest first: { face, distance }. */
export function hitsAt(faces, view, x, y) {
  const { origin, direction } = view.ray(x, y);
  const least = view.eye[3] === 0 ? -Infinity : 0;
  const [hits, point] = [[], [0, 0, 0]];
  for (const face of faces) {
    let height = 0;
    let rate = 0;
    for (let k = 0; k < 3; k++) {
      height += (face.corners[0][k] - origin[k]) * face.normal[k];
      rate += direction[k] * face.normal[k];
    }
    const distance = height / rate;
    for (let k = 0; k < 3; k++) point[k] = origin[k] + direction[k] * distance;
    if (distance > least && onFace(face, point)) hits.push({ face, distance });
  }
  return hits.sort((a, b) => a.distance - b.distance);
}

/** The segments along which two faces go through each other. */
export function crossingsOf(a, b) {
  const along = cross(a.normal, b.normal);
  if (norm(along) < 1e-6) return [];
  const piercings = (face, other) =>
    sidesOf(face.corners).flatMap(([p, q]) => {
      const [hp, hq] = [p, q].map((end) => dot(minus(end, other.corners[0]), other.normal));
      return hp * hq < 0 ? [plus(p, times(minus(q, p), hp / (hp - hq)))] : [];
    });
  const stops = [...piercings(a, b), ...piercings(b, a)].sort((p, q) => dot(minus(p, q), along));
  const isShared = ([p, q]) => [a, b].every((face) => onFace(face, times(plus(p, q), 0.5)));
  return sidesOf(stops).slice(0, -1).filter(isShared);
}

export const pointsOf = (flat) => range(flat.length / 2).map((i) => [flat[2 * i], flat[2 * i + 1]]);
export const segmentsOf = (lines) => lines.flatMap(({ points }) => sidesOf(pointsOf(points)).slice(0, -1));
export const lengthOf = (lines) => segmentsOf(lines).reduce((total, [p, q]) => total + norm(minus(q, p)), 0);

/** The nearest point of a segment in the picture, as a share of the way along it, and how far off it is. */
export function nearestOn(segment, point) {
  const p = segment[0];
  const dx = segment[1][0] - p[0];
  const dy = segment[1][1] - p[1];
  const t = Math.min(1, Math.max(0, ((point[0] - p[0]) * dx + (point[1] - p[1]) * dy) / (dx * dx + dy * dy))) || 0;
  return { t, off: Math.sqrt((p[0] + t * dx - point[0]) ** 2 + (p[1] + t * dy - point[1]) ** 2) };
}

export const touches = (segments, point, reach) => segments.some((segment) => nearestOn(segment, point).off <= reach);

const SHAPES = [
  box(),
  tetrahedron(),
  extrusion({
    outline: [
      [-1, -1],
      [1, -1],
      [1, 1],
      [0.4, 1],
      [0.4, -0.3],
      [-0.4, -0.3],
      [-0.4, 1],
      [-1, 1],
    ],
    depth: 0.5,
  }),
  new Mesh({
    vertices: [
      [-1, -1, 0],
      [1, -0.5, 0],
      [0, 1, 0],
    ],
    faces: [[0, 1, 2]],
  }),
];

export const COLORS = ['#d02020', '#2050d0', '#20a030', '#e0b000', '#8020b0'];

/** A few parts that pierce each other: solid, concave, open and mirrored. No two of their faces share a plane. */
export const anyHeap = fc
  .array(
    fc.record({
      shape: fc.constantFrom(...SHAPES),
      position: triple(between(-0.7, 0.7)),
      rotation: anyRotation,
      scale: triple(fc.oneof(between(0.5, 1.5), between(-1.5, -0.5))),
    }),
    { minLength: 2, maxLength: COLORS.length },
  )
  .map((parts) => {
    const scene = new Scene();
    parts.forEach(({ shape, rotation, position, scale }, i) => {
      const pose = {
        rotation: plus(rotation, times([7.1, 11.3, 5.7], i + 1)),
        position: plus(position, times([0.013, 0.017, 0.011], i)),
        scale,
      };
      scene.add(new MeshNode({ mesh: shape, material: { color: COLORS[i] }, ...pose }));
    });
    return scene;
  });

/** From outside, and from among the parts, where they cross the plane of the eye. */
export const anyCamera = fc
  .tuple(
    anyDirection,
    fc.constantFrom([perspective(), 6], [orthographic(), 4], [cabinet(), 5], [perspective({ fov: 110 }), 0.6]),
  )
  .map(([direction, [projection, distance]]) => new Camera({ projection, position: times(unit(direction), distance) }));
