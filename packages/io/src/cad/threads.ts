import type { Reading } from '../reading/reading';
import type { CadFormat } from './kernel';
import { type NodeHost, startNodeThread } from './node-thread';
import { type OcctLocation, occtFiles } from './occt-location';
import { startWebThread } from './web-thread';
import { PACKAGE, type Thread } from './worker-source';

export interface KernelSettings {
  occt?: OcctLocation;
  node?: NodeHost;
}

/** Starts the kind of worker that this platform has, or says what is missing. */
export function startThread({ occt, node }: KernelSettings, format: CadFormat, reading: Reading): Thread {
  const needs = (what: string): Error => reading.error(`${format} needs ${what}`, undefined, 'unsupported');
  // A browser's worker is tried first, since Electron has both kinds.
  if (!node && occt !== undefined && typeof Worker === 'function') return startWebThread(occtFiles(occt));
  const { process } = globalThis;
  if (!node && typeof process?.getBuiltinModule !== 'function') {
    if (process?.versions?.node) throw needs("the load of 'viewplane/node' in this version of Node");
    throw needs(`Open CASCADE; serve the dist folder of the package ${PACKAGE}, and give its URL as occt`);
  }
  const thread = startNodeThread(node ?? process, occt);
  if (thread) return thread;
  const cure = `run "npm install ${PACKAGE}", with -g if viewplane is installed globally`;
  throw needs(`the package ${PACKAGE} (Open CASCADE, LGPL); ${cure}`);
}
