import { MILLIMETRES } from '@viewplane/core/internal';
import { type Units, unitsFor } from '../reading/units';
import type { Definition } from '../tables/assembly';
import { listOf, type StepFile, type Value } from './step-file';
import { millimetresIn, placementOf } from './step-placements';

/**
 * The product structure of a STEP file. occt-import-js flattens all but the top two levels of it, loses the names and
 * the faces' colours below them, and repeats a part's mesh for each use. So it is given each part alone, and we place them.
 */
export class StepProducts {
  /** By the numbers of their product definitions, and as yet without meshes. */
  readonly definitions = new Map<Value, Definition>();
  /** Holds those that nothing else uses. */
  readonly top: Definition;
  readonly units: Units;
  /** False where a placement or a colour is given in a way that only Open CASCADE understands. */
  readonly isSeparable: boolean;
  readonly #file: StepFile;
  readonly #representations = new Map<Value, Value[]>();
  /** The entities that join products into assemblies. */
  readonly #joints: Value[] = [];

  constructor(file: StepFile) {
    this.#file = file;
    for (const id of file.all(/^PRODUCT_DEFINITION(_WITH_ASSOCIATED_DOCUMENTS)?$/)) {
      const [key, name] = this.#productOf(id)
        .slice(0, 2)
        .map((value) => file.text(value));
      file.reading.limit('nodes', this.definitions.set(id, { name: name || key || '', children: [] }).size, 'products');
      this.#representations.set(id, []);
    }
    for (const id of file.all(/^SHAPE_DEFINITION_REPRESENTATION$/)) {
      const [shape, representation] = file.fields(id);
      this.#representations.get(file.fields(shape)[2])?.push(representation);
    }
    const usages = file.all(/^NEXT_ASSEMBLY_USAGE_OCCURRENCE$/);
    file.reading.limit('nodes', usages.length, 'components');
    const used = new Set(usages.map((id) => file.fields(id)[4]));
    const tops = [...this.definitions.keys()].filter((id) => !used.has(id));
    const lengths = tops.flatMap((id) => this.#representations.get(id) ?? []).map((own) => millimetresIn(file, own));
    this.units = unitsFor(lengths.find((own) => own !== undefined) ?? 1);
    const children = tops.map((id) => ({ definition: this.definitions.get(id) as Definition }));
    this.top = { name: file.reading.rootName, children };
    const placements = this.#placements();
    const placed = usages.filter((id) => this.#link(id, placements.get(id)));
    const hasOwnStyles =
      file.all(/^(CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM|PRESENTATION_STYLE_BY_CONTEXT)$/).length > 0;
    this.isSeparable = usages.length > 0 && placed.length === usages.length && !hasOwnStyles;
  }

  /** The file without its assemblies, and with each product named `#` and its definition's number. */
  separated(): Uint8Array {
    const file = this.#file;
    const texts = new Map(this.#joints.map((id) => [id as number, '']));
    let last = file.index.ids.finish().reduce((most, id) => Math.max(most, id), 0);
    for (const id of this.definitions.keys()) {
      const contexts = listOf(this.#productOf(id)[3]).map((context) => `#${Number(context)}`);
      const [product, formation] = [++last, ++last];
      const lines = [
        `#${product}=PRODUCT('#${id}','#${id}','',(${contexts}));`,
        `#${formation}=PRODUCT_DEFINITION_FORMATION('','',#${product});`,
        `#${id}=PRODUCT_DEFINITION('design','',#${formation},#${Number(file.fields(id)[3])});`,
      ];
      texts.set(id as number, lines.join('\n'));
    }
    return file.rewrite(texts);
  }

  #productOf(definition: Value): Value[] {
    const file = this.#file;
    return file.fields(file.fields(file.fields(definition)[2])[2]);
  }

  /** For each usage, the entities that place it: the one that ties the next two together, a relationship, and a shape. */
  #placements(): Map<Value, Value[]> {
    const file = this.#file;
    const all = file.all(/^CONTEXT_DEPENDENT_SHAPE_REPRESENTATION$/).map((id) => [id, ...file.fields(id).slice(0, 2)]);
    return new Map(all.map((entities) => [file.fields(entities[2])[2], entities]));
  }

  /** Adds a component to its assembly, and says whether its place is known. */
  #link(usage: number, placement: Value[] = []): boolean {
    const file = this.#file;
    const [outer, inner] = file.fields(usage).slice(3);
    const [assembly, definition] = [outer, inner].map((id) => this.definitions.get(id));
    if (!assembly || !definition) return false;
    const has = (product: Value, shape: Value): number => Number(this.#representations.get(product)?.includes(shape));
    const isReversed = (first: Value, second: Value): boolean =>
      has(outer, first) + has(inner, second) > has(inner, first) + has(outer, second);
    const matrix = placementOf(file, placement[1], isReversed, MILLIMETRES[this.units]);
    assembly.children.push({ definition, matrix });
    if (matrix) this.#joints.push(usage, ...placement);
    return matrix !== undefined;
  }
}
