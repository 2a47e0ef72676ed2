import type { Terminal } from '@xterm/xterm';

/**
 * The most characters to write in one frame. xterm.js makes an element for each change of colour, and laying out those
 * of a whole shaded picture would hold the page up for a tenth of a second.
 */
const PER_FRAME = 8000;

/** Brings a terminal to the latest picture, a few of the changed rows in each frame. */
export class RowWriter {
  readonly #terminal: Terminal;
  #wanted: string[] = [];
  #written: string[] = [];
  /** Rows are taken in turn, so that the last ones are reached while pictures keep coming. */
  #next = 0;
  #isWriting = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Call it before a change of size or font, after which xterm.js lays every row out at once. */
  clear(): void {
    this.#terminal.reset();
    this.#wanted = [];
    this.#written = [];
  }

  async show(rows: string[]): Promise<void> {
    this.#wanted = rows;
    if (this.#isWriting) return;
    this.#setWriting(true);
    for (let text = this.#take(); text; text = this.#take()) {
      await new Promise<void>((done) => this.#terminal.write(text, done));
      await new Promise(requestAnimationFrame);
    }
    this.#setWriting(false);
  }

  #setWriting(isWriting: boolean): void {
    this.#isWriting = isWriting;
    this.#terminal.element?.setAttribute('aria-busy', `${isWriting}`);
  }

  #take(): string {
    const rows = this.#wanted;
    let text = '';
    for (let seen = 0; seen < rows.length && text.length < PER_FRAME; seen++) {
      const row = this.#next++ % rows.length;
      if (rows[row] !== this.#written[row]) text += `\x1b[${row + 1}H${rows[row]}`;
      this.#written[row] = rows[row];
    }
    return text;
  }
}
