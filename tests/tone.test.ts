import {
  AmbientLight,
  box,
  Camera,
  cylinder,
  type DrawingLine,
  fisheye,
  Mesh,
  MeshNode,
  orthographic,
  parseColor,
  perspective,
  RasterRenderer,
  type RasterRendererOptions,
  Scene,
  type SceneNode,
  type StyleLight,
  sphere,
  surfaceEdges,
  VectorRenderer,
} from 'viewplane';
import { describe, expect, test } from 'vitest';

const SIZE = { width: 100, height: 100 };
const FLAT = { ...SIZE, edges: 'none', antialias: false } as const;
const HEADLIGHT: StyleLight[] = [{ type: 'directional' }];

/** 100 pixels are 2 units, so a unit sphere fills the picture. */
const front = (): Camera => new Camera({ projection: orthographic({ height: 2 }), position: [0, 0, 5] });
const ball = (material = {}): MeshNode => new MeshNode({ mesh: sphere({ radius: 1, segments: 64 }), material });
const wall = (material = {}): MeshNode => new MeshNode({ mesh: box({ size: [4, 4, 1] }), material });

function draw(scene: SceneNode, camera: Camera, options: RasterRendererOptions): (x: number, y: number) => number[] {
  const { data, width } = new RasterRenderer({ ...FLAT, ...options }).render(scene, camera);
  return (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
}

describe("a style's lights and colours", () => {
  test.each([
    ['camera', [0, 0, -1], 200],
    ['upright', [0, 0, -1], 120],
    ['upright', [0, -1, 0], 160],
    ['world', [-1, 0, 0], 120],
  ] as const)('a light in %s space along %j', (space, direction, level) => {
    // The middle of the ball faces the camera, which is at cosines of 0.6 to x and 0.8 to its up, z.
    const camera = new Camera({ projection: orthographic({ height: 2 }), position: [3, 0, 4], up: [0, 0, 1] });
    const lights = [{ type: 'directional', direction, space }] as const;
    const [red] = draw(ball({ color: '#c8c8c8' }), camera, { lights, fill: 'smooth' })(50, 50);
    expect(Math.abs(red - level)).toBeLessThan(3);
  });

  test("a scene's own lights win", () => {
    const scene = new Scene();
    scene.add(wall({ color: '#c8c8c8' }));
    scene.add(new AmbientLight({ intensity: 0.5 }));
    expect(draw(scene, front(), { lights: HEADLIGHT })(50, 50)).toEqual([100, 100, 100]);
  });

  test('faceColor fills in, overrideColor replaces, and a materialOverride wins over both', () => {
    const at = (node: MeshNode, style: object): number[] => draw(node, front(), { fill: 'unlit', ...style })(50, 50);
    expect(at(wall(), { faceColor: 'lime' })).toEqual([0, 255, 0]);
    const node = wall({ color: 'red', emissive: 'blue' });
    expect(at(node, { faceColor: 'lime' })).toEqual([255, 0, 255]);
    expect(at(node, { overrideColor: 'lime' })).toEqual([0, 255, 0]);
    node.materialOverride = { color: 'blue' };
    expect(at(node, { overrideColor: 'lime' })).toEqual([0, 0, 255]);
  });

  test.each([
    [{ bands: 1 }, 'bands must be a whole number at least 2'],
    [{ occlusion: 2 }, 'occlusion must be a number at least 0 and at most 1'],
    [{ lights: [{ type: 'spot' }] }, 'lights[0].type cannot be "spot"'],
    [{ lights: [{ type: 'directional', direction: [0, 0, 0] }] }, 'lights[0].direction must be a direction'],
    [{ hatchAlong: 'surfaces' }, 'hatchAlong cannot be'],
  ])('refuses %j', (style, message) => expect(() => new VectorRenderer(style as never)).toThrow(message));
});

describe('highlights', () => {
  const material = { color: 'black', specular: 'white', shininess: 20 };
  const style = { lights: HEADLIGHT, fill: 'smooth', highlights: true } as const;

  test('follow cosⁿ across a sphere, and only where they are asked for', () => {
    const at = draw(ball(material), front(), style);
    for (const x of [50, 58, 65, 75]) {
      const cosine = Math.sqrt(1 - ((x + 0.5 - 50) / 50) ** 2);
      expect(Math.abs(at(x, 50)[0] - 255 * cosine ** 20)).toBeLessThan(4);
    }
    expect(draw(ball(material), front(), { ...style, highlights: false })(50, 50)).toEqual([0, 0, 0]);
  });

  test.each([
    ['perspective', perspective({ fov: 90 }), (r: number) => Math.atan(r)],
    ['fisheye', fisheye({ fov: 90 }), (r: number) => (r * Math.PI) / 4],
  ])('on a flat face follow the sight line under %s', (_, projection, angleAt) => {
    const at = draw(wall(material), new Camera({ projection, position: [0, 0, 2] }), { ...style, fill: 'flat' });
    for (const x of [50, 70, 90])
      expect(Math.abs(at(x, 50)[0] - 255 * Math.cos(angleAt((x - 49.5) / 50) / 2) ** 20)).toBeLessThan(3);
  });
});

describe('bands', () => {
  const style = { lights: HEADLIGHT, fill: 'smooth', bands: 3, edges: 'none' } as const;

  test('are rings with exact radii in vectors', () => {
    const { fills } = new VectorRenderer({ ...SIZE, ...style }).render(ball({ color: '#c8c8c8' }), front());
    expect(fills.map(({ color }) => parseColor(color)[0]).sort((a, b) => a - b)).toEqual([0, 100, 200]);
    const [ring, ...others] = fills.find(({ color }) => color === '#c8c8c8')?.rings ?? [];
    expect(others).toEqual([]);
    for (let at = 0; at < ring.length; at += 2)
      expect(Math.abs(Math.hypot(ring[at] - 50, ring[at + 1] - 50) - 50 * Math.sqrt(1 - 4 / 9))).toBeLessThan(0.3);
  });

  test('have just those tones in pixels, and anti-aliased borders inside one triangle', () => {
    const mesh = new Mesh({
      vertices: [-9, -9, 0, 9, -9, 0, 0, 9, 0],
      faces: [[0, 1, 2]],
      normals: [-1, 0, 0.1, 1, 0, 0.1, 0.6, 0, 0.1],
    });
    const tones = (antialias: boolean): Set<number> => {
      const at = draw(new MeshNode({ mesh, material: { color: '#c8c8c8' } }), front(), { ...style, antialias });
      return new Set(Array.from({ length: 10_000 }, (_, i) => at(i % 100, Math.floor(i / 100))[0]));
    };
    expect([...tones(false)].sort((a, b) => a - b)).toEqual([0, 100]);
    expect(tones(true).size).toBeGreaterThan(6);
  });
});

describe('ambient occlusion', () => {
  const style = { width: 200, height: 200, fill: 'unlit', faceColor: 'white', occlusion: true } as const;

  /** A block whose underside is `gap` before a wall, seen from the right. */
  function corner(scale: number, gap: number, projection = perspective({ fov: 30 })): ReturnType<typeof draw> {
    const scene = new Scene({ scale: [scale, scale, scale] });
    scene.add(new MeshNode({ mesh: box({ size: [40, 40, 1] }), position: [0, 0, -0.5] }));
    scene.add(new MeshNode({ mesh: box({ size: [1, 40, 1] }), position: [-0.5, 0, 0.5 + gap] }));
    return draw(scene, new Camera({ projection, position: [4 * scale, 0, 6 * scale] }), style);
  }
  const rowOf = (at: ReturnType<typeof draw>, y = 100): number[] => Array.from({ length: 200 }, (_, x) => at(x, y)[0]);

  test.each([
    ['perspective', perspective({ fov: 30 })],
    ['orthographic', orthographic({ height: 4 })],
    ['fisheye', fisheye({ fov: 30 })],
  ])('fades from the foot of a wall with no noise under %s', (_, projection) => {
    const at = corner(1, 0, projection as never);
    const row = rowOf(at);
    expect(row[101]).toBeLessThan(190);
    expect(row[140]).toBe(255);
    for (let x = 102; x < 140; x++) expect(row[x + 1]).toBeGreaterThanOrEqual(row[x] - 1);
    for (let y = 90; y < 110; y++) expect(Math.abs(at(106, y)[0] - row[106])).toBeLessThan(3);
  });

  test('is the same at any scale', () => {
    const row = rowOf(corner(1, 0));
    for (const scale of [1e-6, 1e5])
      for (const [x, level] of rowOf(corner(scale, 0)).entries()) expect(Math.abs(level - row[x])).toBeLessThan(2);
  });

  test('leaves no halo around what stands far in front', () => expect(Math.min(...rowOf(corner(1, 1)))).toBe(255));
});

describe('hatching along a surface', () => {
  const dim: StyleLight[] = [{ type: 'ambient', intensity: 0.7 }];
  const style = { width: 200, height: 200, hatch: 4, hatchAlong: 'surface', lights: dim } as const;
  const hatch = (node: SceneNode, camera = front(), options = {}): DrawingLine[] =>
    new VectorRenderer({ ...style, ...options })
      .render(node, camera)
      .lines.visible.filter(({ role }) => role === 'shading');

  test.each([['feature'], [surfaceEdges()]])(
    "runs down a cylinder's rulings from end to end, evenly spaced",
    (edges) => {
      const places = hatch(new MeshNode({ mesh: cylinder({ radius: 0.5, height: 1.5 }) }), front(), { edges }).map(
        ({ points }) => {
          expect(points).toHaveLength(4);
          expect(points[2]).toBeCloseTo(points[0], 1);
          expect([points[1], points[3]].map(Math.round).sort((a, b) => a - b)).toEqual([25, 175]);
          return points[0];
        },
      );
      places.sort((a, b) => a - b);
      expect(places.length).toBeGreaterThanOrEqual(24);
      for (let i = 1; i < places.length; i++) expect(places[i] - places[i - 1]).toBeCloseTo(4, 1);
    },
  );

  test("follows a sphere's parallels, and stays within its outline", () => {
    const strokes = hatch(ball());
    expect(strokes.length).toBeGreaterThan(40);
    for (const { points } of strokes) {
      for (let at = 0; at < points.length; at += 2)
        expect(Math.hypot(points[at] - 100, points[at + 1] - 100)).toBeLessThan(100.01);
      if (Math.abs(points[1] - 100) < 70) expect(Math.abs(points[1] - (points.at(-1) as number))).toBeLessThan(2);
    }
  });

  test('is straight on a plane, as it is along the picture', () => {
    const [along, across] = ['surface', 'picture'].map((hatchAlong) => hatch(wall(), front(), { hatchAlong }));
    expect(along.length).toBeGreaterThan(60);
    expect(along.map(({ points }) => points)).toEqual(across.map(({ points }) => points));
  });

  test('darkens a shadow', () => {
    const scene = new Scene();
    scene.add(wall());
    scene.add(new MeshNode({ mesh: box({ size: [0.5, 0.5, 0.5] }), position: [2, 0, 2.5] }));
    const lights = [{ type: 'directional', direction: [-1, 0, -1], intensity: 2 }];
    expect(hatch(scene, front(), { lights })).toEqual([]);
    const values = hatch(scene, front(), { lights, shadows: true }).flatMap(({ points }) => points);
    const [xs, ys] = [0, 1].map((axis) => values.filter((_, k) => k % 2 === axis));
    expect([Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)].map(Math.round)).toEqual([
      50, 150, 75, 125,
    ]);
  });
});
