import { checkChoice, checkNumber, checkString, invalid } from '../input/checks';
import type { Modifiers, PointerButton } from '../scene/node-events';

/** A mouse, a pen or a finger, in picture coordinates. */
export interface PointerInput extends Modifiers {
  /** `leave` says that the pointer is gone, and ends a press without a click. */
  type: 'down' | 'move' | 'up' | 'leave';
  x: number;
  y: number;
  /** For `down` and `up`: `left` by default. */
  button?: PointerButton;
  /** Tells fingers apart. */
  id?: number;
  /** A finger or a pen, which may wobble further than a mouse and still click. */
  touch?: boolean;
}

export interface WheelInput extends Modifiers {
  type: 'wheel';
  x: number;
  y: number;
  /** Notches of a mouse's wheel, or parts of one. Positive is toward the user, which zooms out. */
  steps: number;
}

export interface KeyInput extends Modifiers {
  type: 'key';
  /** As the DOM names it: a character, or `ArrowLeft`, `Enter`, `Escape` and so on. */
  key: string;
}

/** What a user did, on any device. */
export type Input = PointerInput | WheelInput | KeyInput;

/** How much one notch of the wheel magnifies. */
export const ZOOM_PER_STEP = 1.2;

/** In pixels, how far a press may wander and still be a click. */
const MOUSE_SLOP = 5;
const TOUCH_SLOP = 15;

export function checkInput(place: string, input: Input): void {
  if (input === null || typeof input !== 'object') throw invalid(`${place}: the input`, 'an object', input);
  checkChoice(`${place}: type`, input.type, ['down', 'move', 'up', 'leave', 'wheel', 'key']);
  if (input.type === 'key') {
    checkString(`${place}: key`, input.key);
    return;
  }
  checkNumber(`${place}: x`, input.x);
  checkNumber(`${place}: y`, input.y);
  if (input.type === 'wheel') checkNumber(`${place}: steps`, input.steps);
  else checkChoice(`${place}: button`, input.button ?? 'left', ['left', 'middle', 'right']);
}

/** Whether a press has gone too far to be a click. A hand shakes by a few pixels, but never by a terminal's cell. */
export function hasStrayed(from: PointerInput, to: PointerInput, pictureHeight: number): boolean {
  const slop = from.touch ? TOUCH_SLOP : Math.min(MOUSE_SLOP, pictureHeight / 100);
  return Math.hypot(to.x - from.x, to.y - from.y) > slop;
}
