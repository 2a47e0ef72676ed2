import {
  box,
  cabinet,
  cylinder,
  extrusion,
  fisheye,
  lathe,
  Mesh,
  MeshNode,
  mergeMeshes,
  orthographic,
  perspective,
  polyline,
  quadMesh,
  Section,
  sphere,
  surfaceEdges,
  torus,
} from 'viewplane';
import { describe, expect, it } from 'vitest';
import { lengthOf, pointsOf } from './support/brute-force';
import { apply, cos, expectNear, expectRefusal, poseMatrix, range, sin, tan, times } from './support/longhand';
import { arc, roundedOblong } from './support/machined';
import { withRole } from './support/strokes';
import {
  boredPlate,
  cameraAt,
  circleAt,
  contoursOf,
  deepestToward,
  distanceBetween,
  drawSurfaces,
  eyeWithin,
  filletedDisc,
  furthestFrom,
  horizonOf,
  lineFrom,
  pictured,
  rulingsOf,
  runsOf,
  SIZE,
  sceneOf,
} from './support/true-curves';
import { meshOf, moved, randomFrom, trianglesOf } from './support/untidy';

/** In pixels: how near a line must be to its true curve. */
const TRUE = 0.1;

const CAMERAS = {
  orthographic: cameraAt([3, 4, 6]),
  perspective: cameraAt([2, 3, 4], { projection: perspective({ fov: 45 }) }),
  oblique: cameraAt([1, 4, 6], { projection: cabinet({ height: 5 }) }),
  fisheye: cameraAt([1, 1.8, 2], { projection: fisheye({ fov: 140 }) }),
};

const FRONT = cameraAt([0, 0, 9]);

const plainOf = (drawing) => withRole(drawing, undefined);

/** Expects the lines to be the true curves, no more and no less. */
function expectOn(lines, curves, camera, tolerance = TRUE) {
  const truth = pictured(curves, camera.view(SIZE));
  expect(furthestFrom(lines, truth), 'the furthest stray').toBeLessThan(tolerance);
  expect(furthestFrom(truth, lines), 'the widest gap').toBeLessThan(tolerance);
}

describe.each(Object.entries(CAMERAS))('under the %s projection', (_, camera) => {
  const { eye } = camera.view(SIZE);
  const frustum = (top) => [
    cylinder({ topRadius: top, segments: 14 }),
    (from) => [circleAt(1, -1), circleAt(top, 1), ...rulingsOf([1, -1], [top, 1], from)],
  ];
  const SOLIDS = {
    cylinder: frustum(1),
    cone: frustum(0.6),
    sphere: [sphere({ radius: 1.2, segments: 16, rings: 8 }), (from) => [horizonOf(1.2, from)]],
  };
  const POSES = {
    upright: {},
    mirrored: { scale: [-1, 1, 1], rotation: [-15, 10, 20] },
    'unevenly scaled': { scale: [1.3, 0.7, -0.6], rotation: [-10, 30, -15], position: [0.1, 0, -0.2] },
  };
  const cases = Object.keys(SOLIDS).flatMap((solid) => Object.keys(POSES).map((pose) => [solid, pose]));

  it.each(cases)('a coarse %s, %s, has its true circles and silhouettes', (solid, pose) => {
    const [mesh, curvesFrom] = SOLIDS[solid];
    const matrix = poseMatrix(POSES[pose]);
    const { lines } = drawSurfaces(sceneOf(new MeshNode({ mesh, ...POSES[pose] })), camera, { hidden: 'show' });
    const curves = moved(curvesFrom(eyeWithin(matrix, eye)), (point) => apply(matrix, point));
    expectOn(lines.visible, curves, camera);
  });

  /** Visible lines must be whole, and must end before they are `depth` inside the solid's outline. */
  function expectHiddenBy(depthAt, depth, mesh, curves) {
    const { visible } = drawSurfaces(sceneOf(mesh), camera).lines;
    const depths = new Map(curves.flat().map((point) => [point, deepestToward(eye, point, depthAt)]));
    const within = (limit) =>
      pictured(
        curves.flatMap((curve) => runsOf(curve, (point) => depths.get(point) < limit)),
        camera.view(SIZE),
      );
    expect(furthestFrom(within(1e-9), visible), 'the widest gap').toBeLessThan(0.5);
    expect(furthestFrom(visible, within(depth)), 'the furthest stray').toBeLessThan(2);
  }

  it('a cylinder hides the far side of its base, and no more', () => {
    const depthAt = (x, y, z) => Math.min(1 - Math.sqrt(x * x + z * z), 1 - Math.abs(y));
    expectHiddenBy(depthAt, 0.02, SOLIDS.cylinder[0], SOLIDS.cylinder[1](eye));
  });

  it('a coarse torus has its true silhouettes', () => {
    const mesh = torus({ radius: 1.1, tube: 0.45, segments: 18, sides: 12 });
    expectOn(drawSurfaces(sceneOf(mesh), camera, { hidden: 'show' }).lines.visible, contoursOf(1.1, 0.45, eye), camera);
  });

  it("a torus's visible silhouette has no gaps", () => {
    const depthAt = (x, y, z) => 0.45 - Math.sqrt((Math.sqrt(x * x + z * z) - 1.1) ** 2 + y * y);
    const mesh = torus({ radius: 1.1, tube: 0.45, segments: 32, sides: 16 });
    expectHiddenBy(depthAt, 0.02, mesh, contoursOf(1.1, 0.45, eye));
    const [outline] = drawSurfaces(sceneOf(mesh), camera).lines.visible.sort((a, b) => lengthOf([b]) - lengthOf([a]));
    expect(outline.points.slice(-2)).toEqual(outline.points.slice(0, 2));
  });
});

it('draws a cylinder truly when it is tiny, or far from the origin', () => {
  const curves = [circleAt(1, -1), circleAt(1, 1), ...rulingsOf([1, -1], [1, 1], [3, 4, 6, 0])];
  for (const [size, at] of [
    [1e-6, 0],
    [1, 5e6],
  ]) {
    const place = (point) => point.map((value) => at + size * value);
    const mesh = meshOf(moved(trianglesOf(cylinder({ segments: 14 })), place));
    const camera = cameraAt(place([3, 4, 6]), {
      target: place([0, 0, 0]),
      projection: orthographic({ height: 4 * size }),
    });
    expectOn(drawSurfaces(sceneOf(mesh), camera, { hidden: 'show' }).lines.visible, curves, CAMERAS.orthographic);
  }
});

it('stops a line behind a coarse cylinder within a pixel of the true silhouette', () => {
  // A facet's middle is at each side, where the mesh is 3.4 pixels inside the circle.
  const post = new MeshNode({ mesh: cylinder({ segments: 12 }), rotation: [0, 15, 0] });
  const wire = new MeshNode({
    mesh: polyline({
      points: [
        [-1.8, 0, -2],
        [1.8, 0, -2],
      ],
    }),
  });
  const pieces = drawSurfaces(sceneOf(post, wire), FRONT).lines.visible.filter(({ node }) => node === wire);
  const ends = pieces.flatMap(({ points }) => pointsOf(points).map(([x]) => x)).sort((a, b) => a - b);
  expectNear(ends, [20, 100, 300, 380], 1);
});

it('keeps both edges of a shallow taper', () => {
  const top = 1 - tan(5);
  const profile = [
    [1, -1.5],
    [1, -0.5],
    [top, 0.5],
    [top, 1.5],
  ];
  const drawing = drawSurfaces(sceneOf(lathe({ profile: [[0, -1.5], ...profile, [0, 1.5]] })), FRONT);
  const rims = profile.map(([radius, y]) => circleAt(radius, y));
  const sides = range(3).flatMap((i) => rulingsOf(profile[i], profile[i + 1], [0, 0, 1, 0]));
  expectOn(plainOf(drawing), [...rims, ...sides], FRONT);
});

it('draws a hexagonal prism as its facets are', () => {
  const scene = sceneOf(cylinder({ segments: 6 }));
  const [surface, feature] = [{}, { edges: 'feature' }].map(
    (style) => drawSurfaces(scene, CAMERAS.perspective, { hidden: 'dashed', ...style }).lines,
  );
  expect(distanceBetween(surface.visible, feature.visible)).toBeLessThan(1e-6);
  expect(distanceBetween(surface.hidden, feature.hidden)).toBeLessThan(1e-6);
});

describe('no line is invented', () => {
  const next = randomFrom(5);
  const scan = sphere({ radius: 1.5, segments: 30, rings: 16 });
  const bumps = range(scan.vertexCount).map(() => 1 + 0.06 * next());
  scan.update((vertices) => vertices.set(vertices.map((value, i) => value * bumps[scan.welded[Math.floor(i / 3)]])));
  const points = range(12).map((z) => range(12).map((x) => [x / 4 - 1.4, 0.25 * next(), 1.4 - z / 4]));

  it('on a noisy scan, which keeps its outline and loses its specks', () => {
    const scene = sceneOf(meshOf(trianglesOf(scan)));
    const [surface, outline, feature] = [{}, { edges: 'feature', crease: 180 }, { edges: 'feature' }].map(
      (style) => drawSurfaces(scene, CAMERAS.perspective, style).lines.visible,
    );
    expect(lengthOf(surface)).toBeGreaterThan(0.8 * lengthOf(outline));
    expect(lengthOf(surface)).toBeLessThan(lengthOf(feature));
    expect(surface.length).toBeLessThan(feature.length);
  });

  it.each([
    ['a low-polygon landscape', 30, quadMesh({ points })],
    ['a low-polygon landscape', 12, quadMesh({ points })],
  ])('on %s with a crease angle of %i°, which has just its feature edges', (_, crease, mesh) => {
    const scene = sceneOf(meshOf(trianglesOf(mesh)));
    const [surface, feature] = [{}, { edges: 'feature' }].map(
      (style) => drawSurfaces(scene, CAMERAS.perspective, { crease, ...style }).lines.visible,
    );
    expect(lengthOf(feature)).toBeGreaterThan(1000);
    expect(distanceBetween(surface, feature)).toBeLessThan(1e-6);
  });

  it('on a vase, which has its outline, its lip and its foot', () => {
    const radiusAt = (y) => 0.9 + 0.3 * Math.sin(2.2 * y) + 0.05 * y;
    const heights = range(31).map((i) => i / 10 - 1.5);
    const vase = lathe({ profile: [[0, -1.5], ...heights.map((y) => [radiusAt(y), y]), [0, 1.5]], segments: 40 });
    const outline = [1, -1].map((side) => heights.map((y) => [side * radiusAt(y), y, 0]));
    const rims = [-1.5, 1.5].map((y) => circleAt(radiusAt(y), y));
    expectOn(drawSurfaces(sceneOf(vase), FRONT).lines.visible, [...outline, ...rims], FRONT, 0.5);
  });

  it.each(Object.keys(CAMERAS))('on an ellipsoid, whose outline has no gaps under the %s projection', (name) => {
    const matrix = poseMatrix({ scale: [1.5, 1, 0.8], rotation: [10, 20, 30] });
    const place = (curves) => moved(curves, (point) => apply(matrix, point));
    const egg = meshOf(place(trianglesOf(sphere({ segments: 36, rings: 18 }))));
    const outline = place([horizonOf(1, eyeWithin(matrix, CAMERAS[name].view(SIZE).eye))]);
    // The facets are up to 1.5 (1 − cos 7°) inside the ellipsoid, which is 1.1 pixels.
    const { visible } = drawSurfaces(sceneOf(egg), CAMERAS[name]).lines;
    expectOn(visible, outline, CAMERAS[name], 1.2);
    expectNear(lengthOf(visible) / lengthOf(pictured(outline, CAMERAS[name].view(SIZE))), 1, 0.01);
  });
});

describe('tangent lines', () => {
  const disc = sceneOf(filletedDisc());
  const TOP = cameraAt([0, 9, 0], { up: [0, 0, -1] });

  it('lie where a fillet ends, solid and half as wide', () => {
    const node = new MeshNode({ mesh: filletedDisc(), material: { lineColor: '#ff0000', lineDash: [4, 2] } });
    const drawing = drawSurfaces(sceneOf(node), TOP, { lineWidth: 3 });
    expectOn(withRole(drawing, 'tangent'), [circleAt(1.1, 0.5)], TOP);
    for (const line of withRole(drawing, 'tangent'))
      expect(line).toMatchObject({ width: 1.5, dash: [], color: '#ff0000', node });
    expectOn(plainOf(drawing), [circleAt(1.5, 0)], TOP);
    for (const line of plainOf(drawing)) expect(line).toMatchObject({ width: 3, dash: [4, 2] });
  });

  it('are left out where they are hidden, and never dashed', () => {
    const below = cameraAt([0, -9, 2]);
    const { visible, hidden } = drawSurfaces(disc, below, { hidden: 'dashed' }).lines;
    expect(hidden.filter(({ role }) => role === 'tangent')).toEqual([]);
    const topRim = pictured([circleAt(1.1, 0.5).slice(30, 90)], below.view(SIZE));
    expect(furthestFrom(topRim, [...visible, ...hidden])).toBeGreaterThan(10);
  });

  it('go with tangents: false, and take no other line with them', () => {
    const all = drawSurfaces(disc, CAMERAS.perspective);
    const { visible } = drawSurfaces(disc, CAMERAS.perspective, { edges: surfaceEdges({ tangents: false }) }).lines;
    expect(withRole(all, 'tangent')).not.toEqual([]);
    expect(visible.filter(({ role }) => role)).toEqual([]);
    expect(distanceBetween(visible, plainOf(all))).toBeLessThan(1e-6);
  });

  it.each([true, false])('are full outlines where they are seen edge-on, with tangents: %s', (tangents) => {
    const drawing = drawSurfaces(disc, FRONT, { edges: surfaceEdges({ tangents }) });
    const half = [[0, -0.5], [1.5, -0.5], ...arc([1.1, 0.1], 0.4, 0, 90, 40), [0, 0.5]];
    expectOn(
      plainOf(drawing),
      [1, -1].map((side) => half.map(([x, y]) => [side * x, y, 0])),
      FRONT,
    );
    expectNear(lengthOf(withRole(drawing, 'tangent')), tangents ? 300 : 0, 0.5);
  });

  it("mark where a plate's rounded corners begin", () => {
    const plate = extrusion({ outline: roundedOblong(3, 2, 0.5).map(([x, y]) => [x - 1.5, y - 1]), depth: 1 });
    const { min, max } = plate.bounds;
    const starts = [-1, 1].map((x) => lineFrom([x, 1, min[2]], [x, 1, max[2]]));
    expectOn(withRole(drawSurfaces(sceneOf(plate), TOP), 'tangent'), starts, TOP);
  });
});

describe('where parts meet', () => {
  const camera = cameraAt([2, 3, 7]);
  const pin = (pose = {}) =>
    new MeshNode({ mesh: cylinder({ radius: 0.8, height: 2.4, segments: 17 }), rotation: [90, 0, 0], ...pose });
  const ring = (z) => circleAt(0.8, z).map(([x, y, w]) => [x, w, y]);
  const both = { 'two nodes': (scene) => scene, 'one mesh': (scene) => sceneOf(mergeMeshes(scene)) };
  const wireOf = (scene) => drawSurfaces(scene, camera, { hidden: 'show' }).lines.visible;

  describe.each(Object.entries(both))('as %s', (_, join) => {
    it('a pin in its bore draws no crossings, though their facets differ', () => {
      const apart = [boredPlate(0.8, 24), pin()].flatMap((part) => wireOf(sceneOf(part)));
      const scene = join(sceneOf(boredPlate(0.8, 24), pin()));
      expect(distanceBetween(wireOf(scene), apart)).toBeLessThan(2 * TRUE);
      const blind = drawSurfaces(scene, camera, { hidden: 'show', edges: { ...surfaceEdges(), touches: undefined } });
      expect(furthestFrom(blind.lines.visible, apart), 'the facets do cross').toBeGreaterThan(5);
    });

    it("the bore's rim shows whole in front of the pin", () => {
      const { eye } = camera.view(SIZE);
      const near = runsOf(ring(0.5), ([x, y]) => x * eye[0] + y * eye[1] > 0);
      const { visible } = drawSurfaces(join(sceneOf(boredPlate(0.8, 24), pin())), camera).lines;
      expect(furthestFrom(pictured(near, camera.view(SIZE)), visible)).toBeLessThan(TRUE);
    });

    // Crossings are those of the facets, which may be a pixel from their surfaces.
    it('a pin through a plate without a hole keeps its crossings', () => {
      const lines = wireOf(join(sceneOf(box({ size: [3, 3, 1] }), pin())));
      expect(furthestFrom(pictured([ring(0.5), ring(-0.5)], camera.view(SIZE)), lines)).toBeLessThan(1);
    });

    it('two crossing cylinders keep theirs', () => {
      const lines = wireOf(join(sceneOf(cylinder({ radius: 1, height: 3, segments: 20 }), pin())));
      const seams = [1, -1].map((side) => ring(0).map(([x, y]) => [x, y, side * Math.sqrt(1 - x * x)]));
      expect(furthestFrom(pictured(seams, camera.view(SIZE)), lines)).toBeLessThan(1.5);
    });
  });

  it('a pin that is moved off the axis of its bore crosses it again', () => {
    const node = pin();
    const scene = sceneOf(boredPlate(0.8, 24), node);
    const edges = surfaceEdges();
    drawSurfaces(scene, camera, { edges });
    node.position = [0.6, 0, 0];
    const seams = [1, -1].map((side) => [-0.5, 0.5].map((z) => [0.3, side * Math.sqrt(0.64 - 0.09), z]));
    const { visible } = drawSurfaces(scene, camera, { edges, hidden: 'show' }).lines;
    expect(furthestFrom(pictured(seams, camera.view(SIZE)), visible)).toBeLessThan(2);
  });
});

describe('a section', () => {
  const TOP = cameraAt([0, 9, 0], { up: [0, 0, -1] });
  const tube = () =>
    lathe({
      profile: [
        [0.7, -1],
        [1.5, -1],
        [1.5, 1],
        [0.7, 1],
        [0.7, -1],
      ],
      segments: 16,
    });

  it('across a tube has true circles, and hatching between them', () => {
    const drawing = drawSurfaces(sceneOf(tube(), new Section({ normal: [0, 1, 0], hatch: 5 })), TOP);
    expectOn(plainOf(drawing), [circleAt(0.7, 0), circleAt(1.5, 0)], TOP);
    // Lines 5 pixels apart have a fifth of the area as their length.
    expectNear((5 * lengthOf(withRole(drawing, 'hatch'))) / (Math.PI * (150 ** 2 - 70 ** 2)), 1, 0.02);
    for (const [x, y] of withRole(drawing, 'hatch').flatMap(({ points }) => pointsOf(points)))
      expectNear(Math.abs(Math.hypot(x - 200, y - 200) - 110), 40, 1);
  });

  it('through a sphere has the true circle on its cap', () => {
    const ball = sphere({ radius: 1.5, segments: 20, rings: 10 });
    const drawing = drawSurfaces(sceneOf(ball, new Section({ normal: [0, 1, 0], position: [0, 0.8, 0] })), TOP);
    expectOn(plainOf(drawing), [circleAt(1.5, 0), circleAt(Math.sqrt(1.5 ** 2 - 0.8 ** 2), 0.8)], TOP);
  });

  it('aslant through a cylinder has the true ellipse', () => {
    const scene = sceneOf(cylinder({ height: 3, segments: 16 }), new Section({ normal: [0, cos(30), sin(30)] }));
    const ellipse = circleAt(1, 0).map(([x, , z]) => [x, -z * tan(30), z]);
    const sides = rulingsOf([1, -1.5], [1, 0], [0, 0, 1, 0]);
    expectOn(plainOf(drawSurfaces(scene, FRONT)), [ellipse, circleAt(1, -1.5), ...sides], FRONT);
  });
});

it("keeps a coarse mesh's own lines", () => {
  const { vertices, faces, vertexCount } = cylinder({ radius: 1.5, segments: 12 });
  const mesh = new Mesh({ vertices: [...vertices, 0, 1, 0, 0, 1.8, 0], faces, edges: [vertexCount, vertexCount + 1] });
  const outline = [circleAt(1.5, -1), circleAt(1.5, 1), ...rulingsOf([1.5, -1], [1.5, 1], [0, 0, 1, 0])];
  expectOn(drawSurfaces(sceneOf(mesh), FRONT).lines.visible, [...outline, lineFrom([0, 1, 0], [0, 1.8, 0])], FRONT);
});

it('draws the border of a one-sided tube only beside the faces that show', () => {
  const camera = cameraAt([0, 4, 6]);
  const tube = new MeshNode({ mesh: cylinder({ segments: 16, caps: false }), material: { cull: true } });
  const near = [-1, 1].map((y) => circleAt(1, y).slice(0, 121));
  expectOn(
    drawSurfaces(sceneOf(tube), camera).lines.visible,
    [...near, ...rulingsOf([1, -1], [1, 1], [0, 4, 6, 0])],
    camera,
  );
});

it('follows a mesh that changes between pictures', () => {
  const mesh = sphere({ segments: 16, rings: 8 });
  const [scene, edges] = [sceneOf(mesh), surfaceEdges()];
  drawSurfaces(scene, FRONT, { edges });
  mesh.update((vertices) => vertices.set(times(vertices, 1.5)));
  expectOn(drawSurfaces(scene, FRONT, { edges }).lines.visible, [horizonOf(1.5, [0, 0, 1, 0])], FRONT);
});

it('draws the lines and points of meshes without faces, and nothing for an empty one', () => {
  const wire = polyline({
    points: [
      [-1, 0, 0],
      [1, 1, 0],
    ],
  });
  const dot = new Mesh({ vertices: [1, -1, 0], points: [0] });
  const { lines, markers } = drawSurfaces(sceneOf(new Mesh({ vertices: [] }), wire, dot), FRONT);
  expectOn(
    lines.visible,
    [
      [
        [-1, 0, 0],
        [1, 1, 0],
      ],
    ],
    FRONT,
    1e-6,
  );
  expectNear(
    markers.map(({ x, y }) => [x, y]),
    [300, 300],
    1e-6,
  );
});

it('refuses options that it does not know, or of the wrong type', () => {
  expect(() => surfaceEdges({ tangent: false })).toThrow('did you mean "tangents"?');
  expectRefusal(() => surfaceEdges({ tangents: 'no' }), 'invalid-option', 'surfaceEdges: tangents must be');
});
