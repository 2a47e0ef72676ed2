import { execFileSync } from 'node:child_process';
import { openSync, readFileSync } from 'node:fs';
import { isatty, ReadStream } from 'node:tty';
import type { Host, OutputStream } from '../host';

/**
 * The pixels of a cell, those of the whole text area, and the device attributes. Every terminal answers the last, and
 * in order, so it ends the wait for those that it does not know.
 */
const QUESTIONS = '\x1b[16t\x1b[14t\x1b[c';

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: the answers are control sequences
const CELL = /\x1b\[6;(\d+);(\d+)t/;
const AREA = /\x1b\[4;(\d+);(\d+)t/;
const ATTRIBUTES = /\x1b\[\?([\d;]*)c/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: the answers are control sequences

const SIXEL_ATTRIBUTE = '4';
const CTRL_C = '\x03';

/** Milliseconds. An answer that came later would land on the user's command line, so a network gets longer. */
const PATIENCE = { local: 400, remote: 2000 };

export interface TerminalAnswers {
  /** In pixels. */
  cell?: { width: number; height: number };
  hasSixel?: boolean;
  /** All that was read, which includes whatever the user had typed ahead. */
  input: Uint8Array;
}

export function openKeyboard(): ReadStream {
  return new ReadStream(openSync(process.platform === 'win32' ? 'CONIN$' : '/dev/tty', 'r+'));
}

/** Asks the terminal of standard output. It learns nothing where there is none, or where it is not ours to read. */
export async function askTerminal({ stdout, env }: Host): Promise<TerminalAnswers> {
  let keyboard: ReadStream;
  try {
    if (!isatty(stdout.fd ?? -1) || env.TERM === 'dumb' || !isInForeground()) return { input: new Uint8Array() };
    keyboard = openKeyboard().setRawMode(true);
  } catch {
    return { input: new Uint8Array() };
  }
  stdout.write(QUESTIONS);
  const text = await listen(keyboard, env.SSH_TTY ? PATIENCE.remote : PATIENCE.local);
  keyboard.setRawMode(false).destroy();
  // In raw mode the terminal sends no signal.
  if (text.includes(CTRL_C)) process.kill(process.pid, 'SIGINT');
  return readAnswers(text, stdout);
}

function listen(keyboard: ReadStream, patience: number): Promise<string> {
  return new Promise((resolve) => {
    let text = '';
    const finish = (): void => {
      clearTimeout(timer);
      resolve(text);
    };
    // On a busy machine the timer can be due with the answer already there, so it waits for one more poll.
    const timer = setTimeout(() => setImmediate(finish), patience);
    keyboard.on('error', finish).on('data', (chunk: Buffer) => {
      text += chunk.toString('latin1');
      if (ATTRIBUTES.test(text)) finish();
    });
  });
}

export function readAnswers(
  text: string,
  { columns = 0, rows = 0 }: Pick<OutputStream, 'columns' | 'rows'>,
): TerminalAnswers {
  const cellOf = (answer: RegExp, across: number, down: number): TerminalAnswers['cell'] => {
    const [, height, width] = answer.exec(text) ?? [];
    const cell = { width: Math.floor(Number(width) / across), height: Math.floor(Number(height) / down) };
    // A terminal that does not know answers with zeros.
    const isLikely =
      cell.width >= 2 && cell.height <= 256 && cell.width <= cell.height && cell.height <= 4 * cell.width;
    return isLikely ? cell : undefined;
  };
  return {
    cell: cellOf(CELL, 1, 1) ?? cellOf(AREA, columns, rows),
    hasSixel: ATTRIBUTES.exec(text)?.[1].split(';').slice(1).includes(SIXEL_ATTRIBUTE),
    input: Buffer.from(text, 'latin1'),
  };
}

/** A job in the background is stopped as soon as it touches the terminal's modes. Node has no call that tells. */
function isInForeground(): boolean {
  if (process.platform === 'win32') return true;
  if (process.platform === 'linux') {
    // After the program's name come the state, parent, group, session, terminal, and the terminal's foreground group.
    const [, , group, , , foreground] = readFileSync('/proc/self/stat', 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return group === foreground;
  }
  return execFileSync('ps', ['-o', 'stat=', '-p', `${process.pid}`], { encoding: 'utf8' }).includes('+');
}
