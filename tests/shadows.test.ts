// Shadows against rays that are cast to each light through every face in turn.
import fc from 'fast-check';
import {
  AmbientLight,
  box,
  Camera,
  DirectionalLight,
  fisheye,
  Ground,
  MeshNode,
  orthographic,
  PageRenderer,
  PointLight,
  parseColor,
  plane,
  RasterRenderer,
  Scene,
  Section,
  sphere,
  VectorRenderer,
} from 'viewplane';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { makeNode, optionsOf, typeOf } from '../packages/core/src/worker/node-types';
import { ShadowTrees } from '../packages/renderers/src/projected/shadows/shadow-trees';
import { anyCamera, anyHeap, encloses, hitsAt, onFace, pointsOf, sidesOf, worldFaces } from './support/brute-force';
import { anyDirection, dot, minus, norm, plus, range, times, unit } from './support/longhand';

const SIZE = { width: 60, height: 45 };
const STYLE = { ...SIZE, edges: 'none', shadows: true } as const;
const [AMBIENT, STRENGTH] = [0.2, 0.4];

afterEach(() => vi.restoreAllMocks());

function sceneOf(...nodes) {
  const scene = new Scene();
  for (const node of nodes) scene.add(node);
  return scene;
}

const part = (mesh, position, material = {}) =>
  new MeshNode({ mesh, position, material: { color: 'white', ...material } });
const fillsAt = ({ fills }, x, y) =>
  fills.filter(({ rings }) => rings.filter((ring) => encloses(pointsOf(ring), [x, y])).length % 2 === 1);
const areaOf = (fills) =>
  fills
    .flatMap(({ rings }) => rings.flatMap((ring) => sidesOf(pointsOf(ring))))
    .reduce((sum, [p, q]) => sum + (p[0] * q[1] - p[1] * q[0]) / 2, 0);

function wayTo(light, point) {
  const way = light.type === 'point' ? minus(light.position, point) : times(light.direction, -1e9);
  return [unit(way), norm(way)];
}

function isBlocked(faces, point, light) {
  const [toward, reach] = wayTo(light, point);
  return faces.some((face) => {
    const distance = dot(minus(face.corners[0], point), face.normal) / dot(toward, face.normal);
    return distance > 1e-9 && distance < reach && onFace(face, plus(point, times(toward, distance)));
  });
}

describe('each point has the light that rays find', () => {
  const anyLight = fc
    .tuple(anyDirection, fc.constantFrom(0, 0.5, 5))
    .map(([direction, distance]) =>
      distance
        ? new PointLight({ position: times(unit(direction), distance), intensity: STRENGTH })
        : new DirectionalLight({ direction, intensity: STRENGTH }),
    );
  const anyView = fc.oneof(
    anyCamera,
    anyDirection.map((direction) => new Camera({ projection: fisheye(), position: times(unit(direction), 1.2) })),
  );

  /** Flat shading lights a face as at the mean of its corners. */
  function colorAt(faces, lights, view, x, y) {
    const ray = view.ray(x, y);
    const [hit] = ray ? hitsAt(faces, view, x, y) : [];
    if (!hit) return null;
    const { corners, normal, node } = hit.face;
    const point = plus(ray.origin, times(ray.direction, hit.distance));
    const seen = times(normal, -Math.sign(dot(normal, ray.direction)));
    const middle = times(corners.reduce(plus), 1 / corners.length);
    const shares = lights.map((light) => Math.max(0, dot(seen, wayTo(light, middle)[0])));
    const blocked = lights.map((light, i) => shares[i] > 0.1 && isBlocked(faces, point, light));
    if (shares.some((share) => share > 0 && share <= 0.1)) return null;
    const level = shares.reduce((sum, share, i) => sum + (blocked[i] ? 0 : STRENGTH * share), AMBIENT);
    return {
      rgb: parseColor(node.material.color)
        .slice(0, 3)
        .map((byte) => byte * level),
      isShadowed: blocked.includes(true),
    };
  }

  test('in vectors and in pixels, under one or two lights and any projection', () => {
    let shadowed = 0;
    const property = fc.property(
      anyHeap,
      anyView,
      fc.array(anyLight, { minLength: 1, maxLength: 2 }),
      (heap, camera, lights) => {
        const faces = worldFaces(heap);
        const scene = sceneOf(
          heap.clone(),
          new AmbientLight({ intensity: AMBIENT }),
          ...lights.map((light) => light.clone()),
        );
        const view = camera.view(SIZE);
        const drawing = new VectorRenderer(STYLE).render(scene, camera);
        const { data } = new RasterRenderer({ ...STYLE, antialias: false }).render(scene, camera);
        const differs = (a, b) => !a || range(3).some((k) => Math.abs(a[k] - b[k]) > 1);
        for (let y = 0.5; y < SIZE.height; y += 2) {
          for (let x = 0.5; x < SIZE.width; x += 2) {
            const wanted = colorAt(faces, lights, view, x, y);
            if (!wanted) continue;
            shadowed += +wanted.isShadowed;
            const [fill] = fillsAt(drawing, x, y);
            const found = [fill && parseColor(fill.color), data.subarray(4 * ((y - 0.5) * SIZE.width + x - 0.5))];
            if (!found.some((color) => differs(color, wanted.rgb))) continue;
            // Only on a border may they differ. A curved one is drawn as chords.
            const reach = view.projection.domain ? 0.2 : 1e-3;
            const around = range(16).map((i) =>
              colorAt(faces, lights, view, x + reach * Math.cos(i), y + reach * Math.sin(i)),
            );
            expect(
              around.some((other) => differs(other?.rgb, wanted.rgb)),
              `at ${x}, ${y}: ${wanted.rgb}, not ${found.map((color) => color?.slice(0, 3))} (${view.projection.name})`,
            ).toBe(true);
          }
        }
      },
    );
    fc.assert(property, { numRuns: 25, endOnFailure: true });
    expect(shadowed).toBeGreaterThan(200);
  });
});

/** From above, with 10 pixels to a unit, and the origin in the middle. */
const plan = (at = [0, 0, 0], scale = 1) =>
  new Camera({
    projection: orthographic({ height: 4.5 * scale }),
    position: plus(at, [0, 9 * scale, 0]),
    target: at,
    up: [0, 0, -1],
  });
/** It moves a shadow along x by its caster's height. */
const sun = (options = {}) => new DirectionalLight({ direction: [1, -1, 0], ...options });
const cube = (material = {}) => part(box(), [0, 0.5, 0], material);
const draw = (scene, options = {}, camera = plan()) =>
  new VectorRenderer({ ...STYLE, ...options }).render(scene, camera);
const onGround = ({ fills }) => fills.filter(({ node }) => node instanceof Ground);

describe('a ground', () => {
  test('shows only the shadow, which under a sun at 45° is as long as the cube is high', () => {
    const [fill, ...rest] = onGround(draw(sceneOf(cube(), sun(), new Ground({ color: 'navy', opacity: 0.4 }))));
    expect(rest).toEqual([]);
    expect(fill).toMatchObject({ color: '#000080', opacity: 0.4 });
    expect(areaOf([fill])).toBeCloseTo(100, 4);
  });

  test('has a shadow that a lamp magnifies, by similar triangles', () => {
    const scene = sceneOf(part(plane(), [0, 1, 0]), new PointLight({ position: [0, 2, 0] }), new Ground());
    expect(areaOf(onGround(draw(scene)))).toBeCloseTo(400 - 100, 4);
  });

  test.each([
    [1e-6, 0],
    [1, 5e6],
  ])('has the same shadow at a scale of %d, %d from the origin', (scale, far) => {
    const scene = sceneOf(cube(), sun(), new Ground());
    Object.assign(scene, { scale: [scale, scale, scale], position: [far, far, far] });
    expect(areaOf(onGround(draw(scene, {}, plan([far, far, far], scale))))).toBeCloseTo(100, 3);
  });

  test('changes no line or bounds, even where the model goes through it', () => {
    const camera = new Camera({ projection: orthographic({ height: 4 }), position: [2, 3, 4] });
    const [bare, grounded] = [[], [new Ground({ position: [0, 0.2, 0] })]].map((more) =>
      sceneOf(cube(), sun(), ...more),
    );
    const [before, after] = [bare, grounded].map((scene) => draw(scene, { edges: 'feature' }, camera));
    const lengthOf = ({ lines }) =>
      lines.visible
        .flatMap(({ points }) => sidesOf(pointsOf(points)).slice(0, -1))
        .reduce((sum, [p, q]) => sum + Math.hypot(p[0] - q[0], p[1] - q[1]), 0);
    expect(onGround(after)).toHaveLength(1);
    expect(lengthOf(after)).toBeCloseTo(lengthOf(before), 6);
    expect(grounded.worldBounds()).toEqual(bare.worldBounds());
  });

  test('gives way to a floor that lies in it, whichever way that faces', () => {
    for (const turn of [0, 180]) {
      const floor = new MeshNode({ mesh: plane({ size: 8 }), rotation: [turn, 0, 0] });
      expect(onGround(draw(sceneOf(floor, cube(), sun(), new Ground())))).toEqual([]);
    }
  });

  test('is not seen from below, or without the option', () => {
    const scene = sceneOf(cube(), sun(), new Ground());
    expect(
      onGround(draw(scene, {}, new Camera({ projection: orthographic({ height: 5 }), position: [1, -3, 1] }))),
    ).toEqual([]);
    expect(onGround(draw(scene, { shadows: false }))).toEqual([]);
  });

  test('is hatched for a pen, with as much line as the area over the spacing', () => {
    const scene = sceneOf(part(box({ size: 40 }), [0, 20, 0]), sun(), new Ground());
    const camera = new Camera({ projection: orthographic(), position: [0, 99, 0], up: [0, 0, -1] });
    const { lines } = new PageRenderer({ scale: '1:1', fill: 'none', shadows: true }).render(scene, camera);
    const hatching = lines.visible.filter(({ role }) => role === 'shading');
    expect(hatching.every(({ node }) => node instanceof Ground)).toBe(true);
    expect(hatching.reduce((sum, { points }) => sum + points[2] - points[0], 0)).toBeCloseTo((40 * 40) / 0.8, 2);
  });
});

describe('on a floor', () => {
  const floor = () => part(plane({ size: 8 }), [0, 0, 0]);
  const levelAt = (scene, x) => parseColor(fillsAt(draw(scene), 30 + 10 * x, 22.1)[0].color)[0] / (255 * Math.SQRT1_2);

  test('each pane of glass lets through what its opacity leaves', () => {
    const panes = [part(plane(), [-1, 1, 0], { opacity: 0.5 }), part(plane(), [-1.5, 2, 0], { opacity: 0.2 })];
    const scene = sceneOf(floor(), sun(), ...panes);
    for (const [x, share] of [
      [-0.25, 0.5],
      [0.25, 0.4],
      [0.75, 0.8],
      [1.25, 1],
    ])
      expect(levelAt(scene, x)).toBeCloseTo(share, 1.8);
  });

  test('what a section removes casts nothing, in a draft either', () => {
    const cut = sceneOf(cube(), new Section({ position: [0, 0.5, 0], normal: [0, 1, 0] }));
    const scene = sceneOf(floor(), sun(), cut);
    const { data } = new RasterRenderer(STYLE).draft(scene, plan(), 1).pixels;
    expect([37, 42].map((x) => data[4 * (22 * 60 + x)])).toEqual([0, 180]);
    expect([0.75, 1.25].map((x) => Math.round(levelAt(scene, x)))).toEqual([0, 1]);
  });

  test('a light may be told not to cast, and a decal casts nothing on what it lies in', () => {
    expect(levelAt(sceneOf(floor(), cube(), sun({ castShadow: false })), 1)).toBeCloseTo(1, 2);
    expect(levelAt(sceneOf(part(plane(), [0, 1e-8, 0]), floor(), sun()), 0.1)).toBeCloseTo(1, 2);
  });

  test("a shadow's edge is anti-aliased", () => {
    const scene = sceneOf(floor(), sun(), part(box(), [0.025, 0.5, 0]));
    const { data } = new RasterRenderer(STYLE).render(scene, plan());
    expect([44, 45, 46].map((x) => data[4 * (22 * 60 + x)])).toEqual([0, 135, 180]);
  });

  test('shadows are kept while only the camera moves, and found again after any other change', () => {
    const [block, light] = [cube(), sun()];
    const scene = sceneOf(floor(), block, light, new Ground({ position: [0, -1, 0] }));
    const renderer = new VectorRenderer(STYLE);
    renderer.render(scene, plan());
    const grow = vi.spyOn(ShadowTrees.prototype, 'grow');
    renderer.render(
      scene,
      new Camera({
        projection: orthographic({ height: 3 }),
        position: [0.1, 9, 0],
        up: [1, 0, 1],
        target: [0.1, 0, 0],
      }),
    );
    expect(grow).not.toHaveBeenCalled();
    for (const change of [
      () => Object.assign(block, { position: [-1, 0.5, 0] }),
      () => Object.assign(light, { direction: [1, -2, 1] }),
      () => Object.assign(block, { material: { opacity: 0.3 } }),
      () => block.mesh.update(() => block.mesh.vertices.set(block.mesh.vertices.map((value) => value / 2))),
    ]) {
      change();
      expect(renderer.render(scene, plan())).toEqual(draw(scene));
      expect(grow).toHaveBeenCalled();
    }
  });
});

test('a coarse ball casts nothing on itself, so its terminator is as smooth as its normals', () => {
  const scene = sceneOf(
    part(sphere({ radius: 2, segments: 10 }), [0, 0, 0]),
    new DirectionalLight({ direction: [1, -0.2, 0.4] }),
  );
  const [without, withShadows] = [false, true].map(
    (shadows) => new RasterRenderer({ ...STYLE, fill: 'smooth', crease: 60, shadows }).render(scene, plan()).data,
  );
  expect(withShadows).toEqual(without);
});

test("a ground and a light that does not cast survive a clone, and a worker's copy", () => {
  const nodes = [new Ground({ normal: [0, 0, 1], color: 'navy', opacity: 0.4 }), sun({ castShadow: false })];
  const posted = (node) => makeNode(typeOf(node), structuredClone(optionsOf(node, typeOf(node))));
  for (const [ground, light] of [nodes.map((node) => node.clone()), nodes.map(posted)]) {
    expect(ground).toBeInstanceOf(Ground);
    expect(ground).toMatchObject({ normal: [0, 0, 1], color: 'navy', opacity: 0.4 });
    expect(light.castShadow).toBe(false);
  }
});
