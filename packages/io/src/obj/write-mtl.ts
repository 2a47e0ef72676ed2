import { type Material, type Pixels, parseColor } from '@viewplane/core';
import { toLinear, toSrgb } from '@viewplane/core/internal';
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

  #entry(name: string, material: Material): string {
    const { color, opacity = 1, texture, emissive, emissiveTexture, emissiveIntensity = 1, unlit } = material;
    const [red, green, blue, alpha] = parseColor(color ?? 'white').map((byte) => byte / 255);
    const lines = [`newmtl ${name}`];
    if (color ?? texture) lines.push(`Kd ${levelsText([red, green, blue])}`);
    if (opacity * alpha < 1) lines.push(`d ${opacity * alpha}`);
    const gloss = material.specular && parseColor(material.specular).map((byte) => byte / 255);
    if (gloss) lines.push(`Ks ${levelsText(gloss.slice(0, 3))}`);
    if (material.shininess !== undefined) lines.push(`Ns ${material.shininess}`);
    if (unlit || gloss) lines.push(`illum ${unlit ? 0 : 2}`);
    if (texture) lines.push(`map_Kd ${this.#mapOf(texture, material)}`);
    const light = parseColor(emissive ?? 'black')
      .slice(0, 3)
      .map((byte) => emissiveIntensity * toLinear(byte / 255));
    if (light.some((level) => level > 0)) {
      lines.push(`Ke ${levelsText(light.map(toSrgb))}`);
      if (emissiveTexture) lines.push(`map_Ke ${this.#mapOf(emissiveTexture, material)}`);
    }
    return `${lines.join('\n')}\n`;
  }

  #mapOf(image: Pixels, material: Material): string {
    if (!this.#textures.has(image)) this.#textures.set(image, `${this.#stem}-${this.#textures.size + 1}.png`);
    return `${isClamped(material) ? '-clamp on ' : ''}${this.#textures.get(image)}`;
  }
}

function levelsText(levels: number[]): string {
  return levels.map((level) => Number(level.toFixed(6))).join(' ');
}

function isClamped({ wrapU, wrapV }: Material): boolean {
  return wrapU === 'clamp' && wrapV === 'clamp';
}

/** MTL has words only for a texture that is blended, and that repeats both ways or is clamped both ways. */
export function losesSampling(material: Material): boolean {
  const { wrapU = 'repeat', wrapV = 'repeat', filter } = material;
  return filter === 'nearest' || !(isClamped(material) || (wrapU === 'repeat' && wrapV === 'repeat'));
}
