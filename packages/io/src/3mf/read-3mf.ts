import type { SceneNode } from '@viewplane/core';
import { MILLIMETRES } from '@viewplane/core/internal';
import type { Companions } from '../parsing/companions';
import { refuseImpostor } from '../parsing/impostors';
import { quotePath } from '../reading/messages';
import type { Reading } from '../reading/reading';
import { type Units, unitsFor } from '../reading/units';
import type { Work } from '../reading/work';
import { expandAssembly } from '../tables/assembly';
import { Archive } from './archive';
import { Definitions, scaling } from './definitions';
import { Materials } from './materials';
import { readSlicerProject } from './slicer-project';
import { XmlPart } from './xml';
import type { ZipEntry } from './zip-directory';

const USUAL_ROOT = '3D/3dmodel.model';

/** Reads 3MF's core, with its materials and production extensions. */
export function* read3mf(
  bytes: Uint8Array,
  reading: Reading,
  { companions, onUnits }: { companions: Companions; onUnits(units: Units): void },
): Work<SceneNode> {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) {
    refuseImpostor(bytes, reading);
    throw reading.error('the file is not a ZIP archive, as 3MF is; export it again');
  }
  const archive = new Archive(bytes, reading);
  const definitions = new Definitions(archive, new Materials(archive, companions, reading), reading);
  const root = yield* definitions.part(yield* findRootPart(archive, reading));
  const units = unitsFor(root.millimetres);
  onUnits(units);
  if (root.items.length === 0) {
    throw reading.error('its build has no items, as in a file of sliced G-code; save the project, or export the model');
  }
  const children = yield* definitions.build(root, yield* readSlicerProject(archive, reading));
  const factor = root.millimetres / MILLIMETRES[units];
  const definition = { name: reading.rootName, children };
  return yield* expandAssembly({ definition, matrix: factor === 1 ? undefined : scaling(factor) }, reading);
}

/** The one that the package's relationships name as its start. */
function* findRootPart(archive: Archive, reading: Reading): Work<ZipEntry> {
  const relationships = archive.find('_rels/.rels');
  let path: string | undefined;
  if (relationships) {
    yield* new XmlPart(archive, relationships, reading).walk(() => (_, { Type, Target }) => {
      if (Type?.endsWith('/3dmodel')) path ??= Target;
    });
  }
  const entry = archive.find(path ?? USUAL_ROOT);
  if (entry) return entry;
  throw reading.error(`the ZIP archive has no 3MF model at ${quotePath(path ?? USUAL_ROOT)}; export it as 3MF again`);
}
