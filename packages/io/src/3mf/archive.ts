import { makeCrc32 } from '@viewplane/core/internal';
import { Inflate } from 'fflate';
import { quotePath } from '../reading/messages';
import { foldName, tidyPath, unescapeUrl } from '../reading/paths';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import { readZipDirectory, type ZipEntry } from './zip-directory';

const STORED = 0;
const DEFLATED = 8;

/** Packed bytes to unpack at once. Deflate makes at most 17 MB of them, whatever the headers claim. */
const PACKED_SLICE = 1 << 14;

/** A mesh's XML packs to about a tenth, and a regular grid's to a thirtieth. Only padding packs to a hundredth. */
const MOST_GROWTH = 100;

/** So many unpacked bytes take under a second, so they may have grown by any factor. */
const HARMLESS = 1 << 24;

/** The parts of a package in the Open Packaging Conventions, each unpacked only when it is asked for. */
export class Archive {
  readonly #reading: Reading;
  readonly #length: number;
  readonly #entries: Map<string, ZipEntry>;
  readonly #crcOf = makeCrc32();
  #packed = 0;
  #unpacked = 0;

  constructor(bytes: Uint8Array, reading: Reading) {
    this.#reading = reading;
    this.#length = bytes.length;
    this.#entries = new Map(readZipDirectory(bytes, reading).map((entry) => [keyOf(entry.name), entry]));
  }

  find(path: string): ZipEntry | undefined {
    return this.#entries.get(keyOf(path));
  }

  /** Hands over a part in slices, so that it is never in memory whole. */
  *stream(entry: ZipEntry, take: (slice: Uint8Array) => void): Work<void> {
    this.#admit(entry);
    const { packed, size } = entry;
    const [before, unpackedBefore] = [this.#packed - packed.length, this.#unpacked - size];
    const slices: Uint8Array[] = [];
    const inflate = entry.method === DEFLATED ? new Inflate((slice) => slices.push(slice)) : undefined;
    let [length, crc] = [0, 0];
    for (let at = 0; at < packed.length; at += PACKED_SLICE) {
      const piece = packed.subarray(at, at + PACKED_SLICE);
      try {
        if (inflate) inflate.push(piece, at + PACKED_SLICE >= packed.length);
        else slices.push(piece);
      } catch {
        throw this.#damage(entry, 'it cannot be unpacked');
      }
      for (const slice of slices.splice(0)) {
        length += slice.length;
        if (length > size)
          throw this.#damage(entry, `it unpacks to more than the ${size} bytes that its header claims`);
        // A claim can be modest as a whole, by way of packed bytes that are never reached.
        this.#checkGrowth(before + at + piece.length, unpackedBefore + length);
        crc = this.#crcOf(slice, crc);
        take(slice);
      }
      yield this.#reading.progress(Math.min(before + at, this.#length), this.#length);
    }
    if (length !== size || crc !== entry.crc) throw this.#damage(entry, 'its length or its checksum is wrong');
  }

  *read(entry: ZipEntry): Work<Uint8Array> {
    let bytes: Uint8Array | undefined;
    let length = 0;
    yield* this.stream(entry, (slice) => {
      bytes ??= new Uint8Array(entry.size);
      bytes.set(slice, length);
      length += slice.length;
    });
    return bytes ?? new Uint8Array();
  }

  /** Holds the size that an entry claims against the limits, and `stream` then holds the entry to its claim. */
  #admit({ name, size, packed, method, isEncrypted }: ZipEntry): void {
    const reading = this.#reading;
    if (isEncrypted || (method !== STORED && method !== DEFLATED)) {
      const how = isEncrypted ? 'encrypted' : `packed by ZIP's method ${method}, which 3MF does not allow`;
      throw reading.error(`the part ${quotePath(name)} is ${how}; export it again`, undefined, 'unsupported');
    }
    reading.spend('bytes', size, 'bytes, once it is unpacked');
    this.#packed += packed.length;
    this.#unpacked += size;
    this.#checkGrowth(this.#packed, this.#unpacked);
  }

  #checkGrowth(packed: number, unpacked: number): void {
    const reading = this.#reading;
    // Entries may overlap, and so have more packed bytes between them than the archive has.
    const from = Math.min(packed, this.#length);
    if (unpacked <= HARMLESS + MOST_GROWTH * from || reading.options.limits?.bytes !== undefined) return;
    const cause = `${from} bytes of it unpack to ${unpacked}, as in a ZIP bomb and no real model`;
    throw reading.error(`${cause}; if you trust it, set limits.bytes to read it`, undefined, 'too-large');
  }

  #damage({ name }: ZipEntry, cause: string): Error {
    return this.#reading.error(`the part ${quotePath(name)} is damaged: ${cause}; save or download the file again`);
  }
}

/** Names of parts are URLs from the package's root, and are compared in any letter case. */
function keyOf(path: string): string {
  return foldName(tidyPath(unescapeUrl(path).replace(/^[\\/]+/, '')));
}
