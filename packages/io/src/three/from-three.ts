import { type Camera, checkNumber, checkOptions, type SceneNode } from '@viewplane/core';
import { centerOf, checkBoolean, invalid, printable } from '@viewplane/core/internal';
import { checkCallback, type Warning } from '../reading/options';
import { Tallies } from '../reading/tallies';
import { targetAbreast } from '../tables/aim-camera';
import { Copier, type Setting } from './copier';
import { affine } from './three-copies';
import type { ThreeCamera, ThreeObject, ThreePlane } from './three-types';

export interface FromThreeOptions {
  /**
   * The three.js camera that the scene is meant for. Its layers choose the objects, and its view sizes dashes and points.
   * By default it is the first under the object. With none, layer 0 is taken, and the scene fills the picture.
   */
  camera?: { readonly isCamera: true };
  /** Of the picture, for the sizes of dashes and points: 600 pixels by default. */
  height?: number;
  /** The renderer's own `clippingPlanes`. Those of materials and of a ClippingGroup always apply. */
  clippingPlanes?: readonly { readonly normal: object; readonly constant: number }[];
  /** With `false`, lights become plain nodes, so the default rig lights the copy. */
  lights?: boolean;
  /** Told of what was left out, such as sprites and compressed textures. */
  onWarning?: (warning: Warning) => void;
}

/**
 * A copy of a three.js object and all under it, where it stands in its world. It has what three.js would draw: groups,
 * meshes, instances, batches, lines, points, materials, textures, lights and cameras.
 */
export function fromThree(camera: { readonly isCamera: true }, options?: FromThreeOptions): Camera;
export function fromThree(object: { readonly isObject3D: true }, options?: FromThreeOptions): SceneNode;
export function fromThree(object: object, options: FromThreeOptions = {}): SceneNode {
  checkOptions('fromThree', options, ['camera', 'height', 'clippingPlanes', 'lights', 'onWarning']);
  checkCallback('fromThree: onWarning', options.onWarning);
  const top = object as ThreeObject;
  if (typeof top?.updateWorldMatrix !== 'function') throw invalid('fromThree: the object', 'a three.js Object3D', top);
  top.updateWorldMatrix(true, false);
  // Only this one, which a renderer calls, also brings a skinned mesh up to date.
  top.updateMatrixWorld(true);
  const tallies = new Tallies();
  const copier = new Copier(settingOf(top, options), tallies);
  const root = copier.copy(top, affine(top.matrixWorld.elements, 0));
  const queue: [ThreeObject, SceneNode][] = [[top, root]];
  for (const [source, node] of queue) {
    // All levels of detail stand in one place, so only the finest is kept.
    const coarse = new Set(source.levels?.slice(1).map((level) => level.object));
    for (const child of source.children.filter((child) => !coarse.has(child))) {
      const copy = node.add(copier.copy(child, affine(child.matrix.elements, 0)));
      if (child === source.levels?.[0]?.object) copy.visible = true;
      queue.push([child, copy]);
    }
  }
  copier.finish(() => root.worldBounds());
  if (top.environment) tallies.tally('unsupported', "the light of the scene's environment was left out");
  const cameras = queue.map(([, node]) => node).filter((node): node is Camera => node.kind === 'camera');
  const bounds = cameras.length > 0 && root.kind !== 'camera' && root.worldBounds();
  for (const camera of cameras) targetAbreast(camera, bounds ? centerOf(bounds) : [0, 0, 0]);
  tallies.report((code, cause) => options.onWarning?.({ code, message: printable(`fromThree: ${cause}`) }));
  return root;
}

function settingOf(top: ThreeObject, options: FromThreeOptions): Setting {
  const { camera: given, height = 600, clippingPlanes = [], lights = true } = options;
  if (given !== undefined && !given?.isCamera) throw invalid('fromThree: camera', 'a three.js Camera', given);
  if (
    !Array.isArray(clippingPlanes) ||
    !clippingPlanes.every((plane) => plane?.normal && Number.isFinite(plane.constant))
  )
    throw invalid('fromThree: clippingPlanes', 'a list of three.js Planes', clippingPlanes);
  const camera = (given ?? firstCamera(top)) as ThreeCamera | undefined;
  camera?.updateWorldMatrix(true, false);
  return {
    camera,
    height: checkNumber('fromThree: height', height, { above: 0 }),
    clippingPlanes: clippingPlanes as ThreePlane[],
    lights: checkBoolean('fromThree: lights', lights),
  };
}

function firstCamera(top: ThreeObject): ThreeObject | undefined {
  const queue = [top];
  for (const object of queue) {
    if (object.isCamera) return object;
    for (const child of object.children) queue.push(child);
  }
  return undefined;
}
