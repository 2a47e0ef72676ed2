// The WebGL back-end on Chromium's SwiftShader. The functions that are passed to `page.evaluate` run in the page, where
// the library and the support files are the global `lib`.
import type { Browser, Page } from 'playwright-core';
import { WebGlRenderer } from 'viewplane/webgl';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundleGlobals, openPage } from './support/browser-page';
import { launchChromium } from './support/chromium';
import { SCENES } from './support/webgl-scenes';

let browser: Browser;
let page: Page;
let script: string;

beforeAll(async () => {
  browser = await launchChromium();
  script = await bundleGlobals(`
    import { box, Camera, fisheye, Label, Mesh, MeshNode, perspective, Section, sphere, Viewer } from 'viewplane';
    import { WebGlRenderer } from 'viewplane/webgl';
    import * as pictures from './tests/support/compare-pictures';
    import * as support from './tests/support/webgl-page';
    import * as scenes from './tests/support/webgl-scenes';
    export const lib = { box, Camera, fisheye, Label, Mesh, MeshNode, perspective, Section, sphere, Viewer, WebGlRenderer, ...pictures, ...support, ...scenes };`);
  page = await openPage(browser, script);
  await page.evaluate('globalThis.styled = lib.sharedRenderer(); 0');
});
afterAll(() => browser?.close());

/** Draws a shot, given as an expression, and compares it with the rasteriser's exact picture. */
const drawn = (shot, method = 'render', options = {}) =>
  page.evaluate(
    ([source, method, options]) => {
      const shot = new Function(`return ${source}`)();
      const renderer = styled({ ...shot.style, ...options });
      renderer[method](shot.scene, shot.camera, 1);
      return lib.compare(lib.pixelsOf(renderer.canvas), lib.rasterised(shot, options));
    },
    [shot, method, options],
  );
const scene = (name) => `lib.SCENES['${name}']()`;

// Of 21,600 pixels, a few on edges pass for even ones. Labels are moved to whole pixels, and a draft clips whole ones.
const EXACT = { wrong: 4, strays: 30 };
const DRAFT = { wrong: 20, strays: 60 };

function expectSame({ even, drawn, wrong, strays }, most = EXACT) {
  expect(even).toBeGreaterThan(10_000);
  expect(drawn).toBeGreaterThan(200);
  expect(wrong).toBeLessThanOrEqual(most.wrong);
  expect(strays).toBeLessThanOrEqual(most.strays);
}

const PROJECTIONS = [
  'orthographic',
  'cavalier',
  'shifted perspective',
  'offAxis with an eye',
  'twoPoint',
  'a mirrored pinhole',
  'fisheye of 360°',
  'equirectangular',
  'panini',
  'mirrored cone',
];

describe("the exact picture is the rasteriser's", () => {
  test.each(Object.keys(SCENES))('for %s', async (name) => expectSame(await drawn(scene(name))));

  test.each(PROJECTIONS)('through %s', async (name) => expectSame(await drawn(`lib.roomThrough('${name}')`)));

  test('through a curved lens that is zoomed in far', async () => {
    const options = '{ projection: lib.fisheye(), position: [110, 100, 220], zoom: 200 }';
    expectSame(await drawn(`lib.shot(lib.SCENES.smooth().scene.children, {}, ${options})`));
  });

  test.each([{ antialias: false }, { antialias: 8 }, { pixelRatio: 1.5 }, { pixelAspect: 0.5 }])(
    'with %j',
    async (options) => expectSame(await drawn(scene('edges'), 'render', options)),
  );

  test.each(['lines', 'dashes', 'hatching'])('at every pixel for %s, which has no faces', async (name) => {
    expect((await drawn(scene(name))).worst).toBeLessThan(2);
  });
});

describe('a draft', () => {
  test.each([
    'piercing',
    'textured',
    'smooth',
    'materials',
    'mirrors and culling',
    'repeats and holes',
    'finishes',
    'coplanar glass',
    'touching glass',
    'back to back',
    'far from the origin',
    'near and far',
    'marks',
  ])('has the faces and marks of %s', async (name) => expectSame(await drawn(scene(name), 'draft'), DRAFT));

  test.each(['a mirrored pinhole', 'fisheye of 360°'])('has the faces through %s', async (name) =>
    expectSame(await drawn(`lib.roomThrough('${name}')`, 'draft'), DRAFT),
  );

  test.each([{}, { edges: 'all' }, { hidden: 'show' }, { crease: 10, lineWidth: 2 }])(
    'has the exact lines, and no others, with %j',
    async (style) => {
      const { drawn: inked, unmatched } = await drawn('lib.apart()', 'draft', {
        fill: 'none',
        edges: 'feature',
        ...style,
      });
      expect(unmatched).toBeLessThan(0.01 * inked);
    },
  );

  test('keeps the back lines of a one-sided solid in a wireframe', async () => {
    const cube = 'lib.shot([lib.part(lib.box({ size: 2 }), { cull: true, backLines: true })])';
    const { drawn: inked, unmatched } = await drawn(cube, 'draft', { fill: 'none', edges: 'feature', hidden: 'show' });
    expect(unmatched).toBeLessThan(0.01 * inked);
  });

  test('cuts by a section that has moved, caps the cut, and uploads only the caps', async () => {
    const { cost, whole, counts } = await page.evaluate(() => {
      const { canvas, cost } = lib.watchedCanvas();
      const section = new lib.Section({ normal: [0.3, 0.2, 1] });
      const ball = lib.part(lib.sphere({ radius: 1.2, segments: 96 }), {}, { scale: [-1, 1, 1.2] });
      const shot = lib.shot([ball, section]);
      const renderer = new lib.WebGlRenderer({ canvas, ...shot.style });
      const whole = cost(() => renderer.draft(shot.scene, shot.camera, 1));
      section.position = [0, 0, 0.5];
      const moved = cost(() => renderer.draft(shot.scene, shot.camera, 1));
      return { whole, cost: moved, counts: lib.compare(lib.pixelsOf(canvas), lib.rasterised(shot)) };
    });
    expectSame(counts, DRAFT);
    expect(cost.bytes).toBeLessThan(whole.bytes / 10);
    expect(cost.alive).toBe(whole.alive);
  });

  test('has fewer pixels by its detail, and leaves the size alone', async () => {
    const sizes = await page.evaluate(() => {
      const { scene, camera } = lib.SCENES.unlit();
      document.body.innerHTML = '<canvas width=100 height=60></canvas>';
      return [document.querySelector('canvas'), new OffscreenCanvas(200, 120)].map((canvas) => {
        const renderer = new lib.WebGlRenderer({ canvas, pixelRatio: 2, fill: 'none', edges: 'none' });
        const state = () => [canvas.width, canvas.height, renderer.size.width, canvas.offsetWidth ?? 100];
        const isCanvas = [1, 2].every(() => renderer.draft(scene, camera, 0.25).picture === canvas);
        return [isCanvas, state(), renderer.render(scene, camera) === canvas, state()];
      });
    });
    expect(sizes).toEqual(Array(2).fill([true, [50, 30, 100, 100], true, [200, 120, 100, 100]]));
  });
});

describe('what is on the GPU', () => {
  test('is one mesh for all the nodes that share it, and is kept while they move, hide or change colour', async () => {
    const [few, many, hidden, shown] = await page.evaluate(() => {
      const { canvas, cost } = lib.watchedCanvas();
      const renderer = new lib.WebGlRenderer({ canvas });
      const mesh = lib.sphere({ segments: 12 });
      const { scene, camera } = lib.shot([lib.part(mesh)]);
      const frame = () => cost(() => renderer.draft(scene, camera, 0.5));
      const costs = [frame()];
      for (let i = 1; i < 50; i++) scene.add(lib.part(mesh, { color: `hsl(${i}, 50%, 50%)` }, { position: [i, 0, 0] }));
      costs.push(frame());
      for (const visible of [false, true]) {
        for (const node of scene.children) node.visible = visible;
        costs.push(frame());
      }
      return costs;
    });
    // A node is twenty floats for its faces, and as many for its lines.
    expect(many).toEqual({ ...few, bytes: 50 * 160 });
    expect([hidden.alive, shown]).toEqual([few.alive, many]);
    expect(few.error).toBe(0);
  });

  test('does not grow as meshes, textures, labels, cuts and sizes come and go, and is freed by dispose', async () => {
    const { rounds, end, refusal } = await page.evaluate(() => {
      const { canvas, cost } = lib.watchedCanvas();
      const renderer = new lib.WebGlRenderer({ canvas, antialias: false });
      const kept = lib.box();
      const section = new lib.Section();
      const { scene, camera } = lib.shot([lib.part(kept), section], {}, { projection: lib.fisheye() });
      const rounds = [0, 1, 2].map((round) => {
        const passing = [lib.SCENES.textured().scene, new lib.Label({ text: `${round}`, position: [0, 1, 1] })];
        for (const node of passing) scene.add(node);
        kept.update((vertices) => (vertices[0] -= 0.01));
        section.position = [0, 0, round / 10];
        renderer.configure({ width: 40 + round, height: 30 });
        const draw = () => [renderer.draft(scene, camera, 0.5), renderer.render(scene, camera)];
        const before = cost(draw);
        for (const node of passing) scene.remove(node);
        const after = cost(draw);
        return [before.alive, after.alive, before.error + after.error];
      });
      const end = cost(() => renderer.dispose());
      try {
        renderer.render(scene, camera);
      } catch (error) {
        return { rounds, end, refusal: error.message };
      }
    });
    // The first round compiles the shaders.
    const [, [withThem, without], last] = rounds;
    expect(last).toEqual([withThem, without, 0]);
    expect(without).toBeLessThan(withThem);
    expect(end.alive).toBe(0);
    expect(refusal).toMatch(/disposed of; make a new one/);
  });

  test('follows a mesh and a texture that are changed in place', async () => {
    const counts = await page.evaluate(() => {
      const shot = lib.SCENES.textured();
      const [node] = shot.scene.children;
      const renderer = styled(shot.style);
      const { material } = node;
      renderer.render(shot.scene, shot.camera);
      node.mesh.update((vertices) => vertices.set(vertices.map((value) => 0.7 * value)));
      material.texture.data.fill(255, 0, 2048);
      node.material = material;
      return lib.compare(lib.pixelsOf(renderer.render(shot.scene, shot.camera)), lib.rasterised(shot));
    });
    expectSame(counts);
  });
});

test('after a lost context, it draws by itself the picture that was last asked for', async () => {
  const { wasLost, isLost, counts } = await page.evaluate(async () => {
    const [first, last] = [lib.SCENES.smooth(), lib.SCENES.piercing()];
    const renderer = new lib.WebGlRenderer({ ...lib.SIZE, ...last.style });
    const { canvas } = renderer;
    const event = (type) => new Promise((done) => canvas.addEventListener(type, () => setTimeout(done)));
    const control = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    renderer.render(last.scene, first.camera);
    control.loseContext();
    renderer.draft(first.scene, first.camera, 1);
    await event('webglcontextlost');
    renderer.render(last.scene, last.camera);
    const wasLost = renderer.isContextLost;
    control.restoreContext();
    await event('webglcontextrestored');
    return { wasLost, isLost: renderer.isContextLost, counts: lib.compare(lib.pixelsOf(canvas), lib.rasterised(last)) };
  });
  expect([wasLost, isLost]).toEqual([true, false]);
  expectSame(counts);
});

test('a Viewer shows its canvas and picks what it shows, on a context that the program made first', async () => {
  const { isShown, color, picked } = await page.evaluate(async () => {
    document.body.innerHTML = '<div style="width: 180px; height: 120px"></div>';
    const { scene, camera } = lib.SCENES.unlit();
    const canvas = document.createElement('canvas');
    canvas.getContext('webgl2', { antialias: true });
    const renderer = new lib.WebGlRenderer({ canvas, fill: 'unlit', edges: 'none' });
    const viewer = new lib.Viewer({ container: document.body.firstChild, scene, camera, renderer });
    const color = await new Promise((done) =>
      viewer.on('render', () => done(lib.pixelAt(lib.pixelsOf(canvas), 110, 45))),
    );
    const result = { isShown: canvas.isConnected, color, picked: viewer.pick(110, 45).node.material.color };
    viewer.dispose();
    return result;
  });
  expect({ isShown, color, picked }).toEqual({ isShown: true, color: [255, 215, 0, 255], picked: 'gold' });
});

test('in a worker, it draws on an OffscreenCanvas', async () => {
  const counts = await page.evaluate((script) => {
    const work = `const shot = lib.SCENES.marks();
      const canvas = new lib.WebGlRenderer({ ...lib.SIZE, ...shot.style }).render(shot.scene, shot.camera);
      postMessage(lib.compare(lib.pixelsOf(canvas), lib.rasterised(shot)));`;
    const worker = new Worker(URL.createObjectURL(new Blob([script, work])));
    return new Promise((done, fail) => {
      worker.onmessage = ({ data }) => done(data);
      worker.onerror = ({ message }) => fail(new Error(message));
    }).finally(() => worker.terminate());
  }, script);
  expectSame(counts);
});

test('without WebGL 2, making one is an error that names another back-end', () => {
  const canvas = { width: 1, height: 1, getContext: () => null };
  for (const options of [{}, { canvas }]) {
    const error = expect.objectContaining({
      code: 'unsupported',
      message: expect.stringMatching(/WebGL 2.*CanvasRenderer/),
    });
    expect(() => new WebGlRenderer(options)).toThrow(error);
  }
});

test('bad options, and what is too large for the GPU, are refused and leave the last picture', async () => {
  const { codes, counts } = await page.evaluate(() => {
    const shot = lib.SCENES.piercing();
    const { scene, camera, style } = shot;
    const taken = (type, attributes) => new OffscreenCanvas(1, 1).getContext(type, attributes).canvas;
    const wide = lib.SCENES.textured();
    wide.scene.children[0].material = { texture: { width: 70_000, height: 1, data: new Uint8Array(280_000) } };
    const canvas = styled(style).render(scene, camera);
    const codes = [
      () => styled({ antialiased: true }),
      () => styled({ canvas: {} }),
      () => styled({ canvas: taken('2d') }),
      () => styled({ canvas: taken('webgl2', { alpha: false }) }),
      () => styled(style).draft(scene, camera, 0),
      () => styled({ ...style, width: 70_000, height: 1 }).render(scene, camera),
      () => styled(style).render(wide.scene, camera),
    ].map((attempt) => {
      try {
        return attempt() && 'accepted';
      } catch (error) {
        return error.code;
      }
    });
    return { codes, counts: lib.compare(lib.pixelsOf(canvas), lib.rasterised(shot)) };
  });
  expect(codes).toEqual([
    'unknown-option',
    'invalid-option',
    'unsupported',
    'invalid-option',
    'invalid-option',
    'too-large',
    'too-large',
  ]);
  expectSame(counts);
});

test.each([1, 0])(
  'a draft with lines %d wide has about as much ink in its heavy outlines as the exact picture',
  async (lineWidth) => {
    const [exact, draft] = await page.evaluate(
      (style) =>
        ['render', 'draft'].map((method) => {
          const renderer = styled(style);
          const camera = new lib.Camera({ projection: lib.perspective(), position: [2, 1.5, 2.5] });
          renderer[method](new lib.MeshNode({ mesh: lib.box() }), camera, 1);
          return lib.pixelsOf(renderer.canvas).data.reduce((sum, value, i) => sum + (i % 4 === 3 ? value / 255 : 0), 0);
        }),
      { fill: 'none', background: 'transparent', lineWidth, outlineWidth: 4 },
    );
    expect(exact).toBeGreaterThan(400);
    expect(Math.abs(draft / exact - 1)).toBeLessThan(0.2);
  },
);
