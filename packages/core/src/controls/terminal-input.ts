import { invalid } from '../input/checks';
import type { Modifiers } from '../scene/node-events';
import type { Input, KeyInput } from './input';

const ESC = '\x1b';

/** No key or report is this long. An unfinished sequence that is, is dropped. */
const LONGEST = 4096;

// What follows an Escape: a control sequence, a key of the keypad's set, or a string that the terminal answers with.
const SEQUENCE = /^(?:\[([0-?]*)[ -/]*([@-~])|O([@-~]))/;
const UNFINISHED = /^(?:\[[0-?]*[ -/]*|O)?$/;
const STRING_STARTS = ']P_';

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
 * Turns what a terminal sends into input: keys, and mouse reports in the SGR form (mode 1006). A report gives the
 * centre of its cell, which is a point of a TerminalRenderer's view. It does no I/O, and keeps no time.
 */
export class TerminalInputParser {
  readonly #decoder = new TextDecoder();
  #pending = '';

  /** The input that this chunk completes. A chunk may end anywhere, even inside a character. */
  parse(chunk: Uint8Array | string): Input[] {
    if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk))
      throw invalid('TerminalInputParser.parse: the chunk', 'bytes or a string', chunk);
    let text = this.#pending + (typeof chunk === 'string' ? chunk : this.#decoder.decode(chunk, { stream: true }));
    const inputs: Input[] = [];
    for (let token = readToken(text); token; token = readToken(text)) {
      if (token.input) inputs.push(token.input);
      text = text.slice(token.length);
    }
    this.#pending = text.length > LONGEST ? '' : text;
    return inputs;
  }

  /** The Escape key looks like the start of a sequence. Call this after some 50 ms of silence, to settle it. */
  flush(): Input[] {
    const pending = this.#pending;
    // The rest of a longer sequence is only late, and would be misread as keys.
    if (pending.length > 2 && !STRING_STARTS.includes(pending[1])) return [];
    this.#pending = '';
    if (pending.length === 1) return [keyOf(ESC)];
    return pending.length === 2 ? [{ ...keyOf(pending[1]), alt: true }] : [];
  }
}

/** The first key or sequence, or null where the text does not yet hold a whole one. */
function readToken(text: string): { length: number; input: Input | null } | null {
  const [first] = text;
  if (first === undefined) return null;
  if (first !== ESC) return { length: first.length, input: keyOf(first) };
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
