import type { Terminal } from '@xterm/xterm';

/**
 * The most characters to write in one frame. xterm.js makes an element for each change of colour, and laying out those
 * of a whole shaded picture would hold the page up for a tenth of a second.
 */
const PER_FRAME = 5000;

/** Brings a terminal to the latest picture, a few rows in each frame. */
export class RowWriter {
  readonly #terminal: Terminal;
  #wanted: string[] = [];
  #written: string[] = [];
  /** xterm.js redraws every row that the cursor jumps over, so it sweeps down and up again. */
  #row = 0;
  #step = 1;
  #isWriting = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Call it before a change of size or font, after which xterm.js lays every row out at once. */
  clear(): void {
    this.#terminal.reset();
    this.#wanted = [];
    this.#written = [];
    this.#row = 0;
  }

  async show(rows: string[]): Promise<void> {
    // A picture may have been asked for before the terminal shrank.
    this.#wanted = rows.slice(0, this.#terminal.rows);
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

  /** The next run of rows, or nothing once all are as they should be. */
  #take(): string {
    const rows = this.#wanted;
    let text = '';
    while (text.length < PER_FRAME && rows.some((row, i) => row !== this.#written[i])) {
      text += `\x1b[${this.#row + 1}H${rows[this.#row] ?? ''}`;
      this.#written[this.#row] = rows[this.#row];
      if (this.#row === 0) this.#step = 1;
      if (this.#row >= rows.length - 1) this.#step = -1;
      this.#row = Math.max(0, this.#row + this.#step);
    }
    return text;
  }
}
