// Where each light's shadow map looks. Maps are fitted along the world's axes, so their texels stay put while the camera
// moves.
import type { Vec3, Vec4, View } from '@viewplane/core';
import type { ResolvedLights } from '../../../pipeline';
import { extentAlong, type Pinhole } from './pinhole';
import type { Placement } from './placements';
import { cross, dot, type Space } from './space';

/** One tile of the atlas. A sun has one, and so has a lamp that stands clear of the meshes. Any other has six. */
export interface ShadowMap extends Omit<Pinhole, 'width' | 'height'> {
  /** As in `ResolvedLights.casting`. */
  readonly light: number;
  /** The sum of the light's channels, on its first tile alone. */
  readonly brightness: number;
}

/** A ball around all the meshes. */
export interface Ball {
  readonly center: Vec3;
  readonly radius: number;
}

/** A map is this much wider than what it is used for, which leaves its filter some room. */
export const MAP_MARGIN = 1.02;
/** One map serves a lamp while the sine of the meshes' half-angle is below this. */
const WIDEST = 0.85;

export const unit = (v: Readonly<Vec3>): Vec3 => v.map((value) => value / Math.hypot(...v)) as Vec3;

/** The world's axes in the frame's space. */
function worldAxes({ u, v, n }: View): Vec3[] {
  return [0, 1, 2].map((k) => [u[k], v[k], -n[k]]);
}

export function ballAround(placements: readonly Placement[], view: View): Ball {
  const axes = worldAxes(view);
  const extents = axes.map((axis) => extentAlong([...axis, 0], placements));
  const center = [0, 1, 2].map((k) =>
    extents.reduce((sum, [least, most], i) => sum + (axes[i][k] * (least + most)) / 2, 0),
  );
  return { center: center as Vec3, radius: Math.hypot(...extents.map(([least, most]) => most - least)) / 2 || 1 };
}

export function shadowMapsOf(
  { casting, directional, point }: ResolvedLights,
  placements: readonly Placement[],
  view: View,
  space: Space,
): ShadowMap[] {
  const axes = worldAxes(view);
  const around = (gaze: Vec3): Vec3[] => {
    const across = unit(cross(axes[Math.abs(dot(axes[1], gaze)) < 0.9 ? 1 : 2], gaze));
    return [across, cross(gaze, across)];
  };
  const ofSun = (toward: Vec3): Omit<ShadowMap, 'light' | 'brightness'> => {
    const sides = around(toward).map((axis) => ({ axis, extent: extentAlong([...axis, 0], placements) }));
    const half = (MAP_MARGIN * Math.max(...sides.map(({ extent }) => extent[1] - extent[0]))) / 2 || 1;
    const [x, y] = sides.map(
      ({ axis, extent }) => [...axis, -(extent[0] + extent[1]) / 2].map((value) => value / half) as Vec4,
    );
    return { x, y, w: [0, 0, 0, 1], eye: [...toward, 0] };
  };
  const ofLamp = (at: Vec3, gaze: Vec3, tangent: number): Omit<ShadowMap, 'light' | 'brightness'> => {
    const rowOf = (axis: Vec3, size: number): Vec4 => [...axis, -dot(axis, at)].map((value) => value / size) as Vec4;
    const [x, y] = around(gaze).map((axis) => rowOf(axis, MAP_MARGIN * tangent));
    return { x, y, w: rowOf(gaze, 1), eye: [...at, 1] };
  };
  const { center, radius } = ballAround(placements, view);
  const ofLight = (light: number): Omit<ShadowMap, 'light' | 'brightness'>[] => {
    if (light < directional.length) return [ofSun(directional[light].toward)];
    const at = space.fromCamera(point[light - directional.length].position);
    const offset = center.map((value, k) => value - at[k]) as Vec3;
    const sine = radius / Math.hypot(...offset);
    if (sine < WIDEST) return [ofLamp(at, unit(offset), Math.tan(Math.asin(sine)))];
    return axes.flatMap((axis) => [-1, 1].map((sign) => ofLamp(at, axis.map((value) => sign * value) as Vec3, 1)));
  };
  return casting.flatMap((light) => {
    const { color } = directional[light] ?? point[light - directional.length];
    return ofLight(light).map((map, i) => ({ ...map, light, brightness: i === 0 ? dot(color, [1, 1, 1]) : 0 }));
  });
}
