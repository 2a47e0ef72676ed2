import { type Mat4, type Material, Mesh } from '@viewplane/core';
import { identity, multiply } from '@viewplane/core/internal';
import { quotePath } from '../reading/messages';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import type { Definition, Instance } from '../tables/assembly';
import { sequence } from '../tables/raw-mesh';
import type { Archive } from './archive';
import { meshOptionsOf } from './build-mesh';
import type { Materials } from './materials';
import type { MeshElement } from './mesh-element';
import { type ModelObject, ModelPart, type Reference } from './model-part';
import type { SlicerObject, SlicerSettings } from './slicer-project';
import { XmlPart } from './xml';
import type { ZipEntry } from './zip-directory';

/** Follows the build's references through the model parts, and makes a definition of each object that they reach. */
export class Definitions {
  readonly #archive: Archive;
  readonly #materials: Materials;
  readonly #reading: Reading;
  readonly #parts = new Map<ZipEntry, ModelPart>();
  /** Iterating it also reaches those that are added meanwhile, so nesting needs no recursion. */
  readonly #reached = new Map<ModelObject, { definition: Definition; part: ModelPart; id: number }>();
  #corners = 0;

  constructor(archive: Archive, materials: Materials, reading: Reading) {
    this.#archive = archive;
    this.#materials = materials;
    this.#reading = reading;
  }

  *part(entry: ZipEntry): Work<ModelPart> {
    const known = this.#parts.get(entry);
    if (known) return known;
    const part = new ModelPart(new XmlPart(this.#archive, entry, this.#reading));
    this.#parts.set(entry, part);
    yield* part.read();
    return part;
  }

  /** The items of the root part's build. */
  *build(root: ModelPart, project: ReadonlyMap<number, SlicerObject>): Work<Instance[]> {
    const items: Instance[] = [];
    for (const item of root.items) items.push(yield* this.#instance(item, root));
    for (const [object, { definition, part, id }] of this.#reached) {
      yield* this.#define(definition, object, part, part === root ? project.get(id) : undefined);
    }
    return items;
  }

  *#instance({ id, path, matrix, line }: Reference, from: ModelPart): Work<Instance> {
    const entry = path ? this.#archive.find(path) : undefined;
    if (path && !entry) throw from.xml.error(`the part ${quotePath(path)} is not in the archive`, line);
    const part = entry ? yield* this.part(entry) : from;
    const object = part.objects.get(id);
    if (!object) throw from.xml.error(`there is no object with the id ${id}`, line);
    const known = this.#reached.get(object) ?? { definition: { name: object.name, children: [] }, part, id };
    this.#reached.set(object, known);
    const ratio = part.millimetres / from.millimetres;
    return {
      definition: known.definition,
      matrix: ratio === 1 ? matrix : multiply(matrix ?? identity(), scaling(ratio)),
    };
  }

  *#define(definition: Definition, object: ModelObject, part: ModelPart, slicer?: SlicerObject): Work<void> {
    const { property, mesh, components } = object;
    const materials = this.#materials;
    for (const group of [...(property ? [property.group] : []), ...(mesh?.groups ?? [])]) yield* materials.load(group);
    definition.name = slicer?.name || definition.name;
    definition.material = property ? materials.material(property.group, property.index) : this.#filament(slicer);
    const volumes = new Map(slicer?.volumes.map((volume) => [volume.id, volume]));
    for (const component of components) {
      const instance = yield* this.#instance(component, part);
      const volume = volumes.get(component.id);
      const own = volume && { name: volume.name, visible: volume.isPrinted, material: this.#filament(volume) };
      definition.children.push({ ...instance, ...own });
    }
    if (mesh && mesh.corners.length > 0) yield this.#addMesh(definition, object, mesh, slicer);
    object.mesh = undefined;
  }

  #addMesh(definition: Definition, { property }: ModelObject, element: MeshElement, slicer?: SlicerObject): void {
    const all = sequence(element.corners.length / 3);
    const meshOf = (faces: Uint32Array): Mesh => {
      this.#corners += 3 * faces.length;
      this.#reading.limit('elements', this.#corners, 'corners');
      return new Mesh(meshOptionsOf(element, faces, property, this.#materials));
    };
    const volumes = slicer?.volumes ?? [];
    const follow = volumes.every(({ first, last }, i) => first === (volumes[i - 1]?.last ?? -1) + 1 && last >= first);
    if (volumes.length > 1 && follow && volumes.at(-1)?.last === all.length - 1) {
      for (const volume of volumes) {
        const own = {
          name: volume.name ?? '',
          mesh: meshOf(all.subarray(volume.first, volume.last + 1)),
          children: [],
        };
        definition.children.push({ definition: own, visible: volume.isPrinted, material: this.#filament(volume) });
      }
      return;
    }
    definition.mesh = meshOf(all);
    if (!property && volumes.length === 1) definition.material = this.#filament(volumes[0]) ?? definition.material;
  }

  #filament(settings?: SlicerSettings): Material | undefined {
    return settings?.color === undefined ? undefined : this.#materials.plain(settings.color);
  }
}

export function scaling(factor: number): Mat4 {
  return identity().map((value, i) => (i < 15 ? factor * value : value));
}
