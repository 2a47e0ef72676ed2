import type { SceneNode } from '@viewplane/core';
import { refuseImpostor } from '../parsing/impostors';
import type { Reading } from '../reading/reading';
import { unitsFor } from '../reading/units';
import type { Work } from '../reading/work';
import { expandAssembly } from '../tables/assembly';
import { narrow } from '../text/encoding';
import { CadJob, type CadSurroundings } from './cad-job';
import { IgesFile } from './iges-file';
import { isIges } from './signs';

export function* readIges(given: Uint8Array, reading: Reading, surroundings: CadSurroundings): Work<SceneNode> {
  if (!isIges(given)) {
    refuseImpostor(given, reading);
    throw reading.error(
      'the file does not start with a line of 80 columns, as IGES does; export it again, uncompressed',
    );
  }
  const job = new CadJob('IGES', given.length, reading, surroundings);
  const bytes = narrow(given);
  const file = new IgesFile(bytes, reading);
  yield file.checkEntities();
  const units = unitsFor(file.millimetres);
  surroundings.onUnits(units);
  const definition = job.treeOf(yield* job.tessellate(bytes, units));
  job.expectShape(definition);
  return yield* expandAssembly({ definition }, reading);
}
