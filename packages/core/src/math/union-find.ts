// Items are joined into groups by giving each a parent. The one that is its own parent stands for its group.

/** The parents of `count` items, each in a group of its own. */
export function makeSets(count: number): Int32Array {
  const parents = new Int32Array(count);
  for (let item = 0; item < count; item++) parents[item] = item;
  return parents;
}

/** The item that stands for this one's group. It halves the way there for the next time. */
export function findRoot(parents: Int32Array, item: number): number {
  let at = item;
  while (parents[at] !== at) {
    parents[at] = parents[parents[at]];
    at = parents[at];
  }
  return at;
}

/** Joins one item's group to another's, whose root then stands for both. */
export function union(parents: Int32Array, item: number, other: number): void {
  parents[findRoot(parents, item)] = findRoot(parents, other);
}
