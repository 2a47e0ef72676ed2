import { describe } from '@viewplane/core/internal';
import type { LoaderContext } from '../reading/loader';

/** A word for a plain value, a list of one shape, or an object. The key "*" stands for all, and "!" marks a needed one. */
type Shape = keyof typeof PLAIN | readonly [Shape] | { readonly [key: string]: Shape };

const PLAIN = {
  count: ['a whole number', (value: unknown) => Number.isInteger(value) && (value as number) >= 0],
  number: ['a number', Number.isFinite],
  string: ['a string', (value: unknown) => typeof value === 'string'],
  boolean: ['true or false', (value: unknown) => typeof value === 'boolean'],
} as const;

const NUMBERS: Shape = ['number'];
const ATTRIBUTES: Shape = { '*': 'count' };

const TEXTURE_USE: Shape = {
  'index!': 'count',
  texCoord: 'count',
  extensions: { KHR_texture_transform: { offset: NUMBERS, rotation: 'number', scale: NUMBERS, texCoord: 'count' } },
};

const RANGE = { 'buffer!': 'count', byteOffset: 'count', 'byteLength!': 'count' } as const;
const MESHOPT: Shape = { ...RANGE, 'byteStride!': 'count', 'count!': 'count', 'mode!': 'string', filter: 'string' };

/** All that we read of a file's model. */
const GLTF: Shape = {
  extensionsRequired: ['string'],
  buffers: [{ uri: 'string' }],
  bufferViews: [
    {
      ...RANGE,
      byteStride: 'count',
      extensions: { EXT_meshopt_compression: MESHOPT, KHR_meshopt_compression: MESHOPT },
    },
  ],
  accessors: [
    {
      bufferView: 'count',
      byteOffset: 'count',
      'componentType!': 'count',
      normalized: 'boolean',
      'count!': 'count',
      'type!': 'string',
      sparse: {
        'count!': 'count',
        'indices!': { 'bufferView!': 'count', byteOffset: 'count', 'componentType!': 'count' },
        'values!': { 'bufferView!': 'count', byteOffset: 'count' },
      },
    },
  ],
  images: [{ uri: 'string', bufferView: 'count' }],
  samplers: [{ wrapS: 'count', wrapT: 'count', magFilter: 'count' }],
  textures: [{ source: 'count', sampler: 'count', extensions: { EXT_texture_webp: { source: 'count' } } }],
  materials: [
    {
      name: 'string',
      alphaMode: 'string',
      alphaCutoff: 'number',
      doubleSided: 'boolean',
      emissiveFactor: NUMBERS,
      emissiveTexture: TEXTURE_USE,
      pbrMetallicRoughness: {
        baseColorFactor: NUMBERS,
        baseColorTexture: TEXTURE_USE,
        metallicFactor: 'number',
        roughnessFactor: 'number',
        metallicRoughnessTexture: TEXTURE_USE,
      },
      extensions: {
        KHR_materials_emissive_strength: { emissiveStrength: 'number' },
        KHR_materials_pbrSpecularGlossiness: {
          diffuseFactor: NUMBERS,
          diffuseTexture: TEXTURE_USE,
          specularFactor: NUMBERS,
          glossinessFactor: 'number',
          specularGlossinessTexture: TEXTURE_USE,
        },
        KHR_materials_transmission: { transmissionFactor: 'number', transmissionTexture: TEXTURE_USE },
      },
    },
  ],
  meshes: [
    {
      name: 'string',
      weights: NUMBERS,
      'primitives!': [
        {
          'attributes!': ATTRIBUTES,
          indices: 'count',
          material: 'count',
          mode: 'count',
          targets: [ATTRIBUTES],
          extensions: { KHR_draco_mesh_compression: { 'bufferView!': 'count', 'attributes!': ATTRIBUTES } },
        },
      ],
    },
  ],
  cameras: [
    {
      name: 'string',
      type: 'string',
      perspective: { yfov: 'number', znear: 'number', zfar: 'number' },
      orthographic: { xmag: 'number', ymag: 'number', znear: 'number', zfar: 'number' },
    },
  ],
  skins: [{ 'joints!': ['count'], inverseBindMatrices: 'count' }],
  nodes: [
    {
      name: 'string',
      children: ['count'],
      mesh: 'count',
      camera: 'count',
      skin: 'count',
      weights: NUMBERS,
      matrix: NUMBERS,
      translation: NUMBERS,
      rotation: NUMBERS,
      scale: NUMBERS,
      extensions: {
        EXT_mesh_gpu_instancing: { 'attributes!': ATTRIBUTES },
        KHR_node_visibility: { visible: 'boolean' },
      },
    },
  ],
  scenes: [{ nodes: ['count'] }],
  scene: 'count',
};

/** Apart, since a fault in them does not keep the model from loading. */
const ANIMATIONS: Shape = {
  animations: [
    {
      name: 'string',
      'channels!': [{ 'sampler!': 'count', 'target!': { node: 'count', 'path!': 'string' } }],
      'samplers!': [{ 'input!': 'count', 'output!': 'count', interpolation: 'string' }],
    },
  ],
};

/** After this, what we read has the types that glTF gives it. Some writers put null for "none", which is removed. */
export function checkShape(json: unknown, context: LoaderContext, part: 'model' | 'animations' = 'model'): void {
  const fault = faultOf(json, part === 'model' ? GLTF : ANIMATIONS);
  if (fault) throw context.error(fault.replace(/^\./, ''));
}

/** The rest of the path, and the complaint. */
function faultOf(value: unknown, shape: Shape): string | undefined {
  const wanted = (what: string): string =>
    ` must be ${what}, but is ${value === undefined ? 'missing' : describe(value)}`;
  if (typeof shape === 'string') return PLAIN[shape][1](value) ? undefined : wanted(PLAIN[shape][0]);
  if (Array.isArray(shape)) return Array.isArray(value) ? faultInList(value, shape[0]) : wanted('a list');
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return wanted('an object');
  return faultInObject(value as Record<string, unknown>, shape as Record<string, Shape>);
}

function faultInList(list: unknown[], shape: Shape): string | undefined {
  for (const [i, item] of list.entries()) {
    const fault = faultOf(item, shape);
    if (fault) return `[${i}]${fault}`;
  }
  return undefined;
}

function faultInObject(object: Record<string, unknown>, shapes: Record<string, Shape>): string | undefined {
  for (const [pattern, shape] of Object.entries(shapes)) {
    const needed = pattern.endsWith('!');
    for (const key of pattern === '*' ? Object.keys(object) : [needed ? pattern.slice(0, -1) : pattern]) {
      if (object[key] === null) delete object[key];
      const fault = object[key] === undefined && !needed ? undefined : faultOf(object[key], shape);
      if (fault) return `.${key.slice(0, 60)}${fault}`;
    }
  }
  return undefined;
}
