import {
  type FrameMesh,
  formatColor,
  type Material,
  type Mesh,
  type Pixels,
  parseColor,
  type Rgba,
  type TextureWrap,
  type Vec3,
} from '@viewplane/core';
import { meshMaterialsOf, toLinear } from '@viewplane/core/internal';
import type { Style } from './style';
import { Texture } from './texture';

/** A colour as `#rrggbb`, and its opacity from 0 to 1. */
export interface Ink {
  readonly color: string;
  readonly opacity: number;
}

export interface Pen extends Ink {
  readonly width: number;
  /** Lengths of dashes and gaps in turn. It is empty for a solid line. */
  readonly dash: readonly number[];
  /** For silhouettes and borders, where the style gives those a width of their own. */
  readonly outlineWidth?: number;
}

/** A material with its defaults filled in and its colours read. */
export interface ResolvedMaterial {
  readonly color: Rgba;
  /** From 0 to 1. It multiplies the colour's own alpha. */
  readonly opacity: number;
  readonly texture: Pixels | undefined;
  readonly wrapU: TextureWrap;
  readonly wrapV: TextureWrap;
  readonly filter: 'linear' | 'nearest';
  readonly alphaCutoff: number | undefined;
  readonly unlit: boolean;
  /** In linear light, with its intensity in it, so it may pass 1. Undefined where the faces give off nothing. */
  readonly emission: Readonly<Vec3> | undefined;
  /** Only with an `emission`. */
  readonly emissiveTexture: Pixels | undefined;
  /** Factors from 0 to 1 for a highlight's colour. Undefined where the style or the material has no highlights. */
  readonly specular?: Readonly<Vec3>;
  /** Only with a `specular`: the Blinn–Phong exponent, which is at least 1. */
  readonly shininess?: number;
  readonly cull: boolean;
  /** Whether the style draws the lines of culled faces: where they are hidden, or in a wireframe everywhere. */
  readonly backLines: boolean;
  /** For lines on faces. */
  readonly pen: Pen;
  /** For lines and points that are on no face, and so are the thing itself: they take the material's colour. */
  readonly freePen: Pen;
  readonly pointSize: number;
}

/** A resolved material whose textures are ready to be sampled. */
export interface Paint extends Omit<ResolvedMaterial, 'texture' | 'emissiveTexture'> {
  readonly emissiveTexture: Texture | undefined;
  readonly texture: Texture | undefined;
}

const FACE_COLOR = '#9dbde0';
const SPECULAR = '#cccccc';
const SHININESS = 40;
/** Below this exponent a highlight is dimmed, or it would flood the whole face. */
const DULL = 10;
const DARK_INK = '#1b2530';
const LIGHT_INK = '#e8edf2';
const SOLID: readonly number[] = [];

/** Turns materials into paints for one style, each once. */
export class Palette {
  readonly style: Style;
  /** The colour of what has no colour of its own and stands against the background. */
  readonly plainInk: string;
  readonly #paints = new WeakMap<Material, readonly Paint[]>();
  readonly #textures = new WeakMap<Pixels, Texture>();
  readonly #meshPaints = new WeakMap<Mesh, { material: Material; paints: readonly Paint[] }>();

  constructor(style: Style) {
    this.style = style;
    this.plainInk = plainInkOf(style);
  }

  /** The node's paint, and then one for each of the mesh's materials, which take what they lack from the node's. */
  paintsOf(mesh: Mesh, { material, override }: FrameMesh): readonly Paint[] {
    const paints = this.#recall(mesh, material, override);
    for (const { texture, emissiveTexture } of paints) {
      texture?.refresh();
      emissiveTexture?.refresh();
    }
    return paints;
  }

  #recall(mesh: Mesh, material: Material, override: Material | undefined): readonly Paint[] {
    const own = this.#paints.get(material) ?? [this.#mix(material, override)];
    this.#paints.set(material, own);
    if (mesh.materials.length === 0) return own;
    const known = this.#meshPaints.get(mesh);
    if (known?.material === material) return known.paints;
    const paints = [
      own[0],
      ...meshMaterialsOf({ mesh, material, override }).map((merged) => this.#mix(merged, override)),
    ];
    this.#meshPaints.set(mesh, { material, paints });
    return paints;
  }

  #textureOf(image: Pixels): Texture {
    const texture = this.#textures.get(image) ?? new Texture(image);
    this.#textures.set(image, texture);
    return texture;
  }

  #mix(material: Material, override: Material | undefined): Paint {
    const resolved = resolveMaterial(restyle(material, override, this.style), this.style, this.plainInk);
    const [texture, emissiveTexture] = [resolved.texture, resolved.emissiveTexture].map(
      (image) => image && this.#textureOf(image),
    );
    return { ...resolved, texture, emissiveTexture };
  }
}

/** The colour of what has no colour of its own and stands against the background. */
export function plainInkOf({ background, lineColor }: Style): string {
  const [red, green, blue, alpha] = parseColor(background);
  const dark = alpha > 127 && 0.299 * red + 0.587 * green + 0.114 * blue < 110;
  return lineColor ?? (dark ? LIGHT_INK : DARK_INK);
}

/** Whether a style's `overrideColor`, or a node's override, takes the place of a mesh's own colours. */
export function isRecolored(override: Material | undefined, { overrideColor }: Style): boolean {
  return (override?.color ?? overrideColor) !== undefined;
}

/** What a style's `overrideColor` leaves of a material: its opacity, culling and lines. Free lines are then in plain ink. */
export function restyle(material: Material, override: Material | undefined, { overrideColor }: Style): Material {
  if (overrideColor === undefined || override?.color !== undefined) return material;
  const { color = '#fff', opacity = 1, cull, backLines, lineColor, lineWidth, lineDash, pointSize } = material;
  const cover = material.alphaCutoff === undefined ? (opacity * parseColor(color)[3]) / 255 : 1;
  return { opacity: cover, cull, backLines, lineColor, lineWidth, lineDash, pointSize, ...override };
}

export function resolveMaterial(material: Material, style: Style, plainInk: string): ResolvedMaterial {
  const stroke = { width: material.lineWidth ?? style.lineWidth, dash: material.lineDash ?? SOLID };
  const edgeInk = style.fill === 'none' ? plainInk : (style.lineColor ?? DARK_INK);
  const emission = emissionOf(material);
  return {
    color: parseColor(material.color ?? style.overrideColor ?? style.faceColor ?? FACE_COLOR),
    opacity: material.opacity ?? 1,
    texture: material.texture,
    wrapU: material.wrapU ?? 'repeat',
    wrapV: material.wrapV ?? 'repeat',
    filter: material.filter ?? 'linear',
    alphaCutoff: material.alphaCutoff,
    unlit: material.unlit ?? false,
    emission,
    emissiveTexture: emission && material.emissiveTexture,
    ...(style.highlights && glossOf(material)),
    cull: material.cull ?? false,
    backLines: material.backLines === true && style.hidden !== 'remove',
    pen: { ...inkOf(material.lineColor ?? edgeInk), ...stroke, ...outlineOf(material, style) },
    freePen: { ...inkOf(material.lineColor ?? material.color ?? plainInk, material.opacity), ...stroke },
    pointSize: material.pointSize ?? 3,
  };
}

function glossOf({ specular = SPECULAR, shininess = SHININESS }: Material): Pick<Paint, 'specular' | 'shininess'> {
  const [red, green, blue] = parseColor(specular).map((byte) => (byte / 255) * Math.min(shininess / DULL, 1));
  return red + green + blue > 0 ? { specular: [red, green, blue], shininess: Math.max(shininess, 1) } : {};
}

function outlineOf({ lineWidth: own }: Material, { lineWidth, outlineWidth }: Style): Pick<Pen, 'outlineWidth'> {
  if (outlineWidth === lineWidth) return {};
  return { outlineWidth: own === undefined ? outlineWidth : lineWidth > 0 ? (own * outlineWidth) / lineWidth : own };
}

function emissionOf({ emissive, emissiveIntensity = 1 }: Material): Vec3 | undefined {
  if (emissive === undefined) return undefined;
  const [red, green, blue] = parseColor(emissive).map((byte) => emissiveIntensity * toLinear(byte / 255));
  return red + green + blue > 0 ? [red, green, blue] : undefined;
}

export function inkOf(color: string, opacity = 1): Ink {
  const [red, green, blue, alpha] = parseColor(color);
  return { color: formatColor(red, green, blue), opacity: (opacity * alpha) / 255 };
}
