import { DUST } from '../math/tolerances';
/** The size of an open-addressed hash table that stays under two thirds full. */
export function tableSize(entries: number): number {
  return 2 ** Math.ceil(Math.log2(entries * 1.5 + 2));
}

export function mixHash(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** For each vertex, the first vertex at the same position. */
export function weld(vertices: Float64Array): Uint32Array {
  const first = new Uint32Array(vertices.length / 3);
  const slots = new Int32Array(tableSize(first.length)).fill(-1);
  const mask = slots.length - 1;
  const keys = withoutDust(vertices);
  const words = new Int32Array(keys.buffer);
  for (let vertex = 0; vertex < first.length; vertex++) {
    const x = keys[3 * vertex];
    const y = keys[3 * vertex + 1];
    const z = keys[3 * vertex + 2];
    let hash = 0;
    for (let k = 0; k < 6; k++) hash = mixHash(hash, words[6 * vertex + k]);
    let slot = mixHash(hash, 0) & mask;
    let other = slots[slot];
    while (other >= 0 && (keys[3 * other] !== x || keys[3 * other + 1] !== y || keys[3 * other + 2] !== z)) {
      slot = (slot + 1) & mask;
      other = slots[slot];
    }
    if (other < 0) slots[slot] = vertex;
    first[vertex] = slots[slot];
  }
  return first;
}

/** It also turns −0 into 0, whose bits differ. */
function withoutDust(vertices: Float64Array): Float64Array {
  const clean = new Float64Array(vertices.length);
  for (let at = 0; at < vertices.length; at += 3) {
    const dust = DUST * (Math.abs(vertices[at]) + Math.abs(vertices[at + 1]) + Math.abs(vertices[at + 2]));
    for (let i = at; i < at + 3; i++) if (Math.abs(vertices[i]) > dust) clean[i] = vertices[i];
  }
  return clean;
}
