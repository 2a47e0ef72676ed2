import type { MeshNode, SceneNode } from '@viewplane/core';
import { decodePng } from '../images/png';
import { Companions } from '../parsing/companions';
import { type FileRecord, recordFolder } from '../parsing/file-record';
import { refuseImpostor } from '../parsing/impostors';
import { parseNow } from '../parsing/parse-now';
import { checkParseOptions, type ParseOptions } from '../reading/options';
import { type Reading, SLICE } from '../reading/reading';
import type { Work } from '../reading/work';
import type { FileData } from '../text/encoding';
import { readMaterials } from './obj-materials';
import { assemble, buildPart } from './obj-nodes';
import type { Part } from './obj-parts';
import { ObjStatements } from './obj-statements';

export interface ParseObjOptions extends ParseOptions {
  /** MTL libraries and textures. A texture is a PNG file or pixels; `load` also decodes JPEG and WebP. */
  files?: FileRecord;
}

/** Reads Wavefront OBJ. The result holds a MeshNode for each object or group. */
export function parseObj(data: FileData, options: ParseObjOptions = {}): SceneNode {
  checkParseOptions('parseObj', options, ['files']);
  const folder = recordFolder('parseObj', options.files);
  return parseNow('parseObj', data, options, (bytes, reading) =>
    readObj(bytes, reading, { companions: new Companions(reading, folder, { PNG: decodePng }) }),
  );
}

export function* readObj(
  bytes: Uint8Array,
  reading: Reading,
  { companions }: { companions: Companions },
): Work<SceneNode> {
  refuseImpostor(bytes, reading);
  const statements = new ObjStatements(bytes, reading);
  const { text, geometry, parts, libraries } = statements;
  while (text.at < text.bytes.length) {
    statements.readUpTo(text.at + SLICE);
    yield text.reportProgress();
  }
  const tables = geometry.finish();
  if (tables.vertices.length === 0) throw reading.error('the file has no vertices ("v" lines), so it is no OBJ model');
  statements.reportUnknown();
  const materials = yield* readMaterials([...parts.materials.keys()], libraries, reading, companions);
  const built: [Part, MeshNode][] = [];
  for (const [part, mesh] of parts.split(tables)) built.push([part, buildPart(part, mesh, materials, reading)]);
  return assemble(built, reading);
}
