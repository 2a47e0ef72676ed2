import { Mesh, type SceneNode } from '@viewplane/core';
import { decodePng } from '../images/png';
import { Companions } from '../parsing/companions';
import { type FileRecord, recordFolder } from '../parsing/file-record';
import { refuseImpostor } from '../parsing/impostors';
import { parseNow } from '../parsing/parse-now';
import { checkParseOptions, type ParseOptions } from '../reading/options';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import { loneMesh } from '../tables/lone-mesh';
import { mend } from '../tables/mend';
import { type FileData, narrow } from '../text/encoding';
import { readPlyHeader } from './ply-header';
import { plyRows } from './ply-rows';
import { PlyTables } from './ply-tables';

export interface ParsePlyOptions extends ParseOptions {
  /** The texture that a "comment TextureFile" names, as a PNG file or pixels; `load` also decodes JPEG and WebP. */
  files?: FileRecord;
}

/** Reads PLY, as text or in either byte order. */
export function parsePly(data: FileData, options: ParsePlyOptions = {}): SceneNode {
  checkParseOptions('parsePly', options, ['files']);
  const folder = recordFolder('parsePly', options.files);
  return parseNow('parsePly', data, options, (bytes, reading) =>
    readPly(bytes, reading, { companions: new Companions(reading, folder, { PNG: decodePng }) }),
  );
}

export function* readPly(
  given: Uint8Array,
  reading: Reading,
  { companions }: { companions: Companions },
): Work<SceneNode> {
  refuseImpostor(given, reading);
  const bytes = narrow(given);
  const header = readPlyHeader(bytes, reading);
  const vertexElements = header.elements.filter(({ name, count }) => name === 'vertex' && count > 0);
  if (vertexElements.length === 0) throw reading.error('the file has no vertices');
  if (vertexElements.length > 1) throw reading.error('the header has more than one "element vertex"');
  const rows = plyRows(bytes, header, reading);
  const tables = new PlyTables(rows, vertexElements[0].count, reading);
  for (const element of header.elements) yield* tables.read(element);
  rows.finish();
  const mesh = new Mesh(mend(tables.finish(), reading));
  if (header.textures.length > 1) reading.warn('unsupported', 'the file names several textures, so none was read');
  const texture = mesh.uvs && header.textures.length === 1 ? yield* companions.image(header.textures[0]) : null;
  return loneMesh(mesh, reading, texture ? { color: 'white', texture } : undefined);
}
