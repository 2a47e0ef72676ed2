// Runs in a page. Each scene has something that a GPU pipeline tends to get wrong.
import {
  AmbientLight,
  box,
  Camera,
  cylinder,
  DirectionalLight,
  Ground,
  Label,
  Marker,
  Mesh,
  MeshNode,
  orthographic,
  PointLight,
  perspective,
  plane,
  Scene,
  Section,
  sphere,
  surfaceEdges,
  torus,
} from 'viewplane';
import { SCENES as CONFORMANCE } from './conformance-scenes';
import { everyProjection } from './every-projection';

export const part = (mesh, material = {}, pose = {}) => new MeshNode({ mesh, material, ...pose });

export function shot(nodes, style = {}, options = {}) {
  const scene = new Scene();
  for (const node of nodes) scene.add(node);
  const camera = new Camera({ projection: perspective(), position: [2.2, 2, 4.4], target: [0, 0, 0], ...options });
  return { scene, camera, style: { edges: 'none', ...style } };
}

const parts = () => [
  part(box({ size: [2.6, 0.9, 1.2] }), { color: 'tomato' }),
  part(sphere({ radius: 0.8 }), { color: 'gold' }, { position: [0.6, 0.5, 0.2] }),
  part(box({ size: [0.7, 2.2, 0.7] }), { color: 'steelblue' }, { position: [-0.7, 0, 0], rotation: [20, 30, 10] }),
];

const lights = () => [
  new AmbientLight({ color: '#402010' }),
  new DirectionalLight({ color: 'skyblue', direction: [1, -1, -1], intensity: 0.6 }),
  new PointLight({ position: [1.5, 1.5, 1.5], falloff: 2, intensity: 1.5 }),
];

const SUN = { type: 'directional', direction: [-1, -2, -1], space: 'world' };

function image(side, colorAt) {
  const data = new Uint8Array(4 * side * side);
  for (let i = 0; i < side * side; i++) data.set(colorAt(i % side, Math.floor(i / side)), 4 * i);
  return { width: side, height: side, data };
}

const SQUARE = {
  vertices: [
    [-1, -1, 0],
    [1, -1, 0],
    [1, 1, 0],
    [-1, 1, 0],
  ],
  faces: [[0, 1, 2, 3]],
};
const TILT = { rotation: [-50, 20, 10] };

function moved(mesh, scale, offset) {
  return new Mesh({ vertices: mesh.vertices.map((value) => value * scale + offset), faces: mesh.faces });
}

/** The same parts and camera at any scale, and with their vertices anywhere. */
function displaced(scale, offset) {
  const at = (point) => point.map((value) => value * scale + offset);
  const nodes = [part(moved(torus(), scale, offset), { color: 'orange' }), part(moved(box(), scale, offset))];
  return shot(nodes, {}, { position: at([1.5, 1.5, 3]), target: at([0, 0, 0]) });
}

/** Decals of one mesh lie before and after one of another, so drawing mesh by mesh would put them out of order. */
function decals(opacity) {
  const [tile, fine] = [plane({ size: 1.4 }), plane({ size: 1.6, segments: 5 })];
  const wall = new Scene({ rotation: [25, 10, 15] });
  wall.add(part(box({ size: [3.6, 0.4, 2.6] }), { color: 'silver' }, { position: [0, -0.2, 0] }));
  wall.add(part(tile, { color: 'crimson' }, { position: [-0.9, 0, 0] }));
  wall.add(part(fine, { color: 'seagreen' }, { rotation: [0, 30, 0] }));
  wall.add(part(tile, { color: 'royalblue', opacity }, { position: [0.9, 0, 0.2] }));
  return wall;
}

export const SCENES = {
  highlights: () => shot([...parts(), ...lights()], { highlights: true }),
  toon: () => shot(parts(), { fill: 'smooth', edges: surfaceEdges(), highlights: true, bands: 3, lights: [SUN] }),
  'occlusion in one colour': () => shot(parts(), { occlusion: true, overrideColor: 'wheat' }),
  ...CONFORMANCE,
  unlit: () => shot(parts(), { fill: 'unlit', background: '#10305080' }),
  'flat lights': () => shot([...parts(), ...lights()]),
  'smooth lights': () => shot([...parts(), ...lights()], { fill: 'smooth', crease: 50 }),
  'shadows of a sun and a lamp': () =>
    shot([...parts(), ...lights(), new Ground({ position: [0, -1.3, 0], opacity: 0.6 })], { shadows: true }),
  'shadows of glass and of a smooth ball': () =>
    shot(
      [
        part(box({ size: [4, 0.2, 3] }), { color: 'wheat' }, { position: [0, -1, 0] }),
        part(plane({ size: 1.4 }), { opacity: 0.5 }, { position: [-1, 0.2, 0.4] }),
        part(sphere({ radius: 0.7 }), { color: 'gold' }, { position: [0.8, 0.1, 0] }),
        new AmbientLight({ intensity: 0.3 }),
        new DirectionalLight({ direction: [0.5, -1, 0.2], intensity: 0.7 }),
      ],
      { shadows: true, fill: 'smooth' },
    ),
  colours: () =>
    shot([
      part(new Mesh({ ...SQUARE, vertexColors: ['red', 'lime', 'blue', '#ffffff40'] }), {}, { position: [-1.2, 0, 0] }),
      part(
        new Mesh({
          vertices: box({ size: 1.3 }).vertices,
          faces: box().faces,
          faceColors: ['red', 'tan', 'teal', '#00f8', 'pink', 'gold'],
        }),
        {},
        { position: [1, 0, 0] },
      ),
    ]),
  override: () => {
    const given = SCENES.colours();
    given.scene.materialOverride = { color: 'tomato' };
    return given;
  },
  materials: () => {
    const { vertices, faces } = box({ size: 2 });
    const materials = [{ color: 'crimson' }, { opacity: 0.5 }, { cull: true }];
    return shot([
      part(new Mesh({ vertices, faces, materials, faceMaterials: [0, -1, 1, 0, -1, 2] }), { color: 'teal' }),
    ]);
  },
  'mirrors and culling': () => {
    const [ring, square] = [torus(), new Mesh(SQUARE)];
    return shot(
      [
        part(ring, { color: 'orange', cull: true }, { scale: [-0.7, 1.4, 0.5], position: [-1.2, 0, 0] }),
        part(ring, { color: 'teal', cull: true }, { scale: 0.6, position: [1.2, 0, 0] }),
        part(square, { color: 'red', cull: true }, { rotation: [0, 180, 0], position: [0, 0, 1] }),
        part(square, { color: 'plum' }, { rotation: [0, 180, 0], position: [0, 0, -1] }),
      ],
      { fill: 'smooth' },
    );
  },
  'repeats and holes': () => {
    const texture = image(16, (x, y) => [16 * x, 16 * y, 128, x > 7 && y > 7 ? 0 : 255]);
    const mesh = new Mesh({
      ...SQUARE,
      uvs: [
        [-1, 0],
        [1, 0],
        [1, 2],
        [-1, 2],
      ],
    });
    return shot([
      part(box(), { color: 'gold' }, { position: [0, -1, -1] }),
      part(mesh, { color: 'white', texture }, { ...TILT, scale: 1.5 }),
    ]);
  },
  finishes: () => {
    const texture = image(4, (x, y) => [80 * x, 80 * y, 128, 255 - 40 * (x + y)]);
    const uvs = [-1, -1, 2, -1, 2, 2, -1, 2];
    const square = (material, position) =>
      part(new Mesh({ ...SQUARE, uvs }), { color: 'white', ...material }, { ...TILT, scale: 0.6, position });
    return shot(
      [
        square({ texture, wrapU: 'mirror', wrapV: 'clamp', filter: 'nearest', alphaCutoff: 0.4 }, [-1.3, 0.7, 0]),
        square({ color: 'navy', emissive: 'gold', emissiveTexture: texture, emissiveIntensity: 2 }, [0, 0.7, 0]),
        square({ texture, wrapU: 'clamp', wrapV: 'mirror', unlit: true }, [1.3, 0.7, 0]),
        part(sphere({ radius: 0.6 }), { color: 'teal', emissive: '#800' }, { position: [-0.7, -0.8, 0] }),
        part(sphere({ radius: 0.6 }), { color: 'teal', unlit: true }, { position: [0.7, -0.8, 0] }),
      ],
      { fill: 'smooth' },
    );
  },
  mipmaps: () => {
    const texture = image(1024, (x, y) => [255 * ((x + y) % 2), x >> 2, y >> 2, 255]);
    return shot([part(plane({ size: 3 }), { color: 'white', texture })]);
  },
  coplanar: () => shot([decals(1)]),
  'coplanar glass': () => shot([decals(0.5)], {}, { projection: orthographic({ height: 4 }) }),
  'touching glass': () =>
    shot([
      part(box({ size: 1.5 }), { color: 'red', opacity: 0.5 }, { position: [0.75, 0, 0] }),
      part(box({ size: 1.5 }), { color: 'blue', opacity: 0.5 }, { position: [-0.75, 0, 0] }),
      part(box({ size: [4, 0.2, 3] }), { color: 'tan' }, { position: [0, -0.85, 0] }),
    ]),
  'back to back': () => {
    const square = new Mesh(SQUARE);
    const wall = new Scene({ rotation: [-20, 10, 15] });
    wall.add(part(square, { color: 'teal' }));
    wall.add(part(square, { color: 'red' }, { rotation: [0, 180, 20], position: [0.5, 0, 0] }));
    return shot([wall]);
  },
  'far from the origin': () => displaced(1, 5e6),
  tiny: () => displaced(1e-6, 1e-3),
  'from far off': () => shot([decals(1)], {}, { projection: orthographic({ height: 4 }), position: [2e6, 2e6, 4e6] }),
  'on a huge floor': () => shot([...parts(), part(plane({ size: 2e4 }), { color: 'tan' }, { position: [0, -0.4, 0] })]),
  'near and far': () => shot(parts(), {}, { near: 4.6, far: 5.9 }),
  section: () =>
    shot([...parts(), new Section({ normal: [0.3, 0.2, 1], position: [0, 0, 0.2] })], { edges: 'feature' }),
  hatching: () => shot([...parts(), new Section()], { edges: 'feature', fill: 'none' }),
  'lines behind glass': () => ({ ...CONFORMANCE.translucent(), style: { lineWidth: 2 } }),
  'true surfaces': () => shot([part(cylinder({ radius: 1.2, segments: 16 }))], { edges: surfaceEdges() }),
  marks: () =>
    shot([
      part(box({ size: 1.6 })),
      part(
        new Mesh({
          vertices: [
            [-2, 0, 0],
            [0, 0, -0.2],
            [2, 0, 0],
          ],
          points: [0, 1, 2],
          vertexColors: ['red', 'lime', 'blue'],
        }),
        { pointSize: 9 },
      ),
      new Marker({ size: 12, color: 'teal', position: [0, 0.8, 0] }),
      new Marker({ size: 12, color: 'red', position: [0, 0, -0.9] }),
      new Label({ text: 'Front', size: 16, color: 'purple', position: [0, 0, 0.8], offset: [4, 10] }),
      new Label({ text: 'Behind', size: 16, position: [0, 0, -0.9] }),
    ]),
};

/** Parts that hide each other and do not meet, so they have creases, borders, silhouettes and own lines alone. */
export const apart = () =>
  shot([
    part(box({ size: [2.6, 0.6, 1] }), {}, { position: [0, -0.7, 0.6] }),
    part(sphere({ radius: 0.8, segments: 16 }), { lineColor: 'crimson' }, { position: [0.9, 0.5, -0.2] }),
    part(new Mesh(SQUARE), {}, { position: [-1, 0, -1.2] }),
    part(
      new Mesh({
        vertices: [
          [-2, 1.2, 0],
          [2, 0.3, -1.5],
        ],
        edges: [[0, 1]],
        vertexColors: ['red', 'blue'],
      }),
    ),
  ]);

/** A room with things all around the camera, so that every part of a wide view has something in it. */
export function roomThrough(name) {
  const [, projection] = everyProjection(4).find(([own]) => own === name);
  const cube = box({ size: 2.5 });
  const around = ['crimson', 'seagreen', 'royalblue', 'orange', 'purple'].map((color, k) =>
    part(
      cube,
      { color },
      { position: [7 * Math.cos(1.3 * k), 3 * k - 6, 3 + 7 * Math.sin(1.3 * k)], rotation: [9 * k, 30, 0] },
    ),
  );
  return shot([...parts(), ...around], { background: '#fdf6e3' }, { projection, position: [1, 1, 2.6] });
}
