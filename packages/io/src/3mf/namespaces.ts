import { describe } from '@viewplane/core/internal';
import type { Attributes, XmlPart } from './xml';

/** The schemas that are read, by how their namespaces end. The second is that of 3MF's first drafts. */
const SCHEMAS: readonly (readonly [ending: string, schema: string])[] = [
  ['/3dmanufacturing/core/2015/02', 'core'],
  ['/3dmanufacturing/2013/01', 'core'],
  ['/3dmanufacturing/material/2015/02', 'material'],
  ['/3dmanufacturing/production/2015/06', 'production'],
];

/** Extensions that add to a mesh and leave it as it is: named sets of triangles, slices, and stand-ins for it. */
const HARMLESS = /\/3dmanufacturing\/(trianglesets|slice|production\/alternatives)\//;

/** The prefixes of a model part, and what its extensions mean for us. */
export class Namespaces {
  readonly #part: XmlPart;
  readonly #uris = new Map<string, string>();

  constructor(part: XmlPart) {
    this.#part = part;
  }

  /**
   * An element's name without its prefix, or an empty one where it is of a schema that is not read. Those that are
   * read have no name in common. A prefix is taken to keep its meaning until it is declared again.
   */
  element(name: string, attributes: Attributes): string {
    for (const key in attributes) {
      if (key === 'xmlns' || key.startsWith('xmlns:')) this.#uris.set(key.slice(6), attributes[key] as string);
    }
    const colon = name.indexOf(':');
    const uri = this.#uris.get(name.slice(0, Math.max(colon, 0)));
    if (uri === undefined || schemaOf(uri)) return name.slice(colon + 1);
    // A vendor's private elements hold settings, but the consortium's hold geometry.
    if (uri.includes('/3dmanufacturing/') && !HARMLESS.test(uri)) this.#leaveOut(uri);
    return '';
  }

  /** The part that the production extension's `path` names. */
  pathIn(attributes: Attributes): string | undefined {
    const isPath = (key: string): boolean =>
      key.endsWith(':path') && schemaOf(this.#uris.get(key.slice(0, -':path'.length))) === 'production';
    return attributes[Object.keys(attributes).find(isPath) ?? ''];
  }

  /** A consumer must refuse a file for a required extension that it lacks, and should warn of a recommended one. */
  checkExtensions({ requiredextensions, recommendedextensions }: Attributes): void {
    const [required] = this.#unknownAmong(requiredextensions);
    if (required !== undefined) {
      const cause = `the file needs the 3MF extension ${nameOf(required)}, which is not read; export it as plain meshes`;
      throw this.#part.reading.error(cause, undefined, 'unsupported');
    }
    for (const uri of this.#unknownAmong(recommendedextensions)) this.#leaveOut(uri, 'that the file recommends');
  }

  #unknownAmong(prefixes = ''): string[] {
    const uris = (prefixes.match(/\S+/g) ?? []).map((prefix) => this.#uris.get(prefix) ?? prefix);
    return uris.filter((uri) => !schemaOf(uri) && !HARMLESS.test(uri));
  }

  #leaveOut(uri: string, why = 'that the file uses'): void {
    this.#part.reading.tally('unsupported', `the 3MF extension ${nameOf(uri)} ${why} was left out`);
  }
}

function schemaOf(uri = ''): string | undefined {
  return SCHEMAS.find(([ending]) => uri.endsWith(ending))?.[1];
}

function nameOf(uri: string): string {
  return describe(/\/3dmanufacturing\/([a-z]+)\//.exec(uri)?.[1] ?? uri.replace(/^\w+:\/\//, ''));
}
