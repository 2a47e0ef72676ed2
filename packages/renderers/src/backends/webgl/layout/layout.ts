import type { Frame } from '@viewplane/core';
import type { FacePart } from '../uploads/mesh-upload';
import type { Uploads } from '../uploads/uploads';
import { type Batch, batchFaces } from './batches';
import type { FrameLook } from './frame-look';
import type { Looks } from './looks';
import { type Placement, placeMeshes } from './placements';
import { Space } from './space';

/** A frame as the GPU draws it, through whichever pinhole. */
export interface Layout extends FrameLook {
  readonly frame: Frame;
  readonly space: Space;
  readonly placements: readonly Placement[];
  readonly opaque: readonly Batch<FacePart>[];
  /** From back to front, as far as whole nodes can be sorted. */
  readonly glass: readonly Batch<FacePart>[];
}

export function layOut(frame: Frame, uploads: Uploads, looks: Looks): Layout {
  const space = new Space(frame);
  const { style, background, plainInk, shading, lights, hasLamps } = looks.ofFrame(frame, space);
  uploads.setStyle(style, hasLamps);
  const placements = placeMeshes(frame, space, uploads, looks);
  const faces = batchFaces(placements, uploads, style.fill !== 'none');
  const opaque = faces.filter(({ setup }) => !setup.isGlass);
  const glass = faces.filter(({ setup }) => setup.isGlass);
  sortBackToFront(glass, space);
  return {
    frame,
    space,
    style,
    background,
    plainInk,
    shading,
    lights: { ...lights, viewer: space.eye },
    hasLamps,
    placements,
    opaque,
    glass,
  };
}

function sortBackToFront(batches: Batch<FacePart>[], { eye }: Space): void {
  const distanceOf = ({ rows: m }: Placement): number =>
    eye[3] === 0
      ? -(eye[0] * m[3] + eye[1] * m[7] + eye[2] * m[11])
      : (m[3] - eye[0]) ** 2 + (m[7] - eye[1]) ** 2 + (m[11] - eye[2]) ** 2;
  for (const { members } of batches) members.sort((a, b) => distanceOf(b.placement) - distanceOf(a.placement));
  batches.sort((a, b) => distanceOf(b.members[0].placement) - distanceOf(a.members[0].placement));
}
