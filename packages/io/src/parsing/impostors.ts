import type { Reading } from '../reading/reading';
import { headOf } from '../text/encoding';
import { otherFormatByContent } from './other-formats';

type Impostor = readonly [start: RegExp, what: string];

/** What stands in for a file whose download or checkout went wrong, whatever its format. */
const STAND_INS: readonly Impostor[] = [
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the file itself; run "git lfs pull" to fetch it'],
  [
    /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype\s+html|html|head|body)\b/i,
    'a web page (HTML), not the file itself; download the raw file',
  ],
];

const ELSEWHERE = 'only load reads it, and with no other format named';

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: signatures are bytes
/** These say less than a format's name does, so they are tried after it. */
const KINDS: readonly Impostor[] = [
  [/^\x1f\x8b\x08/, 'compressed with gzip; unpack it first'],
  [/^PK\x03\x04/, `a ZIP archive; unpack it first, or if it is 3MF, ${ELSEWHERE}`],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image, not a model'],
  [/^%PDF-/, 'a PDF document, not a model'],
  [/^\s*ISO-10303-21;/, `a STEP file; ${ELSEWHERE}`],
  [/^\s*<\?xml/, 'an XML document; if it is a model, export it as glTF, OBJ, STL or 3MF'],
  [/^(\x64\x86|\x4c\x01)[\s\S]{18}\.[a-z]{3}/, "a compiler's object file, not a model"],
];
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: signatures are bytes

/** What the bytes are, and the cure, where they are a web page or a pointer. */
export function standInOf(bytes: Uint8Array): string | undefined {
  const head = headOf(bytes);
  return STAND_INS.find(([start]) => start.test(head))?.[1];
}

/** Calls an empty file, a web page or a pointer what it is. */
export function refuseStandIn(bytes: Uint8Array, reading: Reading): void {
  const head = headOf(bytes);
  if (head.trim() === '' && bytes.every((byte, i) => byte <= 32 || i < 3) && !head.includes('\0')) {
    throw reading.error('the file is empty; save or download it again');
  }
  refuse(STAND_INS, head, reading);
}

/** The same, and also the formats that people take for ours. `byName` is what the file's ending says that it is. */
export function refuseImpostor(bytes: Uint8Array, reading: Reading, byName?: string): void {
  refuseStandIn(bytes, reading);
  const head = headOf(bytes);
  const other = otherFormatByContent(head) ?? byName;
  if (other) throw reading.error(`the file is ${other}`, undefined, 'unknown-format');
  refuse(KINDS, head, reading);
}

function refuse(impostors: readonly Impostor[], head: string, reading: Reading): void {
  const found = impostors.find(([start]) => start.test(head));
  if (found) throw reading.error(`the file is ${found[1]}`, undefined, 'unknown-format');
}
