import { Camera, type Frame, formatColor, parseColor, type Vec3, type Vec4, type View } from '@viewplane/core';
import { addScaled, MILLIMETRES } from '@viewplane/core/internal';
import { drawLines } from '../../pipeline/draw-lines';
import type { RenderCache } from '../../pipeline/render-cache';
import { readStyle, type Style, type StyleOptions } from '../../shading/style';
import type { Drawing, DrawingLine } from '../../visibility/drawing';
import { RESOLUTION } from '../../visibility/drawing';
import { drawFills } from '../../visibility/fills/draw-fills';
import { drawMarks } from '../../visibility/lines/draw-marks';
import { hiddenOnPaper } from './hidden-lines';
import type { Area, Page } from './page';

/** Labels and markers keep the size that they have on a screen, at 96 pixels to the inch. */
const MM_PER_PIXEL = MILLIMETRES.in / 96;

/** In mm. */
const HATCH_SPACING = 0.7;

export interface PaperStyleOptions extends StyleOptions {
  /** In mm, for materials that have none: 0.5 by default, and 0.7 from A1 up. Hidden lines and hatching are half. */
  lineWidth?: number;
  /** Shades the faces by their light, with lines this many mm apart in the dark: 0.7 by default under `hatchAlong`. */
  hatch?: number;
}

/** A style whose lengths are in mm. */
export function readPaperStyle(place: string, options: PaperStyleOptions, page: Page): Style {
  const { background, lineColor, lineWidth } = options;
  return readStyle(place, {
    ...options,
    hatch: options.hatch ?? (options.hatchAlong && HATCH_SPACING),
    lineColor: lineColor ?? (background === undefined ? 'black' : undefined),
    lineWidth: lineWidth ?? (Math.min(page.width, page.height) > 500 ? 0.7 : 0.5),
  });
}

/** A camera's place and axes, with the mm from the middle of an area, right and up, at which camera space lands. */
export interface PaperProjection {
  readonly position: Readonly<Vec3>;
  readonly gaze: Readonly<Vec3>;
  readonly up: Readonly<Vec3>;
  readonly x: Readonly<Vec4>;
  readonly y: Readonly<Vec4>;
  /** Any length that is not lost in the rounding of `position`. */
  readonly distance: number;
  readonly near?: number;
  readonly far?: number;
}

/** A parallel view that fills an area, at the engine's resolution. */
export function paperView({ position, gaze, up, x, y, distance, near, far }: PaperProjection, area: Area): View {
  const k = 2 / area.height;
  const matrix = [0, 1, 2, 3].flatMap((column) => [k * x[column], k * y[column], 0, Number(column === 3)]);
  const projection = { name: 'paper', matrix: () => matrix };
  const camera = new Camera({ projection, position, target: addScaled(position, gaze, distance), up, near, far });
  return camera.view({ width: RESOLUTION * area.width, height: RESOLUTION * area.height });
}

/** Draws a frame whose view fills an area of the page at the engine's resolution. */
export function drawOnPaper(cache: RenderCache, frame: Frame, style: Style, page: Page, area: Area): Drawing {
  const renderPass = cache.beginPass(frame, style, true);
  const toPage = (points: readonly number[]): number[] =>
    points.map((value, k) => (k % 2 === 0 ? area.x : area.y) + value / RESOLUTION);
  const placeLine = (line: DrawingLine): DrawingLine => ({ ...line, points: toPage(line.points) });
  const placeMark = <Mark extends { x: number; y: number; size: number }>(mark: Mark): Mark => {
    const [x, y] = toPage([mark.x, mark.y]);
    return { ...mark, x, y, size: mark.size / RESOLUTION };
  };
  const fills = drawFills(renderPass);
  const lines = drawLines(renderPass, RESOLUTION, true);
  const visible = lines.visible.map(placeLine);
  const { markers, labels } = drawMarks(renderPass, RESOLUTION * MM_PER_PIXEL);
  const backdrop = parseColor(style.background);
  return {
    width: page.width,
    height: page.height,
    unit: 'mm',
    background: backdrop[3] > 0 ? formatColor(...backdrop) : null,
    fills: fills.map((fill) => ({ ...fill, rings: fill.rings.map(toPage), seams: fill.seams.map(toPage) })),
    lines: { visible, hidden: hiddenOnPaper(lines.hidden.map(placeLine), visible, renderPass.buffers) },
    markers: markers.map(placeMark),
    labels: labels.map(placeMark),
  };
}
