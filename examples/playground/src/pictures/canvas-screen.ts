import { WebGlRenderer } from 'viewplane/webgl';
import { choice } from '../page/fields';
import { showWarnings } from '../page/notices';
import { messageOf } from '../page/words';
import type { Store } from '../store';
import { type Screen, styleOf } from './screen';

export function canvasScreen(store: Store): Screen {
  store.watch(['canvasMode'], ({ canvasMode }) => canvasMode === 'webgl' && checkWebGl(store));
  return {
    title: 'Canvas',
    control: choice(store, 'canvasMode', 'Canvas mode'),
    output(state, size) {
      const options = { ...size, ...styleOf(state), pixelRatio: Math.min(2, devicePixelRatio) };
      const mode = state.canvasMode;
      return mode === 'webgl' ? { kind: 'webgl', options } : { kind: 'canvas', options: { ...options, mode } };
    },
    describe: ({ width, height }: HTMLCanvasElement) => `${width} × ${height}`,
  };
}

function checkWebGl(store: Store): void {
  try {
    new WebGlRenderer().dispose();
  } catch (error) {
    showWarnings('WebGL is not available, so the canvas shows pixels', [messageOf(error)]);
    store.set({ canvasMode: 'pixels' });
  }
}
