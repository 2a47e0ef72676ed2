import fc from 'fast-check';
import {
  Camera,
  createFrame,
  MeshNode,
  perspective,
  RasterRenderer,
  Scene,
  sphere,
  torus,
  VectorRenderer,
} from 'viewplane';
import { expect, test } from 'vitest';
import { encloses, hitsAt, pointsOf, worldFaces } from '../../../../../tests/support/brute-force';
import { anyDirection, anyRotation, between, range, times, unit } from '../../../../../tests/support/longhand';
import { RenderCache } from '../../pipeline/render-cache';
import { classifyTriangles, OCCLUDED, VISIBLE } from '../../projected/classify-triangles';
import { readStyle } from '../../shading/style';

const SIZE = { width: 200, height: 200 };
const SHAPES = [
  torus({ radius: 0.8, tube: 0.35, segments: 48, sides: 20 }),
  sphere({ radius: 0.7, segments: 40, rings: 20 }),
  sphere({ radius: 0.68, segments: 36, rings: 18 }),
];
const COLORS = ['#ff0000', '#00ff00', '#0000ff'];

function sceneOf(rotation, shift) {
  const scene = new Scene();
  SHAPES.forEach((mesh, i) => {
    scene.add(
      new MeshNode({
        mesh,
        rotation: times(rotation, i + 1),
        position: [i === 2 ? shift : 0, 0, 0],
        material: { color: COLORS[i] },
      }),
    );
  });
  return scene;
}

test('most triangles of a fine mesh are classified without clipping', () => {
  const scene = new MeshNode({ mesh: sphere({ segments: 160, rings: 80 }) });
  const frame = createFrame(scene, new Camera({ projection: perspective(), position: [1, 2, 3] }), SIZE);
  const [projected] = new RenderCache().beginPass(frame, readStyle('test', { edges: 'none' })).projectedScenes;
  const { count, backCount } = projected.primitives;
  const classes = [...classifyTriangles(projected).subarray(0, count)];
  // All of a ball's near side is seen, and none of its far side.
  expect(classes.slice(0, backCount)).not.toContain(VISIBLE);
  expect(classes.slice(backCount)).not.toContain(OCCLUDED);
  expect(classes.filter((kind) => kind === VISIBLE || kind === OCCLUDED).length).toBeGreaterThan(0.6 * count);
});

test('fine meshes that pierce and enclose each other, cut by the near plane, show what a ray meets in both engines', () => {
  const property = fc.property(
    anyRotation,
    between(0.01, 0.4),
    anyDirection,
    fc.constantFrom(undefined, 2.5),
    (rotation, shift, direction, near) => {
      const scene = sceneOf(rotation, shift);
      const camera = new Camera({ projection: perspective(), position: times(unit(direction), 3), near });
      const style = { ...SIZE, fill: 'unlit', edges: 'none' };
      const { fills } = new VectorRenderer(style).render(scene, camera);
      const { data } = new RasterRenderer({ ...style, antialias: false }).render(scene, camera);
      const [faces, view] = [worldFaces(scene), camera.view(SIZE)];
      const rings = fills.map((fill) => fill.rings.map(pointsOf));
      for (const [x, y] of range(40).map((i) => [40 + ((i * 37) % 120), 40 + ((i * 53) % 120)])) {
        const spot = [x + 0.5, y + 0.5];
        const ahead = view.toUvn(view.ray(...spot).direction.map((value, k) => value + view.position[k]))[2];
        const hit = hitsAt(faces, view, ...spot).find(({ distance }) => distance * ahead > (near ?? 0));
        const wanted = hit ? [hit.face.node.material.color] : [];
        const found = fills.filter((_, i) => rings[i].filter((ring) => encloses(ring, spot)).length % 2 === 1);
        expect(found.map(({ color }) => color)).toEqual(wanted);
        expect(COLORS.filter((_, k) => data[4 * (200 * y + x) + k] === 255)).toEqual(wanted);
      }
    },
  );
  fc.assert(property, { numRuns: 4 });
});
