import {
  type FrameMesh,
  type Label,
  type Marker,
  type Mesh,
  type MeshNode,
  type PictureSize,
  type Pixels,
  type SceneNode,
  textureVersion,
  type Vec2,
} from '@viewplane/core';
import type { ResolvedFrame } from '../../../pipeline';
import type { Gl } from '../gl/context';
import type { TextureMaker } from '../gl/textures';
import type { MeshStyle } from './face-table';
import { MeshUpload } from './mesh-upload';
import { SpritePainter, type SpriteStyle, spriteKey } from './sprite-pixels';
import { type Upload, UploadCache } from './upload-cache';

export interface TextureUpload extends Upload {
  readonly texture: WebGLTexture;
}

export interface ImageUpload extends TextureUpload {
  /** The image as it was then. */
  readonly source: Pixels & { readonly version: number };
  readonly hasAlpha: boolean;
}

export interface SpriteUpload extends TextureUpload, PictureSize {
  readonly origin: Vec2;
}

/** What a scene has on the GPU. */
export class Uploads {
  readonly #gl: Gl;
  readonly #textures: TextureMaker;
  readonly #spritePainter: SpritePainter;
  readonly #meshes = new UploadCache<Mesh, MeshUpload>();
  readonly #images = new UploadCache<Pixels, ImageUpload>();
  readonly #sprites = new UploadCache<string, SpriteUpload>();
  #style: MeshStyle = { options: {}, withCenters: false };

  constructor(gl: Gl, textures: TextureMaker) {
    this.#gl = gl;
    this.#textures = textures;
    this.#spritePainter = new SpritePainter(textures.longestSide);
  }

  /** Sets what meshes are uploaded for. Those that were uploaded for anything else become stale. */
  setStyle(style: ResolvedFrame['style'], hasLamps: boolean): void {
    const { edges, crease } = style;
    const fill = style.fill === 'smooth' ? 'smooth' : 'flat';
    const withCenters = style.fill === 'flat' && hasLamps;
    const { options } = this.#style;
    const isSame = options.fill === fill && options.edges === edges && options.crease === crease;
    if (!isSame || this.#style.withCenters !== withCenters)
      this.#style = { options: { fill, edges, crease }, withCenters };
  }

  mesh(item: FrameMesh): MeshUpload {
    return this.#meshes.take(
      item.mesh,
      () => new MeshUpload(this.#gl, this.#textures, item, this.#style),
      this.#isMeshFresh,
    );
  }

  image(image: Pixels): ImageUpload {
    return this.#images.take(image, this.#uploadImage, isImageFresh);
  }

  sprite(node: Label | Marker, style: SpriteStyle): SpriteUpload {
    return this.#sprites.take(spriteKey(node, style), () => {
      const { pixels, origin } = this.#spritePainter.paint(node, style);
      return {
        ...this.own(this.#textures.ofPixels('a label', pixels)),
        width: pixels.width,
        height: pixels.height,
        origin,
      };
    });
  }

  own(texture: WebGLTexture): TextureUpload {
    return { texture, free: () => this.#gl.deleteTexture(texture) };
  }

  /** Frees what this frame did not draw, unless a node of the scene still has it: one that is hidden, or cut. */
  sweep(scene: SceneNode): void {
    let held: Set<Mesh | Pixels | undefined> | undefined;
    const isHeld = (key: Mesh | Pixels): boolean => {
      held ??= holdingsOf(scene);
      return held.has(key);
    };
    this.#meshes.sweep((upload, mesh) => this.#isMeshFresh(upload, mesh) && isHeld(mesh));
    this.#images.sweep((upload, image) => isImageFresh(upload, image) && isHeld(image));
    this.#sprites.sweep();
  }

  dispose(): void {
    for (const cache of [this.#meshes, this.#images, this.#sprites]) cache.dispose();
  }

  readonly #isMeshFresh = ({ version, style }: MeshUpload, mesh: Mesh): boolean =>
    version === mesh.version && style === this.#style;

  readonly #uploadImage = (image: Pixels): ImageUpload => {
    const { width, height, data } = image;
    let hasAlpha = false;
    for (let at = 3; !hasAlpha && at < data.length; at += 4) hasAlpha = data[at] < 255;
    const source = { width, height, data, version: textureVersion(image) };
    return { ...this.own(this.#textures.ofPixels('a texture', image, true)), source, hasAlpha };
  };
}

function isImageFresh({ source }: ImageUpload, image: Pixels): boolean {
  return source.data === image.data && source.width === image.width && source.version === textureVersion(image);
}

function holdingsOf(scene: SceneNode): Set<Mesh | Pixels | undefined> {
  const held = new Set<Mesh | Pixels | undefined>();
  scene.traverse((node) => {
    if (node.kind !== 'mesh') return;
    const { mesh, material } = node as MeshNode;
    held.add(mesh);
    for (const { texture, emissiveTexture } of [material, ...mesh.materials]) held.add(texture).add(emissiveTexture);
  });
  return held;
}
