import type { Frame } from '@viewplane/core';
import type { FacePart } from '../uploads/mesh-upload';
import type { Uploads } from '../uploads/uploads';
import { type Batch, batchFaces } from './batches';
import type { FrameLook } from './frame-look';
import { placeGrounds } from './grounds';
import type { Looks } from './looks';
import { type Placement, placeMeshes } from './placements';
import { ballAround, type ShadowMap, shadowMapsOf } from './shadow-maps';
import { Space } from './space';

/** A frame as the GPU draws it, through whichever pinhole. */
export interface Layout extends FrameLook {
  readonly frame: Frame;
  readonly space: Space;
  readonly placements: readonly Placement[];
  readonly opaque: readonly Batch<FacePart>[];
  /** From back to front, as far as whole nodes can be sorted. */
  readonly glass: readonly Batch<FacePart>[];
  /** Only where a light casts. The casters are the placements less the grounds. */
  readonly shadows?: { readonly maps: readonly ShadowMap[]; readonly casters: readonly Placement[] };
}

export function layOut(frame: Frame, uploads: Uploads, looks: Looks): Layout {
  const space = new Space(frame);
  const { style, background, plainInk, shading, lights, hasLamps, lighting } = looks.ofFrame(frame, space);
  uploads.setStyle(style, hasLamps);
  const casters = placeMeshes(frame, space, uploads, looks);
  const casts = style.shadows && style.fill !== 'none' && casters.length > 0;
  const maps = casts ? shadowMapsOf(lighting, casters, frame.view, space) : [];
  const shadows = maps.length > 0 ? { maps, casters } : undefined;
  const grounds = shadows
    ? placeGrounds(frame, space, { ball: ballAround(casters, frame.view), maps }, uploads, looks)
    : [];
  const placements = [...grounds, ...casters];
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
    lighting,
    shadows,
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
