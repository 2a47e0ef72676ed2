import { projections } from '@viewplane/projections';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listen, refusalOf } from '../../../../tests/support/model-files';
import { parseScene } from './parse-scene';
import { writeScene } from './write-scene';

const size = { width: 200, height: 100 };
const scene = (fields) => JSON.stringify({ viewplane: 1, ...fields });
const cameraFile = (projection) => scene({ nodes: [{ camera: { projection } }] });
const triangle = {
  vertices: [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
  ],
  faces: [[0, 1, 2]],
};

test('cells are faces, lines and points, and vertices alone are a point cloud', () => {
  const { mesh } = parseScene('{"positions":[[0,0],[2,0],[0,1]],"cells":[[0,1,2],[0,2],[1]]}').children[0];
  expect([mesh.area, [...mesh.edges], [...mesh.points]]).toEqual([1, [0, 2], [1]]);
  expect([...parseScene('{"vertices":[0,0,0,1,1,1]}').children[0].mesh.points]).toEqual([0, 1]);
});

test('__proto__ is an ordinary key', () => {
  const tables = { meshes: { ['__proto__']: triangle }, materials: { ['__proto__']: { color: 'red' } } };
  const [node] = parseScene(scene({ ...tables, nodes: [{ mesh: '__proto__', material: '__proto__' }] })).children;
  expect([node.mesh.area, node.material]).toEqual([0.5, { name: '__proto__', color: 'red' }]);
});

test('a camera may be turned as any node is', () => {
  const [camera] = parseScene(scene({ nodes: [{ position: [9, 0, 0], rotation: [0, 90, 0], camera: {} }] }), {
    projections,
  }).children;
  expect(camera.view(size).project([0, 0, 0]).slice(0, 2)).toEqual([100, 50]);
});

test('an unknown projection saves back unchanged, and throws only when used', async () => {
  const projection = { type: 'cabnet', phi: 30, more: { list: [1, null] } };
  const root = parseScene(cameraFile(projection), { projections, name: 'a.json' });
  expect(JSON.parse(writeScene(root)).nodes[0].camera.projection).toEqual(projection);
  expect(await refusalOf(() => root.children[0].view(size))).toMatch(
    /^unknown-projection a.json: .*did you mean "cabinet"/,
  );
  const [bare] = parseScene(cameraFile({ type: 'constructor' })).children;
  expect(await refusalOf(() => bare.view(size))).toContain('pass { projections } from viewplane');
});

test("a plugin's projection is given its key and options, so that it saves", () => {
  class Flat {
    name = 'other';
    #k;
    constructor({ k }) {
      this.#k = k;
    }
    matrix() {
      return [this.#k, 0, 0, 0, 0, this.#k, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1];
    }
  }
  const root = parseScene(cameraFile({ type: 'flat', k: 0.5 }), {
    projections: { flat: (options) => new Flat(options) },
  });
  expect(root.children[0].view(size).project([1, 0, 0])[0]).toBe(125);
  expect(JSON.parse(writeScene(root)).nodes[0].camera.projection).toEqual({ type: 'flat', k: 0.5 });
});

test.each([
  ['{"viewplane":99}', 'unsupported a.json: the file is of version 99'],
  ['{"name":"a package"}', 'unknown-format a.json: a scene file needs "viewplane": 1'],
  ['[]', 'a.json: must be an object'],
  [scene({ node: [] }), 'a.json: node: unknown key; did you mean "nodes"?'],
  [scene({ nodes: [{}, { children: [{ colour: 1 }] }] }), 'nodes[1].children[0].colour: unknown key'],
  [
    scene({ meshes: { wheels: triangle }, nodes: [{ mesh: 'wheel' }] }),
    'nodes[0].mesh: "meshes" has no "wheel"; did you mean "wheels"?',
  ],
  [scene({ nodes: [{ mesh: 'toString' }] }), '"meshes" has no "toString"'],
  [scene({ meshes: { 'a b': { ...triangle, faces: [[0, 1, 7]] } } }), 'meshes["a b"]: faces[0] uses vertex 7'],
  [
    scene({ meshes: { a: { ...triangle, faceColors: ['reddish'] } } }),
    'meshes.a: faceColors[0]: "reddish" is not a colour',
  ],
  [scene({ materials: { a: { opacity: 2 } } }), 'materials.a: opacity must be'],
  [scene({ textures: { a: 'wood.png' } }), 'textures.a: must be a PNG file'],
  [scene({ root: { position: [1] } }), 'root: position must be 3 finite numbers'],
  [cameraFile({ type: 'perspective', fvo: 1 }), 'nodes[0].camera.projection: unknown option "fvo"'],
  [scene({ nodes: [{ rotation: [0, 0, 0], camera: { target: [1, 1, 1] } }] }), 'not both ways'],
  [scene({ nodes: [{ light: { type: 'spot' } }] }), 'nodes[0].light: type cannot be "spot"'],
  ['{\n"viewplane": 1,\r\n}', 'a.json:3: the JSON has "}" where it needs a key in double quotes'],
  ['{"vertices":\n[[NaN]]}', 'a.json:2: the JSON has "NaN]]}" where it needs a value'],
  ['{"nodes": [', 'a.json:1: the JSON ends where it needs a value; the file is truncated'],
  [scene({ nodes: [{ children: [{ children: [{}] }] }] }), 'too-large a.json: has more than the limit of 2 levels'],
])('refuses %s', async (text, message) => {
  expect(await refusalOf(() => parseScene(text, { name: 'a.json', projections, limits: { depth: 2 } }))).toContain(
    message,
  );
});

test('whatever the engine refuses as JSON gets a line', async () => {
  await fc.assert(
    fc.asyncProperty(fc.json(), fc.nat(), fc.constantFrom(...'{}[],:"\\0-e.x\n'), async (json, place, character) => {
      const text = `[${json.slice(0, place % json.length)}${character}${json.slice(place % json.length)}]`;
      const isJson = await Promise.resolve(text)
        .then(JSON.parse)
        .then(Boolean, () => false);
      expect(await refusalOf(() => parseScene(text))).toMatch(isJson ? /must be an object/ : /model:\d+: the JSON/);
    }),
    { numRuns: 1000 },
  );
});

test('a legacy code page that breaks the syntax is named as the cause, and can be given', () => {
  const { warnings, onWarning } = listen();
  const file = Buffer.from(scene({ root: { name: '?' } }).replace('?', '\x95\x5c'), 'latin1');
  expect(() => parseScene(file, { onWarning })).toThrow('the JSON');
  expect(warnings[0].message).toContain('set encoding');
  expect(parseScene(file, { encoding: 'shift_jis' }).name).toBe('表');
});

test("the root takes the file's name, unless it has its own", () => {
  const nameOf = (fields) => parseScene(scene(fields), { name: 'models/shed.json' }).name;
  expect([nameOf({}), nameOf({ root: { name: 'Barn' } })]).toEqual(['shed', 'Barn']);
});
