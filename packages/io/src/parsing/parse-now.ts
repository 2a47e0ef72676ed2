import type { SceneNode } from '@viewplane/core';
import type { ParseOptions } from '../reading/options';
import { Reading } from '../reading/reading';
import { runNow, type Work } from '../reading/work';
import { type FileData, toBytes } from '../text/encoding';

export type Parser = (bytes: Uint8Array, reading: Reading) => Work<SceneNode>;

/** What every format does around its own parser. */
export function* parse(bytes: Uint8Array, reading: Reading, parser: Parser): Work<SceneNode> {
  reading.spend('bytes', bytes.length);
  reading.progress(0, bytes.length);
  const root = yield* parser(bytes, reading);
  reading.finish();
  reading.progress(bytes.length, bytes.length);
  return root;
}

export function parseNow(place: string, data: FileData, options: ParseOptions, parser: Parser): SceneNode {
  return runNow(parse(toBytes(`${place}: the data`, data), new Reading(options), parser));
}
