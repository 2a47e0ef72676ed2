import type { Frame, FrameMesh, Vec3, Vec4 } from '@viewplane/core';
import { add, fromColumns, head, length, scale, subtract, transformDirection } from '@viewplane/core/internal';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { UNMOVED } from '../../geometry/tolerances';
import type { Lighting } from '../../shading/lighting';
import type { Palette } from '../../shading/palette';
import { type Instance, placeMeshes } from '../instances';
import { shadingNormals } from '../shading-normals';
import { CastingLight } from './casting-light';
import { groundShadow, isAbove } from './ground-shadow';
import type { Shadows } from './shadows';

/** Keeps each light's shadows while it and the meshes stay where they are in the world, whatever the camera does. */
export class ShadowCache {
  #lights: CastingLight[] = [];
  #buffers: ScratchBuffers[][] = [];
  /** All that the lights' shadows depend on besides their places, and all that the grounds' depend on besides. */
  #sceneKey: readonly unknown[] = [];
  #groundKey: readonly unknown[] = [];
  #onGrounds: (FrameMesh | null)[] = [];

  of(frame: Frame, palette: Palette, lighting: Lighting, instances: readonly Instance[]): Shadows | undefined {
    const { style } = palette;
    const { casting, directional, point } = lighting.resolved;
    if (!style.shadows || casting.length === 0 || instances.length === 0) {
      [this.#lights, this.#buffers, this.#sceneKey, this.#groundKey, this.#onGrounds] = [[], [], [], [], []];
      return undefined;
    }
    const sceneKey = [palette, ...instances.flatMap(keyOf)];
    if (!isSameKey(sceneKey, this.#sceneKey)) this.#lights = [];
    this.#sceneKey = sceneKey;
    const { u, v, n, position } = frame.view;
    const turn = fromColumns(u, v, scale(n, -1), [0, 0, 0]);
    const lights = casting.map((number, i) => {
      const lamp = point[number - directional.length];
      const place: Vec4 = lamp
        ? [...add(position, transformDirection(turn, lamp.position)), 1]
        : [...transformDirection(turn, directional[number].toward), 0];
      this.#buffers[i] ??= [];
      const known = this.#lights[i];
      return known && isSamePlace(known.place, place, position)
        ? known
        : new CastingLight(place, instances, this.#buffers[i], style.fill === 'none');
    });
    this.#lights = lights;
    const colors = casting.map((number) => (directional[number] ?? point[number - directional.length]).color);
    const isSmooth = style.fill !== 'flat' || style.hatchAlong === 'surface';
    return {
      lighting,
      lights,
      casterNumbers: new Map(instances.map((instance, i) => [instance, i])),
      normalsOf: (instance) => (isSmooth ? shadingNormals(instance, style) : undefined),
      onGrounds: placeMeshes({ ...frame, meshes: this.#groundShadows(frame, colors) }, palette, false).map(
        // A style's `overrideColor` is not for shadows.
        (instance) => ({ ...instance, faceColors: instance.mesh.faceColors }),
      ),
    };
  }

  #groundShadows({ view, grounds = [] }: Frame, colors: readonly Vec3[]): FrameMesh[] {
    const seen = grounds.filter((ground) => isAbove(ground, view.eye));
    const own = seen.flatMap(({ node, worldMatrix }) => [
      node,
      ...worldMatrix,
      ...node.normal,
      node.color,
      node.opacity,
    ]);
    const key = [...this.#lights, ...colors.flat(), ...own];
    if (!isSameKey(key, this.#groundKey))
      this.#onGrounds = seen.map((ground) => groundShadow(ground, this.#lights, colors));
    this.#groundKey = key;
    return this.#onGrounds.flatMap((item) => item ?? []);
  }
}

/** A mesh gets new facets whenever it changes, and its paints stay the same objects while its materials do. */
function keyOf({ facets, paints, faceColors, vertexColors, worldMatrix, clipPlanes = [] }: Instance): unknown[] {
  return [facets, paints[0], paints.length, faceColors, vertexColors, ...worldMatrix, ...clipPlanes.flat()];
}

function isSameKey(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

/** A light has come by way of camera space, which leaves it a little rounding from each camera. */
function isSamePlace(a: Readonly<Vec4>, b: Readonly<Vec4>, camera: Readonly<Vec3>): boolean {
  return a[3] === b[3] && length(subtract(head(a), head(b))) <= UNMOVED * (length(head(a)) + a[3] * length(camera));
}
