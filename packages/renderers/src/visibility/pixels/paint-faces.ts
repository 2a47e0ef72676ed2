// Rasterizes the faces with a z-buffer. Antialiasing is multisampling, with one pass for each sample so that memory
// does not grow with their number, and then adaptive supersampling of the few pixels on sharp edges.

import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { addSample, over } from '../../shading/blend';
import { OPAQUE } from '../../shading/opacity';
import { DepthBuffer } from './depth-buffer';
import { dropOccluded } from './hierarchical-z';
import { type Colors, OccludedColors, occlusionOf } from './occluded-colors';
import { paintCurvedFaces } from './paint-curved-faces';
import { PointSampler } from './point-sampler';
import { contrasts, FINE_SAMPLES, meanColor, samplePositions } from './samples';
import { colorsOf, ShadowedColors } from './shadowed-colors';

/** What the passes over one image share. */
interface Target {
  readonly image: Int32Array;
  readonly background: number;
  readonly buffer: DepthBuffer;
  readonly colors: Colors;
  /** The pixels whose samples have differed sharply, some of them more than once. */
  readonly jagged: number[];
  /** For each pixel, the `nearest` of all its samples so far, or −1 where they differ. Null with one sample. */
  readonly agreed: Int32Array | null;
}

/** Paints the faces on an image that holds only `background`. In a linear view it returns the last sample's z-buffer. */
export function paintFaces(
  renderPass: RenderPass,
  image: Int32Array,
  background: number,
  samples: number,
  makeColors = colorsOf,
): DepthBuffer | undefined {
  const [projected] = renderPass.projectedScenes;
  if (projected.octant) {
    paintCurvedFaces(renderPass, image, background, samples, makeColors);
    return undefined;
  }
  const buffer = new DepthBuffer(projected.primitives, projected.buffers);
  const colors = makeColors(renderPass, projected);
  if (renderPass.style.fill !== 'smooth') colors.shadeFronts(image.length);
  const agreed = samples > 1 ? projected.buffers.take('agreed', Int32Array, image.length) : null;
  let shown: Colors = colors;
  if (renderPass.style.occlusion) {
    buffer.clear(0.5, 0.5);
    drawTriangles(buffer, projected, projected.opacities);
    shown = new OccludedColors(colors, projected, occlusionOf(renderPass, buffer));
  }
  const target: Target = { image, background, buffer, colors: shown, jagged: [], agreed };
  samplePositions(samples).forEach(([x, y], pass) => {
    buffer.clear(x, y);
    if (colors instanceof ShadowedColors) colors.sampleAt(x, y, agreed);
    drawTriangles(buffer, projected, projected.opacities);
    const shade = agreed || buffer.layered ? shadeRow : shadeOpaqueRow;
    for (let row = buffer.area.top; row < buffer.area.bottom; row++) shade(target, row, pass);
  });
  if (colors instanceof ShadowedColors) colors.sampleAt(0.5, 0.5, null);
  if (samples === FINE_SAMPLES) target.jagged.length = 0;
  if (samples > 1 && renderPass.lighting.bands) findBandBorders(target);
  if (target.jagged.length > 0) refine(target, new PointSampler(projected, shown, background));
  return buffer;
}

/** The z-buffer of a linear view at the centres of its pixels, in which every face is opaque. */
export function findDepths(projected: ProjectedScene): DepthBuffer {
  const { primitives, buffers } = projected;
  const buffer = new DepthBuffer(primitives, buffers);
  buffer.clear(0.5, 0.5);
  drawTriangles(buffer, projected, buffers.take('all opaque', Uint8Array, primitives.count).fill(OPAQUE));
  return buffer;
}

/** Front faces go first, since they occlude most back faces, which can then be culled. Translucent faces go last. */
function drawTriangles(
  buffer: DepthBuffer,
  { primitives: { count, backCount }, buffers }: ProjectedScene,
  opacities: Uint8Array,
): void {
  const list = buffers.take('drawn', Int32Array, count);
  const fronts = listBy(opacities, backCount, count, OPAQUE, OPAQUE, list);
  buffer.draw(list, fronts, true);
  const backs = listBy(opacities, 0, backCount, OPAQUE, OPAQUE, list);
  if (backs > 0) buffer.draw(list, dropOccluded(buffer, list, backs, buffers), true);
  if (fronts + backs < count) buffer.draw(list, listBy(opacities, 0, count, 1, OPAQUE - 1, list), false);
}

/** Lists the triangles of a run whose opacity is from `low` to `high`, and returns their number. */
function listBy(opacities: Uint8Array, from: number, to: number, low: number, high: number, list: Int32Array): number {
  let size = 0;
  for (let triangle = from; triangle < to; triangle++) {
    if (opacities[triangle] >= low && opacities[triangle] <= high) list[size++] = triangle;
  }
  return size;
}

/** Shades a row with one sample in each pixel and nothing translucent, which mostly needs no more than a look-up. */
function shadeOpaqueRow({ image, buffer, colors }: Target, row: number): void {
  const { nearest, area, width } = buffer;
  const start = row * width;
  const end = start + area.right;
  for (let pixel = start + area.left; pixel < end; pixel++) {
    pixel = copyEven(image, nearest, colors.even, pixel, end);
    if (pixel < end) image[pixel] = colors.at(nearest[pixel] - 1, pixel - start + 0.5, row + 0.5, 1);
  }
}

/**
 * Copies the colours of evenly coloured triangles, and returns the first pixel that needs shading. Leaving that to the
 * caller keeps a call out of this loop.
 */
function copyEven(image: Int32Array, nearest: Int32Array, even: Int32Array, from: number, to: number): number {
  for (let pixel = from; pixel < to; pixel++) {
    if (nearest[pixel] === 0) continue;
    const color = even[nearest[pixel] - 1];
    if (color === 0) return pixel;
    image[pixel] = color;
  }
  return to;
}

/**
 * Blends one pass's samples into a row. Whichever sample a triangle covers, it is shaded at the pixel's centre, or as
 * near to that as it comes.
 */
function shadeRow({ image, background, buffer, colors, jagged, agreed }: Target, row: number, pass: number): void {
  const { nearest, layered, layerTriangles, layerLinks } = buffer;
  const { even } = colors;
  const end = buffer.area.right;
  for (let column = buffer.area.left, pixel = row * buffer.width + column; column < end; column++, pixel++) {
    if (agreed) {
      // A pixel that lies within one triangle is shaded once, however many samples it has.
      const owner = layered?.[pixel] ? -1 : nearest[pixel];
      if (pass > 0 && owner >= 0 && owner === agreed[pixel]) continue;
      agreed[pixel] = pass === 0 ? owner : -1;
    }
    const triangle = nearest[pixel] - 1;
    let color = triangle < 0 ? background : even[triangle] || colors.at(triangle, column + 0.5, row + 0.5, 1);
    for (let layer = layered ? layered[pixel] : 0; layer > 0; layer = layerLinks[layer - 1]) {
      const source = colors.at(layerTriangles[layer - 1], column + 0.5, row + 0.5, 1);
      color = over(source, (source >>> 24) / 255, color);
    }
    if (pass === 0) image[pixel] = color;
    else if (color !== image[pixel]) {
      if (contrasts(color, image[pixel])) jagged.push(pixel);
      image[pixel] = addSample(image[pixel], pass, color);
    }
  }
}

/** A triangle is shaded once in each pixel, so a border between tone bands shows only as a step from pixel to pixel. */
function findBandBorders({ image, buffer: { area, width, nearest }, colors, jagged }: Target): void {
  for (let row = area.top; row < area.bottom - 1; row++) {
    for (let pixel = row * width + area.left; pixel < row * width + area.right - 1; pixel++) {
      if (nearest[pixel] > 0 && colors.even[nearest[pixel] - 1] !== 0) continue;
      if (contrasts(image[pixel], image[pixel + 1])) jagged.push(pixel, pixel + 1);
      if (contrasts(image[pixel], image[pixel + width])) jagged.push(pixel, pixel + width);
    }
  }
}

/** Where more than this share of the pixels is jagged, the picture is noise, and finer samples would not be seen. */
const MOST_JAGGED = 0.1;

/** Supersamples the jagged pixels. */
function refine({ image, buffer: { width }, jagged }: Target, sampler: PointSampler): void {
  const positions = samplePositions(FINE_SAMPLES);
  const found = new Int32Array(FINE_SAMPLES);
  const pixels = new Set(jagged);
  if (pixels.size > Math.max(MOST_JAGGED * image.length, 2 ** 14)) return;
  for (const pixel of pixels) {
    const column = pixel % width;
    const row = (pixel - column) / width;
    sampler.gather(column + 0.5, row + 0.5, 0.5);
    for (let i = 0; i < FINE_SAMPLES; i++)
      found[i] = sampler.colorAt(column + positions[i][0], row + positions[i][1], 1);
    image[pixel] = meanColor(found);
  }
}
