import { invalid } from '../input/checks';
import type { Modifiers, PointerButton } from '../scene/node-events';
import type { Input, KeyInput } from './input';

const ESC = '\x1b';

/** No key or report is this long. An unfinished sequence that is, is dropped. */
const LONGEST = 4096;

// What follows an Escape: a control sequence, a key of the keypad's set, or a string that the terminal answers with.
const SEQUENCE = /^(?:\[([0-?]*)[ -/]*([@-~])|O([@-~]))/;
const UNFINISHED = /^(?:\[[0-?]*[ -/]*|O)?$/;
const STRING_STARTS = ']P_';

/** A report in the legacy form: a code, a column and a row follow, each as one byte with 32 added. They are no text. */
const LEGACY_REPORT = `${ESC}[M`;
const LEGACY_LENGTH = 6;
const LETTER_M = 0x4d;
const CTRL_C = 3;

/** By the last character of the sequence, or by its number where that is a tilde. */
const NAMED_KEYS: Readonly<Record<string, string>> = {
  A: 'ArrowUp',
  B: 'ArrowDown',
  C: 'ArrowRight',
  D: 'ArrowLeft',
  F: 'End',
  H: 'Home',
  P: 'F1',
  Q: 'F2',
  R: 'F3',
  S: 'F4',
  1: 'Home',
  2: 'Insert',
  3: 'Delete',
  4: 'End',
  5: 'PageUp',
  6: 'PageDown',
  7: 'Home',
  8: 'End',
};

const CONTROL_KEYS: Readonly<Record<number, string>> = {
  8: 'Backspace',
  9: 'Tab',
  10: 'Enter',
  13: 'Enter',
  27: 'Escape',
  127: 'Backspace',
};

/**
 * Turns what a terminal sends into input: keys, and mouse reports in the SGR form (mode 1006) or the legacy one. A
 * report gives the centre of its cell, which is a point of a TerminalRenderer's view. It does no I/O, and keeps no time.
 */
export class TerminalInputParser {
  readonly #decoder = new TextDecoder();
  #pending = '';
  #isAfterSilence = false;
  /** The button that was pressed last. */
  #held: PointerButton = 'left';

  /**
   * The input that this chunk completes. A chunk may end anywhere, even inside a character. Prefer bytes, since legacy
   * reports past column 95 do not survive being decoded as UTF-8.
   */
  parse(chunk: Uint8Array | string): Input[] {
    if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk))
      throw invalid('TerminalInputParser.parse: the chunk', 'bytes or a string', chunk);
    // Any byte may be a part of a legacy report, but one that was cut short must not swallow a later Ctrl-C.
    const first = typeof chunk === 'string' ? chunk.charCodeAt(0) : chunk[0];
    if (this.#isAfterSilence && first === CTRL_C && this.#pending.startsWith(LEGACY_REPORT)) this.#pending = '';
    this.#isAfterSilence = false;
    const inputs: Input[] = [];
    if (typeof chunk === 'string') this.#read(chunk, inputs);
    else this.#readBytes(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength), inputs);
    if (this.#pending.length > LONGEST) this.#pending = '';
    return inputs;
  }

  /** Decodes up to each M, since that is where a legacy report's bytes may start. */
  #readBytes(bytes: Uint8Array, inputs: Input[]): void {
    for (let at = 0; at < bytes.length; ) {
      const isRaw = this.#pending.startsWith(LEGACY_REPORT);
      const end = isRaw ? at + 1 : bytes.indexOf(LETTER_M, at) + 1 || bytes.length;
      const run = bytes.subarray(at, end);
      this.#read(isRaw ? String.fromCharCode(run[0]) : this.#decoder.decode(run, { stream: true }), inputs);
      at = end;
    }
  }

  #read(more: string, inputs: Input[]): void {
    let text = this.#pending + more;
    for (let token = readToken(text, this.#held); token; token = readToken(text, this.#held)) {
      if (token.input) inputs.push(token.input);
      if (token.input?.type === 'down') this.#held = token.input.button ?? 'left';
      text = text.slice(token.length);
    }
    this.#pending = text;
  }

  /** The Escape key looks like the start of a sequence. Call this after some 50 ms of silence, to settle it. */
  flush(): Input[] {
    const pending = this.#pending;
    this.#isAfterSilence = true;
    // The rest of a longer sequence is only late, and would be misread as keys.
    if (pending.length > 2 && !STRING_STARTS.includes(pending[1])) return [];
    this.#pending = '';
    if (pending.length === 1) return [keyOf(ESC)];
    return pending.length === 2 ? [{ ...keyOf(pending[1]), alt: true }] : [];
  }
}

/** The first key or sequence, or null where the text does not yet hold a whole one. */
function readToken(text: string, held: PointerButton): { length: number; input: Input | null } | null {
  const [first] = text;
  if (first === undefined) return null;
  if (first !== ESC) return { length: first.length, input: keyOf(first) };
  if (text.startsWith(LEGACY_REPORT))
    return text.length < LEGACY_LENGTH ? null : { length: LEGACY_LENGTH, input: readLegacyMouse(text, held) };
  const rest = text.slice(1);
  const sequence = SEQUENCE.exec(rest);
  if (sequence)
    return { length: 1 + sequence[0].length, input: readSequence(sequence[1] ?? '', sequence[2] ?? sequence[3]) };
  if (UNFINISHED.test(rest)) return null;
  const [second] = rest;
  if (STRING_STARTS.includes(second)) {
    const ends = [rest.indexOf('\x07'), rest.indexOf(ESC)].filter((at) => at >= 0);
    // The Escape that ends a string is read next, with its backslash.
    return ends.length > 0
      ? { length: 1 + Math.min(...ends) + Number(rest[Math.min(...ends)] !== ESC), input: null }
      : null;
  }
  if (second === ESC) return { length: 1, input: keyOf(ESC) };
  // A sequence that a control character has cut short.
  if (second === '[') return { length: 1 + (/^\[[ -?]*/.exec(rest)?.[0].length ?? 1), input: null };
  return { length: 1 + second.length, input: second === '\\' ? null : { ...keyOf(second), alt: true } };
}

function keyOf(character: string): KeyInput {
  const code = character.charCodeAt(0);
  const ctrl = code < 32 && !CONTROL_KEYS[code];
  const key = ctrl ? String.fromCharCode(code + 64).toLowerCase() : (CONTROL_KEYS[code] ?? character);
  return { type: 'key', key, shift: key === character && key !== key.toLowerCase(), ctrl, alt: false };
}

function readSequence(parameters: string, last: string): Input | null {
  const report = /^<(\d{1,3});(\d{1,5});(\d{1,5})$/.exec(parameters);
  if (report && (last === 'M' || last === 'm'))
    return readMouse(Number(report[1]), Number(report[2]), Number(report[3]), last);
  if (!/^[\d;]*$/.test(parameters)) return null;
  if (last === 'Z') return { ...keyOf('\t'), shift: true };
  const [number, held] = parameters.split(';');
  const key = NAMED_KEYS[last === '~' ? number : last];
  // Any other first number makes it an answer, such as the cursor's position.
  if (!key || (last !== '~' && Number(number) > 1)) return null;
  return { type: 'key', key, ...modifiersOf((Number(held) || 1) - 1) };
}

/** A release does not say of which button, so it is of the one that is `held`. */
function readLegacyMouse(report: string, held: PointerButton): Input | null {
  const bytes = [3, 4, 5].map((at) => report.charCodeAt(at));
  if (bytes[0] < 32 || bytes.some((byte) => byte > 255)) return null;
  // Past column 223, xterm sends 0, and older terminals wrap around.
  const [column, row] = bytes.slice(1).map((byte) => ((byte - 33) & 255) + 1);
  const input = readMouse(bytes[0] - 32, column, row, 'M');
  return input?.type === 'up' ? { ...input, button: held } : input;
}

/** The code holds the button in its two lowest bits, then the modifiers, 32 for motion and 64 for the wheel. */
function readMouse(code: number, column: number, row: number, last: string): Input | null {
  const common = { x: column - 0.5, y: row - 0.5, ...modifiersOf(code >> 2) };
  const low = code & 3;
  if (code >= 128) return null;
  if (code & 64) return low < 2 && last === 'M' ? { type: 'wheel', steps: low === 0 ? -1 : 1, ...common } : null;
  if (code & 32) return { type: 'move', ...common };
  return {
    type: last === 'M' && low < 3 ? 'down' : 'up',
    button: (['left', 'middle', 'right'] as const)[low % 3],
    ...common,
  };
}

function modifiersOf(bits: number): Modifiers {
  return { shift: (bits & 1) !== 0, ctrl: (bits & 4) !== 0, alt: (bits & 2) !== 0 };
}
