import {
  box,
  Camera,
  createFrame,
  Mesh,
  MeshNode,
  parseScene,
  perspective,
  pick,
  plane,
  projections,
  RasterRenderer,
  resolveFrame,
  SceneNode,
  Section,
  SvgRenderer,
  serveRenderer,
  WorkerRenderer,
  writeScene,
} from 'viewplane';
import { expect, test } from 'vitest';
import { fakeWorkers } from './support/workers';

const SIZE = { width: 60, height: 40 };
const camera = new Camera({ projection: perspective(), position: [1.5, 1.2, 2] });
const { vertices, faces, uvs, uvIndices } = box();
const texture = { width: 1, height: 1, data: Uint8Array.of(9, 99, 199, 120) };
const cube = (tables = {}, material = {}) => new MeshNode({ mesh: new Mesh({ vertices, faces, ...tables }), material });

function under(materialOverride, ...nodes) {
  const group = new SceneNode({ materialOverride });
  for (const node of nodes) group.add(node);
  return group;
}

const pictures = (scene) => [
  new SvgRenderer(SIZE).render(scene, camera),
  new RasterRenderer(SIZE).render(scene, camera).data.join(),
];

const COLOURED = {
  "the node's material": () => cube({}, { color: 'navy' }),
  "the mesh's materials": () => cube({ materials: [{ color: 'lime' }], faceMaterials: [0, 0, 0, 0, 0, 0] }),
  'face colours': () => cube({ faceColors: ['red', '#00f4', 'tan', 'teal', 'pink', 'gold'] }),
  'vertex colours': () => cube({ vertexColors: ['red', '#00f4', 'tan', 'teal', 'pink', 'gold', 'gray', 'blue'] }),
  'a texture': () => cube({ uvs, uvIndices }, { texture }),
  'an emission': () => cube({ uvs, uvIndices }, { emissive: 'lime', emissiveTexture: texture }),
  'an inner override': () => under({ color: 'navy' }, cube()),
};

test.each(Object.entries(COLOURED))('an override of the colour wins over %s, until it is taken away', (_, make) => {
  const scene = under({ color: 'tomato' }, make());
  expect(pictures(scene)).toEqual(pictures(cube({}, { color: 'tomato' })));
  scene.materialOverride = null;
  expect(pictures(scene)).toEqual(pictures(make()));
});

test('it leaves the fields that it lacks, reaches caps, and goes no further than its branch', () => {
  const part = COLOURED["the mesh's materials"]();
  const scene = under(null, under({ opacity: 0.5 }, under({ lineWidth: 3, opacity: 1 }, part)), cube(), new Section());
  const { meshes } = resolveFrame(createFrame(scene, camera, SIZE));
  const looks = meshes.map(({ materials }) =>
    materials.slice(1).map(({ color, opacity, pen }) => [color[1], opacity, pen.width]),
  );
  expect(looks).toEqual([
    [
      [255, 0.5, 3],
      [255, 0.5, 3],
    ],
    [[0xbd, 1, 1]],
  ]);
});

test('picking follows its cull', () => {
  const scene = under({ cull: true }, new MeshNode({ mesh: plane(), rotation: [180, 0, 0] }));
  const isHit = () => pick(scene, camera.view(SIZE), 30, 20) !== null;
  expect(isHit()).toBe(false);
  scene.materialOverride = undefined;
  expect(isHit()).toBe(true);
});

test('it lasts through a clone and a scene file, and follows its changes into a worker', async () => {
  const scene = under({ color: 'tomato' }, COLOURED['face colours']());
  const wanted = pictures(cube({}, { color: 'tomato' }));
  expect(
    [pictures(scene.clone()), pictures(parseScene(writeScene(scene)).clone())].map(([, pixels]) => pixels),
  ).toEqual([wanted[1], wanted[1]]);
  const { start } = fakeWorkers((port) => serveRenderer(new SvgRenderer(), { projections, port }));
  const renderer = new WorkerRenderer({ renderer: new SvgRenderer(SIZE), worker: start });
  expect(await renderer.render(scene, camera)).toBe(wanted[0]);
  scene.materialOverride = null;
  expect(await renderer.render(scene, camera)).toBe(pictures(COLOURED['face colours']())[0]);
  renderer.dispose();
});
