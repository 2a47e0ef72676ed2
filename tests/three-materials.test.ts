import fc from 'fast-check';
import * as THREE from 'three';
import { ClippingGroup } from 'three/webgpu';
import { fromThree } from 'viewplane';
import { describe, expect, test } from 'vitest';
import { listen } from './support/model-files';
import { swatches } from './support/swatches';

const [RED, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
];
const MIDDLE = [[0, 0]];

const square = (material) => new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material);
const basic = (options = {}) => new THREE.MeshBasicMaterial({ color: 'red', ...options });
const group = (...objects) => new THREE.Group().add(...objects);
const seen = (object, points = MIDDLE, options = {}) => swatches(fromThree(object, options), points);

test('side chooses the faces that show', () => {
  const sides = [THREE.FrontSide, THREE.BackSide, THREE.DoubleSide];
  const geometry = new THREE.PlaneGeometry(0.5, 0.5);
  const row = group(...sides.map((side, i) => new THREE.Mesh(geometry, basic({ side })).translateX(0.6 * (i - 1))));
  const points = [
    [-0.6, 0],
    [0, 0],
    [0.6, 0],
  ];
  expect(seen(row, points)).toEqual([RED, BLACK, RED]);
  expect(seen(row.rotateX(Math.PI), points)).toEqual([BLACK, RED, RED]);
});

test("layers go by the camera, and do not hide an object's children", () => {
  const parent = square(basic()).add(square(basic({ color: 'blue' })).translateZ(-1));
  parent.layers.set(2);
  const camera = new THREE.PerspectiveCamera();
  const { warnings, onWarning } = listen();
  expect([seen(parent, MIDDLE, { onWarning }), warnings.length]).toEqual([[BLUE], 1]);
  camera.layers.enable(2);
  expect([seen(parent, MIDDLE, { camera }), seen(group(parent, camera))]).toEqual([[RED], [RED]]);
});

test('what writes no colour is left out', () => {
  for (const material of [basic({ colorWrite: false }), new THREE.ShadowMaterial()])
    expect(fromThree(square(material)).worldBounds()).toBeNull();
});

describe('clipping planes', () => {
  const number = fc.integer({ min: -100, max: 100 }).map((n) => n / 101);
  const plane = fc
    .tuple(number, number)
    .map(([turn, constant]) => new THREE.Plane(new THREE.Vector3(Math.cos(4 * turn), Math.sin(4 * turn), 0), constant));
  const planes = fc.array(plane, { maxLength: 3 });

  test("leave the points that three's shader keeps", () => {
    const points = [-0.775, -0.275, 0.225, 0.725].flatMap((x, _, all) => all.map((y) => [x, y]));
    fc.assert(
      fc.property(planes, planes, fc.boolean(), (own, clippingPlanes, clipIntersection) => {
        const mesh = square(basic({ clippingPlanes: own, clipIntersection }))
          .translateX(0.3)
          .rotateZ(1);
        mesh.scale.set(3, 4, 1);
        const colors = seen(mesh, points, { clippingPlanes });
        for (const [i, [x, y]] of points.entries()) {
          const distance = (each) => each.distanceToPoint(new THREE.Vector3(x, y, 0));
          if ([...own, ...clippingPlanes].some((each) => Math.abs(distance(each)) < 0.05)) continue;
          const cuts = (each) => distance(each) < 0;
          const isCut =
            clippingPlanes.some(cuts) || (clipIntersection ? own.length > 0 && own.every(cuts) : own.some(cuts));
          expect(colors[i]).toEqual(isCut ? BLACK : RED);
        }
      }),
      { numRuns: 25 },
    );
  });

  test('of a group cut solids open, and lines, points and each instance too', () => {
    const clipper = Object.assign(new ClippingGroup(), {
      clippingPlanes: [new THREE.Plane(new THREE.Vector3(-1, 0, 0), 0.25)],
    });
    const path = new THREE.BufferGeometry().setFromPoints([-1, 1].map((x) => new THREE.Vector3(x, 0, 0)));
    const cubes = new THREE.InstancedMesh(new THREE.BoxGeometry(), basic(), 2);
    cubes.setMatrixAt(1, new THREE.Matrix4().makeTranslation(-2, 0, 0));
    const [line, points, { children }] = fromThree(
      clipper.add(new THREE.Line(path), new THREE.Points(path), cubes),
    ).children;
    expect([line.mesh.bounds.max[0], points.mesh.points.length]).toEqual([0.25, 1]);
    expect(children.map(({ mesh }) => mesh.area)).toEqual([expect.closeTo(1 + 4 * 0.75), 6]);
  });
});

test('keeps emission and transmission', () => {
  const glowing = new THREE.MeshStandardMaterial({ color: 'black', emissive: 'red', emissiveIntensity: 0.5 });
  expect(seen(square(glowing))).toEqual([[188, 0, 0]]);
  const glass = square(new THREE.MeshPhysicalMaterial({ transmission: 1 })).translateZ(1);
  expect(seen(group(glass, square(basic())))[0].map((byte) => Math.round(byte / 100))).toEqual([3, 0, 0]);
});

test("keeps a Phong material's highlight", () => {
  const copy = fromThree(square(new THREE.MeshPhongMaterial({ specular: '#336699', shininess: 40 })));
  expect(copy.find(({ kind }) => kind === 'mesh').material).toMatchObject({ specular: '#336699', shininess: 40 });
});

test('dashes and points have the size in pixels that the camera gives them', () => {
  const camera = new THREE.PerspectiveCamera(90).translateZ(10);
  const path = new THREE.BufferGeometry().setFromPoints([-1, 1].map((x) => new THREE.Vector3(x, 0, 0)));
  const materialOf = (object) => fromThree(object, { camera, height: 400 }).material;
  // At that distance the picture is 20 units high.
  const dashed = new THREE.LineDashedMaterial({ dashSize: 1, gapSize: 0.5, scale: 2 });
  expect(materialOf(new THREE.Line(path, dashed)).lineDash).toEqual([expect.closeTo(10), expect.closeTo(5)]);
  const sizeOf = (options) => materialOf(new THREE.Points(path, new THREE.PointsMaterial(options))).pointSize;
  expect([sizeOf({ size: 7, sizeAttenuation: false }), sizeOf({ size: 0.5 })]).toEqual([7, 10]);
});

test('with colour management off, colours are as they were typed', () => {
  THREE.ColorManagement.enabled = false;
  try {
    const painted = square(basic({ color: 'white', vertexColors: true }));
    painted.geometry.setAttribute('color', new THREE.Float32BufferAttribute(Array(4).fill([0.2, 0.4, 0.6]).flat(), 3));
    const instances = new THREE.InstancedMesh(painted.geometry, basic({ color: 'white' }), 1);
    instances.setColorAt(0, new THREE.Color('#336699'));
    for (const object of [square(basic({ color: '#336699' })), painted, instances])
      expect(seen(object)).toEqual([[0x33, 0x66, 0x99]]);
  } finally {
    THREE.ColorManagement.enabled = true;
  }
});

describe('a texture', () => {
  const column = (fields) =>
    Object.assign(new THREE.DataTexture(Uint8Array.of(...RED, 255, 0, 0, 128, 0), 1, 2), fields);
  const ends = (map, more = {}) =>
    seen(square(basic({ color: 'white', map, ...more })), [
      [0, -0.4],
      [0, 0.4],
    ]);
  const [srgb, NAVY] = [{ colorSpace: THREE.SRGBColorSpace }, [0, 0, 128]];

  test('starts at the bottom unless it is flipped, and is linear unless it says otherwise', () => {
    expect(ends(column(srgb))).toEqual([RED, NAVY]);
    expect(ends(column({ ...srgb, flipY: true }))).toEqual([NAVY, RED]);
    expect(ends(column({}))).toEqual([RED, [0, 0, 188]]);
  });

  test('follows its offset and its wrap mode', () => {
    const shifted = (wrapT) => {
      const map = column({ ...srgb, wrapT });
      map.offset.y = 0.5;
      return ends(map);
    };
    expect([shifted(THREE.RepeatWrapping), shifted(THREE.ClampToEdgeWrapping)]).toEqual([
      [NAVY, RED],
      [NAVY, NAVY],
    ]);
  });

  test('has holes only under transparent or alphaTest, as an alphaMap has', () => {
    for (const more of [{ transparent: true }, { alphaTest: 0.5 }])
      expect(ends(column(srgb), more)).toEqual([RED, BLACK]);
    const alphaMap = new THREE.DataTexture(Uint8Array.of(255, 0, 255, 255, 0, 255, 0, 0), 1, 2);
    expect(ends(null, { color: 'red', alphaMap, alphaTest: 0.5 })).toEqual([BLACK, RED]);
  });

  test('may be a canvas, or hold floats', async () => {
    const canvas = (await import('@napi-rs/canvas')).createCanvas(4, 4);
    Object.assign(canvas.getContext('2d'), { fillStyle: 'blue' }).fillRect(0, 0, 4, 2);
    expect(ends(new THREE.CanvasTexture(canvas))).toEqual([BLACK, BLUE]);
    const halves = Uint16Array.from([0.5, 0, 1, 1], THREE.DataUtils.toHalfFloat);
    expect(ends(new THREE.DataTexture(halves, 1, 1, THREE.RGBAFormat, THREE.HalfFloatType))[0]).toEqual([188, 0, 255]);
  });
});

describe("lights give a face that is square to them three's brightness:", () => {
  const lit = (lights, options) =>
    swatches(fromThree(group(square(new THREE.MeshLambertMaterial()), ...lights), options), MIDDLE, {
      fill: 'smooth',
    })[0];
  const at = (light, ...position) => {
    light.position.set(...position);
    return light;
  };
  // A white Lambertian face sends back 1 / π of the irradiance, and half of full light is sRGB's 188.
  const half = Math.PI / 2;

  test.each([
    ['ambient', () => [new THREE.AmbientLight('white', half)]],
    [
      'ambient and sun',
      () => [
        new THREE.AmbientLight('white', half / 4),
        at(new THREE.DirectionalLight('white', 0.75 * half), 0, 0, 3).rotateX(1),
      ],
    ],
    ['point', () => [at(new THREE.PointLight('white', 16 * half), 0, 0, 4)]],
    ['hemisphere', () => [at(new THREE.HemisphereLight('white', 'black', half), 0, 0, 1)]],
  ])('%s', (_, make) => expect(lit(make())).toEqual(Array(3).fill(expect.closeTo(188, -0.5))));

  test('none from behind, and the default rig where they are not wanted', () => {
    const behind = () => [at(new THREE.DirectionalLight(), 0, 0, -3)];
    expect([lit(behind()), lit(behind(), { lights: false })]).toEqual([BLACK, lit([])]);
  });
});

test("a batch's instances have their own geometries, places and colours", () => {
  const batch = new THREE.BatchedMesh(9, 99, 99, basic({ color: 'white' }));
  const [cube, sheet] = [new THREE.BoxGeometry(), new THREE.PlaneGeometry()].map((geometry) =>
    batch.addGeometry(geometry),
  );
  const ids = [cube, cube, sheet, cube].map((geometry) => batch.addInstance(geometry));
  batch.deleteInstance(ids[1]);
  batch.setMatrixAt(ids[2], new THREE.Matrix4().makeTranslation(5, 0, 0));
  batch.setColorAt(ids[2], new THREE.Color('#336699'));
  batch.setVisibleAt(ids[3], false);
  const { children } = fromThree(batch);
  expect(
    children.map(({ mesh, position, material, visible }) => [mesh.area, position[0], material.color, visible]),
  ).toEqual([
    [6, 0, '#ffffff', true],
    [1, 5, '#336699', true],
    [6, 0, '#ffffff', false],
  ]);
  expect(children[0].mesh).toBe(children[2].mesh);
});
