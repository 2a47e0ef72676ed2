import { encode } from 'fast-png';
import { AmbientLight, load, pick, projections, VectorRenderer } from 'viewplane';
import { gltf } from 'viewplane/gltf';
import { describe, expect, test } from 'vitest';
import { glb, gltfOf, listen } from './support/model-files';
import { FRONT, swatches } from './support/swatches';
import { WEBP } from './support/webp';

const [RED, GREEN, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
];
const SIDES = [
  [-0.9, 0],
  [0.9, 0],
];

const TABLES = [
  ['VEC3', Float32Array.of(-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0)],
  ['VEC2', Float32Array.of(0, 1, 1, 1, 0, 0, 1, 0)],
  ['VEC4', Float32Array.of(1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 1, 1)],
  ['VEC4', new Uint8Array(16)],
  ['VEC4', Float32Array.from({ length: 16 }, (_, i) => +(i % 4 === 0))],
];

const uriOf = (bytes) => ({ uri: `data:image/png;base64,${Buffer.from(bytes).toString('base64')}` });
const row = (...texels) =>
  uriOf(
    encode({
      width: texels.length,
      height: 1,
      data: Uint8Array.from(texels.flatMap((texel) => [...texel, 255].slice(0, 4))),
    }),
  );
const base = (baseColorFactor, more = {}) => ({ pbrMetallicRoughness: { baseColorFactor, ...more } });

/** A square that fills the front view, under a light that leaves colours as they are. */
async function open(material, { images = [], primitive = {}, attributes = {}, options = {}, ...fields } = {}) {
  const { json, binary } = gltfOf(TABLES, {
    images,
    textures: images.map((_, source) => ({ source })),
    materials: [material ?? {}],
    meshes: [
      {
        primitives: [
          { mode: 5, material: material && 0, attributes: { POSITION: 0, TEXCOORD_0: 1, ...attributes }, ...primitive },
        ],
      },
    ],
    nodes: [{ mesh: 0 }],
    ...fields,
  });
  const root = await load(glb(json, binary), { name: 'a.glb', loaders: { gltf }, projections, ...options });
  root.add(new AmbientLight());
  return root;
}

const sidesOf = async (material, more, style) => swatches(await open(material, more), SIDES, style);

describe('a face shows', () => {
  const turned = { nodes: [{ mesh: 0, rotation: [0, 1, 0, 0] }] };
  const shows = async (material, more) => {
    const root = await open(material, more);
    const isDrawn = swatches(root, [[0, 0]])[0].some((byte) => byte > 0);
    expect(Boolean(pick(root, FRONT.view({ width: 9, height: 9 }), 4, 4))).toBe(isDrawn);
    return isDrawn;
  };

  test('from behind only if its material or twoSided says so', async () => {
    expect([await shows({}), await shows({}, turned), await shows(undefined, turned)]).toEqual([true, false, false]);
    expect(await shows({ doubleSided: true }, turned)).toBe(true);
    expect(await shows({}, { ...turned, options: { twoSided: true } })).toBe(true);
  });

  test("on both sides under twoSided, where the material is one of a mesh's own", async () => {
    const primitives = [0, 1].map((material) => ({ mode: 5, material, attributes: { POSITION: 0 } }));
    const fields = { ...turned, materials: [{}, { name: 'other' }], meshes: [{ primitives }] };
    expect([await shows({}, fields), await shows({}, { ...fields, options: { twoSided: true } })]).toEqual([
      false,
      true,
    ]);
  });

  test('from the front under a mirror, with a skin or without', async () => {
    expect(await shows({}, { nodes: [{ mesh: 0, scale: [-1, 1, 1] }] })).toBe(true);
    const nodes = [{ scale: [-1, 1, 1], children: [1, 2] }, { mesh: 0, skin: 0 }, {}];
    expect(await shows({}, { nodes, skins: [{ joints: [2] }], attributes: { JOINTS_0: 3, WEIGHTS_0: 4 } })).toBe(true);
  });
});

test('emission is its factor, times its texture and its strength, in linear light', async () => {
  // 0.5 of full light is sRGB's 188.
  const black = base([0, 0, 0, 1]);
  expect((await sidesOf({ ...black, emissiveFactor: [1, 0.5, 0] }))[0]).toEqual([255, 188, 0]);
  const extensions = { KHR_materials_emissive_strength: { emissiveStrength: 6 } };
  const mapped = { ...black, emissiveFactor: [0.5, 0.5, 0.5], emissiveTexture: { index: 0 }, extensions };
  // 128 is 0.2159 of full light, and three times that is 210.
  expect(await sidesOf(mapped, { images: [row([128, 0, 0], BLUE)] })).toEqual([[210, 0, 0], BLUE]);
});

test('an unlit material ignores the lights, and its own emission', async () => {
  const root = await open({
    ...base([0.5, 0, 0, 1]),
    emissiveFactor: [0, 1, 0],
    extensions: { KHR_materials_unlit: {} },
  });
  root.add(new AmbientLight({ intensity: 9 }));
  expect(swatches(root, [[0, 0]])).toEqual([[188, 0, 0]]);
});

test('under specular-glossiness a metal has its specular colour, and the rest their diffuse one', async () => {
  const older = (fields) => ({ extensions: { KHR_materials_pbrSpecularGlossiness: fields } });
  const colorOf = async (fields) => (await sidesOf(older(fields)))[0];
  expect(await colorOf({ diffuseFactor: [0, 0, 0, 1], specularFactor: [1, 0.5, 0] })).toEqual([255, 188, 0]);
  expect(await colorOf({ diffuseFactor: [0, 0.5, 0, 1], specularFactor: [0.04, 0.04, 0.04] })).toEqual([0, 188, 0]);
  expect(await colorOf({ diffuseFactor: [0, 0.5, 0, 1] })).toEqual([0, 188, 0]);
  const maps = older({ diffuseTexture: { index: 0 }, specularGlossinessTexture: { index: 1 } });
  const images = [row(GREEN, BLACK), row([50, 50, 50], [50, 50, 50], [...RED, 9], [...RED, 9])];
  expect(await sidesOf(maps, { images })).toEqual([GREEN, RED]);
});

test('transmission lets the background through, but not where it is metal or its texture says no', async () => {
  const glass = (metal, more = {}) => ({
    ...base([1, 1, 1, 1], metal),
    extensions: { KHR_materials_transmission: { transmissionFactor: 1, ...more } },
  });
  const clear = async (material, images) =>
    (await sidesOf(material, { images }, { background: 'lime' })).map(([red]) =>
      red === 255 ? 'solid' : red < 50 && 'clear',
    );
  expect(await clear(glass({ metallicFactor: 0 }))).toEqual(['clear', 'clear']);
  expect(await clear(glass({}))).toEqual(['solid', 'solid']);
  const images = [row(RED, BLUE)];
  expect(await clear(glass({ metallicFactor: 0 }, { transmissionTexture: { index: 0 } }), images)).toEqual([
    'clear',
    'solid',
  ]);
  expect(await clear(glass({ metallicRoughnessTexture: { index: 0 } }), images)).toEqual(['clear', 'solid']);
});

test('a mask goes by the product of the factor, the texture and the vertices', async () => {
  const mask = (alpha, more) => ({ ...base([1, 0, 0, alpha], more), alphaMode: 'MASK', alphaCutoff: 0.4 });
  expect(await sidesOf(mask(0.5))).toEqual([RED, RED]);
  expect((await open(mask(0.3))).worldBounds()).toBeNull();
  // The vertices' alpha runs from 0 to 1, so half of it is 0.4 at x = 0.6.
  const faded = await open(mask(0.5), { attributes: { COLOR_0: 2 } });
  expect(
    swatches(faded, [
      [0.5, 0],
      [0.7, 0],
    ]),
  ).toEqual([BLACK, RED]);
  const images = [row([...RED, 190], [...RED, 220])];
  expect(await sidesOf(mask(0.5, { baseColorTexture: { index: 0 } }), { images })).toEqual([BLACK, RED]);
  expect(await sidesOf(base([1, 0, 0, 0.1], { baseColorTexture: { index: 0 } }), { images })).toEqual([RED, RED]);
});

test("takes a sampler's wrap modes and filter", async () => {
  const samplers = [{ wrapS: 33648, wrapT: 33071, magFilter: 9728 }];
  const fields = { images: [row(RED)], samplers, textures: [{ source: 0, sampler: 0 }] };
  const root = await open(base(undefined, { baseColorTexture: { index: 0 } }), fields);
  expect(root.children[0].material).toMatchObject({ wrapU: 'mirror', wrapV: 'clamp', filter: 'nearest' });
});

test('reads a WebP texture, and says what it leaves out of others', async () => {
  const { warnings, onWarning } = listen();
  const textured = base(undefined, { baseColorTexture: { index: 0 } });
  const via = (name) => ({
    images: [uriOf(WEBP.lossless)],
    textures: [{ extensions: { [name]: { source: 0 } } }],
    extensionsRequired: [name],
    options: { onWarning },
  });
  expect(
    swatches(await open(textured, via('EXT_texture_webp')), [
      [-0.9, 0.9],
      [0.9, 0.9],
    ]),
  ).toEqual([RED, BLUE]);
  expect(warnings).toEqual([]);
  const windows = { ...base([1, 0, 0, 1]), emissiveFactor: [1, 1, 1], emissiveTexture: { index: 0 } };
  expect(await sidesOf(windows, via('KHR_texture_basisu'))).toEqual([RED, RED]);
  await open(
    { ...textured, ...{ emissiveFactor: [1, 1, 1], emissiveTexture: { index: 0, texCoord: 1 } } },
    via('EXT_texture_webp'),
  );
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('a KTX2 texture'),
    expect.stringContaining('emissive texture has other coordinates'),
  ]);
});

test('lines have their base colour and their emission', async () => {
  const root = await open({ ...base([1, 0, 0, 1]), emissiveFactor: [0, 0, 1] }, { primitive: { mode: 3 } });
  const { lines } = new VectorRenderer().render(root, FRONT);
  expect(new Set(lines.visible.map(({ color }) => color))).toEqual(new Set(['#ff00ff']));
});

test('a wide orthographic camera shows all of its width', async () => {
  const cameras = [{ type: 'orthographic', orthographic: { xmag: 4, ymag: 1, znear: 0, zfar: 9 } }];
  const root = await open({}, { cameras, nodes: [{ mesh: 0 }, { camera: 0, translation: [0, 0, 5] }] });
  const view = root.find((node) => node.kind === 'camera').view({ width: 80, height: 60 });
  expect(view.project([4, 1, 0]).slice(0, 2)).toEqual([expect.closeTo(80), expect.closeTo(20)]);
});
