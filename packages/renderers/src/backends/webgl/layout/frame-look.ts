import { type Frame, parseColor, type Vec4 } from '@viewplane/core';
import { type ResolvedFrame, resolveFrame, type StyleOptions } from '../../../pipeline';
import type { Uniforms } from '../gl/programs';
import type { Space } from './space';

/** A frame's style and lights, as the shaders take them. */
export interface FrameLook {
  readonly style: ResolvedFrame['style'];
  /** Premultiplied, from 0 to 1. */
  readonly background: Vec4;
  readonly plainInk: string;
  /** The defines and the uniforms for shading faces. */
  readonly shading: string;
  readonly lights: Uniforms;
  readonly hasLamps: boolean;
  readonly lighting: ResolvedFrame['lighting'];
}

export function frameLookOf(frame: Frame, options: StyleOptions, space: Space): FrameLook {
  const { style, lighting, plainInk } = resolveFrame({ ...frame, meshes: [] }, options);
  const { ambient, directional, point } = lighting;
  const [red, green, blue, alpha] = parseColor(style.background).map((byte) => byte / 255);
  const suns = directional.flatMap(({ toward, color }) => [...toward, ...color]);
  const lamps = point.flatMap(({ position, color, falloff }) => [
    ...space.fromCamera(position),
    (space.unit / falloff) ** 2,
    ...color,
    0,
  ]);
  return {
    style,
    background: [red * alpha, green * alpha, blue * alpha, alpha],
    plainInk: style.lineColor ?? plainInk,
    shading: `SHADED ${style.fill.toUpperCase()} SUNS=${directional.length} LAMPS=${point.length}${style.bands ? ` BANDS=${style.bands}` : ''}`,
    lights: { ambient, suns, lamps, peak: lighting.peak },
    hasLamps: point.length > 0,
    lighting,
  };
}
