// A projection or an edge finder is code, which cannot be posted. Its name and options cross, and it is made again.
import type { EdgeFinder } from '../edges/edge-finder';
import { describe } from '../input/checks';
import { messageOf } from '../input/printable';
import { normalize, type Vec2 } from '../math/vectors';
import type { Projection, ProjectionFactory } from '../viewing/projection';
import { WorkerFailure } from './remote';

export interface Recipe {
  name: string;
  options: Readonly<Record<string, unknown>>;
}

export type EdgeFinders = Readonly<Record<string, EdgeFinder | EdgeFinderFactory>>;

// biome-ignore lint/suspicious/noExplicitAny: each factory has its own options, and is called by a name from data
type EdgeFinderFactory = (options?: any) => EdgeFinder;

export function recipeOf({ name, options = {} }: Projection | EdgeFinder): Recipe {
  return { name, options };
}

/** One that cannot be made fails only when it is used, since a scene may hold cameras that nobody looks through. */
export function followRecipe(
  { name, options }: Recipe,
  factories: Readonly<Record<string, ProjectionFactory>>,
): Projection {
  let cause = 'pass it to serveRenderer in projections';
  try {
    if (Object.hasOwn(factories, name)) return factories[name]({ ...options });
  } catch (error) {
    cause = messageOf(error);
  }
  return {
    name,
    matrix() {
      throw new WorkerFailure(`it cannot make the projection ${describe(name)}; ${cause}`);
    },
  };
}

/**
 * Some values of a projection at an arbitrary place. One that does not list all of its options is made again as
 * another, and would give a wrong picture without a word.
 */
export function probe(projection: Projection): string {
  if ('matrix' in projection)
    return `${Array.from(projection.matrix({ aspect: 1.3, distance: 7, up: normalize([0.1, 1, 0.2]) }))}`;
  const image: Vec2 = [0, 0];
  projection.project(normalize([1e-3, 2e-3, -1]), image);
  return `${image} ${JSON.stringify(projection.domain)}`;
}

export function checkProbe(projection: Projection, original: string): void {
  if (probe(projection) === original) return;
  const cure = 'give the projection an options property that holds all that it was made from';
  throw new WorkerFailure(`its projection ${describe(projection.name)} differs from the page's; ${cure}`);
}

export function makeEdgeFinder({ name, options }: Recipe, finders: EdgeFinders): EdgeFinder {
  const entry = Object.hasOwn(finders, name) ? finders[name] : Object.values(finders).find((one) => one.name === name);
  const finder = typeof entry === 'function' ? entry({ ...options }) : entry;
  if (finder && JSON.stringify(finder.options ?? {}) === JSON.stringify(options)) return finder;
  const lack = finder ? `${describe(name)} with these options` : describe(name);
  throw new WorkerFailure(`it has no edge finder ${lack}; pass that, or its factory, to serveRenderer in edges`);
}
