import { parseScene, type SceneNode } from 'viewplane';
import houseFile from '../../../models/house.json?raw';
import { fractalTerrain } from '../../../scenes/fractal-terrain';
import terrainScript from '../../../scenes/fractal-terrain.ts?script';
import { furnishedRoom } from '../../../scenes/furnished-room';
import roomScript from '../../../scenes/furnished-room.ts?script';
import { robotArm } from '../../../scenes/robot-arm';
import armScript from '../../../scenes/robot-arm.ts?script';
import { trefoilKnot } from '../../../scenes/trefoil-knot';
import knotScript from '../../../scenes/trefoil-knot.ts?script';
import type { CameraData } from '../camera/camera-data';
import { type Model, modelOf } from './model';

const INDOORS: CameraData = {
  projection: { name: 'panini', options: { fov: 100 } },
  pose: { position: [0, 1.5, 1.2], target: [0, 1.5, 0.7], up: [0, 1, 0], twist: 0, zoom: 1 },
};

/** By the names that links have for them. */
export const BUILT_IN: Readonly<Record<string, { label: string; make(): Model }>> = {
  house: { label: 'House', make: () => fromSceneFile('house.json', houseFile) },
  arm: { label: 'Jointed arm', make: () => fromScript('arm', robotArm(), 'robotArm()', armScript) },
  terrain: {
    label: 'Fractal terrain',
    make: () => fromScript('terrain', fractalTerrain(), 'fractalTerrain()', terrainScript),
  },
  knot: { label: 'Trefoil knot', make: () => fromScript('knot', trefoilKnot(), 'trefoilKnot()', knotScript) },
  room: {
    label: 'Room, from inside',
    make: () => ({ ...fromScript('room', furnishedRoom(), 'furnishedRoom()', roomScript), camera: INDOORS }),
  },
};

export function builtInModel(key = 'house'): Model {
  return { ...BUILT_IN[key].make(), builtIn: key };
}

function fromScript(name: string, scene: SceneNode, call: string, script: string): Model {
  return modelOf({ name, up: 'y', scene, recipe: { call, script } });
}

function fromSceneFile(name: string, text: string): Model {
  const call = `parseScene(JSON.stringify(${JSON.stringify(JSON.parse(text))}))`;
  return fromScript(name, parseScene(text), call, "import { parseScene } from 'viewplane';");
}
