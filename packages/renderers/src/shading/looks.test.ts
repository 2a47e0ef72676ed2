import { box, Camera, Ground, MeshNode, orthographic, Scene, Section, standardView } from 'viewplane';
import { expect, test } from 'vitest';
import { RasterRenderer, VectorRenderer } from '../pipeline';
import { looks } from './looks';

const size = { width: 120, height: 120 };
const scene = new Scene();
const cube = scene.add(new MeshNode({ mesh: box(), material: { color: '#c04040' } }));
scene.add(new Ground({ position: [0, -0.5, 0] }));
const camera = new Camera({ projection: orthographic({ height: 3 }) }).lookFrom(standardView('three-quarter'));

function colorsAt(look, points) {
  const { data } = new RasterRenderer({ ...size, background: 'white', ...look }).render(scene, camera);
  return points.map((point) => {
    const [x, y] = camera.view(size).project(point).map(Math.floor);
    return [...data.subarray(4 * (y * size.width + x)).subarray(0, 3)];
  });
}

test.each(['technical', 'toon', 'blueprint', 'studio'])('%s has a light top, and a darker front and side', (name) => {
  const faces = colorsAt(looks[name], [
    [0, 0.5, 0],
    [0, 0, 0.5],
    [0.5, 0, 0],
  ]);
  const [top, front, side] = faces.map(([red, green, blue]) => red + green + blue);
  expect(top).toBeGreaterThan(front + 15);
  expect(front).toBeGreaterThan(side + 15);
  // Only these keep the model's own colour.
  expect(faces[1][0] > faces[1][2]).toBe(name === 'toon' || name === 'studio');
});

test.each(['toon', 'studio'])('%s casts its shadow to the right, where it can be seen', (name) => {
  const [right, left] = colorsAt(looks[name], [
    [0.62, -0.5, -0.3],
    [-0.9, -0.5, 0.8],
  ]);
  expect(right[1]).toBeLessThan(left[1] - 30);
});

test('ink needs one pen and no fill', () => {
  const { fills, lines } = new VectorRenderer({ ...size, ...looks.ink }).render(scene, camera);
  expect(fills).toEqual([]);
  expect(new Set(lines.visible.map(({ color }) => color)).size).toBe(1);
  expect(lines.visible.filter(({ role }) => role === 'shading').length).toBeGreaterThan(10);
});

test('a cut is hatched in the looks whose parts have one colour', () => {
  const cut = cube.clone();
  cut.add(new Section());
  const isHatched = (name) =>
    new VectorRenderer({ ...size, ...looks[name] })
      .render(cut, camera)
      .lines.visible.some(({ role }) => role === 'hatch');
  expect(Object.keys(looks).filter(isHatched)).toEqual(['technical', 'ink', 'blueprint']);
});

test('no program can change a look for the others', () => {
  expect(() => Object.assign(looks.studio.lights[0], { intensity: 9 })).toThrow(TypeError);
});
