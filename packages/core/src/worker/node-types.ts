import { Label, Marker } from '../scene/annotations';
import { Ground } from '../scene/ground';
import { AmbientLight, DirectionalLight, PointLight } from '../scene/lights';
import { MeshNode } from '../scene/mesh-node';
import { Scene } from '../scene/scene';
import { SceneNode } from '../scene/scene-node';
import { Section } from '../scene/section';
import { Camera } from '../viewing/camera';

/** Each class, and the properties of its own that are also its options. */
const TYPES = {
  group: [SceneNode, []],
  scene: [Scene, []],
  mesh: [MeshNode, ['mesh', 'material']],
  camera: [Camera, ['projection', 'target', 'up', 'twist', 'zoom', 'near', 'far']],
  ambient: [AmbientLight, ['color', 'intensity']],
  directional: [DirectionalLight, ['color', 'intensity', 'direction', 'castShadow']],
  point: [PointLight, ['color', 'intensity', 'falloff', 'castShadow']],
  label: [Label, ['color', 'size', 'text', 'align', 'offset']],
  marker: [Marker, ['color', 'size', 'shape']],
  section: [Section, ['normal', 'hatch']],
  ground: [Ground, ['normal', 'color', 'opacity']],
} as const;

export type NodeType = keyof typeof TYPES;
export type NodeOptions = Record<string, unknown>;

/** A user's subclass crosses as the class of ours that it extends. */
export function typeOf(node: SceneNode): NodeType {
  if (node.kind === 'light') return (node as PointLight).type;
  if (node instanceof Ground) return 'ground';
  return node instanceof Scene ? 'scene' : node.kind;
}

/** What makes a node again, and can also be assigned to one in this order. */
export function optionsOf(node: SceneNode, type: NodeType): NodeOptions {
  const options: NodeOptions = {
    name: node.name,
    visible: node.visible,
    materialOverride: node.materialOverride,
    ...node.pose,
  };
  for (const key of TYPES[type][1]) options[key] = Reflect.get(node, key);
  return options;
}

export function makeNode(type: NodeType, options: NodeOptions): SceneNode {
  return new TYPES[type][0](options as never);
}
