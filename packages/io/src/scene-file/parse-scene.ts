import type { SceneNode } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import { refuseImpostor } from '../parsing/impostors';
import { parseNow } from '../parsing/parse-now';
import { checkParseOptions } from '../reading/options';
import { checkProjections, type ParseSceneOptions, type Projections } from '../reading/projections';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import { loneMesh } from '../tables/lone-mesh';
import { decodeText, type FileData } from '../text/encoding';
import { DOCUMENT_KEYS, VERSION } from './fields';
import { Place } from './json-place';
import { parseJson } from './json-syntax';
import { readTree } from './read-nodes';
import { readBareMesh, readTables } from './read-tables';

/**
 * Reads a scene file, or one bare mesh in JSON. A camera whose projection is not in `projections` is kept and
 * saves back unchanged, but throws when it is looked through.
 */
export function parseScene(data: FileData, options: ParseSceneOptions = {}): SceneNode {
  checkParseOptions('parseScene', options, ['projections']);
  const projections = checkProjections('parseScene', options.projections);
  return parseNow('parseScene', data, options, (bytes, reading) => readScene(bytes, reading, { projections }));
}

export function* readScene(
  bytes: Uint8Array,
  reading: Reading,
  { projections }: { projections: Projections },
): Work<SceneNode> {
  refuseImpostor(bytes, reading);
  const text = decodeText(bytes, reading);
  // A wrong guess at the encoding can break the syntax, so its warning must come first.
  reading.finish();
  const document = parseJson(text, reading);
  yield reading.progress(bytes.length >>> 1, bytes.length);
  return readDocument(document, reading, projections);
}

export function readDocument(value: unknown, reading: Reading, projections: Projections): SceneNode {
  const top = new Place(reading);
  const document = top.object(value);
  if (!('viewplane' in document)) {
    if ('vertices' in document || 'positions' in document) return loneMesh(readBareMesh(document, top), reading);
    const cause = `a scene file needs "viewplane": ${VERSION}, and a bare mesh needs "vertices" or "positions"`;
    throw reading.error(cause, undefined, 'unknown-format');
  }
  const version = document.viewplane;
  if (typeof version === 'number' && version > VERSION) {
    const cause = `the file is of version ${version}, but this release reads version ${VERSION}; upgrade Viewplane`;
    throw reading.error(cause, undefined, 'unsupported');
  }
  if (version !== VERSION) throw top.at('viewplane').error(`must be ${VERSION}, but is ${describe(version)}`);
  top.object(document, DOCUMENT_KEYS);
  return readTree(document, top, { ...readTables(document, top), projections });
}
