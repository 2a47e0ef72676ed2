import type { SceneNode } from '@viewplane/core';
import { refuseImpostor } from '../parsing/impostors';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import { checkAssembly, type Definition, expandAssembly } from '../tables/assembly';
import { narrow } from '../text/encoding';
import { Bodies, hasShape } from './bodies';
import { CadJob, type CadSurroundings } from './cad-job';
import type { Tessellation } from './kernel';
import { isStep } from './signs';
import { StepFile } from './step-file';
import { StepProducts } from './step-products';
import { checkReferences } from './step-references';
import { StepScanner } from './step-scanner';

export function* readStep(given: Uint8Array, reading: Reading, surroundings: CadSurroundings): Work<SceneNode> {
  if (!isStep(given)) {
    refuseImpostor(given, reading);
    throw reading.error('the file does not start with "ISO-10303-21;", as STEP does; export it again');
  }
  const job = new CadJob('STEP', given.length, reading, surroundings);
  const bytes = narrow(given);
  const file = new StepFile(bytes, yield* new StepScanner(bytes, reading).scan((share) => job.checked(share)), reading);
  yield checkReferences(file);
  const products = new StepProducts(file);
  const { top, units } = products;
  checkAssembly([top, ...products.definitions.values()], reading);
  surroundings.onUnits(units);
  const isAssembled =
    products.isSeparable && assemble(products, yield* job.tessellate(products.separated(), units), reading);
  const definition = isAssembled ? top : job.treeOf(yield* job.tessellate(bytes, units));
  const elsewhere = file.all(/^DOCUMENT_FILE$/).some((id) => /\.(ste?p|p21)$/i.test(file.text(file.fields(id)[0])));
  const cause = 'it keeps parts in other STEP files, which are not read; export the assembly as one file';
  if (elsewhere && !hasShape(definition)) throw reading.error(cause, undefined, 'unsupported');
  if (elsewhere) reading.warn('unsupported', cause);
  job.expectShape(definition);
  return yield* expandAssembly({ definition }, reading);
}

/** Gives each product its bodies. False where a body is of no known product, which leaves them as they were. */
function assemble({ definitions, top }: StepProducts, tessellation: Tessellation, reading: Reading): boolean {
  const shaped = tessellation.root.children.filter(({ meshes, children }) => meshes.length + children.length > 0);
  const owners = shaped.map(({ name }) => (name.startsWith('#') ? definitions.get(Number(name.slice(1))) : undefined));
  if (owners.includes(undefined)) return false;
  const bodies = new Bodies(tessellation, reading);
  const shapes = shaped.map((node, i) => bodies.definitionOf(node, owners[i]?.name));
  for (const [i, owner] of (owners as Definition[]).entries()) {
    if (!hasShape(owner)) Object.assign(owner, shapes[i]);
    else if (hasShape(shapes[i])) owner.children.push({ definition: shapes[i] });
  }
  if (!shapes.some(hasShape)) top.children = [];
  return true;
}
