import type { Material, Pixels } from '@viewplane/core';
import { type Companions, Refusal } from '../parsing/companions';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import { UNPAINTED } from '../tables/raw-mesh';
import type { Archive } from './archive';
import { cssOf, flatten, OPAQUE_WHITE, withAlpha } from './colors';
import type { PropertyGroup, Texture } from './properties';

export const UNPAINTED_COLOR = withAlpha(UNPAINTED * 0x01010100, 255);

/** Makes a material of each property that is used. Equal ones are one, and each image is decoded once. */
export class Materials {
  readonly #archive: Archive;
  readonly #companions: Companions;
  readonly #reading: Reading;
  readonly #images = new Map<object, Pixels | null>();
  readonly #textured = new Map<Texture, Material | undefined>();
  readonly #plain = new Map<string | number, Material>();
  readonly #loaded = new Set<PropertyGroup>();

  constructor(archive: Archive, companions: Companions, reading: Reading) {
    this.#archive = archive;
    this.#companions = companions;
    this.#reading = reading;
  }

  /** Decodes a group's texture, if it has one. Call it before asking about the group. */
  *load(group: PropertyGroup): Work<void> {
    const { texture, uvs } = group;
    if (!texture || this.#loaded.has(group)) return;
    this.#loaded.add(group);
    if (uvs?.some((value, i) => (value < 0 || value > 1) && texture.tiling[i % 2] === 'none')) {
      this.#reading.tally(
        'unsupported',
        'a texture whose tile style is "none" has its border drawn out, as for "clamp"',
      );
    }
    if (this.#textured.has(texture)) return;
    const pixels = yield* this.#image(texture.path);
    if (pixels) this.#reading.spend('pixels', pixels.width * pixels.height);
    const material =
      pixels &&
      Object.freeze({ color: cssOf(OPAQUE_WHITE), texture: flatten(pixels, texture.over), ...samplingOf(texture) });
    this.#textured.set(texture, material ?? undefined);
  }

  /** Undefined where the group's image is missing. */
  material(group: PropertyGroup, index: number): Material | undefined {
    if (group.texture) return this.#textured.get(group.texture);
    return this.plain(this.color(group, index), group.names?.[index]);
  }

  color({ colors, names, texture }: PropertyGroup, index: number): number {
    if (texture && !this.#textured.get(texture)) return UNPAINTED_COLOR;
    return names ? colors[index] : withAlpha(colors[index], 255);
  }

  plain(color: number, name?: string): Material {
    const key = name ? `${color} ${name}` : color;
    if (!this.#plain.has(key)) {
      const opacity = (color & 255) / 255;
      this.#plain.set(
        key,
        Object.freeze({ ...(name && { name }), color: cssOf(color), ...(opacity < 1 && { opacity }) }),
      );
    }
    return this.#plain.get(key) as Material;
  }

  *#image(path: string): Work<Pixels | null> {
    const entry = this.#archive.find(path);
    const missing = new Refusal('missing-file', 'is not in the archive; export the file again');
    if (!entry) return this.#companions.report('texture', path, missing);
    if (!this.#images.has(entry)) {
      this.#images.set(entry, yield* this.#companions.decode(yield* this.#archive.read(entry), entry.name));
    }
    return this.#images.get(entry) ?? null;
  }
}

function samplingOf({ tiling, isNearest }: Texture): Material {
  const [wrapU, wrapV] = tiling.map((style) => (style === 'wrap' ? undefined : style === 'mirror' ? style : 'clamp'));
  return { ...(wrapU && { wrapU }), ...(wrapV && { wrapV }), ...(isNearest && { filter: 'nearest' }) };
}
