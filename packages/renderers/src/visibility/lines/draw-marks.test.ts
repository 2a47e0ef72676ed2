import { box, Camera, Label, Marker, Mesh, MeshNode, orthographic, Scene, VectorRenderer } from 'viewplane';
import { expect, test } from 'vitest';

const camera = new Camera({ projection: orthographic({ height: 4 }) });

function draw(nodes, style = {}) {
  const scene = new Scene();
  for (const node of [new MeshNode({ mesh: box() }), ...nodes]) scene.add(node);
  return new VectorRenderer({ width: 400, height: 400, ...style }).render(scene, camera);
}

test('a label shows where its anchor does: on a face or beside the solid, not behind it or off the picture', () => {
  const anchors = {
    on: [0.2, 0.2, 0.5],
    corner: [0.5, 0.5, 0.5],
    beside: [1, 0, -3],
    behind: [0, 0, -1],
    inside: [0, 0, 0],
    off: [3, 0, 0],
  };
  const labels = () =>
    Object.entries(anchors).map(([text, position]) => new Label({ text, position, offset: [5, -5] }));
  expect(draw(labels()).labels).toMatchObject([
    { text: 'on', x: 225, y: 175 },
    { text: 'corner' },
    { text: 'beside', x: 305, y: 195 },
  ]);
  expect(draw(labels(), { hidden: 'show' }).labels).toHaveLength(5);
});

test("markers and a mesh's points are hidden too, and points come from back to front in their own colours", () => {
  const cloud = new Mesh({
    vertices: [
      [1, 0, 1],
      [0, 0, -2],
      [1, 0, -1],
    ],
    points: [0, 1, 2],
    vertexColors: ['red', 'lime', 'blue'],
  });
  const { markers } = draw([
    new MeshNode({ mesh: cloud }),
    new Marker({ position: [0, 1, 0], shape: 'square' }),
    new Marker(),
  ]);
  expect(markers).toMatchObject([
    { color: '#0000ff', x: 300 },
    { color: '#ff0000' },
    { shape: 'square', x: 200, y: 100 },
  ]);
});
