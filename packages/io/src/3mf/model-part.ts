import type { Mat4 } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import type { Work } from '../reading/work';
import { MeshElement, type Property } from './mesh-element';
import { Namespaces } from './namespaces';
import { Properties } from './properties';
import type { Attributes, Visitor, XmlPart } from './xml';

/** A build item or a component. */
export interface Reference {
  id: number;
  /** Of the part that holds the object, where that is another. */
  path: string | undefined;
  matrix: Mat4 | undefined;
  line: number;
}

export interface ModelObject {
  name: string;
  property: Property | undefined;
  mesh?: MeshElement;
  components: Reference[];
  /** Levels of components, as far as they were defined before it. */
  depth: number;
}

const MILLIMETRES_IN: Readonly<Record<string, number>> = {
  micron: 0.001,
  millimeter: 1,
  centimeter: 10,
  inch: 25.4,
  foot: 304.8,
  meter: 1000,
};

/** What a `.model` part of a package holds. */
export class ModelPart {
  readonly xml: XmlPart;
  /** In its unit. */
  millimetres = 1;
  readonly objects = new Map<number, ModelObject>();
  readonly items: Reference[] = [];
  readonly #namespaces: Namespaces;
  readonly #properties: Properties;
  #references = 0;

  constructor(xml: XmlPart) {
    this.xml = xml;
    this.#namespaces = new Namespaces(xml);
    this.#properties = new Properties(xml);
  }

  read(): Work<void> {
    return this.xml.walk(this.#children((kind, attributes) => this.#model(kind, attributes)));
  }

  /** The same visitor, but told of elements by their names in the schemas. */
  #children(visit: Visitor): Visitor {
    return (name, attributes) => visit(this.#namespaces.element(name, attributes), attributes);
  }

  #model(kind: string, attributes: Attributes): Visitor {
    if (kind !== 'model') throw this.xml.error('it is not a 3MF model');
    this.#namespaces.checkExtensions(attributes);
    const { unit = 'millimeter' } = attributes;
    if (!Object.hasOwn(MILLIMETRES_IN, unit)) {
      throw this.xml.error(`the unit is ${describe(unit)}, not one of ${Object.keys(MILLIMETRES_IN).join(', ')}`);
    }
    this.millimetres = MILLIMETRES_IN[unit];
    const resources = this.#children((resource, own) =>
      resource === 'object' ? this.#object(own) : this.#properties.read(resource, own),
    );
    return this.#children((section) => {
      if (section === 'resources') return resources;
      if (section === 'build') return this.#list('item', this.items);
    });
  }

  #object({ id, name, partnumber, pid, pindex = '0' }: Attributes): Visitor {
    const { xml, objects } = this;
    const key = xml.number('id', id);
    if (objects.has(key)) throw xml.error(`two objects have the id ${key}`);
    const group = pid === undefined ? undefined : this.#properties.group(xml.number('pid', pid));
    const property = group && { group, index: xml.index('pindex', pindex, group.colors.length, 'properties') };
    const object: ModelObject = { name: name || partnumber || '', property, components: [], depth: 0 };
    xml.reading.limit('nodes', objects.set(key, object).size, 'objects');
    return this.#children((kind) => {
      if (kind === 'components') return this.#list('component', object.components, object);
      if (kind !== 'mesh') return;
      object.mesh = new MeshElement(xml, this.#properties, property);
      return object.mesh.visitor(this.#namespaces);
    });
  }

  #list(kind: string, references: Reference[], owner?: ModelObject): Visitor {
    const { xml } = this;
    return this.#children((child, attributes) => {
      if (child !== kind) return;
      xml.reading.limit('nodes', ++this.#references, 'components and items');
      const id = xml.number('objectid', attributes.objectid);
      const matrix = this.#matrix(attributes.transform);
      const path = this.#namespaces.pathIn(attributes);
      references.push({ id, path, matrix, line: xml.line });
      if (!owner || path) return;
      // The whole assembly is checked later, but this spares reading the rest of a chain that is too long.
      owner.depth = Math.max(owner.depth, 1 + (this.objects.get(id)?.depth ?? 0));
      xml.reading.limit('depth', owner.depth, 'levels of nested components');
    });
  }

  /** 3MF writes the rows of a matrix that row vectors are multiplied by, which are our columns. */
  #matrix(text: string | undefined): Mat4 | undefined {
    const m = this.xml.numbers('transform', text);
    if (m.length === 0) return undefined;
    if (m.length !== 12) throw this.xml.error(`a transform has ${m.length} numbers, not 12`);
    return [0, 3, 6, 9].flatMap((at) => [...m.slice(at, at + 3), at === 9 ? 1 : 0]);
  }
}
