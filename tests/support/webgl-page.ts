// Runs in a page.
import { CanvasRenderer } from 'viewplane';
import { WebGlRenderer } from 'viewplane/webgl';
import { countStrays } from './compare-pictures';

export const SIZE = { width: 180, height: 120 };

export function pixelsOf(canvas) {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

export const rasterised = ({ scene, camera, style }, options = {}) =>
  pixelsOf(new CanvasRenderer({ ...SIZE, ...style, ...options }).render(scene, camera));

/** One renderer draws every scene, since compiling its shaders is most of the cost. So whatever it keeps is tested too. */
export function sharedRenderer() {
  const renderer = new WebGlRenderer(SIZE);
  return (style) => {
    const defaults = Object.fromEntries(Object.keys(renderer.options).map((key) => [key, undefined]));
    return renderer.configure({ ...defaults, ...SIZE, ...style });
  };
}

/** By how much two pixels differ in any channel, premultiplied. */
function gap(a, i, b, j) {
  const channel = (k) => Math.abs(a[i + k] * a[i + 3] - b[j + k] * b[j + 3]) / 255;
  return Math.max(channel(0), channel(1), channel(2), Math.abs(a[i + 3] - b[j + 3]));
}

/**
 * Counts pixels. An `even` one of the reference has nearly the colour of all its neighbours, so it is away from edges,
 * and is `wrong` if the picture's differs. `strays` are those anywhere that no anti-aliasing explains, and
 * `unmatched` ones are well inked in one picture, with no ink at or beside them in the other.
 */
export function compare(picture, reference) {
  const { width, height, data } = reference;
  const counts = { even: 0, drawn: 0, wrong: 0, strays: countStrays(picture, reference, 16), worst: 0, unmatched: 0 };
  const around = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => 4 * (y * width + x)));
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1, at = 4 * (y * width + 1); x < width - 1; x++, at += 4) {
      const error = gap(picture.data, at, data, at);
      counts.worst = Math.max(counts.worst, error);
      const isAlone = (one, other) => one[at + 3] > 128 && around.every((step) => other[at + step + 3] < 64);
      if (isAlone(data, picture.data) || isAlone(picture.data, data)) counts.unmatched++;
      if (gap(data, at, data, 0) > 0) counts.drawn++;
      if (around.some((step) => gap(data, at, data, at + step) > 8)) continue;
      counts.even++;
      if (error > 6) counts.wrong++;
    }
  }
  return counts;
}

/** A canvas whose context counts the objects that are alive, the bytes that go to buffers, and the draw calls. */
export function watchedCanvas() {
  const canvas = new OffscreenCanvas(SIZE.width, SIZE.height);
  const gl = canvas.getContext('webgl2', { antialias: false });
  const alive = new Set();
  const totals = { bytes: 0, draws: 0 };
  const after = (name, listener) => {
    const method = gl[name].bind(gl);
    gl[name] = (...given) => {
      const result = method(...given);
      listener(result, ...given);
      return result;
    };
  };
  for (const kind of ['Buffer', 'Texture', 'VertexArray', 'Framebuffer', 'Renderbuffer', 'Program', 'Shader']) {
    after(`create${kind}`, (made) => alive.add(made));
    after(`delete${kind}`, (_, gone) => alive.delete(gone));
  }
  after('bufferData', (_, __, data) => (totals.bytes += data.byteLength));
  after('texSubImage2D', (...given) => (totals.bytes += given.at(-1).byteLength));
  after('drawArraysInstanced', () => totals.draws++);
  const cost = (work) => {
    Object.assign(totals, { bytes: 0, draws: 0 });
    work();
    return { ...totals, alive: alive.size, error: gl.getError() };
  };
  return { canvas, cost };
}
