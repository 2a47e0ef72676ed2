import { Camera, Mesh, MeshNode, orthographic, RasterRenderer, Scene, VectorRenderer } from 'viewplane';
import { expect, test } from 'vitest';

const camera = new Camera({ projection: orthographic({ height: 2 }) });
/** Eight texels fall across each pixel, so only mipmaps are seen. */
const OPTIONS = { width: 8, height: 8, fill: 'unlit', edges: 'none' };
const SQUARE = {
  vertices: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0],
  faces: [[0, 1, 2, 3]],
  uvs: [0, 0, 1, 0, 1, 1, 0, 1],
};
const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];

const bytesOf = (rgba) => new Uint8Array(4 * 64 * 64).map((_, i) => rgba[i % 4]);
const imageOf = (rgba) => ({ width: 64, height: 64, data: bytesOf(rgba) });
const squareOf = (texture) => new MeshNode({ mesh: new Mesh(SQUARE), material: { color: 'white', texture } });
const middleOf = (renderer, scene) => [...renderer.render(scene, camera).data.subarray(4 * 36, 4 * 37)];

test.each([
  ['a new material', (node) => ({ ...node.material })],
  ['the same material', (node) => node.material],
])('every kept renderer shows a repainted texture once %s is assigned', (_, materialOf) => {
  const image = Object.freeze(imageOf(RED));
  const mesh = new Mesh({ ...SQUARE, materials: [{ color: 'white', texture: image }], faceMaterials: [0] });
  for (const node of [squareOf(image), new MeshNode({ mesh })]) {
    const [raster, vector] = [new RasterRenderer(OPTIONS), new VectorRenderer(OPTIONS)];
    for (const [rgba, color] of [
      [RED, '#ff0000'],
      [BLUE, '#0000ff'],
    ]) {
      image.data.set(bytesOf(rgba));
      node.material = materialOf(node);
      expect(middleOf(raster, node)).toEqual(rgba);
      expect(vector.render(node, camera).fills).toMatchObject([{ color }]);
    }
  }
  expect(image).toStrictEqual(imageOf(BLUE));
});

test('a texture that is repainted clear shows what is behind it', () => {
  const image = imageOf(RED);
  const scene = new Scene();
  scene.add(squareOf(imageOf(BLUE))).position = [0, 0, -1];
  const front = scene.add(squareOf(image));
  const renderer = new RasterRenderer(OPTIONS);
  expect(middleOf(renderer, scene)).toEqual(RED);
  image.data.fill(0);
  front.material = { ...front.material };
  expect(middleOf(renderer, scene)).toEqual(BLUE);
});

test('an image may be given other bytes, of another size', () => {
  const image = imageOf(RED);
  const node = squareOf(image);
  const renderer = new RasterRenderer(OPTIONS);
  expect(middleOf(renderer, node)).toEqual(RED);
  Object.assign(image, { width: 1, height: 1, data: new Uint8Array(BLUE) });
  node.material = { ...node.material };
  expect(middleOf(renderer, node)).toEqual(BLUE);
});

test('an image is read through only after an assignment, and once for all the nodes that share it', () => {
  const image = imageOf(RED);
  let passes = 0;
  // A checksum is the only reader that asks for the buffer, and one goes with each making of mipmaps.
  const { buffer } = image.data;
  Object.defineProperty(image.data, 'buffer', { get: () => ++passes && buffer });
  const scene = new Scene();
  const nodes = Array.from({ length: 20 }, () => scene.add(squareOf(image)));
  const renderer = new RasterRenderer(OPTIONS);
  const passesToDraw = () => {
    passes = 0;
    renderer.render(scene, camera);
    return passes;
  };
  expect([passesToDraw(), passesToDraw()]).toEqual([1, 0]);
  for (const node of nodes) node.material = { ...node.material, color: 'gray' };
  expect([passesToDraw(), passesToDraw()]).toEqual([1, 0]);
  image.data[0] = 254;
  nodes[3].material = { ...nodes[3].material };
  expect([passesToDraw(), passesToDraw()]).toEqual([2, 0]);
});
