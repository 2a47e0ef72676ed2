import { orthographic } from '@viewplane/projections';
import { VectorRenderer } from '@viewplane/renderers';
import { expect, test } from 'vitest';
import { everyProjection } from '../../../../tests/support/every-projection';
import { expectNear, expectRefusal, verticesOf } from '../../../../tests/support/longhand';
import { MeshNode } from '../scene/mesh-node';
import { SceneNode } from '../scene/scene-node';
import { Section } from '../scene/section';
import { box } from '../shapes/polyhedra';
import { Viewer } from '../viewer/viewer';
import { Camera } from '../viewing/camera';
import { dimension } from './dimension';
import { MeasureTool } from './measure-tool';

test.each(everyProjection(2))(
  'under %s, two clicks near corners measure a diagonal, whose text is drawn',
  (_, projection) => {
    const scene = new SceneNode({ scale: 0.1 });
    scene.add(new MeshNode({ mesh: box({ size: [4, 3, 2] }) }));
    const camera = new Camera({ projection, position: [0.3, 0.4, 1.6] });
    const renderer = new VectorRenderer();
    camera.fit(scene, { ...renderer.size, margin: 0.35 });
    const viewer = new Viewer({ scene, camera, renderer, scheduler: () => () => {} });
    const found = [];
    const tool = new MeasureTool({
      viewer,
      format: (value) => `${value.toFixed(2)} m`,
      onMeasure: (one) => found.push(one),
    });
    const corners = [
      [-0.2, -0.15, 0.1],
      [0.2, 0.15, 0.1],
    ];
    for (const [x, y] of corners.map((corner) => viewer.view.project(corner)))
      for (const type of ['down', 'up']) viewer.handle({ type, x: x + 1, y: y - 1 });
    expectNear(
      found.map(({ from, to, distance }) => [from, to, distance]),
      [corners, 0.5],
    );
    expect(renderer.render(scene, camera).labels.map(({ text }) => text)).toEqual(['0.50 m']);
    tool.dispose();
    expect(scene.children.length).toBe(1);
  },
);

test('a dimension stands off at right angles, with its text at its middle', () => {
  const node = dimension({ from: [1, 0, 0], to: [1 + Math.PI, 0, 0], offset: [7, 2, 0] });
  const [label] = node.children;
  expect(label.text).toBe('3.142');
  expectNear(label.localToWorld([0, 0, 0]), [1 + Math.PI / 2, 2, 0]);
  expectNear(
    verticesOf(node.mesh)
      .slice(0, 2)
      .map((vertex) => node.localToWorld(vertex)),
    [1, 2, 0, 1 + Math.PI, 2, 0],
  );
  expectRefusal(() => dimension({ from: [0, 0, 0], to: [0, 0, 0] }), 'invalid-option', /another point/);
});

test("the dimension of a cut face's edge is not cut away with the rest", () => {
  const scene = new SceneNode();
  scene.add(new MeshNode({ mesh: box() }));
  scene.add(new Section({ normal: [0, 1, 0], position: [0, 0.3, 0] }));
  const camera = new Camera({ projection: orthographic({ height: 4 }), position: [0, 1, 5] });
  const renderer = new VectorRenderer();
  const viewer = new Viewer({ scene, camera, renderer, scheduler: () => () => {} });
  new MeasureTool({ viewer });
  for (const [x, y] of [-0.5, 0.5].map((side) => viewer.view.project([side, 0.3, 0.5])))
    for (const type of ['down', 'up']) viewer.handle({ type, x, y });
  expect(renderer.render(scene, camera).lines.visible.some(({ node }) => node.name === 'dimension')).toBe(true);
});

test('a measurement may start in one viewer and end in another, and snaps from as far as its radius', () => {
  const scene = new MeshNode({ mesh: box() });
  const [front, back] = [5, -5].map((z) => {
    const camera = new Camera({ projection: orthographic({ height: 4 }), position: [0, 0, z] });
    return new Viewer({ scene, camera, renderer: new VectorRenderer(), scheduler: () => () => {} });
  });
  const tapAbove = (viewer, corner) => {
    const [x, y] = viewer.view.project(corner);
    for (const type of ['down', 'up']) viewer.handle({ type, x, y: y - 15 });
  };
  const found = [];
  const tool = new MeasureTool({ viewer: front, radius: 20, onMeasure: (one) => found.push(one) });
  tool.listenTo(back);
  tapAbove(front, [0.5, 0.5, 0.5]);
  expect(tool.firstPoint).toEqual([0.5, 0.5, 0.5]);
  tapAbove(back, [-0.5, 0.5, -0.5]);
  expect(tool.firstPoint).toBe(null);
  // The nearer side of the model is its top, and the line clears that by 0.15 of its length.
  expectNear(
    found.map(({ to, distance, offset }) => [to, distance, offset]),
    [[-0.5, 0.5, -0.5], Math.SQRT2, [0, 0.15 * Math.SQRT2, 0]],
  );
  tool.dispose();
  tapAbove(back, [-0.5, 0.5, -0.5]);
  expect(scene.children).toEqual([]);
});
