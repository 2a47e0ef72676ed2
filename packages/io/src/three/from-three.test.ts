import { projections } from '@viewplane/projections';
import fc from 'fast-check';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { listen, polygonsOf } from '../../../../tests/support/model-files';
import { parseScene } from '../scene-file/parse-scene';
import { writeScene } from '../scene-file/write-scene';
import { fromThree } from './from-three';

const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);
const triple = (min, max) => fc.tuple(between(min, max), between(min, max), between(min, max));
const pose = fc.record({ position: triple(-2, 2), rotation: triple(-3, 3), scale: triple(0.5, 1.5) });
const paint = (options) => new THREE.MeshBasicMaterial(options);

function place(object, { position, rotation, scale }) {
  object.position.set(...position);
  object.rotation.set(...rotation);
  object.scale.set(...scale);
  return object;
}

test('every vertex lands on the pixel that three.js puts it on, also after saving', () => {
  const size = { width: 300, height: 200 };
  fc.assert(
    fc.property(
      pose,
      pose,
      pose,
      fc.boolean(),
      between(0.5, 2),
      fc.boolean(),
      (outer, inner, rig, parallel, zoom, offset) => {
        const scene = new THREE.Scene();
        const mesh = place(new THREE.Mesh(new THREE.TetrahedronGeometry(), paint()), inner);
        scene.add(place(new THREE.Group(), outer).add(mesh));
        const camera = parallel
          ? new THREE.OrthographicCamera(-5, 7, 3, -5, 0.1, 99)
          : new THREE.PerspectiveCamera(50, 1.5, 0.1, 99);
        scene.add(place(new THREE.Group(), { ...rig, scale: [1, 1, 1] }).add(camera));
        camera.position.set(9, 12, 15);
        camera.lookAt(0, 0, 0);
        camera.rotateZ(rig.scale[0]);
        camera.zoom = zoom;
        if (offset) camera.setViewOffset(600, 400, 50, 130, 300, 200);
        camera.updateProjectionMatrix();
        const copy = fromThree(scene);
        const saved = parseScene(writeScene(copy), { projections });
        const cameraIn = (root) => root.find((node) => node.kind === 'camera');
        for (const ours of [fromThree(camera), cameraIn(copy), cameraIn(saved)]) {
          for (const [i, corner] of polygonsOf(copy).flat().entries()) {
            const { x, y } = mesh.localToWorld(mesh.getVertexPosition(i, new THREE.Vector3())).project(camera);
            expect(ours.view(size).project(corner).slice(0, 2)).toEqual(
              [150 * (1 + x), 100 * (1 - y)].map((v) => expect.closeTo(v, 7)),
            );
          }
        }
      },
    ),
    { numRuns: 40 },
  );
});

test('keeps names, visibility, colours and sharing', () => {
  const geometry = new THREE.BoxGeometry();
  const a = Object.assign(new THREE.Mesh(geometry, paint({ color: '#c9a227', transparent: true, opacity: 0.5 })), {
    name: 'a',
  });
  const b = Object.assign(new THREE.Mesh(geometry, paint({ color: 'tomato', opacity: 0.5 })), { visible: false });
  const [first, second] = fromThree(new THREE.Group().add(a, b)).children;
  const basic = { unlit: true, cull: true, backLines: true };
  expect([first.name, first.material, second.visible, second.material]).toEqual([
    'a',
    { color: '#c9a227', opacity: 0.5, ...basic },
    false,
    { color: '#ff6347', ...basic },
  ]);
  expect(first.mesh).toBe(second.mesh);
});

test('solids stay closed, across seams and across materials', () => {
  const sides = ['red', 'lime', 'blue', 'red', 'lime', 'blue'].map((color) => paint({ color }));
  const { mesh } = fromThree(new THREE.Mesh(new THREE.BoxGeometry(), sides));
  expect([mesh.report().closed, mesh.materials[mesh.faceMaterials[2]].color]).toEqual([true, '#00ff00']);
  for (const geometry of [new THREE.SphereGeometry(), new THREE.CylinderGeometry(), new THREE.TorusGeometry()]) {
    expect(fromThree(new THREE.Mesh(geometry)).mesh.report().closed, geometry.type).toBe(true);
  }
});

test('instances share one mesh, each with its own place and colour', () => {
  const instances = new THREE.InstancedMesh(new THREE.BoxGeometry(), paint(), 3);
  instances.setMatrixAt(1, new THREE.Matrix4().makeTranslation(5, 0, 0));
  instances.setColorAt(1, new THREE.Color('#336699'));
  instances.count = 2;
  const { children } = fromThree(instances);
  expect(children.map(({ position, material }) => [position[0], material.color])).toEqual([
    [0, '#ffffff'],
    [5, '#336699'],
  ]);
  expect(children[0].mesh).toBe(children[1].mesh);
});

test('reads lines, points, wireframes, a draw range and vertex colours', () => {
  const geometry = new THREE.BufferGeometry().setFromPoints([0, 1, 2, 3].map((x) => new THREE.Vector3(x, x * x, 0)));
  geometry.setDrawRange(1, 3);
  geometry.setAttribute(
    'color',
    new THREE.Float32BufferAttribute(Array(4).fill(new THREE.Color('#336699').toArray()).flat(), 3),
  );
  const edgesOf = (object) => [...fromThree(object).mesh.edges];
  expect(edgesOf(new THREE.Line(geometry))).toEqual([0, 1, 1, 2]);
  expect(edgesOf(new THREE.LineSegments(geometry))).toEqual([0, 1]);
  expect(edgesOf(new THREE.LineLoop(geometry))).toEqual([0, 1, 1, 2, 2, 0]);
  expect(edgesOf(new THREE.Mesh(geometry, paint({ wireframe: true })))).toEqual([0, 1, 1, 2, 2, 0]);
  const { mesh } = fromThree(new THREE.Points(geometry, new THREE.PointsMaterial({ vertexColors: true })));
  expect([mesh.points.length, mesh.vertex(0), [...mesh.vertexColors.subarray(0, 4)]]).toEqual([
    3,
    [1, 1, 0],
    [0x33, 0x66, 0x99, 255],
  ]);
});

test('takes a morphed mesh in its pose, and the finest level of detail', () => {
  const geometry = new THREE.PlaneGeometry();
  geometry.morphAttributes.position = [new THREE.PlaneGeometry(3, 3).attributes.position];
  const mesh = new THREE.Mesh(geometry);
  mesh.morphTargetInfluences[0] = 0.5;
  const { children } = fromThree(new THREE.LOD().addLevel(new THREE.Mesh(geometry), 9).addLevel(mesh, 0));
  expect(children.map((node) => node.mesh.area)).toEqual([4]);
});

test('says what it leaves out, and refuses what is not of three.js', () => {
  const { warnings, onWarning } = listen();
  const textured = new THREE.Mesh(new THREE.BoxGeometry(), paint({ map: new THREE.Texture() }));
  fromThree(new THREE.Group().add(new THREE.Sprite(), textured), { onWarning });
  expect(warnings.map(({ message }) => message)).toEqual([
    'fromThree: a Sprite was left out',
    'fromThree: a texture was left out',
  ]);
  expect(() => fromThree(new THREE.BoxGeometry())).toThrow('a three.js Object3D');
});
