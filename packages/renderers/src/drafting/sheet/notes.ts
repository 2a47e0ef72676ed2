import type { Vec2 } from '@viewplane/core';
import { MILLIMETRES } from '@viewplane/core/internal';
import type { Drawing } from '../../visibility/drawing';
import { formatScale, type Units } from '../paper/scale';
import { widthOf } from '../plot/lettering';
import type { Bore } from './bores';
import { drawCenterLines, OVERHANG } from './center-lines';
import { ARROW_REACH, drawTrace, TRACE_REACH, type Trace, traceOf } from './cutting-planes';
import {
  chooseDimensions,
  chooseDimensionUnits,
  type Dimension,
  drawDimension,
  overhangOf,
  reachOf,
  STAND_OFF,
} from './dimensions';
import type { Clearance, Placed } from './layout';
import { type Pencil, TEXT } from './pencil';
import type { SheetSettings } from './sheet-options';
import { type Aspects, type CuttingPlane, sizeOf } from './views';

/** In mm: the height of the strip under a view that has its caption. */
const CAPTION = 7;

const ISOMETRIC = 3;

/** What is written and drawn around each view, and the room that it takes. */
export class Notes {
  /** Of the dimensions' figures. */
  readonly units: Units;
  readonly #aspects: Aspects;
  readonly #millimetres: number;
  readonly #dimensions: readonly Dimension[];
  /** By view. */
  readonly #traces: Trace[][] = [[], [], [], []];

  constructor(aspects: Aspects, planes: readonly CuttingPlane[], order: Vec2, settings: SheetSettings) {
    this.units = chooseDimensionUnits(aspects, settings);
    this.#aspects = aspects;
    this.#millimetres = MILLIMETRES[settings.units];
    this.#dimensions = chooseDimensions(aspects, order, this.#millimetres / MILLIMETRES[this.units]);
    for (const plane of planes) {
      // Once is enough, and best in a view that shows the whole part.
      const views = [1, 0, 2].sort((a, b) => aspects[a].planes.length - aspects[b].planes.length);
      const view = views.find((index) => traceOf(plane, aspects[index]));
      if (view !== undefined) this.#traces[view].push(traceOf(plane, aspects[view]) as Trace);
    }
  }

  clearanceOf(view: number, scale: number): Clearance {
    const [across, down] = this.#aroundOf(view, scale);
    const width = sizeOf(this.#aspects[view])[0] * scale * this.#millimetres;
    const half = (widthOf(this.#captionOf(view, scale), TEXT.small) - width) / 2;
    return [
      [Math.max(across[0], half), Math.max(across[1], half)],
      [down[0], down[1] + CAPTION],
    ];
  }

  draw(pencil: Pencil, view: number, placed: Placed, bores: readonly Bore[], drawing: Drawing): void {
    const { scale, area } = placed;
    const factor = scale * this.#millimetres;
    if (view !== ISOMETRIC) drawCenterLines(pencil, bores, placed, this.#traces[view], factor, drawing);
    for (const trace of this.#traces[view]) drawTrace(pencil, trace, placed);
    for (const dimension of this.#dimensionsOf(view))
      drawDimension(pencil, dimension, placed, this.#offsetOf(dimension, scale), factor);
    const below = area.y + area.height + this.#aroundOf(view, scale)[1][1];
    pencil.text('caption', this.#captionOf(view, scale), [area.x + area.width / 2, below + 0.6 * CAPTION], TEXT.small);
  }

  #dimensionsOf(view: number): Dimension[] {
    return this.#dimensions.filter((dimension) => dimension.view === view);
  }

  #captionOf(view: number, scale: number): string {
    const { name, planes } = this.#aspects[view];
    if (view === ISOMETRIC) return `ISOMETRIC (${formatScale(scale)})`;
    if (planes.length === 0) return name.toUpperCase();
    return `SECTION ${planes.map(({ letter }) => `${letter}-${letter}`).join(', ')}`;
  }

  /** All but the caption. */
  #aroundOf(view: number, scale: number): Clearance {
    const around = this.#marksOf(view, scale);
    for (const dimension of this.#dimensionsOf(view)) {
      const { axis, side } = dimension;
      const factor = scale * this.#millimetres;
      const end = side > 0 ? 1 : 0;
      around[1 - axis][end] = Math.max(
        around[1 - axis][end],
        this.#offsetOf(dimension, scale) + reachOf(dimension, factor),
      );
      around[axis] = overhangOf(dimension, factor).map((past, k) => Math.max(past, around[axis][k])) as Vec2;
    }
    return around;
  }

  #offsetOf({ view, axis, side }: Dimension, scale: number): number {
    return this.#marksOf(view, scale)[1 - axis][side > 0 ? 1 : 0] - OVERHANG + STAND_OFF;
  }

  /** How far centre lines and cutting planes reach past the model's box. */
  #marksOf(view: number, scale: number): [Vec2, Vec2] {
    const { min, max } = this.#aspects[view].box;
    const factor = scale * this.#millimetres;
    const marks: [Vec2, Vec2] = [
      [OVERHANG, OVERHANG],
      [OVERHANG, OVERHANG],
    ];
    for (const { ends, direction, gaze } of this.#traces[view]) {
      ends.forEach(([x, y], end) => {
        const inside = [
          [x - min[0], max[0] - x],
          [max[1] - y, y - min[1]],
        ];
        for (const k of [0, 1]) {
          for (const back of [0, ARROW_REACH]) {
            const shift = (2 * end - 1) * TRACE_REACH * direction[k] - back * gaze[k];
            const side = shift > 0 ? 1 : 0;
            marks[k][side] = Math.max(marks[k][side], Math.abs(shift) - factor * inside[k][side]);
          }
        }
      });
    }
    return marks;
  }
}
