import type { Viewer } from 'viewplane';
import { element } from '../page/elements';

/** In pixels. No point is then farther from one of the crosshair's places than a click snaps. */
const STEP = 10;

const ARROWS: Readonly<Record<string, number[]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A pointer for the keyboard. While it is on, arrows move it in place of the camera, and Enter or Space clicks. */
export function addCrosshair(picture: HTMLElement, viewer: Viewer, isOn: () => boolean): void {
  const crosshair = picture.appendChild(element('div', { className: 'crosshair' }));
  /** As shares of the picture, so that it keeps its place through a resize. */
  let place = [0.5, 0.5];

  const press = (event: KeyboardEvent): void => {
    const [way, isClick] = [ARROWS[event.key], event.key === 'Enter' || event.key === ' '];
    if (!isOn() || !(way || isClick) || event.shiftKey || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const { width, height } = viewer.size;
    if (way) {
      place = [width, height].map((side, k) => Math.max(0, Math.min(1, place[k] + (way[k] * STEP) / side)));
      Object.assign(crosshair.style, { left: `${100 * place[0]}%`, top: `${100 * place[1]}%` });
    } else if (!event.repeat) {
      for (const type of ['down', 'up'] as const) viewer.handle({ type, x: place[0] * width, y: place[1] * height });
    }
  };
  picture.addEventListener('keydown', press, { capture: true });
}
