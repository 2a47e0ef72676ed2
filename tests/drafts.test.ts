// A draft is held against the full picture, whose lines and cuts come from the exact engine and not from a z-buffer.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import {
  box,
  Camera,
  CanvasRenderer,
  createFrame,
  createRenderer,
  cylinder,
  HybridRenderer,
  Marker,
  Mesh,
  MeshNode,
  orthographic,
  PngRenderer,
  perspective,
  RasterRenderer,
  Scene,
  Section,
  SvgRenderer,
  surfaceEdges,
  TerminalRenderer,
  torus,
  withDrafts,
} from 'viewplane';
import { expect, test } from 'vitest';
import { countStrays, inkedBox, readPng } from './support/compare-pictures';
import { everyProjection } from './support/every-projection';
import {
  anyDirection,
  anyPose,
  between,
  expectNear,
  expectRefusal,
  plus,
  sum,
  triangleAreas,
} from './support/longhand';
import { lengthOf } from './support/strokes';

const SIZE = { width: 200, height: 140 };
const ring = torus({ radius: 1, tube: 0.4, segments: 20, sides: 10 });

/** A block, with a ring behind it that it partly hides. Neither goes through the other. */
function parts(material = {}) {
  const scene = new Scene();
  scene.add(new MeshNode({ mesh: box({ size: [1.4, 1, 1] }), material: { color: 'gold', ...material } }));
  scene.add(
    new MeshNode({ mesh: ring, material: { color: 'skyblue' }, position: [0.4, 0, -2.2], rotation: [70, 0, 0] }),
  );
  return scene;
}

const cameraFor = (scene, projection = perspective()) =>
  new Camera({ projection, position: [1.5, 2, 5] }).fit(scene, SIZE);

/** The draft comes first, since a cut that is known already would be used. */
function strays(scene, camera, style = {}) {
  const renderer = new RasterRenderer({ ...SIZE, background: 'white', ...style });
  const { pixels } = renderer.draft(scene, camera, 1);
  return countStrays(pixels, renderer.render(scene, camera), 70);
}

test.each(everyProjection(3))(
  'under %s, a draft differs from the full picture only in its anti-aliasing',
  (_, projection) => {
    const scene = parts();
    scene.add(new Section({ normal: [1, 0.5, 0.3], position: [0.3, 0, 0] }));
    expect(strays(scene, new Camera({ projection, position: [1, 1.5, 3.5] }))).toBeLessThan(12);
  },
);

test('that comparison sees missing lines and missing caps', () => {
  const scene = parts();
  const camera = cameraFor(scene);
  const draw = (style) => new RasterRenderer({ ...SIZE, background: 'white', ...style }).render(scene, camera);
  const whole = draw();
  expect(countStrays(whole, draw({ edges: 'none' }), 70)).toBeGreaterThan(200);
  scene.add(new Section({ normal: [1, 0.5, 0.3], position: [0.3, 0, 0] }));
  expect(countStrays(whole, draw(), 70)).toBeGreaterThan(200);
});

test.each([
  ['a line drawing', { fill: 'none' }, {}],
  ['dashed hidden lines', { fill: 'none', hidden: 'dashed' }, {}],
  ['a wireframe', { hidden: 'show', edges: 'all' }, {}],
  ['an edge finder', { edges: surfaceEdges() }, {}],
  ['glass', {}, { opacity: 0.5 }],
  ['glass in a line drawing', { fill: 'none' }, { opacity: 0.5 }],
])('in %s, a draft has as much line of each kind as the full picture', (_, style, material) => {
  const scene = parts(material);
  const camera = cameraFor(scene);
  const renderer = new HybridRenderer({ width: 600, height: 420, ...style });
  const totals = ({ lines: { visible, hidden } }) =>
    [visible.filter(({ opacity }) => opacity === 1), visible.filter(({ opacity }) => opacity < 1), hidden].map(
      (lines) => sum(lines.map(({ points }) => lengthOf(points))),
    );
  const full = totals(renderer.render(scene, camera));
  expectNear(totals(renderer.draft(scene, camera, 1).picture), full, 0.03 * sum(full));
});

test('markers and points are hidden and cut as in the full picture', () => {
  const scene = new Scene();
  scene.add(new MeshNode({ mesh: box() }));
  for (const z of [-1, 0.5, 1]) scene.add(new Marker({ position: [z / 4, 0, z] }));
  scene.add(new MeshNode({ mesh: new Mesh({ vertices: [-1, 0, 0, 1, 0, 0], points: [0, 1] }) }));
  scene.add(new Section({ normal: [1, 0, 0], position: [0.8, 0, 0] }));
  const camera = new Camera({ projection: orthographic({ height: 2 }) });
  const { markers } = new HybridRenderer({ width: 400, height: 200 }).draft(scene, camera, 0.5).picture;
  expectNear(
    markers.map(({ x }) => x),
    [50, 106.25, 112.5],
  );
});

test('rough caps have the area and the facing of the exact ones, for any pose and plane', () => {
  const total = (areas) => areas.reduce(plus, [0, 0, 0]);
  const plane = fc.record({ normal: anyDirection, position: fc.tuple(...Array(3).fill(between(-0.3, 0.3))) });
  fc.assert(
    fc.property(anyPose, plane, fc.nat(2), (pose, section, shape) => {
      const node = new MeshNode({ mesh: [ring, box(), cylinder()][shape], ...pose });
      // Off the lattice of the mesh's vertices, since a plane that grazes faces may lose its cap in a draft.
      node.add(new Section({ ...section, position: section.position.map((value, k) => value + 0.0137 * (k + 1)) }));
      const camera = new Camera({ projection: perspective() });
      const rough = createFrame(node, camera, SIZE, { draft: true }).meshes.filter(({ isCap }) => isCap);
      const [{ cut }] = createFrame(node, camera, SIZE).meshes;
      const areas = cut ? triangleAreas(cut.mesh).filter((_, i) => cut.caps.has(cut.mesh.triangles.faces[i])) : [];
      expectNear(total(rough.flatMap(({ mesh }) => triangleAreas(mesh))), total(areas), 1e-6);
    }),
    { numRuns: 40 },
  );
});

test('two planes cut a mirrored, stretched part with colours of its own as they do at rest', () => {
  const { vertices, faces } = box();
  const mesh = new Mesh({ vertices, faces, faceColors: Array(6).fill('crimson') });
  const scene = new Scene();
  scene.add(new MeshNode({ mesh, scale: [-3, 1, 2], rotation: [0, 20, 0], position: [0.2, 0, 0] }));
  const camera = cameraFor(scene);
  for (const normal of [
    [1, 1, 0],
    [0, 1, 2],
  ])
    scene.add(new Section({ normal }));
  // The line where two caps meet is drawn only at rest.
  expect(strays(scene, camera, { edges: 'none' })).toBeLessThan(12);
});

test('a draft uses the exact cut while that holds, and leaves the mesh whole once the plane moves', () => {
  const node = new MeshNode({ mesh: box() });
  const section = node.add(new Section());
  const camera = new Camera({ projection: perspective() });
  const [{ mesh }] = createFrame(node, camera, SIZE).meshes;
  const draft = () => createFrame(node, camera, SIZE, { draft: true }).meshes;
  expect(draft().map((item) => item.mesh === mesh)).toEqual([true]);
  section.position = [0, 0, 0.25];
  expect(draft().map((item) => [item.mesh === node.mesh, item.clipPlanes])).toEqual([
    [true, [[0, 0, 1, -0.25]]],
    [false, []],
  ]);
});

/** Pixels of an image file, read by a decoder that is not ours. */
async function decode(bytes) {
  const context = createCanvas(SIZE.width, SIZE.height).getContext('2d');
  context.drawImage(await loadImage(bytes), 0, 0, SIZE.width, SIZE.height);
  return context.getImageData(0, 0, SIZE.width, SIZE.height);
}

test.each([
  ['RasterRenderer', () => new RasterRenderer(SIZE), (picture) => picture],
  ['PngRenderer', () => new PngRenderer(SIZE), readPng],
  [
    'SvgRenderer',
    () => withDrafts(new SvgRenderer(SIZE)),
    (svg) => decode(Buffer.from(/base64,([^"]*)/.exec(svg)[1], 'base64')),
  ],
  [
    "a plugin's back-end",
    () => createRenderer((_, { rasterize, draft }) => ({ render: rasterize, draft }), SIZE),
    (picture) => picture,
  ],
])("at half detail, %s gives a quarter of the pixels, and a picture of the full one's kind", async (_, make, read) => {
  const scene = parts();
  const camera = cameraFor(scene);
  const draft = make().draft(scene, camera, 0.5);
  const [picture, full] = [await read(draft.picture), new RasterRenderer(SIZE).render(scene, camera)];
  expect([draft.pixels.width, draft.pixels.height]).toEqual([100, 70]);
  expectNear(Object.values(inkedBox(picture)), Object.values(inkedBox(full)), 3);
  expect(countStrays(picture, full, 130, 2)).toBeLessThan(12);
});

test('a canvas whose pixels are its size keeps them through drafts', () => {
  const scene = parts();
  const renderer = new CanvasRenderer({ canvas: createCanvas(SIZE.width, SIZE.height) });
  for (const detail of [0.5, 0.5]) renderer.draft(scene, cameraFor(scene), detail);
  expect(renderer.size).toEqual(SIZE);
});

test.each(['ascii', 'braille', 'blocks'])("a terminal's draft in %s is nearly its picture", (mode) => {
  const scene = parts();
  const renderer = new TerminalRenderer({ mode, columns: 80, rows: 30, colors: 'none' });
  const camera = new Camera({ projection: perspective(), position: [1.5, 2, 5] }).fit(scene, renderer.size);
  const [draft, full] = [[...renderer.draft(scene, camera).picture], [...renderer.render(scene, camera)]];
  const inked = full.filter((cell) => !/[\s⠀]/.test(cell)).length;
  expect(draft.length).toBe(full.length);
  expect(draft.filter((cell, i) => cell !== full[i]).length).toBeLessThan(inked / 10);
});

test('a detail out of range is refused by name', () => {
  const scene = parts();
  for (const detail of [0, 1.5, undefined])
    expectRefusal(() => new RasterRenderer().draft(scene, cameraFor(scene), detail), 'invalid-option', /draft: detail/);
});
