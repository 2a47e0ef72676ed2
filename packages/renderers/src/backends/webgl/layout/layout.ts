import { type Frame, parseColor, type Vec4 } from '@viewplane/core';
import { type ResolvedFrame, type ResolvedLights, resolveFrame } from '../../../pipeline';
import type { Uniforms } from '../gl/programs';
import type { FacePart } from '../uploads/mesh-upload';
import type { Uploads } from '../uploads/uploads';
import { type Batch, batchFaces } from './batches';
import type { Looks } from './looks';
import { type Placement, placeMeshes } from './placements';
import { Space } from './space';

/** A frame as the GPU draws it, through whichever pinhole. */
export interface Layout {
  readonly frame: Frame;
  readonly style: ResolvedFrame['style'];
  readonly space: Space;
  /** Premultiplied, from 0 to 1. */
  readonly background: Vec4;
  readonly plainInk: string;
  readonly placements: readonly Placement[];
  readonly opaque: readonly Batch<FacePart>[];
  /** From back to front, as far as whole nodes can be sorted. */
  readonly glass: readonly Batch<FacePart>[];
  /** The defines and the uniforms for shading faces. */
  readonly shading: string;
  readonly lights: Uniforms;
}

export function layOut(frame: Frame, uploads: Uploads, looks: Looks): Layout {
  const { style, lighting, plainInk } = resolveFrame({ ...frame, meshes: [] }, looks.style);
  uploads.setStyle({ style, lighting });
  const space = new Space(frame);
  const placements = placeMeshes(frame, space, uploads, looks);
  const faces = batchFaces(placements, uploads, style.fill !== 'none');
  const [red, green, blue, alpha] = parseColor(style.background).map((byte) => byte / 255);
  return {
    frame,
    style,
    space,
    background: [red * alpha, green * alpha, blue * alpha, alpha],
    plainInk: style.lineColor ?? plainInk,
    placements,
    opaque: faces.filter(({ setup }) => !setup.isGlass),
    glass: sortBackToFront(
      faces.filter(({ setup }) => setup.isGlass),
      space,
    ),
    shading: `SHADED ${style.fill.toUpperCase()} SUNS=${lighting.directional.length} LAMPS=${lighting.point.length}`,
    lights: uniformsOf(lighting, space),
  };
}

function uniformsOf({ ambient, directional, point }: ResolvedLights, space: Space): Uniforms {
  return {
    ambient,
    suns: directional.flatMap(({ toward, color }) => [...toward, ...color]),
    lamps: point.flatMap(({ position, color, falloff }) => [
      ...space.fromCamera(position),
      (space.unit / falloff) ** 2,
      ...color,
      0,
    ]),
  };
}

function sortBackToFront(batches: Batch<FacePart>[], { eye }: Space): Batch<FacePart>[] {
  const distanceOf = ({ rows: m }: Placement): number =>
    eye[3] === 0
      ? -(eye[0] * m[3] + eye[1] * m[7] + eye[2] * m[11])
      : (m[3] - eye[0]) ** 2 + (m[7] - eye[1]) ** 2 + (m[11] - eye[2]) ** 2;
  for (const { members } of batches) members.sort((a, b) => distanceOf(b.placement) - distanceOf(a.placement));
  return batches.sort((a, b) => distanceOf(b.members[0].placement) - distanceOf(a.members[0].placement));
}
