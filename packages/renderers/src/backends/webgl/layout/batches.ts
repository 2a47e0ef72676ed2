import type { ResolvedFrame } from '../../../pipeline';
import { INSTANCE_FLOATS, type InstanceBuffer, type Run } from '../gl/instance-buffer';
import type { FacePart, LinePart } from '../uploads/mesh-upload';
import type { ImageUpload, Uploads } from '../uploads/uploads';
import type { Finish, Look, PenRow, Pens } from './looks';
import type { Placement } from './placements';

/** What a draw call sets, so instances can share one only where it is all the same. */
interface Setup {
  readonly image?: ImageUpload;
  readonly emissiveImage?: ImageUpload;
  /** Only for faces. */
  readonly finish?: Finish;
  /** Whether a texture or a cutoff may leave holes in the faces. */
  readonly isCutout?: boolean;
  readonly planes: readonly number[];
  readonly isMirrored: boolean;
  readonly isCulled: boolean;
  /** Whether the mesh's own colours are used. */
  readonly isTinted: boolean;
  /** For faces, whether anything shows through them. For lines, whether they are on such faces. */
  readonly isGlass: boolean;
}

/** A placement, and the last eight numbers of its instance. */
interface Member {
  readonly placement: Placement;
  readonly values: readonly number[];
}

/** One draw call. */
export interface Batch<Part extends Run = Run> {
  readonly part: Part;
  readonly setup: Setup;
  readonly members: Member[];
  firstInstance: number;
}

class BatchList<Part extends Run> {
  readonly batches: Batch<Part>[] = [];
  readonly #byPart = new Map<Part, Batch<Part>[]>();

  add(part: Part, setup: Setup, member: Member): void {
    const known = this.#byPart.get(part);
    for (let i = 0; known && i < known.length; i++) {
      if (!isSame(known[i].setup, setup)) continue;
      known[i].members.push(member);
      return;
    }
    const batch = { part, setup, members: [member], firstInstance: 0 };
    this.batches.push(batch);
    if (known) known.push(batch);
    else this.#byPart.set(part, [batch]);
  }
}

function isSame(a: Setup, b: Setup): boolean {
  return (
    a.image === b.image &&
    a.emissiveImage === b.emissiveImage &&
    a.finish?.key === b.finish?.key &&
    a.planes === b.planes &&
    a.isMirrored === b.isMirrored &&
    a.isCulled === b.isCulled &&
    a.isTinted === b.isTinted &&
    a.isGlass === b.isGlass
  );
}

/** In a line drawing, which is not `isFilled`, every face hides what is behind it. */
export function batchFaces(placements: readonly Placement[], uploads: Uploads, isFilled: boolean): Batch<FacePart>[] {
  const list = new BatchList<FacePart>();
  for (const placement of placements) {
    const { upload, looks, planes, isMirrored, facesBefore, isRecolored } = placement;
    const isTinted = upload.hasColors && !isRecolored;
    for (const part of upload.faces) {
      const { color, opacity, texture, emissiveTexture, alphaCutoff, finish, cull } = looks[part.material];
      const image = isFilled && texture && part.hasUvs ? uploads.image(texture) : undefined;
      const emissiveImage = isFilled && emissiveTexture && part.hasUvs ? uploads.image(emissiveTexture) : undefined;
      const isCutout = alphaCutoff !== undefined || image?.hasAlpha;
      const isGlass = isFilled && (opacity < 1 || (isTinted ? part.isClear : color[3] < 1) || image?.hasAlpha === true);
      const values = [color[0], color[1], color[2], color[3], opacity, facesBefore, isMirrored ? -1 : 1, 0];
      const setup = { image, emissiveImage, finish, isCutout, planes, isMirrored, isCulled: cull, isTinted, isGlass };
      list.add(part, setup, { placement, values });
    }
  }
  return list.batches;
}

export function batchLines(
  placements: readonly Placement[],
  which: keyof Pens,
  { fill, hidden }: ResolvedFrame['style'],
): Batch<LinePart>[] {
  const isFilled = fill !== 'none';
  const takesBackLines = which === 'hidden' || hidden === 'show';
  const list = new BatchList<LinePart>();
  for (const placement of placements) {
    const { upload, looks, planes, item } = placement;
    for (const part of upload.lines) {
      const look = looks[part.material];
      const hasColors =
        part.kind === 'points'
          ? item.mesh.vertexColors !== undefined
          : part.kind === 'colored' && item.material.lineColor === undefined;
      const isTinted = hasColors && !placement.isRecolored;
      const pen = penOf(part, look, isTinted, upload.faces.length > 0, which);
      if (!pen || pen[4] === 0) continue;
      const cover =
        isFilled && upload.faces.length > 0 && look.alphaCutoff === undefined ? look.opacity * look.color[3] : 1;
      const values = [pen[0], pen[1], pen[2], pen[3], pen[4], pen[5], pen[6], cover];
      const isCulled = look.cull && !(look.backLines && takesBackLines);
      const setup = { image: undefined, planes, isMirrored: false, isCulled, isTinted, isGlass: cover < 1 };
      list.add(part, setup, { placement, values });
    }
  }
  return list.batches;
}

function penOf({ kind }: LinePart, look: Look, isTinted: boolean, hasFaces: boolean, which: keyof Pens): PenRow | null {
  if (kind === 'points') return which === 'hidden' ? null : isTinted ? look.tintedPoint : look.point;
  return (isTinted ? look.tintedPen : hasFaces ? look.pen : look.freePen)[which];
}

/** Uploads the instances of all of a frame's batches, and tells each where its own start. */
export function uploadInstances(buffer: InstanceBuffer, batches: readonly Batch[]): void {
  let count = 0;
  for (const batch of batches) {
    batch.firstInstance = count;
    count += batch.members.length;
  }
  buffer.fill(count, (table) => {
    let at = 0;
    for (const { members } of batches) {
      for (const { placement, values } of members) {
        const { rows } = placement;
        for (let k = 0; k < 12; k++) table[at + k] = rows[k];
        for (let k = 0; k < 8; k++) table[at + 12 + k] = values[k];
        at += INSTANCE_FLOATS;
      }
    }
  });
}
