import { checkNumber, checkOptions } from '../input/checks';
import { column, fromColumns, invert, transformDirection } from '../math/matrices';
import { addScaled, dot, length, type Vec2, type Vec3, type Vec4 } from '../math/vectors';
import { checkScene } from '../scene/drawn-points';
import type { SceneNode } from '../scene/scene-node';
import type { Camera } from './camera';
import { frameCurved } from './fit-curved';
import { CLEARANCE, extremes, leastValues, type Subject, subjectOf } from './fit-subject';
import { combine, evaluate, head, LinearLens } from './linear-lens';
import type { PictureSize } from './view';

export interface FitOptions extends PictureSize {
  /** The share of the picture that is left clear on each side: 0.05 by default. */
  margin?: number;
}

/** Searches stop at this relative error, or after this many rounds, which is enough to bisect a float64. */
const SETTLED = 1e-9;
const ROUNDS = 64;

/** The distance, in sizes of the scene, where the framing does not decide it. */
const STAND_OFF = 1.5;

interface Task {
  subject: Subject;
  /** Half the width and height to fill, on the picture plane. */
  half: Vec2;
}

/** A place for the camera, in the subject's space, with the image centred. */
interface Placement {
  position: Vec3;
  distance: number;
  /** How many times too large the image is. */
  overflow: number;
}

export function fitCamera(camera: Camera, root: SceneNode, options: FitOptions): void {
  checkScene('fit: the scene', root);
  checkOptions('fit', options, ['width', 'height', 'pixelAspect', 'margin']);
  const fill = 1 - 2 * checkNumber('fit: margin', options.margin ?? 0.05, { min: 0, below: 0.5 });
  const view = camera.view(options);
  if (view.lens instanceof LinearLens) view.lens.refuseReverse();
  const subject = subjectOf(root, camera, view);
  if (!subject) return;
  const half: Vec2 = [fill * view.aspect, fill];
  const { position, distance, zoom } =
    view.lens instanceof LinearLens
      ? frameLinear({ subject, half }, view.lens)
      : frameCurved(subject, view.lens, half, view.distance);
  const target = subject.toWorld(addScaled(position, [0, 0, -1], distance));
  // Stepping back along the camera's own axis keeps its direction exactly, whatever it rides on.
  const back = column(camera.matrix, 2);
  const ownDistance = distance / length(column(camera.worldMatrix, 2));
  const ownTarget = camera.parent?.worldToLocal(target) ?? target;
  camera.target = ownTarget;
  camera.position = addScaled(ownTarget, back, ownDistance);
  camera.zoom = zoom;
}

function frameLinear(task: Task, given: LinearLens): Placement & { zoom: number } {
  const { size, roundingError } = task.subject;
  const lens = standBack(given, size);
  const plain = centerImage(task, lens, aheadAtTarget(task, lens));
  const imageSize = plain.overflow / magnification(lens);
  const isDot = size === 0 || imageSize <= Math.max(SETTLED * size, roundingError);
  if (isDot) return { ...plain, zoom: 1 };
  if (!followsDistance(lens)) return { ...plain, zoom: 1 / plain.overflow };
  const placement =
    lens.eye[3] === 0 ? frameParallel(task, lens.at(lens.distance * plain.overflow)) : frameFromEye(task, lens);
  return { ...placement, zoom: placement.overflow > 1 + Math.sqrt(SETTLED) ? 1 / placement.overflow : 1 };
}

/** Whether the picture shrinks in step with the distance to the target. If not, the window has a size of its own. */
export function followsDistance(lens: LinearLens): boolean {
  return magnification(lens.at(2 * lens.distance)) < 0.51 * magnification(lens);
}

/** The lens at a distance from which all of a scene around the target is well before the eye. */
function standBack(given: LinearLens, size: number): LinearLens {
  let lens = given.at(STAND_OFF * size || given.distance);
  for (let round = 0; round < ROUNDS && weightAtTarget(lens) <= size * length(head(lens.w)); round++) {
    lens = lens.at(2 * lens.distance);
  }
  return lens;
}

function frameParallel(task: Task, lens: LinearLens): Placement {
  return centerImage(task, lens, aheadAtTarget(task, lens));
}

/**
 * The lens may depend on the distance that the framing decides, so this seeks a distance that gives itself back.
 * Most lenses do so at the second try. For the rest, it closes in from both sides.
 */
function frameFromEye(task: Task, first: LinearLens): Placement {
  const { center, size } = task.subject;
  let [tooNear, tooFar] = [0, Infinity];
  for (let round = 1, lens = first; ; round++) {
    const amounts = pushPyramid(task, lens);
    const wanted = Math.max(solve(lens, amounts)[2] - center[2], CLEARANCE * size);
    if (wanted > lens.distance) tooNear = lens.distance;
    else tooFar = lens.distance;
    const isSettled = Math.abs(wanted - lens.distance) <= SETTLED * wanted;
    if (isSettled || round === ROUNDS) return centerImage(task, lens, amounts[2]);
    lens = lens.at(tooNear > 0 && tooFar < Infinity ? Math.sqrt(tooNear * tooFar) : wanted);
  }
}

/** Pushes the pyramid of sight toward the scene until two opposite sides of it touch. The result is for `solve`. */
function pushPyramid({ subject, half: [hx, hy] }: Task, { x, y, w }: LinearLens): Vec3 {
  const sides = [combine(w, hx, x, 1), combine(w, hx, x, -1), combine(w, hy, y, 1), combine(w, hy, y, -1)];
  const [left, right, bottom, top, nearest] = leastValues(subject, [...sides, w]);
  const clear = nearest - CLEARANCE * subject.size * length(head(w));
  return [
    (left - right) / 2,
    (bottom - top) / 2,
    Math.min((left + right) / (2 * hx), (bottom + top) / (2 * hy), clear),
  ];
}

/** Centres the image, for a camera that has gone `ahead` along the depth row. */
function centerImage({ subject, half }: Task, lens: LinearLens, ahead: number): Placement {
  const w = lens.eye[3] === 0 ? lens.w : lowered(lens.w, ahead);
  const [across, upward] = [lens.x, lens.y].map((row) => centerAlong(subject, row, w));
  return {
    position: solve(lens, [across.slide, upward.slide, ahead]),
    distance: lens.distance,
    overflow: Math.max(across.reach / half[0], upward.reach / half[1]),
  };
}

/** Near points slide faster than far ones, so another point may become the outermost, and then it slides again. */
function centerAlong(subject: Subject, row: Vec4, w: Vec4): { slide: number; reach: number } {
  for (let round = 1, slide = evaluate(row, subject.center); ; round++) {
    const [low, high] = extremes(subject, lowered(row, slide), w);
    const offset = low.at + high.at;
    const isSettled = Math.abs(offset) <= SETTLED * (high.at - low.at);
    const next = slide + offset / (1 / low.weight + 1 / high.weight);
    if (isSettled || next === slide || round === ROUNDS) return { slide, reach: Math.max(-low.at, high.at) };
    slide = next;
  }
}

/** The camera's position at which the x, y and depth rows are lower by these amounts. */
function solve(lens: LinearLens, amounts: Vec3): Vec3 {
  const rows = [head(lens.x), head(lens.y), depthRow(lens)];
  const sizes = rows.map(length);
  const [a, b, c] = [0, 1, 2].map((k) => rows.map((row, i) => row[k] / sizes[i]) as Vec3);
  const inverse = invert(fromColumns(a, b, c, [0, 0, 0]));
  return inverse
    ? transformDirection(
        inverse,
        amounts.map((amount, i) => amount / sizes[i]),
      )
    : [0, 0, 0];
}

/** How far ahead the camera goes to have the scene's centre as deep as its target. */
function aheadAtTarget({ subject }: Task, lens: LinearLens): number {
  return dot(depthRow(lens), addScaled(subject.center, [0, 0, 1], lens.distance));
}

const depthRow = (lens: LinearLens): Vec3 => (lens.eye[3] === 0 ? [0, 0, -1] : head(lens.w));
const lowered = ([a, b, c, d]: Vec4, amount: number): Vec4 => [a, b, c, d - amount];
const weightAtTarget = (lens: LinearLens): number => evaluate(lens.w, [0, 0, -lens.distance]);
const magnification = (lens: LinearLens): number => Math.hypot(lens.x[0], lens.x[1]) / weightAtTarget(lens);
