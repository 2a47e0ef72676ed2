import { statSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { MeshNode } from '@viewplane/core';
import { messageOf } from '@viewplane/core/internal';
import type { LightFlags } from '../flags/light-flags';
import type { LoadingFlags } from '../flags/loading-flags';
import type { SectionFlags } from '../flags/section-flags';
import { loadModel, type Model } from '../input/load-model';
import { Io } from '../output/io';
import { addLights } from '../picture/lights';
import { addSections } from '../picture/sections';
import type { Catalog } from '../plugins/catalog';

/** Milliseconds between looks. Asking, unlike being told, also follows a file that is replaced, or is on a server. */
const INTERVAL = 150;

/** Looks for which a changed file must lie still: one, or many if it seems to stop in the middle of a line. */
const PATIENCE = { usual: 1, midLine: 14 };

export interface ReloadListeners {
  loaded(model: Model): void;
  failed(message: string): void;
}

/** Reads a command's models, and reads them again when their files change. */
export class ModelFiles {
  readonly paths: string[];
  readonly #load: (io: Io) => Promise<Model>;
  readonly #io: Io;
  /** Each file that the last reading read or looked for, well or not, with its stamp just before. */
  #stamps = new Map<string, string>();
  #isForgotten = false;
  #isFromPipe = false;
  #hasFaces = false;
  #unendedLines = 0;

  constructor(paths: string[], flags: LoadingFlags & SectionFlags & LightFlags, catalog: Catalog, io: Io) {
    this.paths = paths;
    this.#load = async (voice) => {
      const stamps = new Map(paths.map((path) => [path, stampOf(path)]));
      this.#stamps = stamps;
      this.#isForgotten = false;
      const model = await loadModel(paths, flags, catalog, voice, (file) => stamps.set(file, stampOf(file)));
      return addLights(addSections(model, flags, voice), flags);
    };
    this.#io = io;
  }

  async load(): Promise<Model> {
    const stats = await Promise.all(this.paths.map((path) => stat(path).catch(() => null)));
    this.#isFromPipe = this.paths.includes('-') || stats.some((one) => !one?.isFile());
    return this.#accept(await this.#load(this.#io));
  }

  /** Makes the next look read the files, changed or not. Returns false where they can be read only once. */
  forget(): boolean {
    this.#isForgotten = true;
    return !this.#isFromPipe;
  }

  /** Goes on until the signal is aborted. */
  async follow(signal: AbortSignal, listeners: ReloadListeners): Promise<void> {
    if (this.#isFromPipe) return;
    // Warnings would be written over the picture.
    const silent = new Io({ ...this.#io.host, stdout: discard(), stderr: discard() });
    for (let last = this.#stampNow(), still = 0; !signal.aborted; ) {
      await sleep(INTERVAL, undefined, { ref: false });
      const stamp = this.#stampNow();
      still = stamp === last ? still + 1 : 0;
      last = stamp;
      if (stamp === this.#stampThen() && !this.#isForgotten) continue;
      const isMidLine = (await this.#countUnendedLines()) > this.#unendedLines;
      if (still >= (isMidLine ? PATIENCE.midLine : PATIENCE.usual)) await this.#reload(silent, listeners);
    }
  }

  async #reload(io: Io, { loaded, failed }: ReloadListeners): Promise<void> {
    const result = await this.#load(io).catch(messageOf);
    if (this.#stampNow() !== this.#stampThen()) return;
    if (typeof result === 'string') failed(result);
    // A file lists its vertices first, so its first half reads well as a cloud of points.
    else if (this.#hasFaces && !hasFaces(result)) failed('the file has no faces yet');
    else loaded(await this.#accept(result));
  }

  async #accept(model: Model): Promise<Model> {
    this.#hasFaces = hasFaces(model);
    this.#unendedLines = this.#isFromPipe ? 0 : await this.#countUnendedLines();
    return model;
  }

  #stampThen(): string {
    return [...this.#stamps.values()].join();
  }

  #stampNow(): string {
    return [...this.#stamps.keys()].map(stampOf).join();
  }

  async #countUnendedLines(): Promise<number> {
    const ends = await Promise.all(this.paths.map((path) => endsWithNewline(path).catch(() => true)));
    return ends.filter((isEnded) => !isEnded).length;
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return 'none';
  }
}

async function endsWithNewline(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    return size === 0 || `${(await file.read(Buffer.alloc(1), 0, 1, size - 1)).buffer}` === '\n';
  } finally {
    await file.close();
  }
}

function hasFaces({ scene }: Model): boolean {
  return scene.find((node) => node.kind === 'mesh' && (node as MeshNode).mesh.faceCount > 0) !== null;
}

function discard(): Writable {
  return new Writable({ write: (_chunk, _encoding, done) => done() });
}
