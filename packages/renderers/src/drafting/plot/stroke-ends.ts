/**
 * The points at which a pen may start a stroke, in a k-d tree from which they can be taken out. Each range of the
 * lists is a subtree, with its root in the middle. Unlike a grid's, its searches stay short however clustered or
 * nearly used up the points are.
 */
export class StrokeEnds {
  /** By slot: the point's number, its x and y, whether it is still there, and how many are left from it down. */
  readonly #numbers: Uint32Array;
  readonly #places: Float64Array;
  readonly #isThere: Uint8Array;
  readonly #counts: Uint32Array;
  /** By slot: 0 where it parts its subtree by x, and 1 where by y. */
  readonly #axes: Uint8Array;
  readonly #slots: Uint32Array;
  #best = -1;
  #bestSquare = 0;

  /** Takes flat x and y. */
  constructor(points: readonly number[]) {
    const count = points.length / 2;
    this.#numbers = new Uint32Array(count).map((_, i) => i);
    this.#places = new Float64Array(points);
    this.#isThere = new Uint8Array(count).fill(1);
    this.#counts = new Uint32Array(count);
    this.#axes = new Uint8Array(count);
    this.#slots = new Uint32Array(count);
    this.#build(0, count);
    for (let slot = 0; slot < count; slot++) this.#slots[this.#numbers[slot]] = slot;
  }

  /** The number of the nearest point that is left, or −1. */
  nearest(x: number, y: number): number {
    this.#best = -1;
    this.#bestSquare = Infinity;
    this.#search(0, this.#numbers.length, x, y);
    return this.#best < 0 ? -1 : this.#numbers[this.#best];
  }

  remove(point: number): void {
    const slot = this.#slots[point];
    this.#isThere[slot] = 0;
    for (let start = 0, end = this.#numbers.length, middle = -1; middle !== slot; ) {
      middle = (start + end) >>> 1;
      this.#counts[middle]--;
      if (slot < middle) end = middle;
      else start = middle + 1;
    }
  }

  #search(start: number, end: number, x: number, y: number): void {
    const middle = (start + end) >>> 1;
    if (start === end || this.#counts[middle] === 0) return;
    const dx = x - this.#places[2 * middle];
    const dy = y - this.#places[2 * middle + 1];
    if (this.#isThere[middle] && dx * dx + dy * dy < this.#bestSquare) {
      this.#best = middle;
      this.#bestSquare = dx * dx + dy * dy;
    }
    const gap = this.#axes[middle] === 0 ? dx : dy;
    this.#search(gap < 0 ? start : middle + 1, gap < 0 ? middle : end, x, y);
    if (gap * gap < this.#bestSquare) this.#search(gap < 0 ? middle + 1 : start, gap < 0 ? end : middle, x, y);
  }

  #build(start: number, end: number): void {
    if (start === end) return;
    const middle = (start + end) >>> 1;
    const axis = this.#spread(start, end, 0) >= this.#spread(start, end, 1) ? 0 : 1;
    this.#select(start, end - 1, middle, axis);
    this.#axes[middle] = axis;
    this.#counts[middle] = end - start;
    this.#build(start, middle);
    this.#build(middle + 1, end);
  }

  #spread(start: number, end: number, axis: number): number {
    let low = Infinity;
    let high = -Infinity;
    for (let at = 2 * start + axis; at < 2 * end; at += 2) {
      low = Math.min(low, this.#places[at]);
      high = Math.max(high, this.#places[at]);
    }
    return high - low;
  }

  /** Hoare's selection, which leaves nothing greater before `wanted` and nothing less after it. */
  #select(first: number, last: number, wanted: number, axis: number): void {
    const places = this.#places;
    for (let low = first, high = last; low < high; ) {
      const pivot = places[2 * wanted + axis];
      let i = low;
      let j = high;
      while (i <= j) {
        while (places[2 * i + axis] < pivot) i++;
        while (places[2 * j + axis] > pivot) j--;
        if (i <= j) this.#swap(i++, j--);
      }
      if (j < wanted) low = i;
      if (wanted < i) high = j;
    }
  }

  #swap(a: number, b: number): void {
    const number = this.#numbers[a];
    this.#numbers[a] = this.#numbers[b];
    this.#numbers[b] = number;
    for (let k = 0; k < 2; k++) {
      const place = this.#places[2 * a + k];
      this.#places[2 * a + k] = this.#places[2 * b + k];
      this.#places[2 * b + k] = place;
    }
  }
}
