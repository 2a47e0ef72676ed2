import type { Mat4 } from '@viewplane/core';
import { toLinear } from '@viewplane/core/internal';
import type { Tallies } from '../reading/tallies';
import { type Attributes, applyMaterial } from '../tables/apply-material';
import { type Drawable, type DrawCall, drawablesOf } from '../tables/draw-calls';
import { cellsOf, type DrawMode, reverseWinding } from '../tables/draw-modes';
import type { ConvertedMaterial } from '../tables/material-converter';
import { renumber } from '../tables/raw-mesh';
import { type Clip, clipCells } from './clip-cells';
import { clipOf } from './three-clipping';
import { isManaged } from './three-colors';
import type { Copy } from './three-copies';
import { bentPositions, indicesOf, isBent, outlines, tableOf } from './three-geometry';
import { ThreeMaterials } from './three-materials';
import { BACK_SIDE, type ThreeClipper, type ThreeDrawn, type ThreeMaterial, type ThreeRange } from './three-types';

/** Where an object, or one instance of it, is drawn. */
export interface Placing extends Pick<Copy, 'tint' | 'range'> {
  world: Mat4;
  clippers: readonly ThreeClipper[];
}

/** What one material draws of an object. */
interface Part {
  source: ThreeMaterial;
  look: ConvertedMaterial;
  range: ThreeRange;
  clip: Clip | undefined;
}

const WHOLE: ThreeRange = { start: 0, count: Infinity };

/** Converts geometries, and keeps shared what three.js shares. */
export class ThreeMeshes {
  readonly #tallies: Tallies;
  readonly #converted: ThreeMaterials;
  readonly #ids = new Map<unknown, number>();
  readonly #drawables = new Map<string, Drawable[]>();
  #scratch = new Uint32Array();

  constructor(tallies: Tallies) {
    this.#tallies = tallies;
    this.#converted = new ThreeMaterials(tallies);
  }

  get(object: ThreeDrawn, placing: Placing): Drawable[] {
    const parts = this.#partsOf(object, placing);
    // Where the look leaves no mark on the tables, every object of one geometry shares its mesh.
    const isPlain = parts.length === 1 && !parts[0].source.vertexColors;
    const marks = parts.map(({ source, look, range, clip }) => [
      isPlain
        ? [source.side === BACK_SIDE, source.wireframe, look.cutoff > 1, look.layout?.uvSet, look.layout?.uvMap]
        : this.#idOf(look),
      [range.start, range.count],
      clip,
    ]);
    const key = JSON.stringify([
      modeOf(object),
      this.#idOf(object.geometry),
      this.#idOf(isBent(object) && object),
      marks,
    ]);
    const drawables =
      this.#drawables.get(key) ??
      drawablesOf(
        parts.flatMap((part) => this.#callOf(object, part) ?? []),
        this.#tallies,
      );
    this.#drawables.set(key, drawables);
    if (!isPlain) return drawables;
    const { material, freeMaterial } = parts[0].look;
    return drawables.map(({ mesh }) => ({ mesh, material: mesh.faceCount > 0 ? material : freeMaterial }));
  }

  #idOf(thing: unknown): number {
    if (!this.#ids.has(thing)) this.#ids.set(thing, this.#ids.size);
    return this.#ids.get(thing) as number;
  }

  #partsOf({ geometry, material, isMesh }: ThreeDrawn, { tint, range = WHOLE, world, clippers }: Placing): Part[] {
    const uses = Array.isArray(material)
      ? geometry.groups.map((group) => ({ source: material[group.materialIndex ?? 0], range: group }))
      : [{ source: material, range }];
    return uses.flatMap(({ source, range }) => {
      if (!source || !this.#shows(source)) return [];
      const look = this.#converted.of(source, tint);
      if (!isMesh && look.layout) this.#tallies.tally('unsupported', 'a texture on lines or points was left out');
      return { source, look, range, clip: clipOf([...clippers, source], world) };
    });
  }

  #shows({ visible, colorWrite = true, depthWrite, isShadowMaterial }: ThreeMaterial): boolean {
    if (visible && isShadowMaterial)
      this.#tallies.tally('unsupported', 'the shadows on a ShadowMaterial were left out');
    else if (visible && !colorWrite && depthWrite)
      this.#tallies.tally('unsupported', 'a material without colorWrite was left out, so it hides nothing');
    return visible && colorWrite && !isShadowMaterial;
  }

  #callOf(object: ThreeDrawn, { source, look, range, clip }: Part): DrawCall | undefined {
    const { position, normal, color } = object.geometry.attributes;
    if (!position) return undefined;
    const list = indicesOf(object.geometry, range, position.count);
    if (this.#scratch.length < position.count) this.#scratch = new Uint32Array(position.count);
    const rows = renumber([list], this.#scratch);
    const uv = look.layout && object.geometry.attributes[`uv${look.layout.uvSet || ''}`];
    const attributes: Attributes = {
      vertices: isBent(object) ? bentPositions(object, rows) : tableOf(position, rows, 3),
      normals: normal && !isBent(object) ? tableOf(normal, rows, 3) : undefined,
      uvs: uv && tableOf(uv, rows, 2),
      colors: source.vertexColors && color ? tableOf(color, rows, color.itemSize > 3 ? 4 : 3) : undefined,
    };
    if (!isManaged(source.color))
      attributes.colors = attributes.colors?.map((level, i) =>
        color?.itemSize === 4 && i % 4 === 3 ? level : toLinear(level),
      );
    const cells = object.isMesh && source.wireframe ? cellsOf('lines', outlines(list)) : cellsOf(modeOf(object), list);
    if (source.side === BACK_SIDE) {
      reverseWinding(cells);
      attributes.normals = attributes.normals?.map((value) => -value);
    }
    return clip ? applyMaterial(...clipCells(cells, attributes, clip), look) : applyMaterial(cells, attributes, look);
  }
}

function modeOf({ isMesh, isLine, isLineLoop, isLineSegments }: ThreeDrawn): DrawMode {
  if (isMesh) return 'triangles';
  if (isLineSegments) return 'lines';
  return isLineLoop ? 'loop' : isLine ? 'polyline' : 'points';
}
