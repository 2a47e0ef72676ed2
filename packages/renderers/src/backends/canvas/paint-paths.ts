import { type Drawing, type DrawingFill, type DrawingLine, type DrawingMarker, drawingMetrics } from '../../pipeline';
import { resize } from '../any-canvas';
import { fillLabels } from '../fill-labels';
import { runsOf } from '../svg/write-svg';
import type { CanvasLike } from './canvas-types';
import { contextOf } from './surface';

type Context = CanvasRenderingContext2D;

/** Paints a Drawing over the whole of a canvas. `scratch` gives a second one, which only translucent faces need. */
export function paintPaths(context: Context, drawing: Drawing, scratch: () => CanvasLike): void {
  const { width, height } = context.canvas;
  const scale: Scale = [width / drawing.width, height / drawing.height];
  context.clearRect(0, 0, width, height);
  if (drawing.background) {
    context.fillStyle = drawing.background;
    context.fillRect(0, 0, width, height);
  }
  for (const run of runsOf(drawing.fills, (a, b) => a.layer === b.layer && a.opacity === b.opacity)) {
    if (run[0].opacity === 1) paintFills(context, run, scale);
    else paintGroup(context, run, scale, scratch());
  }
  context.setTransform(scale[0], 0, 0, scale[1], 0, 0);
  for (const run of runsOf(drawing.lines.hidden.concat(drawing.lines.visible), samePen)) paintLines(context, run);
  for (const marker of drawing.markers) paintMarker(context, marker);
  fillLabels(context, drawing.labels);
}

/** Real pixels for each of the Drawing's, across and down. */
type Scale = readonly [number, number];

/** It works in real pixels, since a seam is as wide as one of those, whatever the scale. */
function paintFills(context: Context, fills: readonly DrawingFill[], scale: Scale): void {
  Object.assign(context, { lineWidth: drawingMetrics.seamWidth, lineCap: 'round', lineJoin: 'round' });
  for (const { seams, color } of fills) {
    if (seams.length === 0) continue;
    context.beginPath();
    for (const seam of seams) trace(context, seam, false, scale);
    context.strokeStyle = color;
    context.stroke();
  }
  for (const { rings, color } of fills) {
    context.beginPath();
    for (const ring of rings) trace(context, ring, true, scale);
    context.fillStyle = color;
    context.fill();
  }
}

/** The fills are painted opaque and then faded together, so that the seams under them do not show through. */
function paintGroup(context: Context, fills: readonly DrawingFill[], scale: Scale, scratch: CanvasLike): void {
  resize(scratch, context.canvas);
  const group = contextOf(scratch);
  const box = boxOf(fills, scale, scratch);
  group.clearRect(...box);
  paintFills(group, fills, scale);
  context.globalAlpha = fills[0].opacity;
  context.drawImage(scratch as CanvasImageSource, ...box, ...box);
  context.globalAlpha = 1;
}

/** The whole pixels that fills and their seams can touch. Fading opacity makes hundreds of small groups. */
function boxOf(
  fills: readonly DrawingFill[],
  scale: Scale,
  { width, height }: CanvasLike,
): [number, number, number, number] {
  const { seamWidth } = drawingMetrics;
  const least = [width, height];
  const most = [0, 0];
  for (const ring of fills.flatMap(({ rings }) => rings)) {
    ring.forEach((value, k) => {
      least[k % 2] = Math.min(least[k % 2], value * scale[k % 2]);
      most[k % 2] = Math.max(most[k % 2], value * scale[k % 2]);
    });
  }
  const [left, top] = least.map((value) => Math.max(0, Math.floor(value - seamWidth)));
  return [
    left,
    top,
    Math.min(width, Math.ceil(most[0] + seamWidth)) - left,
    Math.min(height, Math.ceil(most[1] + seamWidth)) - top,
  ];
}

function samePen(a: DrawingLine, b: DrawingLine): boolean {
  return (
    a.node === b.node && a.color === b.color && a.opacity === b.opacity && a.width === b.width && a.dash === b.dash
  );
}

function paintLines(context: Context, lines: readonly DrawingLine[]): void {
  const [{ color, opacity, width, dash }] = lines;
  context.beginPath();
  for (const { points } of lines) trace(context, points, points[0] === points.at(-2) && points[1] === points.at(-1));
  context.strokeStyle = color;
  context.globalAlpha = opacity;
  context.lineWidth = width;
  context.lineJoin = 'round';
  context.lineCap = dash.length > 0 && !dash.includes(0) ? 'butt' : 'round';
  context.setLineDash([...dash]);
  context.stroke();
}

function paintMarker(context: Context, { x, y, shape, size, color, opacity }: DrawingMarker): void {
  const r = size / 2;
  context.beginPath();
  if (shape === 'circle') context.arc(x, y, r, 0, 2 * Math.PI);
  else if (shape === 'square') context.rect(x - r, y - r, size, size);
  else trace(context, [x - r, y, x, y - r, x + r, y, x, y + r], true);
  context.fillStyle = color;
  context.globalAlpha = opacity;
  context.fill();
}

function trace(context: Context, points: readonly number[], close: boolean, [across, down]: Scale = [1, 1]): void {
  context.moveTo(points[0] * across, points[1] * down);
  for (let at = 2; at < points.length; at += 2) context.lineTo(points[at] * across, points[at + 1] * down);
  if (close) context.closePath();
}
