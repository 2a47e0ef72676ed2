import { refuseImpostor } from '../parsing/impostors';
import { otherFormatByContent, otherFormatByName } from '../parsing/other-formats';
import { baseName } from '../reading/paths';
import type { Reading } from '../reading/reading';
import { headOf } from '../text/encoding';
import type { Format } from './format';

export type Formats = ReadonlyMap<string, Format>;

export function formatByEnding(formats: Formats, path: string): string | undefined {
  const name = baseName(path).toLowerCase();
  const lengths = [...formats].map(([key, { endings }]): [string, number] => [
    key,
    Math.max(0, ...endings.filter((ending) => name.endsWith(`.${ending}`)).map((ending) => ending.length)),
  ]);
  // The longest wins, so that a loader can claim "city.json" and leave "json" alone.
  const [key, length] = lengths.reduce((best, next) => (next[1] > best[1] ? next : best));
  return length > 0 ? key : undefined;
}

/** The name decides, unless the content is unlike its format and like another. */
export function chooseFormat(formats: Formats, bytes: Uint8Array, reading: Reading): string {
  const named = formatByEnding(formats, reading.name);
  if (named !== undefined && (formats.get(named)?.detect?.(bytes) ?? true)) return named;
  const other = named === undefined ? otherFormatByName(reading.name) : undefined;
  // Where its name and its signature agree, a line that looks like OBJ's is chance.
  if (other && other === otherFormatByContent(headOf(bytes))) refuseImpostor(bytes, reading);
  const detected = [...formats].find(([, format]) => format.detect?.(bytes))?.[0];
  if (named !== undefined && detected !== undefined) {
    reading.warn('ambiguous', `the name says ${named}, but the content is ${detected}, and was read so`);
  }
  const chosen = detected ?? named;
  if (chosen !== undefined) return chosen;
  refuseImpostor(bytes, reading, other);
  const cause = `neither the name nor the content is of a known format; use one of ${[...formats.keys()].join(', ')}`;
  throw reading.error(cause, undefined, 'unknown-format');
}
