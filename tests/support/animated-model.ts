import { range, unit } from './longhand';
import { glb, gltfOf } from './model-files';

const noise = (count, seed) => range(count).map((i) => Math.sin(seed * 91.7 + i * i * 1.3));
const turns = (count, seed) => range(count).flatMap((i) => unit(noise(4, seed + i)));

/**
 * A GLB file with a mesh of two primitives and two morph targets, which is skinned on one node, morphed on another and
 * still on a third. It has a clip for each interpolation, which moves every kind of target. `edit` may change the JSON.
 */
export function animatedModel(edit = (_json) => {}) {
  const tables = [];
  const put = (type, numbers, Type = Float32Array) => tables.push([type, Type.from(numbers)]) - 1;
  const primitive = (seed, isSkinned) => ({
    attributes: {
      POSITION: put('VEC3', noise(9, seed)),
      NORMAL: put('VEC3', [0, 0, 1, 0, 0, 1, 0, 0, 1]),
      ...(isSkinned && {
        JOINTS_0: put('VEC4', [0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0], Uint8Array),
        WEIGHTS_0: put('VEC4', [1, 0, 0, 0, 1, 0, 0, 0, 0.25, 0.75, 0, 0]),
      }),
    },
    targets: [1, 2].map((k) => ({ POSITION: put('VEC3', noise(9, seed + k)) })),
  });
  const meshes = [true, false].map((isSkinned) => ({ primitives: [10, 20].map((seed) => primitive(seed, isSkinned)) }));
  const inverseBindMatrices = put(
    'MAT4',
    [1, 2].flatMap((y) => [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, -y, 0, 1]),
  );
  const input = put('SCALAR', [0.5, 1, 2]);
  const animations = ['LINEAR', 'STEP', 'CUBICSPLINE'].map((interpolation) => {
    const rows = interpolation === 'CUBICSPLINE' ? 9 : 3;
    const targets = [
      [0, 'translation', put('VEC3', noise(3 * rows, 1))],
      [
        0,
        'scale',
        put(
          'VEC3',
          noise(3 * rows, 2).map((x) => 1 + x / 2),
        ),
      ],
      [1, 'rotation', put('VEC4', turns(rows, 3))],
      [2, 'weights', put('SCALAR', noise(2 * rows, 4))],
      [3, 'weights', put('SCALAR', noise(2 * rows, 5))],
      [3, 'rotation', put('VEC4', turns(rows, 6))],
    ];
    return {
      name: interpolation.toLowerCase(),
      channels: targets.map(([node, path], sampler) => ({ sampler, target: { node, path } })),
      samplers: targets.map(([, , output]) => ({ input, output, interpolation })),
    };
  });
  const nodes = [
    { name: 'hip', translation: [0, 1, 0], children: [1] },
    { name: 'knee', translation: [0, 1, 0] },
    { name: 'skinned', mesh: 0, skin: 0, translation: [9, 9, 9], weights: [0.5, 0] },
    { name: 'morphed', mesh: 1, translation: [3, 0, 0] },
    { name: 'still', mesh: 1, translation: [-3, 0, 0] },
  ];
  const skins = [{ joints: [0, 1], inverseBindMatrices }];
  const { json, binary } = gltfOf(tables, { meshes, nodes, skins, animations, scenes: [{ nodes: [0, 2, 3, 4] }] });
  // three wants a box for each table of positions, though only for culling.
  for (const accessor of json.accessors.filter(({ type }) => type === 'VEC3'))
    Object.assign(accessor, { min: [-1, -1, -1], max: [1, 1, 1] });
  edit(json);
  return glb(json, binary);
}
