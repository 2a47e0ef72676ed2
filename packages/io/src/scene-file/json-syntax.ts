import { describe } from '@viewplane/core/internal';
import type { LoaderContext } from '../reading/loader';

type Expected = 'value' | 'value or ]' | 'key' | 'key or }' | 'colon' | 'separator';

const BLANKS = /[ \t\r\n]*/y;
const LITERAL = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?(?![\w.])|true|false|null/y;
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** `JSON.parse`, with a line in its complaint. Engines word theirs differently, and some give no place. */
export function parseJson(text: string, reading: Pick<LoaderContext, 'error'>): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const fault = findFault(text);
    if (!fault) throw reading.error('the JSON is nested too deeply for this engine', undefined, 'too-large');
    const [at, wanted] = fault;
    const line = (text.slice(0, at).match(/\r\n|\r|\n/g)?.length ?? 0) + 1;
    if (at >= text.length) throw reading.error(`the JSON ends where it needs ${wanted}; the file is truncated`, line);
    const found = describe(text.slice(at, at + 20).split(/(?<=.)[\r\n]/s, 1)[0]);
    throw reading.error(`the JSON has ${found} where it needs ${wanted}`, line);
  }
}

/** The place of the first fault, and what belongs there. */
function findFault(text: string): [at: number, wanted: string] | null {
  const closers: string[] = [];
  let expected: Expected = 'value';
  for (let at = skip(BLANKS, text, 0); ; at = skip(BLANKS, text, at)) {
    const next = text[at];
    const closer = closers.at(-1);
    if (closer && next === closer && (expected === 'separator' || expected.endsWith(closer))) {
      closers.pop();
      expected = 'separator';
      at++;
    } else if (expected === 'separator') {
      if (!closer) return at < text.length ? [at, 'nothing more'] : null;
      if (next !== ',') return [at, `a comma or ${closer}`];
      expected = closer === '}' ? 'key' : 'value';
      at++;
    } else if (expected === 'colon') {
      if (next !== ':') return [at, 'a colon'];
      expected = 'value';
      at++;
    } else if (next === '"') {
      at = stringEnd(text, at + 1);
      if (text[at] !== '"') return [at, text[at] === '\\' ? 'an escape, such as \\\\' : 'a closing quote'];
      expected = expected.startsWith('key') ? 'colon' : 'separator';
      at++;
    } else if (expected.startsWith('key')) return [at, 'a key in double quotes'];
    else if (next === '{' || next === '[') {
      closers.push(next === '{' ? '}' : ']');
      expected = next === '{' ? 'key or }' : 'value or ]';
      at++;
    } else {
      const end = skip(LITERAL, text, at);
      if (end === at) return [at, 'a value'];
      expected = 'separator';
      at = end;
    }
  }
}

function stringEnd(text: string, start: number): number {
  let at = start;
  while (text.charCodeAt(at) >= 32 && text[at] !== '"') {
    const next = text[at] === '\\' ? skip(ESCAPE, text, at) : at + 1;
    if (next === at) break;
    at = next;
  }
  return at;
}

function skip(pattern: RegExp, text: string, at: number): number {
  const sticky = new RegExp(pattern);
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : at;
}
