import { orthographic, perspective, standardView, viewNames } from '@viewplane/projections';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  followingProjections,
  linearProjections,
  windowedProjections,
} from '../../../../tests/support/linear-projections';
import {
  anyDirection,
  anyPose,
  between,
  expectNear,
  expectRefusal,
  fromRows,
  plus,
  range,
  tan,
  times,
  verticesOf,
} from '../../../../tests/support/longhand';
import { Mesh } from '../mesh/mesh';
import { Marker } from '../scene/annotations';
import { MeshNode } from '../scene/mesh-node';
import { Scene } from '../scene/scene';
import { SceneNode } from '../scene/scene-node';
import { box } from '../shapes/polyhedra';
import { plane } from '../shapes/quad-grids';
import { Camera } from './camera';

const SIZE = { width: 800, height: 600 };
const LUMP = [
  [0, 0, 0],
  [3, 0.2, 0.5],
  [0.5, 2, -0.3],
  [-0.4, 0.6, 2.5],
  [2, 1.5, 1.8],
];
const cloud = (points) => new MeshNode({ mesh: new Mesh({ vertices: points, points: range(points.length) }) });
const cameraFrom = (name, projection, up = 'y') => new Camera({ projection }).lookFrom(standardView(name, { up }));

/** How much of the room inside the margin the image takes, along whichever side is tighter, and how far off centre. */
function framing(view, points, margin) {
  const images = points.map((point) => view.project(point));
  expect(images).not.toContain(null);
  const spans = [view.width, view.height].map((side, k) => {
    const shares = images.map((image) => (image[k] / side - 0.5) / (0.5 - margin));
    return [Math.min(...shares), Math.max(...shares)];
  });
  return {
    reach: Math.max(...spans.flat().map(Math.abs)),
    fill: Math.max(...spans.map(([low, high]) => (high - low) / 2)),
  };
}

function expectFit(camera, points, { margin = 0.05, ...size } = SIZE, tolerance = 1e-6) {
  const before = camera.view(size);
  const scene = cloud(points);
  const view = camera.fit(scene, { ...size, margin }).view(size);
  expectNear(Object.values(framing(view, points, margin)), [1, 1], tolerance);
  expectNear([view.u, view.v, view.n], [before.u, before.v, before.n], tolerance);
  const again = camera.fit(scene, { ...size, margin }).view(size);
  expectNear([again.position, again.distance], [view.position, view.distance], tolerance * view.distance);
  expectNear(again.zoom / view.zoom, 1, tolerance);
}

describe.each(linearProjections())('%s', (_, projection) => {
  test('fits from every standard view, with y or z up', () => {
    for (const up of ['y', 'z']) for (const name of viewNames) expectFit(cameraFrom(name, projection, up), LUMP);
  });

  test('fits any picture and margin, from any pose, on any parent', () => {
    const size = fc.record({
      width: between(200, 900),
      height: between(200, 900),
      pixelAspect: between(0.5, 1),
      margin: between(0, 0.4),
    });
    fc.assert(
      fc.property(anyDirection, between(-180, 180), fc.option(anyPose), size, (position, twist, pose, options) => {
        const camera = new Camera({ projection, position, twist, zoom: 3 });
        if (pose) new SceneNode(pose).add(camera);
        const cube = verticesOf(box({ size: [2, 3, 4] }));
        const view = camera.fit(cloud(cube), options).view(options);
        expect(framing(view, cube, options.margin).reach).toBeLessThan(1 + 1e-6);
        // A wide lens can reach the scene before the scene reaches the margin.
        if (options.margin > 0.2) expectFit(camera, LUMP, options);
      }),
      { numRuns: 25 },
    );
  });

  test('fits a flat scene, face on and at a slant', () => {
    for (const name of ['top', 'isometric'])
      expectFit(cameraFrom(name, projection), verticesOf(plane({ size: [3, 2] })));
  });

  test('centres a single point, and keeps its distance', () => {
    const view = cameraFrom('isometric', projection)
      .fit(new Marker({ position: [7, 8, 9] }), SIZE)
      .view(SIZE);
    expectNear([view.project([7, 8, 9]).slice(0, 2), view.distance, view.zoom], [400, 300, 5, 1], 1e-6);
  });

  test('stays clear of a needle that points at it', () => {
    const needle = [
      [0, 0, 0],
      [0, 0, 9],
    ];
    const view = new Camera({ projection }).fit(cloud(needle), SIZE).view(SIZE);
    expect(framing(view, needle, 0.05).reach).toBeLessThan(1 + 1e-6);
    expect(view.zoom).toBeLessThan(1e3);
  });
});

test.each([
  ['1e-6 wide', 1e-6, 0, 0],
  ['1e6 wide', 1e6, 0, 0],
  ['5e6 from the origin', 1, 5e6, 0],
  ['1e-6 wide, with the camera 5e6 away', 1e-6, 0, 5e6],
])('a part %s fits, whether or not the projection was made for its size', (_, size, offset, start) => {
  const points = LUMP.map((point) => plus(times(point, size), [offset, offset, -offset]));
  for (const [, projection] of [...linearProjections(size), ...linearProjections()]) {
    for (const name of ['top', 'trimetric'])
      expectFit(cameraFrom(name, projection).pan(start, start), points, SIZE, 1e-4);
  }
});

test('a unit cube from the front, worked by hand', () => {
  const cube = new MeshNode({ mesh: box(), position: [1, 2, 3] });
  const fitted = (projection) => new Camera({ projection }).fit(cube, { ...SIZE, margin: 0.25 });
  expectNear(fitted(perspective({ fov: 90 })).position, [1, 2, 4.5]);
  expectNear(fitted(perspective({ fov: 90 })).target, [1, 2, 3]);
  expectNear(fitted(orthographic()).distance, 1 / tan(20));
  expectNear(fitted(orthographic({ height: 10 })).zoom, 5);
});

test('zoom ends at 1 unless the window has a size of its own, and the target ends in the depth of the scene', () => {
  const fitted = ([, projection]) => Object.assign(cameraFrom('front', projection), { zoom: 7 }).fit(cloud(LUMP), SIZE);
  for (const { zoom } of followingProjections().map(fitted)) expect(zoom).toBe(1);
  for (const { target } of [...followingProjections(), ...windowedProjections()].map(fitted))
    expectNear(target[2], 1.1, 1e-6);
});

test('a wide lens that would reach the scene before filling the picture stops short, with the image centred', () => {
  const floor = verticesOf(plane());
  const view = cameraFrom('isometric', perspective({ fov: 120 }))
    .fit(cloud(floor), SIZE)
    .view(SIZE);
  const { reach, fill } = framing(view, floor, 0.05);
  expect(reach).toBeLessThan(1);
  expectNear([fill, view.zoom], [reach, 1], 1e-6);
  expect(Math.min(...floor.map((point) => view.toUvn(point)[2]))).toBeGreaterThan(0.05);
});

test('a plugin whose eye is ahead of the camera fits too', () => {
  const matrix = () => fromRows([3, 0, 0, 0], [0, 3, 0, 0], [0, 0, 0, 0], [0, 0, -1, -40]);
  expectFit(cameraFrom('trimetric', { name: 'periscope', matrix }), LUMP);
});

test('an empty scene leaves the camera alone', () => {
  const camera = new Camera({ projection: perspective(), position: [1, 2, 3], zoom: 2 }).fit(new Scene(), SIZE);
  expect([camera.position, camera.target, camera.zoom]).toEqual([[1, 2, 3], [0, 0, 0], 2]);
});

test('what rides on the camera is no part of the fit', () => {
  const scene = cloud(LUMP);
  const camera = scene.add(cameraFrom('front', perspective()));
  camera.add(new Marker({ position: [0, 0, -1] }));
  expectNear(framing(camera.fit(scene, SIZE).view(SIZE), LUMP, 0.05).fill, 1);
});

test('mistakes are refused', () => {
  const camera = cameraFrom('front', perspective());
  expectRefusal(
    () => camera.fit(cloud(LUMP), { ...SIZE, margin: 10 }),
    'invalid-option',
    'fit: margin must be a number at least 0 and below 0.5',
  );
  expectRefusal(() => camera.fit(cloud(LUMP), { ...SIZE, margn: 0 }), 'unknown-option', 'did you mean "margin"?');
  expectRefusal(() => camera.fit(box(), SIZE), 'invalid-option', 'a Mesh goes in a MeshNode');
});
