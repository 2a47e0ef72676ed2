import type { Frame, SceneNode, Vec2, Vec4 } from '@viewplane/core';
import { diagonalOf, frameOf, scale } from '@viewplane/core/internal';
import type { RenderCache } from '../../../pipeline/render-cache';
import type { Style } from '../../../shading/style';
import type { Drawing, DrawingLine } from '../../../visibility/drawing';
import { drawOnPaper, paperView } from '../../paper/draw-on-paper';
import { contains } from '../areas';
import type { SheetSettings } from '../sheet-options';
import type { Placed } from './layout';

/** Each view is a picture of the whole page, with the model where the layout put it. */
export function drawView(cache: RenderCache, scene: SceneNode, placed: Placed, settings: SheetSettings): Drawing {
  const { name, axes, origin, box, planes, cuts } = placed.aspect;
  const { style, page } = settings;
  const area = { x: 0, y: 0, width: page.width, height: page.height };
  const [left, top] = placed.toPage([0, 0]);
  const x: Vec4 = [placed.factor, 0, 0, left - page.width / 2];
  const y: Vec4 = [0, placed.factor, 0, page.height / 2 - top];
  const distance = diagonalOf(box) || 1;
  const view = paperView({ position: origin, gaze: scale(axes[2], -1), up: axes[1], x, y, distance }, area);
  // Hidden lines would only crowd a picture, or a section, which is there to show the inside.
  const hidden = name === 'isometric' || planes.length > 0 ? 'remove' : style.hidden;
  const own: Style = name === 'isometric' ? { ...style, hidden } : { ...style, hidden, fill: 'none', hatch: undefined };
  return drawOnPaper(cache, withBothSides(frameOf(scene, view, cuts)), own, page, area);
}

/** A sheet describes the part, and a face is there whichever way it is turned. */
function withBothSides(frame: Frame): Frame {
  const meshes = frame.meshes.map((item) => ({
    ...item,
    material: { ...item.material, cull: false },
    override: { ...item.override, cull: false },
  }));
  return { ...frame, meshes };
}

/** The same view elsewhere on its page, less the labels and markers that this takes off the page. */
export function moveView(drawing: Drawing, offset: Vec2): Drawing {
  const { width, height, fills, lines, markers, labels } = drawing;
  const move = (points: readonly number[]): number[] => points.map((value, k) => value + offset[k % 2]);
  const moveLine = (line: DrawingLine): DrawingLine => ({ ...line, points: move(line.points) });
  const moveMarks = <Mark extends { x: number; y: number }>(marks: readonly Mark[]): Mark[] =>
    marks
      .map((mark) => ({ ...mark, x: mark.x + offset[0], y: mark.y + offset[1] }))
      .filter(({ x, y }) => contains({ x: 0, y: 0, width, height }, [x, y]));
  return {
    ...drawing,
    fills: fills.map((fill) => ({ ...fill, rings: fill.rings.map(move), seams: fill.seams.map(move) })),
    lines: { visible: lines.visible.map(moveLine), hidden: lines.hidden.map(moveLine) },
    markers: moveMarks(markers),
    labels: moveMarks(labels),
  };
}
