import { joinPngChunks } from '@viewplane/core/internal';

type Chunk = [name: string, body: Uint8Array];

const SIGNATURE_BYTES = 8;

/** Each frame's delay is a fraction of two 16-bit numbers, and so many ticks make a second of it. */
const TICKS = 1000;

/** PNG files of one size as an animated PNG that shows each in turn, for ever. Older programs show the first. */
export function joinPngs(files: readonly Uint8Array[], seconds: number): Uint8Array {
  const [header] = chunksOf(files[0]);
  const chunks: Chunk[] = [header, ['acTL', words(files.length, 0)]];
  // Rounding each frame's start, and not its delay, keeps the whole to its length.
  const startOf = (frame: number): number => Math.round((TICKS * seconds * frame) / files.length);
  let sequence = 0;
  for (const [i, file] of files.entries()) {
    const delay = (startOf(i + 1) - startOf(i)) * 2 ** 16 + TICKS;
    // The frame has the picture's size, stands at its corner, and replaces the one before, alpha included.
    const control = [words(sequence++), header[1].subarray(0, 8), words(0, 0, delay), Uint8Array.of(0, 0)];
    chunks.push(['fcTL', Buffer.concat(control)]);
    for (const [name, body] of chunksOf(file))
      if (name === 'IDAT') chunks.push(i === 0 ? [name, body] : ['fdAT', Buffer.concat([words(sequence++), body])]);
  }
  return joinPngChunks([...chunks, ['IEND', new Uint8Array()]]);
}

function* chunksOf(file: Uint8Array): Generator<Chunk> {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  for (let at = SIGNATURE_BYTES; at < bytes.length; at += 12 + bytes.readUInt32BE(at))
    yield [bytes.toString('latin1', at + 4, at + 8), bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at))];
}

function words(...values: number[]): Uint8Array {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [i, value] of values.entries()) bytes.writeUInt32BE(value, 4 * i);
  return bytes;
}
