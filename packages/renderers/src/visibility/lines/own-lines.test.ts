import * as THREE from 'three';
import {
  Camera,
  fisheye,
  fromThree,
  Mesh,
  MeshNode,
  orthographic,
  PageRenderer,
  perspective,
  planPlot,
  RasterRenderer,
  Section,
  SvgRenderer,
  TerminalRenderer,
  VectorRenderer,
} from 'viewplane';
import { load } from 'viewplane/node';
import { expect, test } from 'vitest';

/** 100 pixels to the unit, with the origin at (200, 200). */
const front = new Camera({ projection: orthographic({ height: 4 }) });
const SIZE = { width: 400, height: 400 };

const linesOf = (node, style = {}, camera = front) =>
  new VectorRenderer({ ...SIZE, ...style }).render(node, camera).lines.visible;
const colorsOf = (lines) => [...new Set(lines.map(({ color }) => color))].sort();
const channel = (color, k) => Number.parseInt(color.slice(1 + 2 * k, 3 + 2 * k), 16);
const middleX = ({ points }) => (points[0] + points.at(-2)) / 2;

function segment(vertexColors, material = {}, vertices = [-1, 0, 0, 1, 0, 0]) {
  return new MeshNode({ mesh: new Mesh({ vertices, edges: [0, 1], vertexColors }), material });
}

test('lines that meet at one place keep the colours of their own vertices', () => {
  const vertices = [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0];
  const mesh = new Mesh({ vertices, edges: [0, 1, 2, 3], vertexColors: ['red', 'red', 'blue', 'blue'] });
  const lines = linesOf(new MeshNode({ mesh }));
  expect(lines.map(({ color, points }) => [color, Math.max(points[0], points[2])])).toEqual([
    ['#ff0000', 300],
    ['#0000ff', 200],
  ]);
});

test('a gradient covers its line in a bounded number of steps, each in the colour at its middle', () => {
  const lines = linesOf(segment(['black', 'red']));
  expect(lines).toHaveLength(32);
  expect(lines.reduce((sum, { points }) => sum + Math.abs(points[2] - points[0]), 0)).toBeCloseTo(200);
  for (const line of lines) expect(channel(line.color, 0)).toBe(Math.round((255 * (middleX(line) - 100)) / 200));
  expect(linesOf(segment(['black', 'red'], {}, [0, 0, 0, 0.05, 0, 0]))).toMatchObject([{ color: '#800000' }]);
});

test('a dashed gradient has room for dashes in each step', () => {
  const lines = linesOf(segment(['black', 'red'], { lineDash: [4, 3] }));
  expect(lines.length).toBeGreaterThan(2);
  for (const { points } of lines) expect(Math.abs(points[2] - points[0])).toBeGreaterThan(4 * 7);
});

test('a gradient is foreshortened in perspective', () => {
  const camera = new Camera({ projection: perspective({ fov: 90 }), position: [0, 0, 2] });
  // The ends land at x = 100 and 233, but the middle of the line is on the axis, at 200.
  const lines = linesOf(segment(['black', 'red'], {}, [-1, 0, 0, 1, 0, -4]), {}, camera);
  for (const line of lines) expect(channel(line.color, 0) > 127).toBe(middleX(line) > 200);
});

test("alpha multiplies the material's opacity, and only a material's lineColor wins", () => {
  expect(linesOf(segment(['#ff000033', '#ff000033'], { opacity: 0.5, color: '#00f8' }))).toMatchObject([
    { color: '#ff0000', opacity: 0.1 },
  ]);
  expect(linesOf(segment(['transparent', 'transparent']))).toEqual([]);
  expect(colorsOf(linesOf(segment(['red', 'blue'], { lineColor: 'lime' })))).toEqual(['#00ff00']);
  expect(colorsOf(linesOf(segment(['red', 'red']), { lineColor: 'lime' }))).toEqual(['#ff0000']);
});

test("a line in its faces' colour keeps the ink of edges, and one in another colour shows it", () => {
  const vertices = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0, 0.5, 0, 0, 0.9, 0, 0];
  const tables = { vertices, faces: [[0, 1, 2, 3]], edges: [0, 2, 4, 5] };
  const draw = (colors) =>
    colorsOf(linesOf(new MeshNode({ mesh: new Mesh({ ...tables, ...colors }) }), { lineColor: 'black' }));
  const corners = ['red', 'lime', 'yellow', 'red'];
  expect(draw({ vertexColors: [...corners, 'red', 'red'] })).toEqual(['#000000']);
  expect(draw({ vertexColors: [...corners, 'blue', 'blue'] })).toEqual(['#000000', '#0000ff']);
  expect(draw({ vertexColors: Array(6).fill('red'), faceColors: ['white'] })).toEqual(['#000000', '#ff0000']);
});

test('what a section leaves of a gradient has the colours that it had', () => {
  const node = segment(['black', 'red']);
  node.add(new Section({ normal: [1, 0, 0] }));
  const lines = linesOf(node);
  expect(lines).toHaveLength(16);
  for (const line of lines)
    expect(Math.abs(channel(line.color, 0) - (255 * (middleX(line) - 100)) / 200)).toBeLessThan(1);
});

test('pixels, SVG, a terminal and a curved view all get the colours', () => {
  const { data } = new RasterRenderer({ ...SIZE, lineWidth: 4 }).render(segment(['red', 'blue']), front);
  const [red, , blue] = data.subarray(4 * (200 * 400 + 150));
  expect(Math.abs(red - 0.75 * 255) + Math.abs(blue - 0.25 * 255)).toBeLessThan(20);
  const teal = segment(['#008080', '#008080']);
  expect(new SvgRenderer(SIZE).render(teal, front)).toContain('stroke="#008080"');
  expect(new TerminalRenderer({ colors: 'truecolor' }).render(teal, front)).toContain('0;128;128');
  expect(colorsOf(linesOf(teal, {}, new Camera({ projection: fisheye() })))).toEqual(['#008080']);
});

test("three's helpers have the colours that three gives them in sRGB", () => {
  const grid = new THREE.GridHelper(2, 4, 0x336699, 0x888888).rotateX(Math.PI / 2);
  expect(colorsOf(linesOf(fromThree(grid)))).toEqual(['#336699', '#888888']);
  const axes = linesOf(fromThree(new THREE.AxesHelper(1)));
  const alongX = axes.filter((line) => middleX(line) > 200.1);
  const tip = channel(`#${new THREE.Color(1, 0.6, 0).getHexString()}`, 1);
  expect(alongX.length).toBeGreaterThan(10);
  for (const line of alongX) {
    expect([channel(line.color, 0), channel(line.color, 2)]).toEqual([255, 0]);
    expect(Math.abs(channel(line.color, 1) - (tip * (middleX(line) - 200)) / 100)).toBeLessThan(1);
  }
  for (const line of axes) if (!alongX.includes(line)) expect(channel(line.color, 1)).toBe(255);
});

test('lines in OBJ, PLY and glTF files have their colours, and an OBJ line without any stays plain', async () => {
  const draw = async (format, text) =>
    colorsOf(linesOf(await load(new TextEncoder().encode(text), { format }), { lineColor: 'black' }));
  const obj = 'v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0\nv 1 1 0\no a\nl 1 2\no b\nl 3 4\n';
  expect(await draw('obj', obj)).toEqual(['#000000', '#ff0000']);
  const properties = (type, names) =>
    names
      .split(' ')
      .map((name) => `property ${type} ${name}\n`)
      .join('');
  const vertex = `element vertex 2\n${properties('float', 'x y z')}${properties('uchar', 'red green blue')}`;
  const header = `ply\nformat ascii 1.0\n${vertex}element edge 1\n${properties('int', 'vertex1 vertex2')}end_header\n`;
  expect(await draw('ply', `${header}0 0 0 0 0 255\n1 0 0 0 0 255\n0 1\n`)).toEqual(['#0000ff']);
  const bytes = Buffer.from(new Float32Array([0, 0, 0, 1, 0, 0, 0, 0.5, 0, 0, 0.5, 0]).buffer);
  const gltf = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ mode: 1, attributes: { POSITION: 0, COLOR_0: 1 } }] }],
    accessors: [0, 24].map((byteOffset) => ({
      bufferView: 0,
      byteOffset,
      componentType: 5126,
      count: 2,
      type: 'VEC3',
    })),
    bufferViews: [{ buffer: 0, byteLength: 48 }],
    buffers: [{ byteLength: 48, uri: `data:application/octet-stream;base64,${bytes.toString('base64')}` }],
  };
  // Half of full light is 188 in sRGB.
  expect(await draw('gltf', JSON.stringify(gltf))).toEqual(['#00bc00']);
});

test('a plot draws the whole of a rainbow with eight pens, and a named colour with its own', () => {
  const hues = Array.from({ length: 301 }, (_, i) => i);
  const mesh = new Mesh({
    vertices: hues.flatMap((hue) => [hue / 2 - 75, 0, 0]),
    edges: hues.slice(1).flatMap((hue) => [hue - 1, hue]),
    vertexColors: hues.map((hue) => `hsl(${hue}, 100%, 50%)`),
  });
  const rainbow = new MeshNode({ mesh });
  rainbow.add(segment(['red', 'blue'], { lineColor: '#fe0000' }, [0, 5, 0, 10, 5, 0]));
  const { layers } = planPlot(new PageRenderer({ scale: 1 }).render(rainbow, front));
  expect(layers).toHaveLength(9);
  expect(layers.find(({ color }) => color === '#fe0000')?.length).toBeCloseTo(10);
  expect(layers.reduce((sum, { length }) => sum + length, 0)).toBeCloseTo(160);
  expect(layers.flatMap(({ strokes }) => strokes).length).toBeLessThan(12);
});
