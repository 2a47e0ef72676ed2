// Tidy parts, and the faults that exporters leave in them. A soup is a list of polygons, each a list of points.
import { extrusion, lathe, Mesh } from 'viewplane';
import { cos, minus, plus, range, sin, times } from './longhand';

const arc = (x, y, radius, from, to, steps = 6) =>
  range(steps + 1)
    .map((i) => from + ((to - from) * i) / steps)
    .map((angle) => [x + radius * cos(angle), y + radius * sin(angle)]);

/** Parts about 4 wide, whose walls end in fillets and so have no creases to stand in for their silhouettes. */
export const FILLETED = {
  plate: extrusion({
    outline: [
      ...arc(1.5, 0.5, 0.5, 0, 90),
      ...arc(-1.5, 0.5, 0.5, 90, 180),
      ...arc(-1.5, -0.5, 0.5, 180, 270),
      ...arc(1.5, -0.5, 0.5, 270, 360),
    ],
    holes: [arc(0.3, 0, 0.4, 0, 337.5, 15)],
    depth: 1,
  }),
  step: extrusion({
    outline: [[-2, -1], [2, -1], [2, 0], ...arc(0.3, 0.3, 0.3, 270, 180), ...arc(-0.3, 1.2, 0.3, 0, 90), [-2, 1.5]],
    depth: 2,
  }),
  knob: lathe({
    profile: [
      [0, -1],
      [2, -1],
      ...arc(1.7, 0, 0.3, 0, 90, 4),
      ...arc(0.7, 1, 0.3, 0, 90, 4).toSpliced(0, 0, [1, 0.3]),
      [0, 1.3],
    ],
    segments: 16,
  }),
};

export const polygonsOf = (mesh) => range(mesh.faceCount).map((f) => mesh.face(f).vertices.map((v) => mesh.vertex(v)));

export const trianglesOf = (mesh) =>
  range(mesh.triangles.count).map((t) => range(3).map((k) => mesh.vertex(mesh.triangles.vertices[3 * t + k])));

export const moved = (soup, change) => soup.map((corners) => corners.map(change));

export function meshOf(soup, tables = {}) {
  let next = 0;
  return new Mesh({ vertices: soup.flat(), faces: soup.map((corners) => corners.map(() => next++)), ...tables });
}

/** Numbers from 0 to 1, by Park and Miller's generator. */
export function randomFrom(seed) {
  let state = 1 + ((seed * 7919) % 2147483646);
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

const between = (a, b, share) => plus(a, times(minus(b, a), share));
const backed = (corners) => corners.toReversed();
const inSome = (share, change) => (soup, next) =>
  soup.flatMap((corners) => (next() < share ? change(corners, next) : [corners]));

function withJunction([a, b, c], next) {
  const middle = between(a, b, 0.2 + 0.6 * next());
  return [
    [a, middle, c],
    [middle, b, c],
  ];
}

/** Each takes triangles, random numbers and the part's size, and gives triangles of the same shape. */
export const FAULTS = {
  'repeated faces': inSome(0.3, (corners) => [corners, corners]),
  'every face repeated': (soup) => [...soup, ...soup],
  'some faces backed': inSome(0.6, (corners) => [backed(corners), corners]),
  'every face backed': (soup) => [...soup, ...soup.map(backed)],
  'flipped faces': inSome(0.15, (corners) => [backed(corners)]),
  'T-junctions': inSome(0.4, withJunction),
  'T-junctions closed by slivers': inSome(0.4, (corners, next) => {
    const halves = withJunction(corners, next);
    return [...halves, [corners[0], corners[1], halves[0][1]]];
  }),
  cracks: (soup, next, size) => moved(soup, (point) => point.map((x) => x + 2e-6 * size * (next() - 0.5))),
};
