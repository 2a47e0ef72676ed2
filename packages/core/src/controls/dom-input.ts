import { checkFunction, invalid } from '../input/checks';
import type { Modifiers } from '../scene/node-events';
import { type Input, type PointerInput, ZOOM_PER_STEP } from './input';

/** An HTML element where the program has the DOM's types. Naming that type would force them on every program. */
export type PageElement = typeof globalThis extends { HTMLElement: { prototype: infer E } } ? E : never;

const BUTTONS = ['left', 'middle', 'right'] as const;

/** A wheel's notch in each `deltaMode`: pixels, lines and pages. */
const NOTCH = [100, 3, 1];

/** A touchpad's pinch comes as a wheel with Control, whose pixels are hundredths of the zoom's logarithm. */
const PINCH_UNIT = 100;

/** A larger delta with Control is a real wheel. */
const LARGEST_PINCH = 40;

export function checkElement(place: string, element: PageElement): void {
  if (typeof element?.getBoundingClientRect !== 'function') throw invalid(place, 'an element of the page', element);
}

/**
 * Turns an element's pointer, wheel, pinch and key events into input, in CSS pixels from its content's top left.
 * Where `handle` returns true, the page does not scroll. Returns a function that stops listening.
 */
export function listenForInput(element: PageElement, handle: (input: Input) => unknown): () => void {
  checkElement('listenForInput: the element', element);
  checkFunction('listenForInput: the handler', handle);
  const listening = new AbortController();
  const on = <K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void): void =>
    element.addEventListener(type, listener, { signal: listening.signal, passive: false });
  const send = (type: PointerInput['type'], event: PointerEvent): unknown =>
    handle({
      type,
      ...placeOf(element, event),
      ...modifiersOf(event),
      button: BUTTONS[event.button],
      id: event.pointerId,
      ...((event.pointerType === 'touch' || event.pointerType === 'pen') && { touch: true }),
    });

  const pressed = new Set<number>();
  on('pointerdown', (event) => {
    if (event.button >= BUTTONS.length) return;
    // A made-up event has no pointer to capture.
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
    pressed.add(event.pointerId);
    send('down', event);
  });
  on('pointermove', (event) => send('move', event));
  on('pointerup', (event) => {
    const wasPressed = pressed.delete(event.pointerId);
    // The back and forward buttons are the browser's. One that is let go last still ends the press of another.
    if (event.button < BUTTONS.length) send('up', event);
    else if (wasPressed) send('leave', event);
  });
  on('pointercancel', (event) => {
    pressed.delete(event.pointerId);
    send('leave', event);
  });
  on('pointerleave', (event) => send('leave', event));
  on('wheel', (event) => {
    const steps = stepsOf(event);
    if (steps !== 0 && handle({ type: 'wheel', ...placeOf(element, event), ...modifiersOf(event), steps }) === true)
      event.preventDefault();
  });
  on('keydown', (event) => {
    if (event.target === element && handle({ type: 'key', key: event.key, ...modifiersOf(event) }) === true)
      event.preventDefault();
  });
  // The right button pans, and the middle one would scroll.
  on('contextmenu', (event) => event.preventDefault());
  on('mousedown', (event) => event.button === 1 && event.preventDefault());

  const { touchAction, userSelect } = element.style;
  const lacksTabIndex = !element.hasAttribute('tabindex');
  Object.assign(element.style, { touchAction: 'none', userSelect: 'none' });
  if (lacksTabIndex) element.tabIndex = 0;
  return () => {
    if (listening.signal.aborted) return;
    listening.abort();
    Object.assign(element.style, { touchAction, userSelect });
    if (lacksTabIndex) element.removeAttribute('tabindex');
  };
}

/** Allows for borders, padding, and a CSS transform that scales the element. */
function placeOf(element: HTMLElement, { clientX, clientY }: MouseEvent): { x: number; y: number } {
  const box = element.getBoundingClientRect();
  const style = element.ownerDocument.defaultView?.getComputedStyle(element);
  // Offset sizes are rounded, so a difference under one pixel is no transform.
  const unscale = (own: number, shown: number): number => (Math.abs(own - shown) >= 1 && own / shown) || 1;
  const padding = (side = ''): number => Number.parseFloat(side) || 0;
  return {
    x:
      (clientX - box.left) * unscale(element.offsetWidth, box.width) - element.clientLeft - padding(style?.paddingLeft),
    y: (clientY - box.top) * unscale(element.offsetHeight, box.height) - element.clientTop - padding(style?.paddingTop),
  };
}

function modifiersOf(event: MouseEvent | KeyboardEvent): Modifiers {
  return { shift: event.shiftKey, ctrl: event.ctrlKey || event.metaKey, alt: event.altKey };
}

function stepsOf({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const isPinch = ctrlKey && deltaMode === 0 && Math.abs(deltaY) < LARGEST_PINCH;
  return deltaY / (isPinch ? PINCH_UNIT * Math.log(ZOOM_PER_STEP) : NOTCH[deltaMode]);
}
