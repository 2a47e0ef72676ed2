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

export const BUILT_IN: Readonly<Record<string, () => Model>> = {
  House: () => fromSceneFile('house.json', houseFile),
  'Jointed arm': () => fromScript('arm', robotArm(), 'robotArm()', armScript),
  'Fractal terrain': () => fromScript('terrain', fractalTerrain(), 'fractalTerrain()', terrainScript),
  'Trefoil knot': () => fromScript('knot', trefoilKnot(), 'trefoilKnot()', knotScript),
  'Room, from inside': () => ({
    ...fromScript('room', furnishedRoom(), 'furnishedRoom()', roomScript),
    camera: INDOORS,
  }),
};

function fromScript(name: string, scene: SceneNode, call: string, script: string): Model {
  return modelOf({ name, up: 'y', scene, recipe: { call, script } });
}

function fromSceneFile(name: string, text: string): Model {
  const call = `parseScene(JSON.stringify(${JSON.stringify(JSON.parse(text))}))`;
  return fromScript(name, parseScene(text), call, "import { parseScene } from 'viewplane';");
}
