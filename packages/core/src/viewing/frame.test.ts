import { perspective } from '@viewplane/projections';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../tests/support/longhand';
import { Label, Marker } from '../scene/annotations';
import { PointLight } from '../scene/lights';
import { MeshNode } from '../scene/mesh-node';
import { Scene } from '../scene/scene';
import { box } from '../shapes/polyhedra';
import { Camera } from './camera';
import { createFrame } from './frame';

const SIZE = { width: 8, height: 6 };
const camera = new Camera({ projection: perspective() });

test('a frame lists the visible nodes by kind, in scene order, where they stood when it was made', () => {
  const scene = new Scene({ position: [1, 0, 0] });
  const part = (name, visible) => new MeshNode({ name, visible, mesh: box(), position: [1, 0, 0] });
  scene
    .add(part('a'))
    .add(part('b'))
    .add(new Label({ name: 'c', text: '' }));
  scene.add(part('hidden', false)).add(new PointLight({ name: 'hidden too' }));
  scene
    .add(part('d'))
    .add(new PointLight({ name: 'e' }))
    .add(new Marker({ name: 'f' }));
  const { meshes, labels, lights, markers } = createFrame(scene, camera, SIZE);
  scene.position = [9, 0, 0];
  const listed = [meshes, labels, lights, markers].map((items) =>
    items.map(({ node, worldMatrix }) => node.name + worldMatrix[12]),
  );
  expect(listed).toEqual([['a2', 'b3', 'd2'], ['c3'], ['e2'], ['f2']]);
});

test('a bare mesh, or swapped arguments, are refused', () => {
  expectRefusal(() => createFrame(box(), camera, SIZE), 'invalid-option', 'a Mesh goes in a MeshNode');
  expectRefusal(() => createFrame(camera, new Scene(), SIZE), 'invalid-option', 'the camera must be a Camera');
});

test('a reverse perspective is refused by name, but an ordinary eye may stand ahead of the camera', () => {
  // The eye is at n = `at`, and w grows along the gaze where `sign` is 1.
  const cameraWith = (at, sign) => {
    const matrix = ({ distance }) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -sign, 0, 0, 0, -sign * at(distance)];
    return new Camera({ projection: { name: 'icon', matrix } });
  };
  const [scene, size] = [new MeshNode({ mesh: box() }), { width: 4, height: 3 }];
  for (const camera of [cameraWith((d) => 3 * d, -1), cameraWith((d) => 3 * d, 1), cameraWith(() => 20, -1)]) {
    expect(() => createFrame(scene, camera, size)).toThrow(/projection "icon": .* reverse perspective/);
    expect(() => camera.fit(scene, size)).toThrow('reverse perspective');
  }
  expect(
    createFrame(
      scene,
      cameraWith(() => 20, 1),
      size,
    ).view.eye[2],
  ).toBeCloseTo(-15);
});
