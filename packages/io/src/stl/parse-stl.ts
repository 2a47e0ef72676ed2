import type { SceneNode } from '@viewplane/core';
import { refuseImpostor } from '../parsing/impostors';
import { parseNow } from '../parsing/parse-now';
import { checkParseOptions, type ParseOptions } from '../reading/options';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import { type FileData, headOf } from '../text/encoding';
import { hasBinaryLength, readBinaryStl } from './binary-stl';
import { readTextStl } from './text-stl';

/** Reads STL, as text or binary, and joins corners at equal positions. By custom z is up, and nothing is rotated. */
export function parseStl(data: FileData, options: ParseOptions = {}): SceneNode {
  checkParseOptions('parseStl', options);
  return parseNow('parseStl', data, options, readStl);
}

export function isStl(bytes: Uint8Array): boolean {
  return hasBinaryLength(bytes) || (isText(bytes) && /^\s*(solid\b|facet\s+normal)/i.test(headOf(bytes)));
}

export function readStl(bytes: Uint8Array, reading: Reading): Work<SceneNode> {
  if (hasBinaryLength(bytes)) return readBinaryStl(bytes, reading);
  refuseImpostor(bytes, reading);
  return isText(bytes) ? readTextStl(bytes, reading) : readBinaryStl(bytes, reading);
}

/** A binary file has zeros among its first numbers. A text file has them only as padding, after a name or at its end. */
function isText(bytes: Uint8Array): boolean {
  const head = headOf(bytes);
  return !head.includes('\0') || /[\r\n]\s{0,80}facet\s+normal\s[^\0]{0,200}\svertex\s/i.test(head);
}
