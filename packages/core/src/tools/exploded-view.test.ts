import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyPose, between, expectNear, minus, plus, times } from '../../../../tests/support/longhand';
import { MeshNode } from '../scene/mesh-node';
import { SceneNode } from '../scene/scene-node';
import { box } from '../shapes/polyhedra';
import { ExplodedView } from './exploded-view';

test('in any tree, the middle of each part moves straight out by the factor, and comes back exactly', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(anyPose, fc.nat(), fc.boolean()), { maxLength: 5 }),
      between(0, 2),
      (specs, factor) => {
        const nodes = [new SceneNode({ rotation: [10, 20, 30] })];
        for (const [pose, parent, isGroup] of [[{}, 0, false], ...specs])
          nodes.push(
            nodes[parent % nodes.length].add(isGroup ? new SceneNode(pose) : new MeshNode({ mesh: box(), ...pose })),
          );
        const parts = nodes.filter(({ kind }) => kind === 'mesh');
        const { min, max } = nodes[0].worldBounds();
        const middles = () => parts.map((part) => part.localToWorld([0, 0, 0]));
        const [before, middle] = [middles(), times(plus(min, max), 0.5)];
        const view = new ExplodedView(nodes[0]);
        view.factor = factor;
        expectNear(
          middles(),
          before.map((point) => plus(point, times(minus(point, middle), factor))),
          1e-8,
        );
        view.factor = 0;
        expect(
          middles()
            .flat()
            .map((value) => value + 0),
        ).toEqual(before.flat().map((value) => value + 0));
      },
    ),
    { numRuns: 50 },
  );
});

test("a move of the program's own is kept", () => {
  const assembly = new SceneNode();
  const [, right] = [-1, 1].map((x) => assembly.add(new MeshNode({ mesh: box(), position: [x, 0, 0] })));
  const view = new ExplodedView(assembly);
  view.factor = 1;
  right.position = [2, 5, 0];
  view.factor = 0;
  expect(right.position).toEqual([1, 5, 0]);
});
