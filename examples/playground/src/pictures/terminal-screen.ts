import { Terminal } from '@xterm/xterm';
import { element } from '../page/elements';
import { choice } from '../page/fields';
import type { Store } from '../store';
import { RowWriter } from './row-writer';
import { type Screen, styleOf } from './screen';

const FONT = '"Cascadia Mono", monospace';

/** The font shrinks with a small pane, so that the picture keeps about this many rows. */
const ROWS = 36;
/** Of that font, in its sizes. */
const LINE_HEIGHT = 1.17;

/** xterm.js measures a character once, so the font must be there first. These characters are in three files. */
export function loadTerminalFont(): Promise<unknown> {
  return document.fonts.load(`12px ${FONT}`, 'W▀⣿').catch(() => null);
}

export function terminalScreen(store: Store): Screen {
  // The pane takes the input, and the characters would mean nothing to a screen reader.
  const holder = element('div', { className: 'screen', inert: true });
  const theme = { background: '#14161b', foreground: '#dfe3ea' };
  const terminal = new Terminal({ fontFamily: FONT, theme, scrollback: 0, disableStdin: true });
  const writer = new RowWriter(terminal);
  let cells = { columns: 2, rows: 2 };
  return {
    title: 'Terminal',
    element: holder,
    control: choice(store, 'terminalMode', 'Terminal mode'),
    output(state, size) {
      if (!terminal.element) terminal.open(holder);
      const fontSize = Math.min(13, Math.max(6, Math.round(size.height / ROWS / LINE_HEIGHT)));
      if (fontSize !== terminal.options.fontSize) writer.clear();
      terminal.options.fontSize = fontSize;
      const { clientWidth, clientHeight } = holder.querySelector('.xterm-screen') as HTMLElement;
      const [across, down] = [clientWidth / terminal.cols, clientHeight / terminal.rows];
      const [columns, rows] = [size.width / across, size.height / down].map((count) => Math.max(2, Math.floor(count)));
      // The page's terminal has the paper's colour already, but not a look's.
      const { background, ...bare } = styleOf(state);
      const style = state.look === 'custom' ? bare : { ...bare, background };
      const cellAspect = Number((across / down).toFixed(2));
      cells = { columns, rows };
      return { kind: 'terminal', options: { columns, rows, cellAspect, mode: state.terminalMode, ...style } };
    },
    describe: () => `${cells.columns} × ${cells.rows}`,
    show(text: string) {
      if (cells.columns !== terminal.cols || cells.rows !== terminal.rows) writer.clear();
      terminal.resize(cells.columns, cells.rows);
      writer.show(text.split('\n'));
    },
  };
}
