import type { ReadStream } from 'node:tty';
import { type Input, TerminalInputParser } from '@viewplane/core';
import type { Host } from '../host';
import { openKeyboard } from '../output/ask-terminal';
import { UsageError } from '../usage-error';

// The alternate screen, no cursor, no wrapping, and reports of presses and drags, in the SGR form where known.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?1000h\x1b[?1002h\x1b[?1006h';
const LEAVE = '\x1b[?1006l\x1b[?1002l\x1b[?1000l\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l';

/** Milliseconds of silence after which an Escape is the key, and no start of a sequence. */
const ESCAPE_WAIT = 50;

const FATAL_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

export interface ScreenListeners {
  input(input: Input): void;
  /** The screen has another size, or has lost what was on it. */
  reset(): void;
  /** The terminal has gone. */
  end(): void;
}

export function checkTerminal({ stdin, stdout, env }: Host, readsModelFromInput: boolean): void {
  const faults = [
    !stdout.isTTY && 'standard output is not one',
    !stdin.isTTY && !readsModelFromInput && 'standard input is not one',
    env.TERM === 'dumb' && 'TERM=dumb cannot move its cursor',
  ];
  const fault = faults.find(Boolean);
  if (fault) throw new UsageError(`view needs a terminal, but ${fault}; for a still picture, use "viewplane render"`);
}

/** Takes over the terminal, and gives it back as it was, however the process ends or pauses. */
export class Screen {
  readonly #stdout: Host['stdout'];
  readonly #keyboard: ReadStream;
  readonly #listeners: ScreenListeners;
  readonly #parser = new TerminalInputParser();
  readonly #stops: (() => void)[] = [];
  #escapeTimer?: NodeJS.Timeout;
  #isTaken = false;

  constructor({ stdin, stdout }: Host, listeners: ScreenListeners) {
    this.#stdout = stdout;
    this.#keyboard = stdin.isTTY ? (stdin as ReadStream) : ownKeyboard();
    this.#listeners = listeners;
  }

  /** `typed` is input that was read before. */
  open(typed: Uint8Array): void {
    for (const signal of FATAL_SIGNALS) this.#on(process, signal, () => this.#die(signal));
    // The monitor runs before Node prints the error, which would otherwise vanish with the alternate screen.
    for (const event of ['exit', 'uncaughtExceptionMonitor']) this.#on(process, event, () => this.#release());
    process.on('SIGTSTP', this.#onPause);
    this.#on(process, 'SIGCONT', () => this.#take());
    this.#on(this.#stdout, 'resize', () => this.#listeners.reset());
    this.#on(this.#keyboard, 'data', (chunk) => this.#read(chunk));
    for (const event of ['end', 'error']) this.#on(this.#keyboard, event, () => this.#listeners.end());
    this.#take();
    this.#read(typed);
  }

  write(text: string): void {
    // A terminal that knows mode 2026 shows the whole change at once.
    if (this.#isTaken && text !== '') this.#stdout.write(`\x1b[?2026h${text}\x1b[?2026l`);
  }

  close(): void {
    this.#release();
    clearTimeout(this.#escapeTimer);
    for (const stop of this.#stops.splice(0)) stop();
    process.off('SIGTSTP', this.#onPause);
    this.#keyboard.destroy();
  }

  #on(emitter: NodeJS.EventEmitter, event: string, listener: (chunk: Uint8Array) => void): void {
    emitter.on(event, listener);
    this.#stops.push(() => emitter.off(event, listener));
  }

  #take(): void {
    // Node skips a mode that it believes is set, but a shell may have changed it during a stop.
    this.#keyboard.setRawMode(false).setRawMode(true);
    if (!this.#isTaken) this.#stdout.write(ENTER);
    this.#isTaken = true;
    this.#listeners.reset();
  }

  #release(): void {
    if (!this.#isTaken) return;
    this.#isTaken = false;
    this.#stdout.write(LEAVE);
    this.#keyboard.setRawMode(false);
  }

  #read(chunk: Uint8Array): void {
    clearTimeout(this.#escapeTimer);
    // After a slow frame the timer is due before the next chunk has been read, so it waits for one more poll.
    this.#escapeTimer = setTimeout(() => {
      this.#escapeTimer = setTimeout(() => this.#send(this.#parser.flush()), 1);
    }, ESCAPE_WAIT);
    this.#send(this.#parser.parse(chunk));
  }

  /** In raw mode the terminal sends no signals, so the keys that would are acted on here. */
  #send(inputs: Input[]): void {
    for (const input of inputs) {
      if (!this.#isTaken) return;
      const control = input.type === 'key' && input.ctrl && input.key;
      if (control === 'c') this.#die('SIGINT');
      else if (control === 'z') this.#pause(0);
      else if (control === 'l') this.#listeners.reset();
      else this.#listeners.input(input);
    }
  }

  /** Ends by the signal itself, so that a shell sees why. */
  #die(signal: NodeJS.Signals): void {
    this.#listeners.end();
    this.close();
    process.kill(process.pid, signal);
  }

  readonly #onPause = (): void => this.#pause(process.pid);

  /** Process 0 is the whole job, which the shell must see stop even where npm or a script started this. */
  #pause(id: number): void {
    if (process.platform === 'win32') return;
    this.#release();
    process.off('SIGTSTP', this.#onPause);
    process.kill(id, 'SIGTSTP');
    // This runs once the job goes on, or at once where there is no shell to stop it for.
    process.on('SIGTSTP', this.#onPause);
    this.#take();
    // A stopped job is not told of a resize.
    process.kill(process.pid, 'SIGWINCH');
  }
}

function ownKeyboard(): ReadStream {
  try {
    return openKeyboard();
  } catch (cause) {
    throw new UsageError('view has no keyboard while the model comes by standard input; name a file', { cause });
  }
}
