import {
  type Camera,
  Ground,
  type Material,
  type Mesh,
  type MeshNode,
  type PointLight,
  type Projection,
  type SceneNode,
  type UserData,
  ViewplaneError,
} from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import { GROUND_KEYS, LABEL_KEYS, LIGHT_KEYS, MARKER_KEYS, SECTION_KEYS } from './fields';
import { isJson } from './json-text';

export interface Keys {
  meshes: ReadonlyMap<Mesh, string>;
  materials: ReadonlyMap<Material, string>;
}

/** A node as the file has it, without its children. What has its default value is undefined. */
export function nodeFields(node: SceneNode, keys: Keys): object {
  const { position, rotation, quaternion, scale, matrix } = node.pose;
  return {
    name: node.name || undefined,
    visible: node.visible ? undefined : false,
    position: node.kind === 'camera' ? position : unlessAll(position, 0),
    rotation: unlessAll(rotation, 0),
    quaternion,
    scale: unlessAll(scale as ArrayLike<number> | undefined, 1),
    matrix,
    ...kindFields(node, keys),
    materialOverride: node.materialOverride && keys.materials.get(node.materialOverride),
    userData: savedData(node.userData),
  };
}

/** What JSON cannot hold, such as a function or an element, belongs to the running program, and is not saved. */
function savedData(userData: UserData): UserData | undefined {
  const entries = Object.entries(userData ?? {}).filter(([, value]) => isJson(value));
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function unlessAll(vector: ArrayLike<number> | undefined, usual: number): ArrayLike<number> | undefined {
  return vector && Array.from(vector).every((value) => Object.is(value, usual)) ? undefined : vector;
}

function kindFields(node: SceneNode, keys: Keys): object {
  const pick = (names: string[]): object => Object.fromEntries(names.map((key) => [key, Reflect.get(node, key)]));
  switch (node.kind) {
    case 'group':
      return node instanceof Ground ? { ground: pick(GROUND_KEYS) } : {};
    case 'mesh': {
      const { mesh, material } = node as MeshNode;
      return { mesh: keys.meshes.get(mesh), material: keys.materials.get(material) };
    }
    case 'camera': {
      const { target, up, twist, zoom, near, far, projection } = node as Camera;
      const settings = { target, up, twist: twist || undefined, zoom: zoom === 1 ? undefined : zoom, near, far };
      return { camera: { ...settings, projection: projectionFields(projection) } };
    }
    case 'light': {
      const { type, castShadow } = node as PointLight;
      return { light: { ...pick(LIGHT_KEYS[type]), castShadow: castShadow ? undefined : castShadow } };
    }
    case 'label':
      return { label: pick(LABEL_KEYS) };
    case 'marker':
      return { marker: pick(MARKER_KEYS) };
    case 'section':
      return { section: pick(SECTION_KEYS) };
    default:
      throw new ViewplaneError('unsupported', `writeScene: a scene file has no nodes of kind ${describe(node.kind)}`);
  }
}

function projectionFields({ name, options = {} }: Projection): object {
  const bad = Object.entries(options).find(([key, value]) => key === 'type' || (value !== undefined && !isJson(value)));
  if (!bad) return { type: name, ...options };
  const cause = bad[0] === 'type' ? 'the file keeps the name under that key; rename it' : 'it is not a JSON value';
  const option = `the option ${describe(bad[0])} of the projection ${describe(name)}`;
  throw new ViewplaneError('unsupported', `writeScene: ${option} cannot be saved, since ${cause}`);
}
