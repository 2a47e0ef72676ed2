import { AmbientLight, box, Camera, Label, Marker, MeshNode, PointLight, Scene } from '@viewplane/core';
import { orthographic, perspective } from '@viewplane/projections';
import { expect, test } from 'vitest';
import { expectNear, expectRefusal } from '../../../../tests/support/longhand';
import { enginePool } from './engines';

/** The cube is a square of 20 pixels, in the middle. */
const SIZE = { width: 60, height: 40 };
const camera = new Camera({ projection: orthographic({ height: 2 }) });
const engines = enginePool()(() => SIZE);
const cube = (material = { color: 'red' }) => new MeshNode({ mesh: box(), material });
const blank = (width, height) => ({ width, height, data: new Uint8ClampedArray(4 * width * height) });
const inked = ({ data }) => data.filter((byte, i) => i % 4 === 3 && byte > 0).length;
const pixelAt = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];

function sceneOf(...nodes) {
  const scene = new Scene();
  for (const node of nodes) scene.add(node);
  return scene;
}

test('where pixels are half as wide, a square takes twice as many across', () => {
  const changes = { pixelAspect: 0.5, edges: 'none' };
  const xs = engines.draw(cube(), camera, changes).fills[0].rings[0].filter((_, k) => k % 2 === 0);
  expectNear([Math.min(...xs), Math.max(...xs)], [10, 50]);
  expect(inked(engines.rasterize(cube(), camera, changes))).toBe(800);
  expect(inked(engines.rasterize(cube(), camera, { edges: 'none' }))).toBe(400);
  expectRefusal(() => engines.draw(cube(), camera, { pixelAspect: 0 }), 'invalid-option', 'pixelAspect');
});

test('a hybrid picture has only faces in its pixels, and all else in their measure', () => {
  const scene = sceneOf(
    cube({ lineWidth: 3, lineDash: [4, 1] }),
    new Label({ text: 'A', size: 10, position: [1, 0, 0] }),
  );
  const changes = { pixelRatio: 2, background: 'black', underlay: 'transparent' };
  const { faces, lines, labels, plainInk } = engines.hybrid(scene, camera, changes);
  expect(inked(faces)).toBe(1600);
  expect(lines.visible[0]).toMatchObject({ width: 6, dash: [8, 2] });
  expect(labels).toMatchObject([{ text: 'A', size: 20, color: plainInk }]);
  expect(engines.hybrid(scene, camera, changes, faces).faces).toBe(faces);
});

test('a plugin can put the rasteriser together from its parts', () => {
  const scene = sceneOf(cube(), new Label({ text: 'Ab', position: [0, 0, 1] }), new Marker({ position: [1, 0, 0] }));
  const changes = { hidden: 'dashed', background: 'ivory', pixelRatio: 1.5 };
  const tilted = new Camera({ projection: perspective(), position: [1, 2, 3] });
  const { faces, lines, markers, labels } = engines.hybrid(scene, tilted, changes);
  engines.paint(faces, [...lines.hidden, ...lines.visible, ...markers]);
  engines.paint(faces, engines.strokeLabels(labels));
  expect(faces).toEqual(engines.rasterize(scene, tilted, changes));
});

test('paint covers the area of a stroke, and a refusal leaves nothing for the next picture', () => {
  const bar = { points: [2, 5, 12, 5], width: 2, color: 'blue', opacity: 1, cap: 'butt' };
  expectRefusal(() => engines.paint(blank(20, 10), [bar, { x: 1 }]), 'invalid-option', 'paint: each item');
  expectRefusal(() => engines.paint({ width: 2, height: 2, data: [] }, []), 'invalid-option', '16 bytes');
  const [solid, dashed] = [blank(20, 10), blank(20, 10)];
  engines.paint(solid, [bar], { antialias: false });
  engines.paint(dashed, [{ ...bar, dash: [3, 2] }], { antialias: false });
  expect([inked(solid), inked(dashed), pixelAt(solid, 4, 4)]).toEqual([20, 12, [0, 0, 255, 255]]);
});

test('dashesOf cuts a line, and refuses what would never end', () => {
  const points = [0, 0, 8, 0];
  expect(engines.dashesOf({ points, dash: [3, 2] })).toEqual([
    [0, 0, 3, 0],
    [5, 0, 8, 0],
  ]);
  expect(engines.dashesOf({ points, dash: [] })).toEqual([points]);
  for (const line of [
    { points, dash: [0, 0] },
    { points, dash: [1, -1] },
    { points: [0, 0, Infinity, 0], dash: [1] },
    null,
  ])
    expectRefusal(() => engines.dashesOf(line), 'invalid-option', 'dashesOf');
  expectRefusal(() => engines.dashesOf({ points, dash: [1e-12] }), 'too-large', 'make them longer');
});

test("a frame's default lights and material give the colour that the rasteriser paints", () => {
  const { meshes, lighting, style } = engines.frame(cube({}), camera);
  const light = lighting.directional.reduce(
    (sum, { toward, color }) => sum + toward[2] * color[0],
    lighting.ambient[0],
  );
  const painted = pixelAt(engines.rasterize(cube({}), camera), 30, 20);
  for (const k of [0, 1, 2]) expect(Math.abs(meshes[0].materials[0].color[k] * light - painted[k])).toBeLessThan(1);
  expect(style).toMatchObject({ fill: 'flat', crease: 30 });
});

test("a scene's own lights replace the default ones, in camera space", () => {
  const scene = sceneOf(new AmbientLight({ color: 'red', intensity: 1 }), new PointLight({ position: [1, 0, 0] }));
  const { ambient, directional, point } = engines.frame(scene, camera).lighting;
  expectNear(
    [ambient, point[0].position],
    [
      [1, 0, 0],
      [1, 0, -5],
    ],
  );
  expect(directional).toEqual([]);
});
