import fc from 'fast-check';
import {
  AmbientLight,
  box,
  Camera,
  cylinder,
  DirectionalLight,
  fisheye,
  Mesh,
  MeshNode,
  PointLight,
  parseColor,
  perspective,
  RasterRenderer,
  Scene,
  sphere,
} from 'viewplane';
import { describe, expect, test } from 'vitest';
import { anyCamera, anyHeap, hitsAt, worldFaces } from '../../../../../tests/support/brute-force';
import { cos, expectNear, plus, range, sum, times } from '../../../../../tests/support/longhand';
import { from, SQUARE, SQUARE_UVS } from '../../../../../tests/support/square';

const SIZE = { width: 100, height: 100 };
const panel = (material, options = {}, tables = {}) =>
  new MeshNode({ mesh: new Mesh({ vertices: SQUARE, faces: [[0, 1, 2, 3]], ...tables }), material, ...options });

function paint(nodes, camera, style = {}) {
  const scene = new Scene();
  for (const node of nodes) scene.add(node);
  const { data } = new RasterRenderer({ ...SIZE, fill: 'unlit', edges: 'none', antialias: false, ...style }).render(
    scene,
    camera,
  );
  return Object.assign((x, y) => [...data.subarray(4 * (100 * y + x), 4 * (100 * y + x) + 4)], {
    alphas: [...data.filter((_, i) => i % 4 === 3)],
  });
}

test('each pixel of a heap of glass and solids is what its ray meets, blended from back to front', () => {
  const property = fc.property(anyHeap, anyCamera, (scene, camera) => {
    for (const [i, node] of scene.children.entries()) node.material = { ...node.material, opacity: i % 2 ? 1 : 0.6 };
    const at = paint([scene], camera, { background: 'white' });
    const [faces, view] = [worldFaces(scene), camera.view(SIZE)];
    for (const [x, y] of range(300).map((i) => [(i * 37) % 100, (i * 61 + Math.floor(i / 100) * 33) % 100])) {
      const blend = (under, { face: { node } }) =>
        plus(times(under, 1 - node.material.opacity), times(parseColor(node.material.color), node.material.opacity));
      expectNear(at(x, y), hitsAt(faces, view, x + 0.5, y + 0.5).reduceRight(blend, [255, 255, 255, 255]), 1.5);
    }
  });
  fc.assert(property, { numRuns: 25 });
});

test('translucent triangles whose edges run through pixel centres cover each pixel exactly once', () => {
  const vertices = range(36).map((i) => [0.02 + 0.2 * (i % 6), 0.02 + 0.2 * Math.floor(i / 6), 0]);
  const faces = range(25)
    .map((i) => i + Math.floor(i / 5))
    .flatMap((v) => [
      [v, v + 1, v + 7],
      [v, v + 7, v + 6],
    ]);
  for (const antialias of [false, true]) {
    const at = paint(
      [new MeshNode({ mesh: new Mesh({ vertices, faces }), material: { opacity: 0.4 } })],
      from([0, 0, 5]),
      { antialias },
    );
    expect(new Set(range(23 * 23).map((i) => at(51 + (i % 23), 26 + Math.floor(i / 23))[3]))).toEqual(new Set([102]));
  }
});

test('anti-aliased coverage adds up to the area, and an edge keeps its colour', () => {
  const at = paint([panel({ color: 'red' }, { rotation: [0, 0, 17] })], from([0, 0, 5]), { antialias: true });
  expect(Math.abs(sum(at.alphas) / 255 - 2500)).toBeLessThan(3);
  expect(new Set(at.alphas).size).toBeGreaterThan(12);
  const edge = at.alphas.findIndex((alpha) => alpha > 0 && alpha < 255);
  expect(at(edge % 100, Math.floor(edge / 100)).slice(0, 3)).toEqual([255, 0, 0]);
});

test('colours and textures are right in perspective, on a floor that runs behind the eye', () => {
  const camera = new Camera({
    projection: perspective({ fov: 90 }),
    position: [0, -0.5, 0.2],
    target: [0, 1, 0],
    up: [0, 0, 1],
  });
  const ramp = { width: 1, height: 256, data: new Uint8Array(range(256).flatMap((i) => [255 - i, 0, 0, 255])) };
  const floors = [
    panel({}, {}, { vertexColors: ['black', 'black', 'red', 'red'] }),
    panel(
      { color: 'white', texture: ramp },
      {},
      {
        uvs: SQUARE_UVS,
      },
    ),
  ];
  for (const floor of floors) {
    const at = paint([floor], camera);
    for (const y of [54, 60, 75, 99]) {
      const { origin, direction } = camera.view(SIZE).ray(50.5, y + 0.5);
      const ahead = origin[1] - (origin[2] / direction[2]) * direction[1];
      expectNear(at(50, y), [(255 * (ahead + 1)) / 2, 0, 0, 255], 2);
    }
  }
});

test('anti-aliasing does not shift a gradient', () => {
  const ramp = panel({}, { scale: 0.16 }, { vertexColors: ['black', 'white', 'white', 'black'] });
  for (const antialias of [false, 4, 16]) {
    expectNear(paint([ramp], from([0, 0, 5]), { antialias })(49, 47)[0], (255 * 3.5) / 8, 1);
  }
});

test('faces in one plane do not fight: the later wins all over', () => {
  const camera = new Camera({ projection: perspective(), position: [3, 1, 2] });
  for (const antialias of [false, true]) {
    const alone = paint([panel({ color: 'blue' }, { scale: 0.7 })], camera, { antialias });
    const both = paint(
      [panel({ color: 'red' }), panel({ color: 'blue' }, { scale: 0.7, position: [0, 0, -5e-7] })],
      camera,
      { antialias },
    );
    const inside = range(1e4).filter((i) => [-101, -99, 99, 101].every((step) => alone.alphas[i + step] === 255));
    expect(new Set(inside.map((i) => `${both(i % 100, Math.floor(i / 100))}`))).toEqual(new Set(['0,0,255,255']));
  }
});

test('a decal that is a hair before a later face shows all over, under any projection', () => {
  for (const projection of [perspective({ fov: 120 }), fisheye()]) {
    const camera = new Camera({ projection, position: [0.3, 0.3, 1] });
    const decal = () => panel({ color: 'red' }, { scale: 0.5, position: [0, 0, 1e-5] });
    const [alone, both] = [paint([decal()], camera), paint([decal(), panel({ color: 'blue' })], camera)];
    const covered = range(1e4).filter((i) => alone.alphas[i] === 255);
    expect(new Set(covered.map((i) => `${both(i % 100, Math.floor(i / 100))}`))).toEqual(new Set(['255,0,0,255']));
  }
});

test('a clear texel shows what is behind it', () => {
  const texture = { width: 1, height: 1, data: new Uint8Array([255, 0, 0, 0]) };
  const cutout = panel({ texture }, { position: [0, 0, 1] }, { uvs: range(4).map(() => [0, 0]) });
  expect(paint([cutout, panel({ color: 'blue' })], from([0, 0, 5]))(50, 50)).toEqual([0, 0, 255, 255]);
});

describe('light', () => {
  const grey = { color: '#c8c8c8' };

  test("follows Lambert's law on both sides of a face, and under a mirror", () => {
    for (const pose of [
      { rotation: [0, 60, 0] },
      { rotation: [0, 240, 0] },
      { rotation: [0, 60, 0], scale: [-1, 1, 1] },
    ]) {
      const lights = [new DirectionalLight({ color: 'red' }), new AmbientLight({ intensity: 0.25 })];
      expectNear(
        paint([panel(grey, pose), ...lights], from([0, 0, 5]), { fill: 'flat' })(50, 50),
        [200 * (0.25 + cos(60)), 50, 50, 255],
        1,
      );
    }
  });

  test('from a point fades to a half at its falloff', () => {
    const at = paint([panel(grey), new PointLight({ position: [0.02, -0.02, 0.8], falloff: 0.8 })], from([0, 0, 5]), {
      fill: 'smooth',
    });
    expectNear(at(50, 50), [100, 100, 100, 255], 1);
    expect(at(70, 50)[0]).toBeCloseTo(200 / 3 / Math.SQRT2, -0.3);
  });

  test('is smooth on a coarse sphere, as on a true one', () => {
    const at = paint(
      [new MeshNode({ mesh: sphere({ segments: 24, rings: 12 }), material: grey }), new DirectionalLight()],
      from([0, 0, 5]),
      { fill: 'smooth' },
    );
    for (const x of [50, 55, 60, 65])
      expect(Math.abs(at(x, 50)[0] - 200 * Math.sqrt(1 - ((x + 0.5 - 50) / 25) ** 2))).toBeLessThan(3);
  });

  test('stays sharp at creases', () => {
    const shades = (mesh, fill, position) =>
      range(100).map((x) => paint([new MeshNode({ mesh })], from(position), { fill })(x, 48)[0]);
    expect(shades(box({ size: 2 }), 'smooth', [3, 2, 4])).toEqual(shades(box({ size: 2 }), 'flat', [3, 2, 4]));
    expect(new Set(shades(cylinder({ radius: 1 }), 'smooth', [0, 5, 0])).size).toBe(2);
  });
});
