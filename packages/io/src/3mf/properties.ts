import { describe } from '@viewplane/core/internal';
import { blend, mixture, OPAQUE_WHITE, withAlpha } from './colors';
import type { Attributes, Visitor, XmlPart } from './xml';

/** An image of the package, and how it is laid on what is under it. */
export interface Texture {
  path: string;
  /** Its `tilestyleu` and `tilestylev`. */
  tiling: string[];
  isNearest: boolean;
  /** Without it, the image's alpha is ignored. */
  over?: { color: number; method: string };
}

/** A list that objects and triangles index. Each entry is a colour, or else a place in the group's texture. */
export interface PropertyGroup {
  /** As 0xRRGGBBAA. They are white where there is a texture. */
  colors: number[];
  /** Only materials have them. Any other colour is opaque, unless it is a layer over another. */
  names?: string[];
  texture?: Texture;
  /** Two for each entry. */
  uvs?: number[];
}

const LONGEST_LIST = 256;

/** Reads the property groups of a model part: the core's base materials, and those of the materials extension. */
export class Properties {
  readonly #part: XmlPart;
  readonly #groups = new Map<number, PropertyGroup>();
  readonly #textures = new Map<number, Texture>();

  constructor(part: XmlPart) {
    this.#part = part;
  }

  /** Undefined, after a warning, for a group that is missing or of an extension that is not read. */
  group(id: number): PropertyGroup | undefined {
    const group = this.#groups.get(id);
    if (!group)
      this.#part.reading.tally('missing-material', 'a property group is not defined, so its colour was left out');
    return group;
  }

  /** Takes a child of `resources`, by its name without a prefix. */
  read(kind: string, attributes: Attributes): Visitor | undefined {
    if (kind === 'basematerials') return this.#baseMaterials(attributes);
    if (kind === 'colorgroup') {
      return this.#define(attributes, { colors: [] }, 'color', ({ color }) => this.#color('color', color));
    }
    if (kind === 'texture2dgroup') return this.#textureGroup(attributes);
    if (kind === 'compositematerials') return this.#composites(attributes);
    if (kind === 'multiproperties') return this.#layers(attributes);
    if (kind === 'texture2d') {
      const { id, path = '', tilestyleu = 'wrap', tilestylev = 'wrap', filter } = attributes;
      this.#textures.set(this.#part.number('id', id), {
        path,
        tiling: [tilestyleu, tilestylev],
        isNearest: filter === 'nearest',
      });
    } else if (kind === 'translucentdisplayproperties') {
      this.#part.reading.tally('unsupported', 'translucent display properties were left out');
    }
  }

  #define({ id }: Attributes, group: PropertyGroup, child: string, colorOf: (entry: Attributes) => number): Visitor {
    this.#groups.set(this.#part.number('id', id), group);
    return (name, entry) => {
      if (name.slice(name.indexOf(':') + 1) !== child) return;
      this.#part.reading.limit('elements', group.colors.push(colorOf(entry)), 'colours or texture coordinates');
    };
  }

  #baseMaterials(attributes: Attributes): Visitor {
    const names: string[] = [];
    return this.#define(attributes, { colors: [], names }, 'base', ({ name = '', displaycolor }) => {
      names.push(name);
      const color = this.#color('displaycolor', displaycolor);
      if ((color & 255) > 0) return color;
      // SolidWorks writes the transparency in place of the alpha, and nobody prints what cannot be seen.
      this.#part.reading.tally('ambiguous', 'a material whose alpha is 00 would be invisible, and was read as opaque');
      return withAlpha(color, 255);
    });
  }

  #textureGroup(attributes: Attributes): Visitor | undefined {
    const texture = this.#textures.get(this.#part.number('texid', attributes.texid));
    if (!texture) return undefined;
    const uvs: number[] = [];
    return this.#define(attributes, { colors: [], texture, uvs }, 'tex2coord', ({ u, v }) => {
      uvs.push(this.#part.number('u', u), this.#part.number('v', v));
      return OPAQUE_WHITE;
    });
  }

  #composites(attributes: Attributes): Visitor | undefined {
    const part = this.#part;
    const bases = this.group(part.number('matid', attributes.matid))?.colors;
    if (!bases) return undefined;
    const colors = this.#list('matindices', attributes).map(
      (i) => bases[part.index('matindices', i, bases.length, 'materials')],
    );
    return this.#define(attributes, { colors: [], names: [] }, 'composite', ({ values }) =>
      mixture(colors, part.numbers('values', values)),
    );
  }

  /** A material has one texture, so the top one is kept, over the colour that the first entry has under it. */
  #layers(attributes: Attributes): Visitor {
    const part = this.#part;
    const layers = this.#list('pids', attributes).map((id) => this.group(id));
    // A colour is always mixed onto a material, whatever the file says.
    const given = (attributes.blendmethods ?? '').trim().split(/\s+/);
    const methods = layers.map((_, k) => (k === 1 && layers[0]?.names ? 'mix' : given[k - 1]));
    const top = layers.findLastIndex((layer) => layer?.texture);
    const group: PropertyGroup = { colors: [], uvs: top < 0 ? undefined : [] };
    let isSimplified = top >= 0 && (top < layers.length - 1 || layers.slice(0, top).some((layer) => layer?.texture));
    let isReported = false;
    return this.#define(attributes, group, 'multi', ({ pindices }) => {
      const indices = part.numbers('pindices', pindices);
      let color = OPAQUE_WHITE;
      for (const [k, layer] of layers.entries()) {
        if (!layer) continue;
        const row = part.index('pindices', indices[k] ?? 0, layer.colors.length, 'properties');
        if (!layer.texture)
          color = k === 0 ? withAlpha(layer.colors[row], 255) : blend(color, layer.colors[row], methods[k]);
        if (k !== top || !layer.texture || !layer.uvs) continue;
        group.texture ??= k === 0 ? layer.texture : { ...layer.texture, over: { color, method: methods[k] } };
        group.uvs?.push(layer.uvs[2 * row], layer.uvs[2 * row + 1]);
        isSimplified ||= k > 0 && group.texture.over?.color !== color;
      }
      if (isSimplified && !isReported) {
        isReported = true;
        part.reading.tally(
          'unsupported',
          'of layered properties, only the top texture and one colour under it were kept',
        );
      }
      return top < 0 ? color : OPAQUE_WHITE;
    });
  }

  /** Each entry of a group goes through its list, so the list is held to a length that no real file comes near. */
  #list(name: string, attributes: Attributes): number[] {
    const list = this.#part.numbers(name, attributes[name]);
    if (list.length > 0 && list.length <= LONGEST_LIST) return list;
    throw this.#part.error(`${name} has ${list.length} numbers, not 1 to ${LONGEST_LIST}`);
  }

  #color(name: string, text = ''): number {
    const digits = /^\s*#([\da-f]{6}([\da-f]{2})?)\s*$/i.exec(text)?.[1];
    if (digits) return Number.parseInt(digits.padEnd(8, 'f'), 16);
    throw this.#part.error(`${name} is ${describe(text)}, not #RRGGBB or #RRGGBBAA`);
  }
}
