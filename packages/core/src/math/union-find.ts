// Union-find with path halving. Each item has a parent, and the one that is its own parent is the root of its set.

/** The parents of `count` items, each in a set of its own. */
export function makeSets(count: number): Int32Array {
  const parents = new Int32Array(count);
  for (let item = 0; item < count; item++) parents[item] = item;
  return parents;
}

/** The root of an item's set. It points every other item on the way at its grandparent, to shorten the next search. */
export function findRoot(parents: Int32Array, item: number): number {
  let at = item;
  while (parents[at] !== at) {
    parents[at] = parents[parents[at]];
    at = parents[at];
  }
  return at;
}

/** Merges one item's set into another's, whose root becomes the root of both. */
export function union(parents: Int32Array, item: number, other: number): void {
  parents[findRoot(parents, item)] = findRoot(parents, other);
}
