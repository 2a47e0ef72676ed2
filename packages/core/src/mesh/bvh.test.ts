import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyPoint, between, plus, range, triple } from '../../../../tests/support/longhand';
import { sphere } from '../shapes/round-solids';
import { buildBvh, triangleBvh } from './bvh';

const overlap = (a, b) => range(3).every((k) => a[k] <= b[k + 3] && b[k] <= a[k + 3]);
const anyBox = fc.tuple(anyPoint, triple(between(0, 3))).map(([at, size]) => [...at, ...plus(at, size)]);

function leaves({ boxes, links, items }, query, node = 0, level = 1) {
  if (boxes.length === 0 || !overlap(boxes.subarray(6 * node), query)) return [];
  const [first, count] = links.subarray(2 * node);
  if (count > 0) return [{ level, items: [...items.subarray(first, first + count)] }];
  return [first, first + 1].flatMap((child) => leaves({ boxes, links, items }, query, child, level + 1));
}

const EVERYWHERE = [-Infinity, -Infinity, -Infinity, Infinity, Infinity, Infinity];
const itemsIn = (found) => found.flatMap((leaf) => leaf.items).sort((a, b) => a - b);

test('a search finds what trying every box finds', () => {
  fc.assert(
    fc.property(fc.array(anyBox, { maxLength: 300, size: 'max' }), anyBox, (boxes, query) => {
      const hits = (item) => overlap(boxes[item], query);
      const tree = buildBvh(new Float64Array(boxes.flat()));
      expect(itemsIn(leaves(tree, query)).filter(hits)).toEqual(range(boxes.length).filter(hits));
    }),
  );
});

test.each([
  ['all at one place', () => 1],
  ['each twice as far as the last', (i) => 2 ** i],
])('a thousand boxes, %s, make a shallow tree with each in one small leaf', (_, place) => {
  const tree = buildBvh(new Float64Array(range(1000).flatMap((i) => [place(i), 0, 0, place(i), 1, 1])));
  const found = leaves(tree, EVERYWHERE);
  expect(itemsIn(found)).toEqual(range(1000));
  expect(Math.max(...found.map((leaf) => leaf.items.length))).toBeLessThanOrEqual(4);
  expect(tree.depth).toBe(Math.max(...found.map((leaf) => leaf.level)));
  expect(tree.depth).toBeLessThan(64);
});

test("a mesh's tree has its bounds at the root, and spares most triangles from a small search", () => {
  const mesh = sphere();
  const tree = mesh.derived(triangleBvh);
  expect([...tree.boxes.subarray(0, 6)]).toEqual([-1, -1, -1, 1, 1, 1]);
  const found = itemsIn(leaves(tree, [0.99, -0.01, -0.01, 1, 0.01, 0.01])).length;
  expect(found).toBeGreaterThanOrEqual(4);
  expect(found).toBeLessThan(mesh.triangles.count / 20);
});
