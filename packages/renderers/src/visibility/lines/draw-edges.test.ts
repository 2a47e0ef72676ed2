import fc from 'fast-check';
import {
  box,
  Camera,
  cylinder,
  extrusion,
  Mesh,
  MeshNode,
  mergeMeshes,
  perspective,
  polyline,
  Scene,
  SceneNode,
  sphere,
  VectorRenderer,
} from 'viewplane';
import { describe, expect, test } from 'vitest';
import {
  anyCamera,
  anyHeap,
  crossingsOf,
  hitsAt,
  lengthOf,
  nearestOn,
  pointsOf,
  segmentsOf,
  sidesOf,
  touches,
  worldFaces,
} from '../../../../../tests/support/brute-force';
import { minus, norm, plus, range, sin, times } from '../../../../../tests/support/longhand';
import { from, SQUARE } from '../../../../../tests/support/square';

/** At this size and window, one unit is 100 pixels. */
const SIZE = { width: 400, height: 400 };
const part = (mesh, options = {}) => new MeshNode({ mesh, ...options });
const sheet = (options) => part(new Mesh({ vertices: SQUARE, faces: [[0, 1, 2, 3]] }), options);
const line = (points, options) => part(polyline({ points }), options);

function sceneOf(...nodes) {
  const scene = new Scene();
  for (const node of nodes) scene.add(node);
  return scene;
}

const linesOf = (scene, camera, style = {}) =>
  new VectorRenderer({ ...SIZE, fill: 'none', hidden: 'dashed', ...style }).render(scene, camera).lines;

/** In the world's units. */
function expectLengths({ visible, hidden }, seen, unseen) {
  expect(lengthOf(visible) / 100).toBeCloseTo(seen, 3);
  expect(lengthOf(hidden) / 100).toBeCloseTo(unseen, 3);
}

describe('against a brute-force ray cast', () => {
  const mix = ([a, b], t) => plus(a, times(minus(b, a), t));
  const inPicture = (p) => p && Math.min(p[0], p[1]) > 1 && Math.max(p[0], p[1]) < 399;

  function check(scene, camera, drawn = scene) {
    const view = camera.view(SIZE);
    const faces = worldFaces(scene);
    const crossings = faces.flatMap((a, i) =>
      faces.slice(0, i).flatMap((b) => (a.node === b.node ? [] : crossingsOf(a, b))),
    );
    const truth = [...faces.flatMap(({ corners }) => sidesOf(corners)), ...crossings];
    const isSeen = ([x, y, depth]) => !(hitsAt(faces, view, x, y)[0]?.distance < depth - 1e-7);
    const lines = linesOf(drawn, camera, { edges: 'all' });
    const [visible, hidden] = [segmentsOf(lines.visible), segmentsOf(lines.hidden)];
    let checked = 0;
    for (const edge of truth) {
      for (const t of [0.07, 0.31, 0.53, 0.94]) {
        const image = view.project(mix(edge, t));
        if (!inPicture(image)) continue;
        checked++;
        const isSolid = touches(visible, image, 0.05);
        expect(isSolid || (touches(hidden, image, 0.05) && !isSeen(image)), `line missing at ${image}`).toBe(true);
      }
    }
    // A segment's image is found by halving it in space, since its ends may be behind the eye.
    const images = truth.flatMap((edge) =>
      range(32).map((i) => ({ ends: [i, i + 1].map((k) => view.project(mix(edge, k / 32))), edge, i })),
    );
    const stateNear = (point, wanted) =>
      images.some(({ ends, edge, i }) => {
        if (!ends[0] || !ends[1] || nearestOn(ends, point).off > 0.05) return false;
        let [low, high] = [i / 32, (i + 1) / 32];
        for (const _ of range(24)) {
          const middle = (low + high) / 2;
          if (nearestOn(ends, view.project(mix(edge, middle))).t < nearestOn(ends, point).t) low = middle;
          else high = middle;
        }
        return isSeen(view.project(mix(edge, low))) === wanted;
      });
    const reachesEye = images.some(({ ends: [p, q] }) => (!p && inPicture(q)) || (!q && inPicture(p)));
    for (const [segments, wanted] of reachesEye
      ? []
      : [
          [visible, true],
          [hidden, false],
        ]) {
      for (const segment of segments.filter(([p, q]) => norm(minus(p, q)) > 1)) {
        for (const t of [0.1, 0.9])
          expect(stateNear(mix(segment, t), wanted), `stray ink at ${mix(segment, t)}`).toBe(true);
      }
    }
    return checked;
  }

  test('every edge and intersection is drawn, solid where it is seen, and nothing else is', () => {
    let checked = 0;
    fc.assert(
      fc.property(anyHeap, anyCamera, (scene, camera) => {
        checked += check(scene, camera);
      }),
      { numRuns: 40 },
    );
    expect(checked).toBeGreaterThan(5000);
  });

  test('the same holds where all the parts are one mesh', () => {
    fc.assert(
      fc.property(anyHeap, anyCamera, (scene, camera) => void check(scene, camera, part(mergeMeshes(scene)))),
      { numRuns: 15 },
    );
  });
});

describe('exact alignments', () => {
  test('a cube seen face-on is one square, with no dash under it', () => {
    const lines = linesOf(part(box()), from([0, 0, 5]));
    expectLengths(lines, 4, 0);
    expect(lines.visible.map(({ points }) => points.length / 2)).toEqual([5]);
  });

  test('an isometric cube shows nine edges and hides three, each √(2/3) long', () => {
    expectLengths(linesOf(part(box()), from([3, 3, 3])), 9 * Math.sqrt(2 / 3), 3 * Math.sqrt(2 / 3));
  });

  test('the edges that two stacked cubes share are drawn once', () => {
    const scene = sceneOf(part(box()), part(box(), { position: [0, 1, 0] }));
    expectLengths(linesOf(scene, from([0, 0, 5])), 7, 0);
  });

  test('a line behind the crack between two sheets that touch is hidden', () => {
    const halves = [-1, 1].map((x) =>
      sheet({ position: [x / 2, 0, 0], scale: [0.5, 1, 1], material: { lineWidth: 0 } }),
    );
    expectLengths(
      linesOf(
        sceneOf(
          ...halves,
          line([
            [0, -1.5, -1],
            [0, 1.5, -1],
          ]),
        ),
        from([0, 0, 5]),
      ),
      1,
      2,
    );
  });

  test('lines closer than the tolerance thin out, but do not erase each other in a chain', () => {
    const comb = range(101).map((i) =>
      line([
        [i * 1e-4, 0, 0],
        [i * 1e-4, 1, 0],
      ]),
    );
    const kept = segmentsOf(linesOf(sceneOf(...comb), from([0, 0, 5])).visible);
    for (const i of range(101)) expect(touches(kept, [200 + i / 100, 150], 0.05)).toBe(true);
  });
});

describe('scale', () => {
  const pierced = (options) => {
    const group = new SceneNode(options);
    group.add(part(box()));
    group.add(part(box(), { rotation: [20, 30, 40], position: [0.4, 0.2, 0.1] }));
    return group;
  };
  const usual = linesOf(pierced({}), new Camera({ projection: perspective(), position: [2, 3, 4] }));

  test.each([
    ['1e-6 wide', 1e-6, [0, 0, 0]],
    ['5e6 from the origin', 1, [5e6, -5e6, 5e6]],
    ['1e9 wide', 1e9, [0, 0, 0]],
  ])('a part %s draws like a unit one, as nodes and as vertices', (_, scale, position) => {
    const camera = new Camera({
      projection: perspective(),
      position: plus(position, times([2, 3, 4], scale)),
      target: position,
    });
    for (const scene of [pierced({ scale, position }), part(mergeMeshes(pierced({ scale, position })))]) {
      expectLengths(linesOf(scene, camera), lengthOf(usual.visible) / 100, lengthOf(usual.hidden) / 100);
    }
  });

  test('a huge floor hides what is a hair below it', () => {
    const scene = sceneOf(
      sheet({ scale: 1e5 }),
      line([
        [0, 0, -0.001],
        [1, 0, -0.001],
      ]),
    );
    expectLengths(linesOf(scene, from([0, 0, 5])), 0, 1);
  });

  test('a line that six decimals have put just behind its face still shows', () => {
    const mesh = new Mesh({
      vertices: [...SQUARE, [0, 0, -5e-7], [0.5, 0, -5e-7]],
      faces: [[0, 1, 2, 3]],
      edges: [[4, 5]],
    });
    expectLengths(linesOf(part(mesh), from([0, 0, 5])), 8.5, 0);
  });
});

describe('which edges are features', () => {
  const halves = (
    options,
    faces = [
      [0, 1, 2],
      [0, 2, 3],
    ],
  ) => part(new Mesh({ vertices: SQUARE, faces, ...options }));
  const front = from([0, 0, 5]);

  test('not a flat edge, in a soup or between miswound faces either', () => {
    const soup = new Mesh({
      vertices: [0, 1, 2, 0, 2, 3].map((i) => SQUARE[i]),
      faces: [
        [0, 1, 2],
        [3, 4, 5],
      ],
    });
    for (const node of [
      halves(),
      part(soup),
      halves({}, [
        [0, 1, 2],
        [0, 3, 2],
      ]),
    ])
      expectLengths(linesOf(node, front), 8, 0);
  });

  test('`all` draws a flat edge, but never a diagonal of a polygon', () => {
    expectLengths(linesOf(halves(), front, { edges: 'all' }), 8 + Math.sqrt(8), 0);
    expectLengths(linesOf(sheet(), front, { edges: 'all' }), 8, 0);
  });

  test('a border between materials', () => {
    expectLengths(
      linesOf(halves({ materials: [{ color: 'red' }], faceMaterials: [0, -1] }), front),
      8 + Math.sqrt(8),
      0,
    );
  });

  test('not a T-junction that a face without area closes', () => {
    const mesh = new Mesh({
      vertices: [...SQUARE, [0, 0, 0]],
      faces: [
        [0, 2, 3],
        [0, 1, 4],
        [1, 2, 4],
        [0, 4, 2],
      ],
    });
    expectLengths(linesOf(part(mesh), front), 8, 0);
  });

  test('not the bridge to a hole', () => {
    const outline = SQUARE.map(([x, y]) => [x, y]);
    const plate = extrusion({ outline, holes: [outline.map((p) => times(p, 0.5))] });
    expectLengths(linesOf(part(plate), front, { edges: 'all' }), 12, 0);
  });

  test('an angle of exactly the crease is no crease, and one above it is', () => {
    const tube = part(cylinder({ radius: 1, height: 1, segments: 12, caps: false }), { rotation: [0, 5, 0] });
    const uprights = (crease) =>
      segmentsOf(linesOf(tube, front, { crease }).visible).filter(([p, q]) => Math.abs(p[1] - q[1]) > 99).length;
    expect([uprights(30), uprights(29)]).toEqual([2, 7]);
  });

  test('a crease is judged after an uneven scale', () => {
    const roof = new Mesh({
      vertices: [
        [-1, -1, 0],
        [0, -1, 0.1],
        [0, 1, 0.1],
        [-1, 1, 0],
        [1, -1, 0],
        [1, 1, 0],
      ],
      faces: [
        [0, 1, 2, 3],
        [1, 4, 5, 2],
      ],
    });
    expectLengths(linesOf(part(roof), front), 8, 0);
    expectLengths(linesOf(part(roof, { scale: [1, 1, 10] }), front), 10, 0);
  });

  test('the fold of a warped face, where it is the outline', () => {
    const warped = part(
      new Mesh({
        vertices: [
          [-1, 0, 0],
          [0, -0.3, 1],
          [1, 0, 0],
          [0, -0.3, -1],
        ],
        faces: [[0, 1, 2, 3]],
      }),
    );
    expect(touches(segmentsOf(linesOf(warped, front).visible), [200, 200], 0.05)).toBe(true);
    expect(touches(segmentsOf(linesOf(warped, from([0, 5, 0])).visible), [200, 200], 0.05)).toBe(false);
  });

  test('culled faces have no lines and hide none', () => {
    const scene = sceneOf(
      sheet({ rotation: [0, 180, 0], material: { cull: true } }),
      line([
        [0, 0, -1],
        [0.5, 0, -1],
      ]),
    );
    expectLengths(linesOf(scene, front), 0.5, 0);
  });
});

describe('intersections', () => {
  const top = from([0, 5, 0]);
  const floor = () => sheet({ rotation: [-90, 0, 0], scale: 1.5, material: { lineWidth: 0 } });

  test('are drawn where they run exactly along edges, as one closed curve', () => {
    const ball = part(sphere({ radius: 1, segments: 24, rings: 12 }));
    const lines = linesOf(sceneOf(floor(), ball), from([0, 5, 5]), { hidden: 'show' });
    const view = from([0, 5, 5]).view(SIZE);
    for (const p of range(ball.mesh.vertexCount).map((i) => ball.mesh.vertex(i))) {
      if (Math.abs(p[1]) < 1e-9) expect(touches(segmentsOf(lines.visible), view.project(p), 0.05)).toBe(true);
    }
    const plan = linesOf(sceneOf(floor(), ball), top);
    expectLengths(plan, 48 * sin(7.5), 0);
    expect(plan.visible).toHaveLength(1);
  });

  test('are not drawn where surfaces only touch', () => {
    const log = () =>
      part(cylinder({ radius: 1, height: 1, segments: 24 }), { rotation: [90, 0, 0], position: [0, 1, 0] });
    expect(lengthOf(linesOf(sceneOf(floor(), log()), top).hidden)).toBe(0);
  });

  test('follow a node that moves and a mesh that changes, in a renderer that remembers them', () => {
    const wall = sheet({ scale: 0.5 });
    const scene = sceneOf(floor(), wall);
    const camera = from([0, 3, 4]);
    const renderer = new VectorRenderer({ ...SIZE, fill: 'none' });
    const hasFoot = () => touches(segmentsOf(renderer.render(scene, camera).lines.visible), [200, 200], 0.05);
    expect(hasFoot()).toBe(true);
    wall.position = [0, 0.7, 0];
    expect(hasFoot()).toBe(false);
    wall.mesh.update((vertices) => vertices.fill(-2, 1, 2).fill(-2, 4, 5));
    expect(hasFoot()).toBe(true);
  });

  test('are found on a mesh that a scale of zero has flattened', () => {
    const flat = part(box({ size: 3 }), { scale: [1, 0, 1] });
    expect(touches(segmentsOf(linesOf(sceneOf(flat, sheet()), from([0, 3, 4])).visible), [200, 200], 0.05)).toBe(true);
  });
});

describe('output', () => {
  test('is clipped to the picture, and to near and far', () => {
    expectLengths(
      linesOf(
        line([
          [-9, 0, 0],
          [9, 0, 0],
        ]),
        from([0, 0, 5]),
      ),
      4,
      0,
    );
    expectLengths(
      linesOf(
        line([
          [-1, 0, 1],
          [1, 0, -1],
        ]),
        from([0, 0, 5], { near: 4.5, far: 5.25 }),
      ),
      0.75,
      0,
    );
  });

  test('a line through the eye draws nothing, and neither does a floor that the eye lies in hide anything', () => {
    const camera = new Camera({ projection: perspective(), position: [0.1, 0, 0.7], target: [0.1, 0, 0] });
    expect(
      linesOf(
        line([
          [0, -0.1, 0],
          [0.2, 0.1, 1.4],
        ]),
        camera,
      ).visible,
    ).toEqual([]);
    expect(
      linesOf(
        sceneOf(
          sheet({ rotation: [90, 0, 0] }),
          line([
            [0, -1, -2],
            [0, 1, -2],
          ]),
        ),
        camera,
      ).hidden,
    ).toEqual([]);
  });

  test('a hidden arc is one polyline, so its dashes run on', () => {
    const { hidden } = linesOf(part(cylinder({ segments: 64 })), from([0, 3, 4]));
    expect(hidden.map(({ points }) => pointsOf(points).length)).toEqual([33]);
  });

  test('`remove` drops hidden lines, and `show` draws them solid', () => {
    const edge = Math.sqrt(2 / 3);
    expectLengths(linesOf(part(box()), from([3, 3, 3]), { hidden: 'remove' }), 9 * edge, 0);
    expectLengths(linesOf(part(box()), from([3, 3, 3]), { hidden: 'show' }), 12 * edge, 0);
  });

  test('glass dims a line in a shaded picture, and hides it in a line drawing', () => {
    const wire = line(
      [
        [-1.5, 0, -1],
        [1.5, 0, -1],
      ],
      { material: { color: 'red', lineWidth: 3, lineDash: [2, 1] } },
    );
    const scene = sceneOf(sheet({ material: { opacity: 0.6, lineWidth: 0 } }), wire);
    const { visible } = linesOf(scene, from([0, 0, 5]), { fill: 'flat' });
    expectLengths(
      {
        visible: visible.filter(({ opacity }) => opacity === 1),
        hidden: visible.filter(({ opacity }) => Math.abs(opacity - 0.4) < 0.01),
      },
      1,
      2,
    );
    expect(visible[0]).toMatchObject({ node: wire, color: '#ff0000', width: 3, dash: [2, 1] });
    expectLengths(linesOf(scene, from([0, 0, 5])), 1, 2);
  });
});
