import { SPECK } from '../../geometry/tolerances';
import type { ProjectedScene } from '../../projected/projected-scene';
import { OPAQUE } from '../../shading/opacity';
import { LineVisibility } from '../lines/line-visibility';
import type { DepthBuffer } from './depth-buffer';

/**
 * The depth bias, as a length in space that looks like so many pixels. It keeps a line at the bottom of a groove, and
 * lets one show through a wall that is thinner.
 */
const BIAS = 1;

const NONE: readonly number[] = [];
const ALL: readonly number[] = [0, 1];

/**
 * Image-space hidden-line removal, for drafts. At each pixel along a line, it tests the two samples of a z-buffer that
 * the line runs between. As with the exact engine's probes, the line is hidden only where both are covered.
 */
export class DepthVisibility extends LineVisibility {
  protected override readonly contactDepth = 3 * BIAS;
  readonly #buffer: DepthBuffer;
  readonly #projected: ProjectedScene;

  constructor(buffer: DepthBuffer, projected: ProjectedScene) {
    super(buffer.primitives.pinhole);
    this.#buffer = buffer;
    this.#projected = projected;
  }

  /** Most lines run between two vertices that are in view, and so have been projected already. */
  override take(points: Float64Array, from: number, to: number): boolean {
    const { space, picture, outside } = this.#buffer.primitives;
    if (points !== space) return super.take(points, from, to);
    const a = (from / 3) | 0;
    const b = (to / 3) | 0;
    if ((outside[a] | outside[b]) !== 0) return (outside[a] & outside[b]) === 0 && super.take(points, from, to);
    const { image } = this;
    for (let k = 0; k < 4; k++) {
      image[k] = picture[4 * a + k];
      image[4 + k] = picture[4 * b + k];
    }
    return true;
  }

  test(slack: number): void {
    const { image, pinhole } = this;
    const { depths, layered, width, area } = this.#buffer;
    const dx = image[4] - image[0];
    const dy = image[5] - image[1];
    const isLevel = Math.abs(dx) >= Math.abs(dy);
    const steps = Math.ceil(Math.abs(isLevel ? dx : dy)) || 1;
    const specks = BIAS / SPECK + slack / (pinhole.speck * image[3]);
    const bias = specks * (pinhole.depthToleranceRatio * Math.max(image[2], image[6]) + pinhole.depthToleranceOffset);
    // The first sample is half a pixel to one side of the line, and the second is the next one across it.
    const asideX = isLevel ? 0 : 1;
    const asideY = 1 - asideX;
    const lastColumn = area.right - 1;
    const lastRow = area.bottom - 1;
    let runs: number[] | null = null;
    let start = -1;
    this.veiled.reset(1 / (2 * steps));
    this.veil = 0;
    for (let step = 0; step < steps; step++) {
      const share = (step + 0.5) / steps;
      const column = Math.floor(image[0] + share * dx - asideX / 2) | 0;
      const row = Math.floor(image[1] + share * dy - asideY / 2) | 0;
      const z = image[2] + share * (image[6] - image[2]) + bias;
      // The z-buffer is valid only in its area, whose edge stands in for what lies beyond.
      const first =
        Math.min(Math.max(row, area.top), lastRow) * width + Math.min(Math.max(column, area.left), lastColumn);
      const second =
        Math.min(Math.max(row + asideY, area.top), lastRow) * width +
        Math.min(Math.max(column + asideX, area.left), lastColumn);
      if (depths[first] > z && depths[second] > z) {
        if (start < 0) start = step;
        continue;
      }
      if (start >= 0) {
        runs ??= [];
        runs.push(start / steps, step / steps);
        start = -1;
      }
      if (layered?.[first] && layered[second]) this.#veil(first, second, z, step, steps);
    }
    if (start > 0) {
      runs ??= [];
      runs.push(start / steps, 1);
    }
    this.hidden = start === 0 ? ALL : (runs ?? NONE);
  }

  #veil(first: number, second: number, z: number, step: number, steps: number): void {
    const opacity = Math.min(this.#opacityBefore(first, z), this.#opacityBefore(second, z));
    if (opacity === 0) return;
    this.veiled.add(step / steps, (step + 1) / steps);
    this.veil = Math.min(Math.max(this.veil, opacity), OPAQUE - 1);
  }

  /** The greatest among a pixel's translucent layers that are nearer than `z`. */
  #opacityBefore(pixel: number, z: number): number {
    const { layered, layerDepths, layerLinks, layerTriangles } = this.#buffer;
    const { opacities } = this.#projected;
    let opacity = 0;
    for (let layer = layered?.[pixel] ?? 0; layer > 0; layer = layerLinks[layer - 1])
      if (layerDepths[layer - 1] > z) opacity = Math.max(opacity, opacities[layerTriangles[layer - 1]]);
    return opacity;
  }
}
