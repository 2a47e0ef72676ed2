import type { SceneNode, Vec2, Vec4 } from '@viewplane/core';
import { diagonalOf, dot, frameOf, invalid, MILLIMETRES, scale } from '@viewplane/core/internal';
import { RenderCache } from '../../pipeline/render-cache';
import type { Drawing } from '../../visibility/drawing';
import { drawOnPaper, type PaperStyle, paperView } from '../paper/draw-on-paper';
import type { Area } from '../paper/page';
import { formatScale } from '../paper/scale';
import { drawBorder } from './border';
import { findBores } from './bores';
import { type Clearance, layOut, type Placed } from './layout';
import { Notes } from './notes';
import { Pencil } from './pencil';
import { readSheetOptions, type SheetOptions, type SheetSettings } from './sheet-options';
import { drawTitleBlock, titleArea } from './title-block';
import { type Aspects, chooseAspects, type SheetViewName } from './views';

/** A Drawing in mm, for `writeSvg` or `planPlot`. */
export interface Sheet extends Drawing {
  scale: string;
  views: SheetView[];
}

/** The box of the model in one view, in mm from the page's top left. */
export interface SheetView {
  name: SheetViewName;
  scale: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Three aligned views at one scale and an isometric one, with overall dimensions, a border and a title block. */
export function drawSheet(scene: SceneNode, options: SheetOptions = {}): Sheet {
  if (typeof scene?.traverse !== 'function') throw invalid('drawSheet: the scene', 'a SceneNode', scene);
  const settings = readSheetOptions(options);
  const { aspects, planes } = chooseAspects(scene, settings.up);
  const order = orderOf(aspects, settings);
  const notes = new Notes(aspects, planes, order, settings);
  const clearanceOf = (view: number, ratio: number): Clearance => notes.clearanceOf(view, ratio);
  const placed = layOut({ aspects, order, spaces: spacesIn(settings.frame), clearanceOf }, settings);
  const ratio = formatScale(placed[0].scale);

  const cache = new RenderCache();
  const drawings = placed.map((place) => drawView(cache, scene, place, settings));
  const pencil = new Pencil(settings.style);
  const bores = findBores(scene, aspects[0]);
  for (const [view, place] of placed.entries()) notes.draw(pencil, view, place, bores, drawings[view]);
  drawBorder(pencil, settings);
  drawTitleBlock(pencil, settings, settings.title ?? scene.name, ratio, notes.units);

  return {
    ...drawings[0],
    scale: ratio,
    views: placed.map((place) => ({ name: place.aspect.name, scale: formatScale(place.scale), ...place.area })),
    fills: drawings.flatMap(({ fills }) => fills),
    lines: {
      visible: drawings.flatMap(({ lines }) => lines.visible).concat(pencil.lines),
      hidden: drawings.flatMap(({ lines }) => lines.hidden),
    },
    markers: drawings.flatMap(({ markers }) => markers),
    labels: drawings.flatMap(({ labels }) => labels).concat(pencil.labels),
  };
}

/** Across and down the page: 1 where the side view, or the plan, comes after the main view. */
function orderOf([main, plan, side]: Aspects, { angle }: SheetSettings): Vec2 {
  const sign = angle === 'third' ? 1 : -1;
  return [sign * Math.sign(dot(side.axes[2], main.axes[0])), -sign * Math.sign(dot(plan.axes[2], main.axes[1]))];
}

/** Above the title block, and beside it. */
function spacesIn(frame: Area): Area[] {
  const { width, height } = titleArea(frame);
  return [
    { ...frame, height: frame.height - height },
    { ...frame, width: frame.width - width },
  ];
}

/** Each view is a picture of the whole page, with the model where the layout put it. */
function drawView(cache: RenderCache, scene: SceneNode, placed: Placed, settings: SheetSettings): Drawing {
  const { name, axes, origin, box, planes, cuts } = placed.aspect;
  const { style, hatch, page, units } = settings;
  const area = { x: 0, y: 0, width: page.width, height: page.height };
  const factor = placed.scale * MILLIMETRES[units];
  const [left, top] = placed.toPage([0, 0]);
  const x: Vec4 = [factor, 0, 0, left - page.width / 2];
  const y: Vec4 = [0, factor, 0, page.height / 2 - top];
  const distance = diagonalOf(box) || 1;
  const view = paperView({ position: origin, gaze: scale(axes[2], -1), up: axes[1], x, y, distance }, area);
  // Hidden lines would only crowd a picture, or a section, which is there to show the inside.
  const hidden = name === 'isometric' || planes.length > 0 ? 'remove' : style.hidden;
  const own: PaperStyle =
    name === 'isometric'
      ? { style: { ...style, hidden }, hatch }
      : { style: { ...style, hidden, fill: 'none' }, hatch: undefined };
  return drawOnPaper(cache, frameOf(scene, view, cuts), own, page, area);
}
