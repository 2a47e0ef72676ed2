import fc from 'fast-check';
import { box, Camera, fisheye, MeshNode, orthographic, perspective, Scene, SceneNode, VectorRenderer } from 'viewplane';
import { expect, test } from 'vitest';
import { lengthOf, segmentsOf, touches } from '../../../../../tests/support/brute-force';
import { between, cos, plus, range, sin, times, triple, unit } from '../../../../../tests/support/longhand';
import { FILLETED, meshOf, moved, polygonsOf, trianglesOf } from '../../../../../tests/support/untidy';

const SIDE = 240;
const SIZE = { width: SIDE, height: SIDE };
const linesOf = (scene, camera, style = {}) =>
  new VectorRenderer({ ...SIZE, fill: 'none', ...style }).render(scene, camera).lines;

/** The depth of the nearest triangle along one row or column of the picture, where `across` is fixed. */
function depthAlong(images, axis, across) {
  const crosses = (corners) => corners.some((p) => p[1 - axis] <= across) && corners.some((p) => p[1 - axis] >= across);
  const spans = images.filter(crosses).flatMap((corners) => {
    const ends = corners.flatMap((p, k) => {
      const q = corners[(k + 1) % 3];
      const share = (across - p[1 - axis]) / (q[1 - axis] - p[1 - axis]);
      return share >= 0 && share < 1 ? [[p[axis] + share * (q[axis] - p[axis]), p[2] + share * (q[2] - p[2])]] : [];
    });
    if (ends.length !== 2) return [];
    const [[from, start], [to, end]] = ends.sort((a, b) => a[0] - b[0]);
    return [{ from, start, to, end }];
  });
  return (at) => {
    let nearest = 1e3;
    for (const { from, start, to, end } of spans)
      if (from <= at && at < to) nearest = Math.min(nearest, start + ((end - start) * (at - from)) / (to - from));
    return nearest;
  };
}

/** The places where depth changes by over 0.2 within a ten-thousandth of a pixel. */
function depthJumps(mesh, view) {
  const images = moved(trianglesOf(mesh), (point) => view.project(point));
  const jumps = [];
  for (const axis of [0, 1]) {
    for (let across = 1.317; across < SIDE; across += 7) {
      const depthAt = depthAlong(images, axis, across);
      for (let start = 0.431; start < SIDE - 2; start += 2) {
        let [low, high] = [start, start + 2];
        while (high - low > 1e-4 && Math.abs(depthAt(high) - depthAt(low)) > 0.2) {
          const middle = (low + high) / 2;
          const depth = depthAt(middle);
          if (Math.abs(depth - depthAt(low)) > Math.abs(depth - depthAt(high))) high = middle;
          else low = middle;
        }
        if (Math.abs(depthAt(high) - depthAt(low)) > 0.2) jumps.push(axis ? [across, low] : [low, across]);
      }
    }
  }
  return jumps;
}

const ROUNDINGS = { float32: Math.fround, 'six decimals': (x) => +x.toFixed(6), 'four decimals': (x) => +x.toFixed(4) };
const DIRECTIONS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [-1, 0, 0],
  [1, 1, 1],
  [1, 0, 1],
  [0.017, 1, 0],
  [1e-5, 1, 1e-5],
];

/** A parallel view along the walls, or an eye that lies in the planes of some: x = 0, y = 1 or z = 0.5. */
function cameraOf(pose, direction, kind) {
  const target = kind === 'parallel' ? [0, 0, 0] : [0, 1, 0.5];
  return new Camera({
    projection: kind === 'parallel' ? orthographic({ height: 5.5 }) : perspective({ fov: 45 }),
    position: pose.localToWorld(plus(target, times(unit(direction), 9))),
    target: pose.localToWorld(target),
    up: pose.localToWorld([0.3, 0.5, 0.7]),
  });
}

test.each(['parallel', 'perspective'])('wherever depth jumps in a %s view of a rounded part, a line runs', (kind) => {
  let count = 0;
  const property = fc.property(
    fc.constantFrom(...Object.keys(FILLETED)),
    fc.constantFrom(trianglesOf, polygonsOf),
    fc.constantFrom(...Object.keys(ROUNDINGS)),
    triple(between(-180, 180)),
    fc.constantFrom(...DIRECTIONS),
    (part, facesOf, rounding, rotation, direction) => {
      const pose = new SceneNode({ rotation });
      const mesh = meshOf(moved(facesOf(FILLETED[part]), (p) => pose.localToWorld(p).map(ROUNDINGS[rounding])));
      const camera = cameraOf(pose, direction, kind);
      const ink = segmentsOf(linesOf(new MeshNode({ mesh }), camera).visible);
      const jumps = depthJumps(mesh, camera.view(SIZE));
      count += jumps.length;
      expect(jumps.filter((point) => !touches(ink, point, 0.05))).toEqual([]);
    },
  );
  fc.assert(property, { numRuns: 50 });
  expect(count).toBeGreaterThan(2000);
});

test('a wall between two fillets has a line along all of it, whichever way rounding tips it', () => {
  const property = fc.property(triple(between(-180, 180)), (rotation) => {
    const pose = new SceneNode({ rotation });
    const mesh = meshOf(moved(trianglesOf(FILLETED.step), (point) => pose.localToWorld(point).map(Math.fround)));
    const { visible } = linesOf(new MeshNode({ mesh }), cameraOf(pose, [0, 1, 0], 'parallel'));
    // From above it is 4 by 2, and the wall runs across it.
    expect((lengthOf(visible) * 5.5) / SIDE).toBeCloseTo(12 + 2, 2);
  });
  fc.assert(property, { numRuns: 30 });
});

test('an edge that runs right behind a nearer outline leaves the line to the nearer part', () => {
  const scene = new Scene();
  const near = scene.add(new MeshNode({ mesh: box(), position: [0, 0, 2] }));
  scene.add(new MeshNode({ mesh: box() }));
  const { visible } = linesOf(scene, new Camera({ projection: orthographic({ height: 4 }), position: [0, 0, 9] }));
  expect(visible.map(({ node }) => node)).toEqual([near]);
  expect(lengthOf(visible)).toBeCloseTo(SIDE);
});

test('a hidden edge stays hidden along the seam between the octants of a curved view', () => {
  for (const off of range(9).map((i) => (i - 4) * 4e-7)) {
    const scene = new Scene();
    scene.add(new MeshNode({ mesh: box({ size: [4, 4, 0.1] }), position: [0, 0, 2], material: { lineWidth: 0 } }));
    scene.add(new MeshNode({ mesh: box(), rotation: [0, 45, 0], position: [off * cos(20), off * sin(20), 0] }));
    expect(linesOf(scene, new Camera({ projection: fisheye(), position: [0, 0, 4] })).visible).toEqual([]);
  }
});
