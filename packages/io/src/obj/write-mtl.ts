import { type Material, type Pixels, parseColor } from '@viewplane/core';
import { toPng } from '../images/png';
import { nameGiver } from '../writing/pieces';

/** A name as one line that reads back whole: no breaks, no comment and no continuation. */
export function lineSafe(name: string): string {
  return name
    .replace(/[\p{Cc}\s]/gu, ' ')
    .replace(/(?<=^| )#(?= |$)|\\(?= *$)/g, '_')
    .trim();
}

/** Gathers the materials that an OBJ file uses, each under a name of its own. */
export class MtlWriter {
  readonly #stem: string;
  readonly #names = new Map<Material, Map<string | undefined, string>>();
  readonly #textures = new Map<Pixels, string>();
  readonly #entries: string[] = [];
  readonly #uniqueName = nameGiver('-');

  /** Many readers split `mtllib` at spaces, so the files' names have none. */
  constructor(stem: string) {
    this.#stem = stem.replace(/[\p{Cc}\s"#]/gu, '_');
  }

  get fileName(): string {
    return `${this.#stem}.mtl`;
  }

  /** OBJ has no face colours, so each gets a material of its own. */
  nameOf(material: Material, faceColor?: string): string {
    const names = this.#names.get(material) ?? new Map<string | undefined, string>();
    this.#names.set(material, names);
    let name = names.get(faceColor);
    if (name === undefined) {
      const wanted = lineSafe(material.name ?? '') || 'material';
      name = this.#uniqueName(faceColor ? `${wanted}-${faceColor.slice(1)}` : wanted);
      names.set(faceColor, name);
      this.#entries.push(this.#entry(name, { ...material, color: faceColor ?? material.color }));
    }
    return name;
  }

  files(): Record<string, string | Uint8Array> {
    if (this.#entries.length === 0) return {};
    const textures = [...this.#textures].map(([pixels, name]) => [name, toPng(pixels)]);
    return Object.fromEntries([[this.fileName, this.#entries.join('\n')], ...textures]);
  }

  #entry(name: string, { color, opacity = 1, texture, specular, shininess }: Material): string {
    const alpha = parseColor(color ?? 'white')[3] / 255;
    const lines = [`newmtl ${name}`];
    if (color ?? texture) lines.push(`Kd ${levelsOf(color ?? 'white')}`);
    if (specular) lines.push(`Ks ${levelsOf(specular)}`, 'illum 2');
    if (shininess !== undefined) lines.push(`Ns ${shininess}`);
    if (opacity * alpha < 1) lines.push(`d ${opacity * alpha}`);
    if (texture) {
      if (!this.#textures.has(texture)) this.#textures.set(texture, `${this.#stem}-${this.#textures.size + 1}.png`);
      lines.push(`map_Kd ${this.#textures.get(texture)}`);
    }
    return `${lines.join('\n')}\n`;
  }
}

function levelsOf(color: string): string {
  return parseColor(color)
    .slice(0, 3)
    .map((byte) => Number((byte / 255).toFixed(6)))
    .join(' ');
}
