import {
  AmbientLight,
  Camera,
  type CameraOptions,
  checkChoice,
  DirectionalLight,
  Ground,
  Label,
  type LabelOptions,
  Marker,
  MeshNode,
  PointLight,
  Scene,
  SceneNode,
  type SceneNodeOptions,
  Section,
} from '@viewplane/core';
import { checkString } from '@viewplane/core/internal';
import { makeProjection, type Projections } from '../reading/projections';
import {
  CAMERA_KEYS,
  GROUND_KEYS,
  KIND_KEYS,
  LABEL_KEYS,
  LIGHT_KEYS,
  MARKER_KEYS,
  ROOT_KEYS,
  SECTION_KEYS,
} from './fields';
import type { Fields, Place } from './json-place';
import { type Tables, useMaterial } from './read-tables';

interface Shared extends Tables {
  projections: Projections;
}

interface Family {
  parent: SceneNode;
  children: unknown;
  place: Place;
  depth: number;
}

/** Walks with a queue of its own, so no tree is too deep for the stack. */
export function readTree(document: Fields, top: Place, shared: Shared): SceneNode {
  const nodeKeys = [...ROOT_KEYS, 'children'];
  const own = top.at('root').object(document.root ?? {}, ROOT_KEYS);
  const root = readNode({ name: top.reading.rootName, ...own }, top.at('root'), shared, Scene);
  const families: Family[] = [{ parent: root, children: document.nodes ?? [], place: top.at('nodes'), depth: 1 }];
  for (const { parent, children, place, depth } of families) {
    const list = place.list(children);
    if (list.length > 0) top.reading.limit('depth', depth, 'levels of nested nodes');
    top.reading.spend('nodes', list.length);
    for (let i = 0; i < list.length; i++) {
      const at = place.at(i);
      const fields = at.object(list[i], nodeKeys);
      const node = parent.add(readNode(fields, at, shared, SceneNode));
      if (fields.children === undefined) continue;
      families.push({ parent: node, children: fields.children, place: at.at('children'), depth: depth + 1 });
    }
  }
  return root;
}

function readNode(fields: Fields, place: Place, shared: Shared, Group: typeof SceneNode): SceneNode {
  const {
    mesh,
    material,
    camera,
    light,
    label,
    marker,
    section,
    ground,
    materialOverride,
    children: _,
    ...rest
  } = fields;
  const options = rest as SceneNodeOptions;
  if (materialOverride !== undefined)
    options.materialOverride = useMaterial(materialOverride, place.at('materialOverride'), shared.materials);
  const kinds = KIND_KEYS.filter((key) => fields[key] !== undefined);
  if (kinds.length > 1) throw place.error(`has both "${kinds[0]}" and "${kinds[1]}"; put one of them in a child`);
  if (mesh !== undefined) {
    const own = {
      mesh: place.at('mesh').lookUp(mesh, shared.meshes, 'meshes'),
      material: material === undefined ? undefined : useMaterial(material, place.at('material'), shared.materials),
    };
    return place.build(() => new MeshNode({ ...options, ...own }));
  }
  if (material !== undefined) throw place.at('material').error('only a node with a "mesh" can have a material');
  const group = place.build(() => new Group(options));
  if (camera !== undefined) return readCamera(camera, options, place, shared.projections);
  if (light !== undefined) return readLight(light, options, place.at('light'));
  if (label !== undefined) {
    const own = place.at('label').object(label, LABEL_KEYS);
    return place.at('label').build(() => new Label({ ...options, ...own } as LabelOptions));
  }
  if (section !== undefined) {
    const own = place.at('section').object(section, SECTION_KEYS);
    return place.at('section').build(() => new Section({ ...options, ...own }));
  }
  if (ground !== undefined) {
    const own = place.at('ground').object(ground, GROUND_KEYS);
    return place.at('ground').build(() => new Ground({ ...options, ...own }));
  }
  if (marker === undefined) return group;
  const own = place.at('marker').object(marker, MARKER_KEYS);
  return place.at('marker').build(() => new Marker({ ...options, ...own }));
}

function readLight(value: unknown, options: SceneNodeOptions, place: Place): SceneNode {
  const given = place.object(value).type;
  const type = place.build(() => checkChoice('light: type', given, ['ambient', 'directional', 'point'] as const));
  const { type: _, ...own } = place.object(value, LIGHT_KEYS[type]);
  const Light = { ambient: AmbientLight, directional: DirectionalLight, point: PointLight }[type];
  return place.build(() => new Light({ ...options, ...own }));
}

/** A camera is aimed by its target, or else turned as any node is. */
function readCamera(value: unknown, options: SceneNodeOptions, node: Place, projections: Projections): Camera {
  const { rotation, quaternion, matrix, scale, ...common } = options;
  const place = node.at('camera');
  const { projection: given = { type: 'perspective' }, ...own } = place.object(value, CAMERA_KEYS);
  if (scale !== undefined) throw node.at('scale').error('a camera has no scale; set its "zoom"');
  if ((rotation ?? quaternion ?? matrix) && (own.target ?? own.twist) !== undefined) {
    throw node.error('a camera is aimed by "target" and "twist", or by a rotation or a matrix, but not both ways');
  }
  const at = place.at('projection');
  const { type, ...settings } = at.object(given);
  const projection = at.build(() =>
    makeProjection(checkString('projection: type', type), settings, projections, node.reading.name),
  );
  const camera = place.build(() => new Camera({ ...common, ...own, projection } as CameraOptions));
  if (rotation) camera.rotation = rotation;
  if (quaternion) camera.quaternion = quaternion;
  if (matrix) camera.matrix = matrix;
  return camera;
}
