// The keys of a version 1 scene file. The reader and the writer share them, and a test holds the schema to them.

export const VERSION = 1;

export const DOCUMENT_KEYS = ['$schema', 'viewplane', 'textures', 'materials', 'meshes', 'root', 'nodes'];

/** The keys that say what a node is. It has one at most. */
export const KIND_KEYS = ['mesh', 'camera', 'light', 'label', 'marker', 'section', 'ground'] as const;

// biome-ignore format: in groups
export const ROOT_KEYS = [
  'name', 'visible', 'materialOverride', 'userData',
  'position', 'rotation', 'quaternion', 'scale', 'matrix',
  'mesh', 'material', 'camera', 'light', 'label', 'marker', 'section', 'ground',
];

export const CAMERA_KEYS = ['target', 'up', 'twist', 'zoom', 'near', 'far', 'projection'];
export const LABEL_KEYS = ['text', 'align', 'offset', 'color', 'size'];
export const MARKER_KEYS = ['shape', 'color', 'size'];
export const SECTION_KEYS = ['normal', 'hatch'];
export const GROUND_KEYS = ['normal', 'color', 'opacity'];

export const LIGHT_KEYS = {
  ambient: ['type', 'color', 'intensity'],
  directional: ['type', 'color', 'intensity', 'direction', 'castShadow'],
  point: ['type', 'color', 'intensity', 'falloff', 'castShadow'],
};

// biome-ignore format: in groups
export const MATERIAL_KEYS = [
  'name', 'color', 'opacity', 'texture', 'cull', 'backLines',
  'wrapU', 'wrapV', 'filter', 'alphaCutoff', 'unlit', 'emissive', 'emissiveTexture', 'emissiveIntensity',
  'specular', 'shininess',
  'lineColor', 'lineWidth', 'lineDash', 'pointSize',
];

// biome-ignore format: in groups
export const MESH_KEYS = [
  'vertices', 'faces', 'edges', 'points',
  'normals', 'normalIndices', 'uvs', 'uvIndices', 'vertexColors', 'faceColors',
  'materials', 'faceMaterials', 'smoothingGroups', 'quantization',
];

/** A material's key is also its name, unless it starts with this. */
export const NAMELESS = '#';
