import { setTimeout as sleep } from 'node:timers/promises';
import { writeScene } from '@viewplane/io';
import { fisheye, perspective, projections } from '@viewplane/projections';
import { RasterRenderer, SvgRenderer, TerminalRenderer, VectorRenderer } from '@viewplane/renderers';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectRefusal } from '../../../../tests/support/longhand';
import { fakeWorkers } from '../../../../tests/support/workers';
import { surfaceEdges } from '../edges/surface-edges';
import { Mesh } from '../mesh/mesh';
import { Label, Marker } from '../scene/annotations';
import { AmbientLight, DirectionalLight, PointLight } from '../scene/lights';
import { MeshNode } from '../scene/mesh-node';
import { Scene } from '../scene/scene';
import { SceneNode } from '../scene/scene-node';
import { Section } from '../scene/section';
import { box } from '../shapes/polyhedra';
import { cylinder } from '../shapes/round-solids';
import { Camera } from '../viewing/camera';
import { optionsOf, typeOf } from './node-types';
import { serveRenderer } from './serve-renderer';
import { WorkerRenderer } from './worker-renderer';

const size = { width: 64, height: 48 };
const opened = [];

afterEach(() => {
  for (const renderer of opened.splice(0)) renderer.dispose();
  vi.useRealTimers();
});

/** `make` is told whether its back-end is for the page, or else the number of its worker. */
function setUp(make, served = { projections }) {
  const { start, workers } = fakeWorkers((port, number) => serveRenderer(make(number), { ...served, port }));
  const warnings = [];
  const renderer = new WorkerRenderer({
    renderer: make('page'),
    worker: start,
    onWarning: (one) => warnings.push(one),
  });
  opened.push(renderer);
  return { renderer, workers, warnings };
}

const newCamera = (options = {}) => new Camera({ projection: perspective(), position: [3, 2, 4], ...options });
const solid = (options = {}) => new MeshNode({ mesh: box(), ...options });
const sum = (list) => list.reduce((a, b) => a + b, 0);

const KINDS = [
  () => new SceneNode({ quaternion: [1, 2, 3, 4] }),
  () => new Scene({ scale: [1, -2, 3] }),
  () => solid({ material: { color: 'red', lineDash: [2, 1] }, rotation: [10, 20, 30] }),
  () => newCamera({ projection: fisheye({ fov: 100 }), twist: 20, zoom: 2, near: 1, far: 9 }),
  () => new AmbientLight({ color: 'pink', intensity: 0.3 }),
  () => new DirectionalLight({ direction: [1, -1, -1] }),
  () => new PointLight({ falloff: 4 }),
  () => new Label({ text: 'here', align: 'left', offset: [3, 4] }),
  () => new Marker({ shape: 'diamond', color: 'red' }),
  () => new Section({ normal: [1, 0, 1], hatch: 3 }),
];

describe('the scene in the worker', () => {
  test('gets every property that a clone does', () => {
    for (const node of KINDS.map((make) => make())) expect(optionsOf(node, typeOf(node))).toEqual(node.toOptions());
  });

  test('stays the same as the original through any edits, whichever nodes are the root and the camera', async () => {
    const tell = (scene, camera) => [writeScene(scene), `${scene.worldMatrix} ${camera.worldMatrix}`, camera.zoom];
    const { renderer, warnings } = setUp(() => ({ render: tell }));
    const step = fc.tuple(fc.nat(8), fc.nat(99), fc.nat(99));
    const rounds = fc.array(fc.array(step, { maxLength: 12 }), { minLength: 2, maxLength: 5 });
    const property = fc.asyncProperty(rounds, async (edits) => {
      const nodes = [...KINDS, ...KINDS.slice(0, 4)].map((make) => make());
      for (const node of nodes.slice(1)) nodes[0].add(node);
      const meshes = [nodes[2], nodes[12]];
      let [root, camera] = [nodes[0], nodes[3]];
      for (const round of edits) {
        for (const [action, i, k] of round) {
          const [a, b] = [nodes[i % nodes.length], nodes[k % nodes.length]];
          const actions = [
            () => b.find((node) => node === a) ?? a.add(b),
            () => a.find((node) => node === b) ?? b.add(a),
            () => a.removeFromParent(),
            () => Object.assign(a, { position: [i, k, 1], visible: k % 2 === 0, name: `${k}` }),
            () => Object.assign(a, { matrix: [1, i / 50, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, k, 0, 0, 1] }),
            () => meshes[i % 2].mesh.setVertex(k % 8, [i, k, 0]),
            () =>
              Object.assign(
                meshes[i % 2],
                k % 2 ? { mesh: meshes[1 - (i % 2)].mesh } : { material: { opacity: k / 99 } },
              ),
            () => ([root, camera] = [a, nodes[k % 2 ? 3 : 13]]),
            () => Object.assign(camera, { zoom: 1 + k, far: undefined, projection: perspective({ fov: 20 + i }) }),
          ];
          actions[action]();
        }
        expect(await renderer.render(root, camera)).toEqual(tell(root, camera));
      }
    });
    await fc.assert(property, { numRuns: 60 });
    expect(warnings).toEqual([]);
  });

  test('crosses once and in slices, and an edit sends only the values', async () => {
    const count = 200_000;
    const vertices = Float64Array.from({ length: 3 * count }, (_, i) => i);
    const points = Uint32Array.from({ length: count }, (_, i) => i);
    const scene = new Scene();
    const [a] = [0, 1].map(() =>
      scene.add(new MeshNode({ mesh: scene.children[0]?.mesh ?? new Mesh({ vertices, points }) })),
    );
    const { renderer, workers } = setUp(() => ({ render: (root) => sum(root.children[1].mesh.vertices) }));
    const camera = newCamera();
    expect(await renderer.render(scene, camera)).toBe((3 * count * (3 * count - 1)) / 2);
    const first = workers[0].bytes.splice(0);
    expect(sum(first) / (28 * count)).toBeCloseTo(1, 2);
    expect(Math.max(...first)).toBeLessThan(2.2e6);

    a.position = [1, 0, 0];
    await renderer.render(scene, camera);
    expect(sum(workers[0].bytes.splice(0))).toBeLessThan(1000);
    a.mesh.update((values) => values.fill(2));
    expect(await renderer.render(scene, camera)).toBe(6 * count);
    expect(sum(workers[0].bytes) / (24 * count)).toBeCloseTo(1, 2);
  });

  test('keeps its nodes and meshes while they are in use, and lets go of them after', async () => {
    const seen = [];
    const { renderer } = setUp(() => ({ render: (root) => seen.push(root.children.map((node) => [node, node.mesh])) }));
    const [scene, camera] = [new Scene(), newCamera()];
    const node = scene.add(solid());
    for (const edit of [
      () => {},
      () => node.mesh.setVertex(0, [2, 2, 2]),
      () => scene.remove(node),
      () => scene.add(node),
    ]) {
      edit();
      await renderer.render(scene, camera);
    }
    const [[first], [edited], none, [again]] = seen;
    expect([0, 1].flatMap((k) => [edited[k] === first[k], again[k] === first[k]])).toEqual([true, false, true, false]);
    expect(none).toEqual([]);
  });
});

describe('pictures', () => {
  test('are those of the same back-end on the page, with sections, edge finders and new options', async () => {
    const { renderer, warnings } = setUp(() => new SvgRenderer(size), {
      projections,
      edges: { surface: surfaceEdges },
    });
    const scene = new Scene();
    const arm = scene.add(new MeshNode({ mesh: cylinder(), rotation: [20, 0, 30] }));
    const section = scene.add(new Section({ normal: [0, 0, 1] }));
    const camera = arm.add(newCamera());
    const direct = new SvgRenderer(size);
    const pictures = new Set();
    for (const changes of [
      {},
      { edges: surfaceEdges({ tangents: false }) },
      { outlineWidth: 3, lineGap: 2, edges: surfaceEdges({ suggestive: true }) },
      { width: 99, edges: undefined },
    ]) {
      section.position = [0, 0, pictures.size / 10];
      const picture = await renderer.configure(changes).render(scene, camera);
      expect(picture).toBe(direct.configure(changes).render(scene, camera));
      pictures.add(picture);
    }
    expect([pictures.size, renderer.size.width, warnings]).toEqual([4, 99, []]);
    expectRefusal(() => renderer.configure({ fil: 'none' }), 'unknown-option');
  });

  test('follow a texture that is repainted', async () => {
    const { renderer } = setUp(() => new RasterRenderer({ ...size, fill: 'unlit' }));
    const texture = { width: 1, height: 1, data: new Uint8Array([200, 30, 160, 255]) };
    const node = new MeshNode({
      mesh: new Mesh({ ...box(), uvs: new Float64Array(16), uvIndices: undefined }),
      material: { texture, color: 'white' },
    });
    const middle = async () => [
      ...(await renderer.render(node, newCamera({ position: [0, 0, 3] }))).data
        .subarray(4 * (24 * 64 + 32))
        .slice(0, 3),
    ];
    expect(await middle()).toEqual([200, 30, 160]);
    texture.data.set([1, 2, 3]);
    node.material = { ...node.material };
    expect(await middle()).toEqual([1, 2, 3]);
  });

  test("name the page's own nodes, and a terminal keeps its size in cells", async () => {
    const node = solid();
    const drawing = await setUp(() => new VectorRenderer(size)).renderer.render(node, newCamera());
    expect(drawing).toEqual(new VectorRenderer(size).render(node, newCamera()));
    expect([...drawing.fills, ...drawing.lines.visible].every((item) => item.node === node)).toBe(true);
    const { renderer } = setUp(() => new TerminalRenderer());
    expect(renderer.configure({ columns: 20, rows: 5 }).size).toMatchObject({ width: 20, height: 5 });
    expect((await renderer.render(node, newCamera())).split('\n')).toHaveLength(5);
  });

  test("of a draft are its pixels alone, and the back-end's own buffer stays whole", async () => {
    const buffers = [];
    const make = (place) => {
      const data = new Uint8Array(4e4).fill(7);
      buffers.push(data);
      const picture = () => (place === 'page' ? 'drawn on the page' : expect.unreachable());
      const pixels = (detail) => ({ width: 100, height: 100, data: data.fill(10 * detail) });
      return {
        render: () => 0,
        draft: (_, __, detail) => Object.defineProperty({ pixels: pixels(detail) }, 'picture', { get: picture }),
      };
    };
    const draft = await setUp(make).renderer.draft(solid(), newCamera(), 0.5);
    expect([draft.pixels.data, buffers[1].length]).toEqual([new Uint8Array(4e4).fill(5), 4e4]);
    expect(draft.picture).toBe('drawn on the page');
    expect(setUp(() => ({ render: () => 0 })).renderer.draft).toBeUndefined();
  });

  test('call a listener among the options on the page', async () => {
    const make = () => ({
      configure(changes) {
        Object.assign(this, changes);
      },
      render() {
        this.onNews('from', 1);
      },
    });
    const onNews = vi.fn();
    await setUp(make).renderer.configure({ onNews }).render(solid(), newCamera());
    expect(onNews.mock.calls).toEqual([['from', 1]]);
  });
});

describe('stale frames', () => {
  /** Full pictures take until `finish` is called. Each picture is the zoom that it was drawn at. */
  function setUpSlow() {
    const [begun, gates] = [[], []];
    const parts = setUp((worker) => ({
      render: (_, { zoom }) => new Promise((resolve) => gates.push(() => resolve(zoom)) && begun.push(zoom)),
      draft: (_, { zoom }) => ({ picture: [worker, zoom] }),
    }));
    const finish = async () => {
      await vi.waitUntil(() => gates.length > 0, { interval: 1, timeout: 60_000 });
      gates.shift()();
    };
    return { ...parts, begun, gates, finish, scene: solid(), camera: newCamera() };
  }

  test('are dropped, and get the newest picture, which shows the scene as it was when asked for', async () => {
    const { renderer, scene, camera, begun, finish } = setUpSlow();
    const pictures = [1, 2, 3, 4].map((zoom) => renderer.render(scene, Object.assign(camera, { zoom })));
    camera.zoom = 5;
    const heard = [];
    for (const [i, picture] of pictures.entries()) picture.then(() => heard.push(i));
    await finish();
    await finish();
    expect([await Promise.all(pictures), begun]).toEqual([
      [1, 4, 4, 4],
      [1, 4],
    ]);
    expect(heard).toEqual([0, 3, 2, 1]);
  });

  test('do not hold up drafts, which get a worker of their own only then', async () => {
    const { renderer, scene, camera, finish, workers } = setUpSlow();
    const draft = async (zoom) => (await renderer.draft(scene, Object.assign(camera, { zoom }), 1)).picture;
    expect([await draft(1), workers.length]).toEqual([[0, 1], 1]);
    const full = renderer.render(scene, camera);
    expect([await draft(2), await draft(3)]).toEqual([
      [1, 2],
      [1, 3],
    ]);
    await finish();
    expect([await full, workers.map(({ isEnded }) => isEnded)]).toEqual([1, [false, false]]);
  });

  test('of another scene are given up with their worker', async () => {
    const { renderer, scene, camera, gates, begun, workers } = setUpSlow();
    const pictures = [renderer.render(scene, camera), renderer.render(solid(), newCamera({ zoom: 2 }))];
    await vi.waitUntil(() => begun.includes(2), { timeout: 60_000 });
    gates.at(-1)();
    expect([await Promise.all(pictures), workers.map(({ isEnded }) => isEnded)]).toEqual([
      [2, 2],
      [true, false],
    ]);
  });

  test('are rejected by dispose, after which the renderer still works', async () => {
    const { renderer, scene, camera, finish, workers, warnings } = setUpSlow();
    const pictures = [1, 2].map(() => renderer.render(scene, camera).catch(({ code }) => code));
    renderer.dispose();
    expect(await Promise.all(pictures)).toEqual(['aborted', 'aborted']);
    const [picture] = await Promise.all([renderer.render(scene, camera), finish()]);
    expect([picture, workers[0].isEnded, warnings]).toEqual([1, true, []]);
  });
});

describe('failure', () => {
  test('the calls that were waiting share one picture from the page', async () => {
    const render = vi.fn((_, camera) => camera.zoom);
    const { renderer } = setUp(() => ({ render }), { projections: {} });
    const pictures = await Promise.all([1, 2, 3, 4].map((zoom) => renderer.render(solid(), newCamera({ zoom }))));
    expect([pictures, render.mock.calls.length]).toEqual([[4, 4, 4, 4], 1]);
  });

  const where = (place) => ({ render: () => place, configure() {} });
  const unlisted = (scale) => ({ name: 'flat', matrix: () => [scale, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] });

  test.each([
    [
      'an unknown projection',
      { projection: { ...unlisted(1), name: 'other' } },
      {},
      /"other"; pass it to serveRenderer/,
    ],
    ['a projection that hides its options', { projection: unlisted(2) }, {}, /"flat" differs from the page's/],
    ['an unknown edge finder', {}, { edges: { name: 'mine', find() {} } }, /no edge finder "mine"/],
    ['an edge finder with other options', {}, { edges: surfaceEdges({ tangents: false }) }, /with these options/],
    ['an option that is code', {}, { shade: () => 1 }, /cannot be posted/],
  ])('over %s is told once, and the page goes on', async (_, camera, options, cause) => {
    const served = { projections: { perspective, flat: () => unlisted(1) }, edges: { surface: surfaceEdges() } };
    const { renderer, warnings, workers } = setUp(where, served);
    const scene = solid();
    expect(await renderer.render(scene, newCamera())).toBe(0);
    renderer.configure(options);
    const pictures = await Promise.all([1, 2].map(() => renderer.render(scene, newCamera(camera))));
    expect([...pictures, await renderer.render(scene, newCamera())]).toEqual(['page', 'page', 'page']);
    expect(warnings).toEqual([{ code: 'worker-failed', message: expect.stringMatching(cause) }]);
    expect(workers.map(({ isEnded }) => isEnded)).toEqual([true]);
  });

  test('of a worker that never answers is told in the end', async () => {
    vi.useFakeTimers();
    const onWarning = vi.fn();
    const picture = new WorkerRenderer({
      renderer: where('page'),
      worker: fakeWorkers(() => {}).start,
      onWarning,
    }).render(solid(), newCamera());
    await vi.runAllTimersAsync();
    expect([await picture, onWarning.mock.calls[0][0].message]).toEqual([
      'page',
      expect.stringMatching(/calls serveRenderer/),
    ]);
  });

  test("of the back-end is the caller's error, and leaves the worker at work", async () => {
    const { renderer, warnings } = setUp(() => new SvgRenderer(size));
    await expect(renderer.render(solid(), newCamera({ near: 2, far: 1 }))).rejects.toMatchObject({
      name: 'ViewplaneError',
      code: 'invalid-camera',
    });
    await sleep(0);
    expect([await renderer.render(solid(), newCamera()), warnings]).toEqual([expect.stringContaining('<path'), []]);
  });

  test('to give the right options is refused', async () => {
    const renderer = where('page');
    expectRefusal(() => new WorkerRenderer({ renderer, workr: () => {} }), 'unknown-option');
    expectRefusal(() => new WorkerRenderer({ renderer, worker: {} }), 'invalid-option');
    expectRefusal(() => serveRenderer(renderer), 'invalid-option');
    await expect(new WorkerRenderer({ renderer, worker: () => 3 }).render(solid(), newCamera())).rejects.toThrow(
      /a new Worker/,
    );
  });
});
