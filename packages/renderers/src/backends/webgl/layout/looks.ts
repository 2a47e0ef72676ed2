import { type Frame, type FrameMesh, type Material, type Mesh, parseColor, type Vec4 } from '@viewplane/core';
import { hiddenPen, type ResolvedMaterial, resolveFrame, type StyleOptions } from '../../../pipeline';
import type { Uniforms } from '../gl/programs';
import { type FrameLook, frameLookOf } from './frame-look';
import type { Space } from './space';

/** The last two vectors of an instance of lines, less the very last number: a colour, a width, a dash and a gap. */
export type PenRow = readonly [...Vec4, width: number, dash: number, gap: number];

export interface Pens {
  readonly visible: PenRow;
  readonly hidden: PenRow;
}

/** What a material asks of the face shader, beyond its colour. Most ask nothing. */
export interface Finish {
  readonly defines: string;
  readonly uniforms: Uniforms;
  /** The same for two that can share a draw call. */
  readonly key: string;
}

/** A material in the numbers that the shaders take. Colours run from 0 to 1, and are not premultiplied. */
export interface Look
  extends Pick<ResolvedMaterial, 'opacity' | 'texture' | 'emissiveTexture' | 'alphaCutoff' | 'cull' | 'backLines'> {
  readonly finish: Finish;
  readonly color: Vec4;
  readonly pen: Pens;
  readonly freePen: Pens;
  /** For lines that take the colours of their vertices. */
  readonly tintedPen: Pens;
  readonly point: PenRow;
  readonly tintedPoint: PenRow;
}

/** Resolves each material once for a style, since reading its colours would otherwise be most of a frame's work. */
export class Looks {
  readonly style: StyleOptions;
  readonly #known = new WeakMap<Material, WeakMap<object, readonly Look[]>>();
  /** The default lights move with the camera, so every frame that has no others looks the same. */
  #plain?: FrameLook;
  /** What grounds are drawn with, once there is one. */
  square?: Mesh;

  constructor(style: StyleOptions) {
    this.style = style;
  }

  ofFrame(frame: Frame, space: Space): FrameLook {
    if (frame.lights.length > 0 || this.style.lights) return frameLookOf(frame, this.style, space);
    this.#plain ??= frameLookOf(frame, this.style, space);
    return this.#plain;
  }

  /** As a `ResolvedMesh`'s materials. */
  ofMesh(frame: Frame, item: FrameMesh): readonly Look[] {
    const { material, mesh } = item;
    const key = mesh.materials.length > 0 ? mesh.materials : material;
    const known = this.#known.get(material)?.get(key);
    if (known) return known;
    const [{ materials }] = resolveFrame({ ...frame, meshes: [item], lights: [] }, this.style).meshes;
    const keepsColor = this.style.overrideColor === undefined || item.override?.color !== undefined;
    const looks = materials.map((resolved) => lookOf(resolved, keepsColor && material.color !== undefined));
    this.#known.set(material, (this.#known.get(material) ?? new WeakMap()).set(key, looks));
    return looks;
  }
}

type Pen = ResolvedMaterial['pen'];

function lookOf(resolved: ResolvedMaterial, hasColor: boolean): Look {
  const { color, opacity, texture, emissiveTexture, alphaCutoff, cull, backLines, pen, freePen, pointSize } = resolved;
  const fractions = color.map((byte) => byte / 255) as Vec4;
  const [red, green, blue, alpha] = hasColor ? fractions : rowOf(freePen);
  return {
    color: fractions,
    opacity,
    texture,
    emissiveTexture,
    alphaCutoff,
    cull,
    backLines,
    finish: finishOf(resolved),
    pen: pensOf(pen),
    freePen: pensOf(freePen),
    tintedPen: pensOf({ ...pen, color: '#ffffff', opacity }),
    point: [red, green, blue, hasColor ? alpha * opacity : alpha, pointSize, 0, 0],
    tintedPoint: [1, 1, 1, opacity, pointSize, 0, 0],
  };
}

function finishOf({
  wrapU,
  wrapV,
  filter,
  alphaCutoff,
  unlit,
  emission,
  specular,
  shininess = 0,
}: ResolvedMaterial): Finish {
  const gloss = specular && [...specular, shininess];
  const defines = [
    wrapU !== 'repeat' && `${wrapU.toUpperCase()}_U`,
    wrapV !== 'repeat' && `${wrapV.toUpperCase()}_V`,
    filter === 'nearest' && 'NEAREST_TEXEL',
    alphaCutoff !== undefined && 'CUTOFF',
    unlit && 'IGNORES_LIGHT',
    emission && 'EMISSIVE',
    gloss && 'GLOSSY',
  ]
    .filter(Boolean)
    .join(' ');
  return { defines, uniforms: { alphaCutoff, emission, gloss }, key: `${defines} ${alphaCutoff} ${emission} ${gloss}` };
}

function pensOf(pen: Pen): Pens {
  return { visible: rowOf(pen), hidden: rowOf(hiddenPen(pen)) };
}

/** A draft has only the first dash and gap of a pattern. A pen that draws only outlines has their width, negated. */
function rowOf({ color, opacity, width, outlineWidth, dash: [dash = 0, gap = dash] }: Pen): PenRow {
  const [red, green, blue] = parseColor(color);
  return [red / 255, green / 255, blue / 255, opacity, outlineWidth && !width ? -outlineWidth : width, dash, gap];
}
