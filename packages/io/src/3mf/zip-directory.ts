import type { Reading } from '../reading/reading';

/** A file in a ZIP archive. Its `size` and `crc` are only what the archive claims. */
export interface ZipEntry {
  name: string;
  isEncrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packed: Uint8Array;
}

// The records' signatures and layouts are those of PKWARE's APPNOTE, section 4.3.
const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_HEADER = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
/** Stands for a number that is in the entry's ZIP64 field. */
const ESCAPE = 0xffffffff;

/** Reads the central directory. fflate's own reader gives neither the checksums nor a way to unpack one entry in slices. */
export function readZipDirectory(bytes: Uint8Array, reading: Reading): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const end = findEnd(view);
  if (end < 0)
    throw reading.error('the file is truncated: its ZIP archive has no directory; save or download it again');
  try {
    const zip64 = end >= 20 && view.getUint32(end - 20, true) === ZIP64_LOCATOR ? long(view, end - 12) : -1;
    const count = zip64 < 0 ? view.getUint16(end + 10, true) : long(view, zip64 + 32);
    let at = zip64 < 0 ? view.getUint32(end + 16, true) : long(view, zip64 + 48);
    const entries: ZipEntry[] = [];
    const decoder = new TextDecoder();
    while (entries.length < count) {
      expectSignature(view, at, DIRECTORY_HEADER);
      const extra = at + 46 + view.getUint16(at + 28, true);
      const comment = extra + view.getUint16(at + 30, true);
      const [size, length, header] = widen(view, [at + 24, at + 20, at + 42], extra, comment);
      expectSignature(view, header, LOCAL_HEADER);
      const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
      if (start + length > bytes.length) throw new RangeError();
      entries.push({
        name: decoder.decode(bytes.subarray(at + 46, extra)),
        isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
        method: view.getUint16(at + 10, true),
        crc: view.getInt32(at + 16, true),
        size,
        packed: bytes.subarray(start, start + length),
      });
      at = comment + view.getUint16(at + 32, true);
    }
    return entries;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw reading.error('the directory of its ZIP archive is damaged; save or download it again');
  }
}

function findEnd(view: DataView): number {
  const last = view.byteLength - END_LENGTH;
  for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
    if (view.getUint32(at, true) === DIRECTORY_END) return at;
  }
  return -1;
}

/** A wrong signature means a wrong offset, so it throws what an offset outside the file does. */
function expectSignature(view: DataView, at: number, signature: number): void {
  if (view.getUint32(at, true) !== signature) throw new RangeError();
}

function long(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

/** The numbers at `places`. Those that are escaped follow each other in the extra field whose tag is 1. */
function widen(view: DataView, places: number[], extra: number, end: number): number[] {
  const numbers = places.map((place) => view.getUint32(place, true));
  if (!numbers.includes(ESCAPE)) return numbers;
  let at = extra;
  while (at < end && view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  if (at >= end) throw new RangeError();
  let next = 0;
  return numbers.map((number) => (number === ESCAPE ? long(view, at + 4 + 8 * next++) : number));
}
