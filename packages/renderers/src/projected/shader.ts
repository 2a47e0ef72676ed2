import type { Vec3 } from '@viewplane/core';
import { addEmission } from '../shading/emission';
import { addHighlight } from '../shading/highlights';
import type { Lighting } from '../shading/lighting';
import { cutAlpha } from '../shading/opacity';
import type { Paint } from '../shading/palette';
import type { Style } from '../shading/style';
import type { Texture } from '../shading/texture';
import {
  COLOR,
  type CornerTarget,
  loadNormals,
  loadPositions,
  loadUvs,
  NORMAL,
  POSITION,
  STRIDE,
  setNormals,
  UV,
  WEIGHT,
} from './corner-data';
import { paintOf } from './instances';
import type { Primitives } from './primitives';
import type { ProjectedScene } from './projected-scene';
import { shadingNormals } from './shading-normals';

/** The size of a direct-mapped cache of triangles' corners, since one row of pixels meets much the same as the last. */
const SLOTS = 2048;

/** The colour of any triangle at any point of the picture. Every back-end gets its colours from here. */
export class Shader {
  /** The colour that was last found, from 0 to 255 and not premultiplied. */
  readonly rgba = new Float64Array(4);
  /** Of the selected triangle, where its colour is not even. */
  #paint!: Paint;
  #isTextured = false;
  readonly #primitives: Primitives;
  readonly #lighting: Lighting;
  readonly #isLit: boolean;
  readonly #isSmooth: boolean;
  readonly #style: Style;
  /** For each slot: one more than the number of its triangle, that triangle's paint, whether it shows textures, and its corners. */
  readonly #held = new Int32Array(SLOTS);
  readonly #paints = new Array<Paint>(SLOTS);
  readonly #textured = new Uint8Array(SLOTS);
  readonly #corners: Float64Array;
  /** Where the selected triangle's corners start, or −1 where its colour is even. */
  #at = -1;
  /** What the corners have, at one point. */
  readonly #spot = new Float64Array(WEIGHT);
  readonly #spotColor = this.#spot.subarray(COLOR);
  readonly #texel = new Float64Array(4);
  #target?: CornerTarget;
  #normals?: Float32Array;

  constructor({ primitives, buffers }: ProjectedScene, lighting: Lighting, style: Style) {
    this.#primitives = primitives;
    this.#corners = buffers.take('shaded corners', Float64Array, 3 * STRIDE * SLOTS);
    this.#lighting = lighting;
    this.#isLit = style.fill !== 'unlit';
    this.#isSmooth = style.fill === 'smooth';
    this.#style = style;
  }

  /** Whether the selected triangle's colour may change sharply within it. */
  get isPatterned(): boolean {
    return this.#isTextured || this.#paint.alphaCutoff !== undefined;
  }

  /** Whether the selected triangle may have a highlight. */
  get isGlossy(): boolean {
    return this.#isLit && !this.#paint.unlit && this.#paint.specular !== undefined;
  }

  /** Returns true where the triangle has one colour all over, and then that colour is in `rgba`. */
  select(triangle: number): boolean {
    const slot = triangle & (SLOTS - 1);
    this.#at = 3 * STRIDE * slot;
    if (this.#held[slot] === triangle + 1) {
      this.#paint = this.#paints[slot];
      this.#isTextured = this.#textured[slot] === 1;
      return false;
    }
    const target = this.#aim(triangle);
    const { instance } = target;
    const { mesh, faceColors, vertexColors } = instance;
    const face = target.triangles.faces[target.source];
    const paint = paintOf(instance, face);
    const isLit = this.#isLit && !paint.unlit;
    const hasImage = (paint.texture ?? paint.emissiveTexture) !== undefined;
    const isTextured = hasImage && loadUvs(target, mesh);
    let isEven = !isTextured && (vertexColors === undefined || faceColors !== undefined);
    if (isLit) this.#lightFace(target, triangle, face);
    if (isLit && this.#normals && (loadNormals(target, this.#normals, this.#spot) || this.#lighting.hasLamps))
      isEven = false;
    const isGlossy = isLit && paint.specular !== undefined;
    // A highlight moves across even a flat face, unless all the rays of the light and of the eye are parallel.
    if (isGlossy && (this.#lighting.hasLamps || this.#primitives.pinhole.eye[3] !== 0)) isEven = false;
    if (isGlossy && !this.#normals) setNormals(target, this.#spot);
    // Even a triangle that needs no slot may have written to it.
    if (!isEven || this.#normals || hasImage || isGlossy) this.#held[slot] = isEven ? 0 : triangle + 1;
    if (isEven) {
      this.#at = -1;
      this.#loadColor(this.rgba, 0, faceColors, face, paint, isLit);
      if (isGlossy) this.#addHighlight(paint);
      this.#finish(paint, undefined);
      return true;
    }
    this.#paint = this.#paints[slot] = paint;
    this.#isTextured = isTextured;
    this.#textured[slot] = +isTextured;
    for (let k = 0; k < 3; k++) {
      const row = faceColors ? face : target.triangles.vertices[3 * target.source + k];
      this.#loadColor(
        this.#corners,
        this.#at + STRIDE * k + COLOR,
        faceColors ?? vertexColors,
        row,
        paint,
        isLit && !this.#isSmooth,
      );
    }
    loadPositions(
      target,
      this.#primitives,
      this.#primitives.firstVertex[this.#primitives.owners[triangle]],
      this.#spot,
    );
    return false;
  }

  /** Makes the next `select` of a triangle light it anew. */
  forget(triangle: number): void {
    this.#held[triangle & (SLOTS - 1)] = 0;
  }

  /** Finds the selected triangle's colour at a point. A texture is averaged over `footprint` pixels around it. */
  shade(x: number, y: number, footprint: number): void {
    if (this.#at < 0) return;
    const spot = this.#spot;
    const paint = this.#paint;
    const { rgba } = this;
    let across = 0;
    let up = 0;
    if (this.#isTextured) {
      this.#interpolate(x + footprint, y, UV, false);
      across = spot[UV];
      up = spot[UV + 1];
      this.#interpolate(x, y + footprint, UV, false);
      across -= spot[UV];
      up -= spot[UV + 1];
    }
    const isSmooth = this.#isSmooth && !paint.unlit;
    const { isGlossy } = this;
    this.#interpolate(x, y, isSmooth || isGlossy ? NORMAL : COLOR, true);
    if (this.#isTextured && paint.texture) this.#tint(this.#spotColor, paint.texture, across, up);
    if (isSmooth) {
      this.#lighting.shine(spot);
      for (let i = 0; i < 3; i++) spot[COLOR + i] *= this.#lighting.factors[i];
    }
    for (let i = 0; i < 4; i++) rgba[i] = Math.min(255, Math.max(0, spot[COLOR + i]));
    if (isGlossy) this.#addHighlight(paint);
    const glow = this.#isTextured ? paint.emissiveTexture : undefined;
    if (glow) this.#tint(this.#texel.fill(1), glow, across, up);
    this.#finish(paint, glow && this.#texel);
  }

  /**
   * The normal, of any length, and then the position at a point in the plane of the selected triangle, which must be
   * smooth and not even. The next call overwrites them.
   */
  surfaceAt(x: number, y: number): Float64Array {
    this.#interpolate(x, y, NORMAL, false);
    return this.#spot;
  }

  /** `across` and `up` are the changes of u and v along the diagonal of the square that is averaged. */
  #tint(rgba: Float64Array, texture: Texture, across: number, up: number): void {
    const texels = Math.sqrt(((across * texture.width) ** 2 + (up * texture.height) ** 2) / 2);
    texture.tint(rgba, this.#spot[UV], this.#spot[UV + 1], texels, this.#paint);
  }

  #addHighlight({ specular, shininess }: Paint): void {
    this.#lighting.gleam(this.#spot, this.#primitives.pinhole.eye, shininess as number);
    addHighlight(this.rgba, specular as Vec3, this.#lighting.gloss);
  }

  #finish(paint: Paint, emissiveTexel: Float64Array | undefined): void {
    if (paint.emission) addEmission(this.rgba, paint.emission, emissiveTexel);
    if (paint.alphaCutoff !== undefined) this.rgba[3] = cutAlpha(this.rgba[3], paint);
  }

  /** `rgba` rounded, with red in the lowest byte. */
  packed(): number {
    const { rgba } = this;
    return (rgba[0] + 0.5) | ((rgba[1] + 0.5) << 8) | ((rgba[2] + 0.5) << 16) | ((rgba[3] + 0.5) << 24);
  }

  #aim(triangle: number): CornerTarget {
    const instance = this.#primitives.instanceOf(triangle);
    let target = this.#target;
    if (target?.instance !== instance) {
      const { mesh } = instance;
      target = {
        instance,
        triangles: mesh.triangles,
        planes: instance.facets.planes,
        source: 0,
        out: this.#corners,
        at: 0,
      };
      this.#target = target;
      this.#normals = this.#isSmooth ? shadingNormals(instance, this.#style) : undefined;
    }
    target.source = this.#primitives.sources[triangle];
    target.at = this.#at;
    return target;
  }

  /** A row of `colors`, or else the paint's colour, with or without the light that was last found. */
  #loadColor(
    out: Float64Array,
    at: number,
    colors: Uint8Array | undefined,
    row: number,
    paint: Paint,
    withLight: boolean,
  ): void {
    const { factors } = this.#lighting;
    for (let i = 0; i < 3; i++) {
      const value = (colors ? colors[4 * row + i] : paint.color[i]) * (withLight ? factors[i] : 1);
      out[at + i] = Math.min(255, value);
    }
    out[at + 3] = (colors ? colors[4 * row + 3] : paint.color[3]) * paint.opacity;
  }

  /**
   * Barycentric interpolation of the corners' numbers from `from` on. `within` moves a point that is outside the
   * triangle onto its border.
   */
  #interpolate(x: number, y: number, from: number, within: boolean): void {
    const c = this.#corners;
    const spot = this.#spot;
    const first = this.#at;
    const second = first + STRIDE;
    const third = second + STRIDE;
    let p = c[first + WEIGHT] * x + c[first + WEIGHT + 1] * y + c[first + WEIGHT + 2];
    let q = c[second + WEIGHT] * x + c[second + WEIGHT + 1] * y + c[second + WEIGHT + 2];
    let r = c[third + WEIGHT] * x + c[third + WEIGHT + 1] * y + c[third + WEIGHT + 2];
    if (within && (p * q < 0 || q * r < 0 || r * p < 0)) {
      const sign = Math.sign(p + q + r);
      p = Math.max(0, sign * p);
      q = Math.max(0, sign * q);
      r = Math.max(0, sign * r);
    }
    const shrink = 1 / (p + q + r);
    for (let i = from; i < WEIGHT; i++) spot[i] = (p * c[first + i] + q * c[second + i] + r * c[third + i]) * shrink;
  }

  /** Finds the light at the face's centre, and leaves its normal on the eye's side in the spot: both sides are lit. */
  #lightFace({ instance, planes }: CornerTarget, triangle: number, face: number): void {
    const { backCount, firstVertex, owners, space } = this.#primitives;
    const m = instance.normalMatrix;
    const side = triangle < backCount ? -1 : 1;
    const x = side * planes[4 * face];
    const y = side * planes[4 * face + 1];
    const z = side * planes[4 * face + 2];
    const spot = this.#spot;
    spot[NORMAL] = m[0] * x + m[4] * y + m[8] * z;
    spot[NORMAL + 1] = m[1] * x + m[5] * y + m[9] * z;
    spot[NORMAL + 2] = m[2] * x + m[6] * y + m[10] * z;
    if (this.#lighting.hasLamps) {
      const { offsets, indices } = instance.mesh.faces;
      spot.fill(0, POSITION, POSITION + 3);
      for (let corner = offsets[face]; corner < offsets[face + 1]; corner++) {
        const at = 3 * (firstVertex[owners[triangle]] + indices[corner]);
        for (let k = 0; k < 3; k++) spot[POSITION + k] += space[at + k] / (offsets[face + 1] - offsets[face]);
      }
    }
    this.#lighting.shine(spot);
  }
}
