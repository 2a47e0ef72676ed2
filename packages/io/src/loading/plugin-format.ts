import { checkChoice, SceneNode, ViewplaneError } from '@viewplane/core';
import { describe, invalid, messageOf } from '@viewplane/core/internal';
import { Refusal } from '../parsing/companions';
import { refuseStandIn } from '../parsing/impostors';
import type { Loader, LoaderContext } from '../reading/loader';
import { quoteReference } from '../reading/messages';
import { makeProjection } from '../reading/projections';
import type { Reading } from '../reading/reading';
import { runAsync, wait } from '../reading/work';
import { decodeText } from '../text/encoding';
import { isNode } from '../writing/pieces';
import type { Format, Surroundings } from './format';

export function pluginFormat(name: string, loader: Loader): Format {
  checkLoader(`load: loaders[${describe(name)}]`, loader);
  return {
    endings: loader.endings.map((ending) => ending.replace(/^\./, '').toLowerCase()),
    up: loader.up,
    units: loader.units,
    detect: loader.detect?.bind(loader),
    *read(bytes, reading, surroundings) {
      refuseStandIn(bytes, reading);
      const result = yield* wait(runLoader(name, loader, bytes, reading, surroundings));
      if (result instanceof SceneNode) return result;
      const { readDocument } = yield* wait(import('../scene-file/parse-scene'));
      // A node from another copy of core cannot join a scene of ours, so it crosses as a scene file.
      const writer = isNode(result) && (yield* wait(import('../scene-file/write-scene')));
      return readDocument(writer ? JSON.parse(writer.writeScene(result)) : result, reading, surroundings.projections);
    },
  };
}

function checkLoader(place: string, loader: Loader): void {
  if (typeof loader?.parse !== 'function') throw invalid(place, 'a loader, with endings and parse', loader);
  const { endings, up, units, detect } = loader;
  if (!Array.isArray(endings) || !endings.every((ending) => typeof ending === 'string')) {
    throw invalid(`${place}.endings`, 'a list of strings', endings);
  }
  if (up !== undefined && up !== 'y' && up !== 'z') throw invalid(`${place}.up`, '"y" or "z"', up);
  if (units !== undefined) checkChoice(`${place}.units`, units, ['mm', 'cm', 'm', 'in']);
  if (detect !== undefined && typeof detect !== 'function') throw invalid(`${place}.detect`, 'a function', detect);
}

async function runLoader(
  name: string,
  loader: Loader,
  bytes: Uint8Array,
  reading: Reading,
  surroundings: Surroundings,
): Promise<object> {
  try {
    const result = await loader.parse(bytes, contextOf(bytes, reading, surroundings));
    if (typeof result === 'object' && result !== null) return result;
    throw new Error(`it returned ${describe(result)}, not a mesh's options, a scene or a node`);
  } catch (cause) {
    if (cause instanceof ViewplaneError) throw cause;
    const { code, message } = reading.error(`the loader ${describe(name)} failed: ${messageOf(cause)}`);
    throw new ViewplaneError(code, message, { cause });
  }
}

function contextOf(
  bytes: Uint8Array,
  reading: Reading,
  { companions, projections, breathe }: Surroundings,
): LoaderContext {
  return {
    name: reading.name,
    text: () => decodeText(bytes, reading),
    error: (cause, line, code) => reading.error(cause, line, code),
    checkLimit: (limit, count) => reading.limit(limit, count, limit === 'depth' ? 'levels of nested nodes' : limit),
    projection: (name, options) => makeProjection(name, options, projections, reading.name),
    warn: (code, cause, line) => reading.warn(code, cause, line),
    async progress(done) {
      await breathe();
      reading.progress(done, bytes.length);
    },
    async readFile(path) {
      const found = await runAsync(companions.file(path));
      return found instanceof Refusal ? companions.report('file', path, found) : found.content;
    },
    async requireFile(path) {
      const found = await runAsync(companions.file(path));
      if (!(found instanceof Refusal)) return found.content;
      throw reading.error(`the model needs ${quoteReference(path)}, which ${found.reason}`, undefined, 'read-failed');
    },
    readImage: (source) =>
      runAsync(typeof source === 'string' ? companions.image(source) : companions.decode(source, 'an embedded image')),
  };
}
