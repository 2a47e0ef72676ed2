import { MeasureTool } from 'viewplane';
import { roundingFor } from '../camera/rounding';
import { button, element } from '../page/elements';
import { onEscape } from '../page/escape';
import type { Stage } from '../pictures/stage';
import type { Store } from '../store';
import { addCrosshair } from './crosshair';
import { distanceOf, MEASURE_COLOR, type Measured } from './inspection';

/** How far a tap snaps, in pixels. */
const FINGER = 20;

/** Measures in all the panes, and returns the row that says how far that has come. */
export function offerMeasuring(store: Store, stage: Stage): HTMLElement {
  const words = element('p', { id: 'measurement', className: 'note', ariaLive: 'polite' });
  const clearButton = button('Clear', clear);
  let tool: MeasureTool | null = null;

  function clear(): void {
    tool?.clear();
    store.set({ measured: null });
  }

  function report(): void {
    const { measured } = store.state;
    words.replaceChildren(...(measured ? resultOf(measured) : tool ? [promptOf(tool)] : []));
    clearButton.hidden = !measured && !tool?.firstPoint;
  }

  for (const { viewer, picture } of stage.panes) {
    addCrosshair(picture, viewer, () => tool !== null);
    // The old dimension goes before the tool hears the click, which would otherwise snap to it.
    viewer.on('click', ({ button }) => {
      if (!tool || button !== 'left') return;
      store.set({ measured: null });
      queueMicrotask(report);
    });
  }
  store.watch(['tool'], (state) => {
    tool?.dispose();
    tool = state.tool === 'measure' ? startTool(store, stage) : null;
  });
  store.watch(['model', 'explode'], clear);
  store.watch(['tool', 'measured'], report);
  onEscape(clear);
  return element('div', { className: 'measuring' }, words, clearButton);
}

/** The tool's own dimension gives way to the store's, which a link and the copied code can make again. */
function startTool(store: Store, { panes: [first, ...others] }: Stage): MeasureTool {
  const tool = new MeasureTool({
    viewer: first.viewer,
    color: MEASURE_COLOR,
    radius: matchMedia('(pointer: coarse)').matches ? FINGER : undefined,
    onMeasure({ from, to, offset, distance }) {
      tool.clear();
      const round = roundingFor(distance);
      store.set({ measured: { from: from.map(round), to: to.map(round), offset: offset.map(round) } });
    },
  });
  for (const { viewer } of others) tool.listenTo(viewer);
  return tool;
}

function promptOf({ firstPoint }: MeasureTool): string {
  if (firstPoint) return 'Now pick the second point.';
  return 'Pick two points in any picture. With the keys, arrows move a crosshair and Enter picks.';
}

function resultOf(measured: Measured): (Node | string)[] {
  const short = (length: number): number => Number(Math.abs(length).toPrecision(4));
  const steps = measured.from.map((part, k) => `Δ${'xyz'[k]}\u00a0${short(measured.to[k] - part)}`);
  return [element('strong', {}, `${short(distanceOf(measured))}`), ` ${steps.join(' · ')}`];
}
