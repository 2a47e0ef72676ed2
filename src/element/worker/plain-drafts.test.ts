import { afterEach, expect, test, vi } from 'vitest';
import { withPlainDrafts } from './plain-drafts';

afterEach(() => vi.restoreAllMocks());

test('drafts lose the finder and shadows after three slow ones in a row, and full pictures never do', () => {
  let [now, cost] = [0, 0];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const options = {};
  const describe = () => `${options.edges.name ?? options.edges} ${options.shadows}`;
  const renderer = withPlainDrafts({
    configure: (changes) => Object.assign(options, changes),
    render: describe,
    draft() {
      now += cost;
      return { picture: describe() };
    },
  });
  const drafts = (scene, costs) =>
    costs.map((each) => {
      cost = each;
      return renderer.draft(scene).picture;
    });
  const [whole, plain] = ['surface true', 'feature false'];

  renderer.configure({ edges: { name: 'surface' }, shadows: true });
  expect(drafts('engine', [900, 90, 5, 90, 90, 90, 5, 5])).toEqual([...Array(6).fill(whole), plain, plain]);
  expect(renderer.render('engine')).toBe(whole);
  expect(drafts('cube', [5])).toEqual([whole]);
});
