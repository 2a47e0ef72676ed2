import { createServer } from 'node:http';
import { Mesh, MeshNode, SceneNode } from '@viewplane/core';
import jpeg from 'jpeg-js';
import { afterAll, describe, expect, test } from 'vitest';
import { binaryStl, bytesOf, listen, refusalOf } from '../../../../tests/support/model-files';
import { load } from './load';

const TRIANGLE = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl paint\nf 1 2 3\n';
const RED = 'newmtl paint\nKd 1 0 0\n';
const stl = binaryStl([
  [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
  ],
]);

describe('formats', () => {
  test('says which format it read and which way is up, and rotates nothing', async () => {
    const seen = [];
    const root = await load(stl, { onFormat: (format) => seen.push(format) });
    await load(new Blob([TRIANGLE]), { onFormat: (format) => seen.push(format) });
    expect(seen).toEqual([
      { name: 'stl', up: 'z' },
      { name: 'obj', up: 'y' },
    ]);
    expect(root.worldBounds().max).toEqual([1, 1, 0]);
  });

  test('content wins over a wrong name, with a warning, and the format option over both', async () => {
    const { warnings, onWarning } = listen();
    expect((await load(stl, { name: 'a.obj', onWarning })).children[0].mesh.area).toBe(0.5);
    expect(warnings[0].message).toBe('a.obj: the name says obj, but the content is stl, and was read so');
    expect(await refusalOf(() => load(stl, { format: 'ply' }))).toContain('no PLY model');
  });

  test.each([
    [bytesOf('Dear reader'), {}, 'unknown-format model: neither the name nor the content'],
    [new Uint8Array(), {}, 'the file is empty'],
    [bytesOf('<html>'), { name: 'a.stl' }, 'a web page'],
    [stl, { format: 'stll' }, 'did you mean "stl"?'],
    [stl, { loaders: { a: {} } }, 'loaders["a"] must be a loader'],
    ['part.obj', {}, 'for a path, import load from viewplane/node'],
    [42, {}, 'the source must be a URL'],
    [[new File([''], 'a.mtl'), new File([''], 'a.png')], {}, 'none of the files ("a.mtl", "a.png") is a model'],
  ])('refuses what it cannot read', async (source, options, message) => {
    expect(await refusalOf(() => load(source, options))).toContain(message);
  });
});

describe('Files', () => {
  test('a model finds its library and its JPEG texture among them', async () => {
    const photo = jpeg.encode({ width: 8, height: 8, data: Array(64).fill([200, 100, 50, 255]).flat() }, 100).data;
    const files = [
      new File([photo], 'Wood.JPG'),
      new File([`${RED}map_Kd maps\\wood.jpg`], 'a.mtl'),
      new File([`mtllib a.mtl\n${TRIANGLE}`], 'a.obj'),
    ];
    const root = await load(files);
    const { width, data } = root.children[0].material.texture;
    expect([root.name, width, ...data.subarray(0, 4)]).toEqual([
      'a',
      8,
      ...[200, 100, 50].map((v) => expect.closeTo(v, -0.7)),
      255,
    ]);
  });

  test('several models come under one node', async () => {
    const root = await load([new File([stl], 'a.stl'), new File([TRIANGLE], 'b.obj')]);
    expect(root.children.map(({ name }) => name)).toEqual(['a', 'b']);
  });
});

describe('loaders', () => {
  const xyz = {
    endings: ['.XYZ'],
    up: 'z',
    detect: (bytes) => bytes[0] === 0x40,
    parse(_, context) {
      const numbers = context.text().slice(1).split(' ').map(Number);
      context.checkLimit('elements', numbers.length / 3);
      if (numbers.length % 3) throw context.error('a point is cut short', 1);
      return { vertices: Float64Array.from(numbers) };
    },
  };
  const using = (parse, options) =>
    load(bytesOf('?'), { name: 'a.b.json', loaders: { mine: { endings: ['b.json'], parse } }, ...options });

  test('a loader may declare its unit, which is reported and scales nothing', async () => {
    const seen = [];
    const withUnits = (units) => ({ loaders: { xyz: { ...xyz, units } }, onFormat: (format) => seen.push(format) });
    expect((await load(bytesOf('@1 2 3'), withUnits('in'))).worldBounds().min).toEqual([1, 2, 3]);
    expect(seen).toEqual([{ name: 'xyz', up: 'z', units: 'in' }]);
    expect(await refusalOf(() => load(bytesOf('@1 2 3'), withUnits('ell')))).toMatch(/^invalid-option .*\.units/);
  });

  test('a plain value with no import of ours adds a format', async () => {
    const seen = [];
    const options = { loaders: { xyz }, onFormat: (format) => seen.push(format) };
    expect((await load(bytesOf('@1 2 3'), options)).worldBounds().min).toEqual([1, 2, 3]);
    expect(seen).toEqual([{ name: 'xyz', up: 'z' }]);
    expect(await refusalOf(() => load(bytesOf('!1 2'), { ...options, name: 'a.xyz' }))).toBe(
      'invalid-file a.xyz:1: a point is cut short',
    );
    expect(await refusalOf(() => load(bytesOf('@1 2 3'), { ...options, limits: { elements: 0 } }))).toMatch(
      /^too-large/,
    );
  });

  test('it may return a scene as data, with files that it read', async () => {
    const pixels = { width: 1, height: 1, data: new Uint8Array(4) };
    const parse = async (_, context) => ({
      viewplane: 1,
      textures: { t: await context.readImage('T.png') },
      materials: { m: { texture: 't' } },
      meshes: { m: { vertices: await context.readFile('xyz'), points: [0] } },
      nodes: [{ mesh: 'm', material: 'm' }],
    });
    const [node] = (await using(parse, { files: { 't.png': pixels, xyz: Uint8Array.of(1, 2, 3) } })).children;
    expect([node.mesh.vertex(0), node.material.texture]).toEqual([[1, 2, 3], pixels]);
  });

  test('it may return a node, from any copy of core', async () => {
    const node = new MeshNode({ name: 'a', mesh: new Mesh({ vertices: [1, 2, 3], points: [0] }) });
    expect(await using(() => node)).toBe(node);
    const { kind, name, visible, pose, mesh, material, children } = node;
    const foreign = { kind, name, visible, pose, mesh, material, children, traverse: (visit) => visit(foreign) };
    expect(new SceneNode().add(await using(() => foreign)).worldBounds().max).toEqual([1, 2, 3]);
  });

  test('its own failure is named', async () => {
    expect(await refusalOf(() => using(() => JSON.parse('{')))).toContain('a.b.json: the loader "mine" failed');
    expect(await refusalOf(() => using(() => {}))).toContain('it returned undefined');
  });
});

describe('long work', () => {
  const large = bytesOf(TRIANGLE + 'v 0 0 0.5\n'.repeat(400_000));

  test('progress rises to the whole, in several steps', async () => {
    const reports = [];
    await load(new Blob([large]), { onProgress: (progress) => reports.push(progress) });
    const parsed = reports.filter(({ stage }) => stage === 'parse').map(({ done }) => done);
    expect(reports.findLast(({ stage }) => stage === 'read')).toEqual({
      stage: 'read',
      done: large.length,
      total: large.length,
    });
    expect(parsed).toEqual(parsed.toSorted((a, b) => a - b));
    expect([new Set(parsed).size, parsed.at(-1)]).toEqual([5, large.length]);
  });

  test('a signal from a timer stops parsing part of the way through', async () => {
    const controller = new AbortController();
    let furthest = 0;
    const onProgress = ({ done }) => {
      furthest = done;
      setTimeout(() => controller.abort());
      // Stands for a slow machine, so that the loader owes the event loop a turn.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 40);
    };
    expect(await refusalOf(() => load(large, { signal: controller.signal, onProgress }))).toMatch(/^aborted/);
    expect(furthest).toBeLessThan(large.length / 2);
  });

  test('an endless stream is cut off at the limit, and a silent one by the signal', async () => {
    let cancelled = false;
    const cancel = () => {
      cancelled = true;
    };
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1000)), cancel });
    expect(await refusalOf(() => load(endless, { limits: { bytes: 5000 } }))).toMatch(/^too-large/);
    expect(cancelled).toBe(true);
    expect(await refusalOf(() => load(new ReadableStream(), { signal: AbortSignal.timeout(5) }))).toMatch(/^aborted/);
  });
});

describe('URLs', async () => {
  const served = [];
  const pages = { '/models/my%20%23.mtl': RED, '/private/b.mtl': RED };
  const start = () =>
    new Promise((resolve) => {
      const server = createServer(({ url }, response) => {
        const { pathname, searchParams } = new URL(url, 'http://localhost');
        served.push(pathname);
        if (pathname === '/models/moved.mtl') response.writeHead(302, { location: `${other}/private/b.mtl` });
        else if (pathname === '/models/loop.mtl') response.writeHead(307, { location: 'loop.mtl' });
        else if (pathname === '/models/old.mtl') response.writeHead(301, { location: 'signed.mtl?key=a/../b%2Bc' });
        else if (url === '/models/signed.mtl?key=a/../b%2Bc') return response.end(RED);
        else if (!pages[pathname] && !searchParams.has('library')) response.writeHead(404);
        response.end(pages[pathname] ?? `mtllib ${searchParams.get('library')}\n${TRIANGLE}`);
      }).listen(0, '127.0.0.1', () => resolve(`http://127.0.0.1:${server.address().port}`));
      afterAll(() => server.close().closeAllConnections());
    });
  const [home, other] = await Promise.all([start(), start()]);

  async function paint(library, options) {
    const { warnings, onWarning } = listen();
    served.length = 0;
    const root = await load(`${home}/models/a.obj?library=${encodeURIComponent(library)}`, { onWarning, ...options });
    return { color: root.children[0].material.color, warnings };
  }

  test.each(['my #.mtl', 'C:\\work\\my #.mtl', '/elsewhere/my #.mtl'])(
    'fetches %s from beside the model',
    async (library) => {
      expect(await paint(library)).toEqual({ color: '#ff0000', warnings: [] });
    },
  );

  test.each([
    ['a folder above', () => '../private/b.mtl'],
    ['the root', () => '/private/b.mtl'],
    ['another origin', () => `${other}/private/b.mtl`],
    ['another origin, without a scheme', () => `${other.slice(5)}/private/b.mtl`],
    ['a redirection', () => 'moved.mtl'],
  ])('reaches through %s only when allowed', async (_, library) => {
    const message = expect.stringMatching(/^models\/a.obj: .*allowOutside/);
    expect(await paint(library())).toEqual({ color: undefined, warnings: [{ code: 'outside-folder', message }] });
    expect(served).not.toContain('/private/b.mtl');
    expect((await paint(library(), { allowOutside: true })).color).toBe('#ff0000');
  });

  test.each(['signed.mtl?key=a/../b%2Bc', 'old.mtl'])('sends a query as it is, and follows %s', async (library) => {
    expect(await paint(library)).toEqual({ color: '#ff0000', warnings: [] });
  });

  test.each([
    ['moved.mtl?secret', () => `"moved.mtl?…" was redirected to "${other}/private/b.mtl", outside the model's folder`],
    ['loop.mtl', () => 'was redirected more than 20 times'],
  ])('says what became of %s', async (library, message) => {
    expect((await paint(library)).warnings).toMatchObject([{ message: expect.stringContaining(message()) }]);
  });

  test.each(['a.mtl', 'a.mtl?v=2'])('finds a name with a query in a folder that has %s', async (name) => {
    const root = await load(bytesOf(`mtllib a.mtl?v=2\n${TRIANGLE}`), { files: { [name]: RED } });
    expect(root.children[0].material.color).toBe('#ff0000');
  });

  test("gives the server's answer, and reads a data URL", async () => {
    expect(await refusalOf(() => load(new URL('/gone.obj', home)))).toBe(
      'read-failed gone.obj: the server answered 404 Not Found',
    );
    expect((await load(`data:,${encodeURIComponent(TRIANGLE)}`)).children[0].mesh.area).toBe(0.5);
  });
});
