import fc from 'fast-check';
import {
  box,
  Camera,
  cabinet,
  Mesh,
  MeshNode,
  orthographic,
  perspective,
  polyline,
  Scene,
  sphere,
  VectorRenderer,
} from 'viewplane';
import { expect, test } from 'vitest';
import { encloses, hitsAt, lengthOf, pointsOf, worldFaces } from '../../../../tests/support/brute-force';
import {
  anyDirection,
  anyRotation,
  dot,
  plus,
  range,
  times,
  unit,
  verticesOf,
} from '../../../../tests/support/longhand';
import { backFaceProofOf } from './back-face-proof';

const cube = box({ size: 2 });
const FACES = range(6).map((i) => cube.face(i).vertices);
/** Only the face at −z is red, and it is turned away from a camera on +z. */
const faceColors = range(6).map((i) => (cube.face(i).plane[2] < 0 ? 'red' : 'blue'));
const solid = (tables = {}) =>
  new MeshNode({ mesh: new Mesh({ vertices: verticesOf(cube), faces: FACES, faceColors, ...tables }) });
const outside = (options = {}) => new Camera({ projection: orthographic({ height: 4 }), ...options });
const colorsOf = (scene, camera) =>
  new VectorRenderer({ fill: 'unlit' }).render(scene, camera).fills.map(({ color }) => color);

test('a solid hides its back from outside', () => {
  expect(colorsOf(solid(), outside())).toEqual(['#0000ff']);
});

test('its back shows from inside, past the near plane, and through glass', () => {
  expect(colorsOf(solid(), new Camera({ projection: perspective(), position: [0, 0, 0.5] }))).toEqual(['#ff0000']);
  expect(colorsOf(solid(), outside({ near: 5 }))).toEqual(['#ff0000']);
  expect(colorsOf(Object.assign(solid(), { material: { opacity: 0.5 } }), outside())).toEqual(['#ff0000', '#0000ff']);
});

test('a solid that is inside out, or mirrored, still shows its near side and hides what is in it', () => {
  for (const node of [
    solid({ faces: FACES.map((face) => face.toReversed()) }),
    Object.assign(solid(), { scale: [-1, 1, 1] }),
  ]) {
    const scene = new Scene();
    scene.add(node);
    scene.add(
      new MeshNode({
        mesh: polyline({
          points: [
            [-0.5, 0, 0],
            [0.5, 0, 0],
          ],
        }),
      }),
    );
    expect(colorsOf(scene, outside())).toEqual(['#0000ff']);
    expect(
      lengthOf(new VectorRenderer({ fill: 'none', hidden: 'dashed' }).render(scene, outside()).lines.hidden),
    ).toBeCloseTo(150);
  }
});

/** A ball without the faces whose centres `isCut` picks. Its far side, at −z, is red. */
function holedBall(isCut, turn = (face) => face) {
  const ball = sphere({ segments: 32, rings: 16 });
  const middle = (face) => times(face.map((vertex) => ball.vertex(vertex)).reduce(plus), 1 / face.length);
  const faces = range(ball.faceCount)
    .map((i) => ball.face(i).vertices)
    .filter((face) => !isCut(middle(face)));
  return new Mesh({
    vertices: verticesOf(ball),
    faces: faces.map(turn),
    faceColors: faces.map((face) => (middle(face)[2] < 0 ? 'red' : 'blue')),
  });
}

test('a ball with a hole is wall away from the hole, unless it is inside out or mostly hole', () => {
  const mesh = holedBall(([, y]) => y < -0.9);
  const { cullable, holes, isSealed } = backFaceProofOf(mesh);
  const lowest = (triangle) =>
    Math.min(...range(3).map((k) => mesh.vertex(mesh.triangles.vertices[3 * triangle + k])[1]));
  expect([holes.length, isSealed]).toEqual([6, false]);
  expect([...cullable]).toEqual(range(cullable.length).map((triangle) => +(lowest(triangle) > holes[4] + 0.01)));
  const inverted = holedBall(
    ([, y]) => y < -0.9,
    (face) => face.toReversed(),
  );
  expect(backFaceProofOf(inverted)).toBeNull();
  expect(backFaceProofOf(holedBall(([x, y, z]) => x + y + z < 0.5))).toBeNull();
});

test('the inside of a ball shows through its holes, just where a ray meets it', () => {
  const property = fc.property(
    fc.array(anyDirection, { minLength: 1, maxLength: 3 }),
    anyRotation,
    fc.constantFrom(perspective(), orthographic(), cabinet()),
    fc.constantFrom(1, -1.2),
    (others, rotation, projection, stretch) => {
      const places = [[0.2, 0.1, 1], ...others].map(unit);
      const mesh = holedBall((middle) => places.some((place) => dot(place, middle) > 0.95));
      expect(backFaceProofOf(mesh)).not.toBeNull();
      const scene = new MeshNode({ mesh, rotation: times(rotation, 0.1), scale: [stretch, 1, 1] });
      const camera = new Camera({ projection, position: [0.1, 0.2, 4] });
      const size = { width: 100, height: 100 };
      const { fills } = new VectorRenderer({ ...size, fill: 'unlit' }).render(scene, camera);
      const [faces, view] = [worldFaces(scene), camera.view(size)];
      for (const spot of range(60).map((i) => [25.37 + ((i * 17) % 50), 25.61 + ((i * 23) % 51)])) {
        const face = faces.indexOf(hitsAt(faces, view, ...spot)[0]?.face);
        const wanted = face < 0 ? [] : [mesh.faceColors[4 * face] ? '#ff0000' : '#0000ff'];
        const found = fills.filter(({ rings }) => rings.filter((ring) => encloses(pointsOf(ring), spot)).length % 2);
        expect(found.map(({ color }) => color)).toEqual(wanted);
      }
    },
  );
  fc.assert(property, { numRuns: 12 });
});

test('a surface that is inside out is no wall, though a solid of the same mesh lies against all of its back', () => {
  const skin = holedBall(([, y]) => y < -0.9);
  const lining = sphere({ segments: 32, rings: 16 });
  const facesOf = (mesh) => range(mesh.faceCount).map((i) => mesh.face(i).vertices);
  // The skin lines the hollow of a thick ball, and faces into that hollow as the ball's own inner side does.
  const parts = [
    [skin, 1 - 1e-7, true],
    [lining, 1, true],
    [lining, 2, false],
  ];
  const mesh = new Mesh({
    vertices: parts.flatMap(([part, size]) => verticesOf(part).map((vertex) => times(vertex, size))),
    faces: parts.flatMap(([part, , isTurned], i) =>
      facesOf(part).map((face) =>
        (isTurned ? face.toReversed() : face).map((vertex) => vertex + i * lining.vertexCount),
      ),
    ),
  });
  const { cullable } = backFaceProofOf(mesh);
  expect(cullable.subarray(0, skin.triangles.count)).not.toContain(1);
  expect(cullable.subarray(-lining.triangles.count)).not.toContain(0);
});
