import {
  box,
  Camera,
  Mesh,
  MeshNode,
  orthographic,
  perspective,
  pick,
  pickEdge,
  pickVertex,
  plane,
  RasterRenderer,
  Scene,
  sphere,
  torus,
} from 'viewplane';
import { describe, expect, test } from 'vitest';
import { everyProjection } from './support/every-projection';
import { expectNear, minus, norm, plus, range, times } from './support/longhand';

const SIZE = { width: 64, height: 48 };
const pixels = range(SIZE.width * SIZE.height).map((i) => [(i % SIZE.width) + 0.5, Math.floor(i / SIZE.width) + 0.5]);

/** Gives each face a colour that spells its node and its number. */
function painted(nodes, pose = {}) {
  const scene = new Scene(pose);
  nodes.forEach(({ mesh: { vertices, faces, faceCount }, ...options }, i) => {
    const faceColors = new Uint8Array(range(faceCount).flatMap((face) => [i + 1, face >> 8, face & 255, 255]));
    scene.add(new MeshNode({ mesh: new Mesh({ vertices, faces, faceColors }), ...options }));
  });
  return scene;
}

const sheet = plane({ size: [1.3, 1.1] });
const PARTS = [
  { mesh: sheet, position: [0.2, 0.5, 0.1], rotation: [0, 20, 0], scale: 0.5 },
  { mesh: box() },
  { mesh: sheet, position: [0.3, 0.5, 0.4], scale: 0.6 },
  { mesh: sheet, position: [0.1, 0.5, -0.2], rotation: [180, 0, 0], scale: 0.7 },
  { mesh: torus(), position: [0.9, 0, 0.3], rotation: [40, 10, 0], scale: [-0.6, 0.9, 0.4] },
  { mesh: sphere(), position: [-0.8, 0.1, 0.4], scale: [0.5, -0.6, 0.5], material: { cull: true } },
  { mesh: box(), position: [-0.2, -0.4, 1], rotation: [15, 25, 0], scale: [0.8, 0.7, 0] },
  { mesh: sheet, position: [0, 0.9, 0], rotation: [170, 0, 0], material: { cull: true } },
  { mesh: box(), scale: 3, visible: false },
];

function cameraFor(scene, projection, at = [0, 0, 0], size = 1) {
  return new Camera({ projection, target: at, position: plus(at, times([2.1, 3.3, 4.9], size)) }).fit(scene, SIZE);
}

/** Returns the number of pixels that show something. */
function expectAgreement(scene, camera, tolerance = 1e-4) {
  const view = camera.view(SIZE);
  const { data } = new RasterRenderer({ ...SIZE, fill: 'unlit', edges: 'none', antialias: false }).render(
    scene,
    camera,
  );
  const colorOf = (hit) =>
    hit ? `${[scene.children.indexOf(hit.node) + 1, hit.face >> 8, hit.face & 255, 255]}` : '0,0,0,0';
  let hits = 0;
  pixels.forEach(([x, y], i) => {
    const hit = pick(scene, view, x, y);
    if (hit) {
      hits++;
      expectNear(view.project(hit.point), [x, y, hit.distance], tolerance);
    }
    const drawn = data.subarray(4 * i, 4 * i + 4).join();
    if (colorOf(hit) === drawn) return;
    // A pixel's centre that is on an edge may go to either side. Curves are drawn to a fifth of a pixel.
    const blur = 'matrix' in camera.projection ? 0.02 : 0.2;
    const beside = range(16).map((k) => pick(scene, view, x + blur * Math.cos(k * 0.4), y + blur * Math.sin(k * 0.4)));
    expect(beside.map(colorOf), `at ${x}, ${y}`).toContain(drawn);
  });
  return hits;
}

describe('a pick finds the face that the rasteriser draws, at a point that projects back onto the pixel', () => {
  test.each(everyProjection())('under %s', (_, projection) => {
    const scene = painted(PARTS);
    expect(expectAgreement(scene, cameraFor(scene, projection))).toBeGreaterThan(60);
  });

  test.each(everyProjection())('between near and far, under %s', (_, projection) => {
    const scene = painted(PARTS);
    const camera = cameraFor(scene, projection);
    const middle = camera.view(SIZE).toUvn([0, 0, 0])[2];
    Object.assign(camera, { near: middle - 0.4, far: middle + 0.3 });
    expect(expectAgreement(scene, camera)).toBeGreaterThan(30);
  });

  test.each(everyProjection())('from among the parts, under %s', (_, projection) => {
    const scene = painted([...PARTS, { mesh: box(), scale: 9 }]);
    const camera = new Camera({ projection, position: [0.31, 0.83, 0.97], target: [-0.4, 0.1, -2] });
    expect(expectAgreement(scene, camera)).toBeGreaterThan(80);
  });

  describe.each([
    ['1e-6 wide', [0, 0, 0], 1e-6],
    ['5e6 away', [5e6, -3e6, 4e6], 1],
  ])('for parts %s', (_, position, scale) => {
    const some = everyProjection(scale).filter(([name]) => /^(perspective|cabinet|offAxis|fisheye)$/.test(name));
    test.each(some)('under %s', (_, projection) => {
      const scene = painted(PARTS, { position, scale });
      expect(expectAgreement(scene, cameraFor(scene, projection, position, scale))).toBeGreaterThan(80);
    });
  });

  test('for a box that a scale of zero has flattened, whichever way it is turned', () => {
    for (const turn of range(8)) {
      const pose = { rotation: [17 * turn, 31 * turn, 7], scale: [1, 0, 1] };
      const scene = painted([{ mesh: box(), rotation: [0, 11 * turn, 23 * turn] }], pose);
      expect(expectAgreement(scene, cameraFor(scene, perspective()))).toBeGreaterThan(20);
    }
  });
});

describe.each(everyProjection())('under %s', (_, projection) => {
  const size = { width: 400, height: 300 };
  const scene = new Scene();
  scene.add(new MeshNode({ mesh: box(), scale: [-1, 1, 1.5] }));
  scene.add(new MeshNode({ mesh: box({ size: [2.4, 0.3, 0.3] }), rotation: [10, 20, 30] }));
  const view = cameraFor(scene, projection).fit(scene, size).view(size);
  const places = range(40).map((i) => [110 + ((i * 71) % 180), 60 + ((i * 113) % 180)]);

  function seen(node, point) {
    const world = node.localToWorld(point);
    const image = view.project(world);
    const hit = image && pick(scene, view, image[0], image[1]);
    return image && !(hit && hit.distance < image[2] - 1e-5) ? [image.slice(0, 2)] : [];
  }
  const leastGap = (images, place) =>
    Math.sqrt(images.reduce((least, p) => Math.min(least, (p[0] - place[0]) ** 2 + (p[1] - place[1]) ** 2), Infinity));

  test('pickVertex finds the nearest of the corners that can be seen', () => {
    const images = scene.children.flatMap((node) => range(8).flatMap((i) => seen(node, node.mesh.vertex(i))));
    expect(images.length).toBeLessThan(16);
    const corners = scene.children.flatMap((node) =>
      range(8).map((i) => view.project(node.localToWorld(node.mesh.vertex(i)))),
    );
    const found = [...places, ...corners.map(([x, y]) => [x + 3, y - 2])].filter((place) => {
      const hit = pickVertex(scene, view, ...place, { radius: 30 });
      const gap = leastGap(images, place);
      expect(hit !== null).toBe(gap <= 30);
      if (hit) expectNear([hit.gap, hit.point], [gap, hit.node.localToWorld(hit.node.mesh.vertex(hit.vertex))], 1e-6);
      return hit;
    });
    expect(found.length).toBeGreaterThan(3);
  });

  test('pickEdge finds the nearest of many points along the edges that can be seen', () => {
    const endsOf = ({ mesh }, edge) => mesh.edge(edge).vertices.map((i) => mesh.vertex(i));
    const images = scene.children.flatMap((node) =>
      range(12).flatMap((edge) => {
        const [a, b] = endsOf(node, edge);
        return range(601).flatMap((k) => seen(node, plus(a, times(minus(b, a), k / 600))));
      }),
    );
    const found = places.filter((place) => {
      const hit = pickEdge(scene, view, ...place, { radius: 15 });
      expectNear(hit?.gap ?? 15, Math.min(15, leastGap(images, place)), 0.6);
      if (!hit) return false;
      const [x, y, depth] = view.project(hit.point);
      expectNear([norm(minus([x, y], place)), depth], [hit.gap, hit.distance], 0.03);
      const [a, b] = endsOf(hit.node, hit.edge).map((end) => hit.node.localToWorld(end));
      expectNear(norm(minus(a, hit.point)) + norm(minus(b, hit.point)), norm(minus(a, b)));
      return true;
    });
    expect(found.length).toBeGreaterThan(3);
  });
});

test('in a parallel view, what lies before the ray starts is picked', () => {
  const view = new Camera({ projection: orthographic(), position: [0, 0, 5] }).view(SIZE);
  const node = new MeshNode({ mesh: box(), position: [0, 0, 20] });
  expect(pick(node, view, 32, 24)).toEqual({ node, face: 4, point: [0, 0, 20.5], normal: [0, 0, 1], distance: -15.5 });
});

test('an eye that stands on a floor sees it edge-on', () => {
  const scene = painted([{ mesh: plane({ size: [9, 9] }) }, { mesh: box(), position: [0, 0, -2] }]);
  const camera = new Camera({ projection: perspective(), position: [0.1, 0, 1], target: [0, 0.1, -2] });
  expect(expectAgreement(scene, camera)).toBeGreaterThan(80);
});
