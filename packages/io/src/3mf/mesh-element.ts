import { Doubles, Integers } from '../tables/columns';
import type { Namespaces } from './namespaces';
import type { Properties, PropertyGroup } from './properties';
import type { Attributes, Visitor, XmlPart } from './xml';

/** An entry of a property group. */
export interface Property {
  group: PropertyGroup;
  index: number;
}

/** Gathers the tables of a `mesh` element. */
export class MeshElement {
  readonly vertices = new Doubles();
  readonly corners = new Integers();
  /** The groups that its triangles name. */
  readonly groups: PropertyGroup[] = [];
  /** Four for each triangle up to the last that has properties: its row of `groups` or −1, and each corner's index. */
  readonly properties = new Integers();
  readonly #part: XmlPart;
  readonly #resources: Properties;
  readonly #object: Property | undefined;
  readonly #rows = new Map<PropertyGroup, number>();
  #isBrushed = false;
  #scratch?: Uint32Array;

  constructor(part: XmlPart, resources: Properties, object: Property | undefined) {
    this.#part = part;
    this.#resources = resources;
    this.#object = object;
  }

  /** A zero for each vertex, for `renumber`. */
  get scratch(): Uint32Array {
    this.#scratch ??= new Uint32Array(this.vertices.length / 3);
    return this.#scratch;
  }

  visitor(namespaces: Namespaces): Visitor {
    return (name, attributes) => {
      const kind = namespaces.element(name, attributes);
      // The rows have the prefix of their list, and comparing whole names keeps the loop over them quick.
      const prefix = name.slice(0, name.indexOf(':') + 1);
      const [vertex, triangle] = [`${prefix}vertex`, `${prefix}triangle`];
      if (kind === 'vertices') return (child, row) => (child === vertex ? this.#addVertex(row) : undefined);
      if (kind === 'triangles') return (child, row) => (child === triangle ? this.#addTriangle(row) : undefined);
    };
  }

  #addVertex({ x, y, z }: Attributes): void {
    const { vertices } = this;
    const part = this.#part;
    vertices.push(part.number('x', x));
    vertices.push(part.number('y', y));
    vertices.push(part.number('z', z));
    part.reading.limit('elements', vertices.length / 3, 'vertices');
  }

  #addTriangle(attributes: Attributes): void {
    const { corners } = this;
    const part = this.#part;
    const count = this.vertices.length / 3;
    corners.push(part.index('v1', attributes.v1, count, 'vertices'));
    corners.push(part.index('v2', attributes.v2, count, 'vertices'));
    corners.push(part.index('v3', attributes.v3, count, 'vertices'));
    part.reading.limit('elements', corners.length, 'corners');
    if (attributes.p1 !== undefined || attributes.pid !== undefined) this.#addProperties(attributes);
    if (!this.#isBrushed && (attributes.paint_color || attributes['slic3rpe:mmu_segmentation'])) {
      this.#isBrushed = true;
      part.reading.tally('unsupported', 'colours that were brushed onto an object in a slicer were left out');
    }
  }

  #addProperties({ pid, p1, p2, p3 }: Attributes): void {
    const part = this.#part;
    const group = pid === undefined ? this.#object?.group : this.#resources.group(part.number('pid', pid));
    // Without p1 a triangle has its object's property. Where that has none, the group's first entry must be meant.
    if (!group || (p1 === undefined && this.#object)) return;
    if (!this.#rows.has(group)) this.#rows.set(group, this.groups.push(group) - 1);
    const { properties } = this;
    const count = group.colors.length;
    const first = part.index('p1', p1 ?? 0, count, 'properties');
    const isGradient = p2 !== undefined && p3 !== undefined && !group.names;
    properties.padTo(4 * (this.corners.length / 3 - 1), -1);
    properties.push(this.#rows.get(group) as number);
    properties.push(first);
    properties.push(isGradient ? part.index('p2', p2, count, 'properties') : first);
    properties.push(isGradient ? part.index('p3', p3, count, 'properties') : first);
  }
}
