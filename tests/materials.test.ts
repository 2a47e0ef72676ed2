import {
  AmbientLight,
  box,
  Camera,
  cylinder,
  drawSheet,
  fisheye,
  Mesh,
  MeshNode,
  parseObj,
  perspective,
  projections,
  RasterRenderer,
  Scene,
  Section,
  SvgRenderer,
  serveRenderer,
  surfaceEdges,
  torus,
  VectorRenderer,
  WorkerRenderer,
  writeObj,
  writeSvg,
} from 'viewplane';
import { describe, expect, test } from 'vitest';
import { listen } from './support/model-files';
import { lengthOf } from './support/strokes';
import { FRONT, fillsAt, swatches } from './support/swatches';
import { fakeWorkers } from './support/workers';

const [RED, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
];
const redAndBlue = { width: 2, height: 1, data: Uint8Array.of(...RED, 255, ...BLUE, 255) };
const ONE_SIDED = { cull: true, backLines: true };

/** It fills the front view, and u runs from −1 to 2 across it. */
function square(material, tables = {}) {
  const vertices = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0];
  const mesh = new Mesh({ vertices, faces: [[0, 1, 2, 3]], uvs: [-1, 0, 2, 0, 2, 1, -1, 1], ...tables });
  return new MeshNode({ mesh, material: { color: 'white', ...material } });
}

function sceneOf(...nodes) {
  const scene = new Scene();
  for (const node of nodes) scene.add(node);
  return scene;
}

const dim = () => new AmbientLight({ intensity: 0.5 });

test.each([
  ['repeat', [RED, BLUE, RED, BLUE, RED, BLUE]],
  ['clamp', [RED, RED, RED, BLUE, BLUE, BLUE]],
  ['mirror', [BLUE, RED, RED, BLUE, BLUE, RED]],
])('a texture can %s, along u or v', (wrap, colors) => {
  // Near the end of each texel, where blending would show.
  const places = [0, 1, 2, 3, 4, 5].map((i) => (i + 0.8) / 3 - 1);
  const plain = { filter: 'nearest', unlit: true };
  const across = square({ ...plain, texture: redAndBlue, wrapU: wrap });
  expect(
    swatches(
      across,
      places.map((x) => [x, 0]),
    ),
  ).toEqual(colors);
  const texture = { ...redAndBlue, width: 1, height: 2 };
  const down = square({ ...plain, texture, wrapV: wrap }, { uvs: [0, -1, 1, -1, 1, 2, 0, 2] });
  expect(
    swatches(
      down,
      places.map((y) => [0, -y]),
    ),
  ).toEqual(colors);
});

describe.each(['flat', 'smooth'])('with %s fills', (fill) => {
  test('an unlit face keeps its colour beside a lit one', () => {
    const colored = { vertexColors: ['#c80', '#c80', '#c80', '#c80'] };
    for (const [material, tables] of [[{ color: '#c80' }], [{}, colored]]) {
      const [lit, unlit] = [false, true].map((unlit) => sceneOf(dim(), square({ ...material, unlit }, tables)));
      expect([lit, unlit].flatMap((scene) => swatches(scene, [[0, 0]], { fill }))).toEqual([
        [102, 68, 0],
        [204, 136, 0],
      ]);
    }
    expect(fillsAt(sceneOf(dim(), square({ color: '#c80', unlit: true })), [[0, 0]], { fill })).toEqual(['#cc8800']);
  });

  test('emission adds as light does', () => {
    // sRGB's 128 is 0.2159 of full light, and 0.4317 and 0.6476 of it are 176 and 210.
    const glowing = (more) => sceneOf(dim(), square({ color: 'red', emissive: '#808080', ...more }));
    const [[red, ...rest]] = swatches(glowing({}), [[0, 0]], { fill });
    expect([red, rest]).toEqual([expect.closeTo(175.5, -0.5), [128, 128]]);
    expect(fillsAt(glowing({ color: 'black', emissiveIntensity: 3 }), [[0, 0]], { fill })).toEqual(['#d2d2d2']);
    const mapped = glowing({ color: 'black', emissiveTexture: redAndBlue, wrapU: 'clamp' });
    expect(
      swatches(
        mapped,
        [
          [-0.9, 0],
          [0.9, 0],
        ],
        { fill },
      ),
    ).toEqual([
      [128, 0, 0],
      [0, 0, 128],
    ]);
  });
});

test('a cutoff parts a face where its alpha, with the opacity, crosses it', () => {
  // The alpha runs from 0 to 0.8, so it is 0.6 at x = 0.5.
  const vertexColors = ['#f000', '#f00f', '#f00f', '#f000'];
  const node = square({ unlit: true, opacity: 0.8, alphaCutoff: 0.6 }, { vertexColors });
  const points = [
    [0.3, 0],
    [0.7, 0],
  ];
  expect(swatches(node, points)).toEqual([BLACK, RED]);
  expect(fillsAt(node, points)).toEqual([undefined, '#ff0000']);
  const even = (opacity) => swatches(square({ color: 'red', unlit: true, opacity, alphaCutoff: 0.5 }), [[0, 0]])[0];
  expect([0.49, 0.5].map(even)).toEqual([BLACK, RED]);
});

test('a worker draws them all, and follows a repainted emissive texture', async () => {
  const emissiveTexture = structuredClone(redAndBlue);
  const node = square({ color: 'black', emissive: 'white', emissiveTexture, wrapU: 'mirror', filter: 'nearest' });
  const size = { width: 30, height: 30 };
  const { start } = fakeWorkers((port) => serveRenderer(new SvgRenderer(), { projections, port }));
  const remote = new WorkerRenderer({ worker: start, renderer: new SvgRenderer(size) });
  const first = await remote.render(node, FRONT);
  expect(first).toBe(new SvgRenderer(size).render(node, FRONT));
  emissiveTexture.data.fill(255);
  node.material = { ...node.material };
  expect((await remote.render(node, FRONT)).match(/fill="#\w+"/g)).toEqual([expect.stringMatching(/"#(fff|ffffff)"/)]);
  remote.dispose();
});

test('MTL keeps emission, gloss and clamping, and what it has no word for is a warning', () => {
  const kept = {
    emissive: '#ff8000',
    emissiveIntensity: 4,
    specular: '#336699',
    shininess: 40,
    emissiveTexture: redAndBlue,
    wrapU: 'clamp',
    wrapV: 'clamp',
  };
  const { warnings, onWarning } = listen();
  const { obj, files } = writeObj(square(kept), { onWarning });
  expect(parseObj(obj, { files, onWarning }).children[0].material).toMatchObject({
    ...kept,
    emissiveIntensity: expect.closeTo(4, 3),
  });
  expect(warnings).toEqual([]);
  writeObj(square({ texture: redAndBlue, wrapU: 'mirror', alphaCutoff: 0.5 }), { onWarning });
  expect(warnings.map(({ message }) => message).join()).toMatch(/alpha cutoffs.*wrap modes/);
});

describe('one-sided faces with back lines', () => {
  const size = { width: 120, height: 90 };
  const pose = { position: [2.2, 2, 4.4], target: [0, 0, 0] };
  const solids = (material, ...more) =>
    sceneOf(
      new MeshNode({ mesh: box({ size: 2 }), material, scale: [-1, 0.5, 1] }),
      new MeshNode({ mesh: cylinder({ radius: 0.5, height: 3, segments: 16 }), material }),
      ...more,
    );
  const inkOf = ({ lines }) =>
    [lines.visible, lines.hidden].map((list) => list.reduce((sum, { points }) => sum + lengthOf(points), 0));

  test.each([
    [{ hidden: 'remove' }, perspective()],
    [{ hidden: 'dashed' }, perspective()],
    [{ hidden: 'show' }, perspective()],
    [{ hidden: 'dashed' }, fisheye({ fov: 90 })],
    [{ hidden: 'dashed', edges: surfaceEdges() }, perspective()],
  ])('leave the lines of solids as they are, with %j', (style, projection) => {
    const camera = new Camera({ projection, ...pose });
    const ink = (material) =>
      inkOf(new VectorRenderer({ ...size, fill: 'none', ...style }).render(solids(material), camera));
    expect(ink(ONE_SIDED)).toEqual(ink({}).map((length) => expect.closeTo(length, 0)));
    if (style.hidden !== 'remove')
      expect(ink({ cull: true })).not.toEqual(ink({}).map((length) => expect.closeTo(length, -1)));
  });

  test('show no line that nothing hides', () => {
    const away = square(ONE_SIDED);
    away.scale = [0.5, 0.5, 0.5];
    away.rotation = [0, 180, 0];
    expect(inkOf(new VectorRenderer({ ...size, hidden: 'dashed' }).render(away, FRONT))).toEqual([0, 0]);
  });

  test.each(['render', 'draft'])("keep a section's caps, under a mirror too, in a %s", (method) => {
    const camera = new Camera({ projection: perspective(), ...pose });
    const [one, both] = [ONE_SIDED, {}].map((material) => {
      const ring = new MeshNode({ mesh: torus(), material, scale: [-1.5, 1.5, 1.5] });
      const picture = new RasterRenderer({ ...size, edges: 'none' })[method](
        sceneOf(ring, new Section({ hatch: 0 })),
        camera,
        1,
      );
      return (picture.pixels ?? picture).data;
    });
    expect(one.filter((byte, i) => Math.abs(byte - both[i]) > 30).length).toBeLessThan(20);
  });

  test('are two-sided on a sheet', () => {
    const { vertices, faces } = cylinder({ radius: 10, height: 30, segments: 16, caps: false });
    const sheet = (material) => {
      const mesh = new Mesh({ vertices, faces, materials: [material], faceMaterials: Array(16).fill(0) });
      return writeSvg(drawSheet(new MeshNode({ mesh })));
    };
    expect(sheet(ONE_SIDED)).toBe(sheet({}));
  });
});
