import type { Bounds } from '../math/bounds';
import { centerOf } from '../math/bounds';
import { COINCIDENT, HAIRLINE, LOCAL_CRACK } from '../math/tolerances';
import { dot, type Vec3 } from '../math/vectors';
import { type Bvh, buildBvh } from '../mesh/bvh';
import { BvhWalk } from '../mesh/bvh-walk';
import type { Mesh } from '../mesh/mesh';
import { type Adjacency, adjacencyOf } from './adjacency';
import { inwardOf } from './half-edges';
import { measureWidth } from './slivers';

/** What it takes to close a mesh's cracks. */
export interface Cracks {
  /** Pairs of vertices that are meant as one. */
  readonly joins: number[];
  /** By edge, the vertices that are meant to lie on it, each with how far along it is. */
  readonly junctions: Map<number, Map<number, number>>;
}

/**
 * Two edges that each have a partner so many times nearer lie on the two sides of a narrow face, and not of a crack.
 */
const NEARER = 4;

/** The ends of a crack's two edges may miss each other lengthwise by so many times its width. */
const END_SLACK = 32;

/**
 * In crack widths, the part at each end of an edge where only so many others are tried. At the hub of a cracked fan,
 * every spoke would meet every other, and the spokes find their partners at the rim as well.
 */
const TIP = 4;
const MOST_AT_TIP = 64;

/** Two edges that run along each other. */
interface Pair {
  readonly edges: readonly [number, number];
  readonly gap: number;
  /** The start and the end of their overlap, as shares of the way along the first edge, and then along the second. */
  readonly spans: readonly number[];
}

/**
 * Finds the pairs of loose edges that run along each other, at most `widths` apart in x, y and z. An edge is loose
 * unless it has two wings whose faces pair off, so nothing is found on closed solids, even where they touch.
 */
export function findCracks(mesh: Mesh, widths: Readonly<Vec3>): Cracks {
  const { wingCounts, wingOf, wings } = mesh.derived(adjacencyOf);
  const { count, offsets, vertices } = mesh.edgeTable;
  const isLoose = new Uint8Array(count);
  const isLooseEnd = new Uint8Array(mesh.vertexCount);
  for (let edge = 0; edge < count; edge++) {
    let surplus = 0;
    for (let half = offsets[edge]; half < offsets[edge + 1]; half++)
      surplus += +(wingOf[half] === wings[2 * edge]) - +(wingOf[half] === wings[2 * edge + 1]);
    if (wingCounts[edge] === 2 ? surplus === 0 : wingCounts[edge] === 0) continue;
    isLoose[edge] = isLooseEnd[vertices[2 * edge]] = isLooseEnd[vertices[2 * edge + 1]] = 1;
  }
  // Where solids touch, the long side of a T-junction may have paired off with a face of the other solid.
  const candidates: number[] = [];
  for (let edge = 0; edge < count; edge++) {
    if (isLooseEnd[vertices[2 * edge]] && isLooseEnd[vertices[2 * edge + 1]] && wingCounts[edge] > 0)
      candidates.push(edge);
  }
  if (candidates.length === 0) return { joins: [], junctions: new Map() };
  const finder = new CrackFinder(mesh, candidates, isLoose, widths);
  for (let i = 0; i < candidates.length; i++) finder.searchAlong(i);
  for (const pair of keepNearest([...finder.pairs.values()])) finder.close(pair);
  return finder;
}

function keepNearest(pairs: Pair[]): Pair[] {
  const kept = new Map<number, Pair[]>();
  const isTaken = ({ edges, gap, spans }: Pair, k: number): boolean => {
    const middle = (spans[2 * k] + spans[2 * k + 1]) / 2;
    return (kept.get(edges[k]) ?? []).some((other) => {
      const at = other.edges[0] === edges[k] ? 0 : 2;
      return NEARER * other.gap < gap && other.spans[at] <= middle && middle <= other.spans[at + 1];
    });
  };
  return pairs
    .sort((a, b) => a.gap - b.gap)
    .filter((pair) => {
      if (isTaken(pair, 0) && isTaken(pair, 1)) return false;
      for (const edge of pair.edges) kept.get(edge)?.push(pair) ?? kept.set(edge, [pair]);
      return true;
    });
}

/** It numbers the candidate edges and their ends anew, and measures in crack widths, so that the tolerance is 1. */
class CrackFinder implements Cracks {
  readonly joins: number[] = [];
  readonly junctions = new Map<number, Map<number, number>>();
  readonly pairs = new Map<number, Pair>();
  readonly #mesh: Mesh;
  readonly #adjacency: Adjacency;
  readonly #edges: readonly number[];
  readonly #isLoose: Uint8Array;
  /** Two points for each candidate. */
  readonly #ends: Uint32Array;
  /** For each point: its vertex, its position, and the first of its entries in `ends`, which `nextUse` links. */
  readonly #vertices: number[] = [];
  readonly #positions: Float64Array;
  readonly #firstUse: number[] = [];
  readonly #nextUse: Int32Array;
  readonly #tree: Bvh;
  readonly #walk = Object.assign(new BvhWalk(), { pad: 1 });
  readonly #narrowest: number;
  /**
   * Of the last point that was measured against an edge: its share of the way along, and its distance from the line.
   */
  #share = 0;
  #gap = 0;

  constructor(mesh: Mesh, edges: readonly number[], isLoose: Uint8Array, widths: Readonly<Vec3>) {
    this.#isLoose = isLoose;
    this.#mesh = mesh;
    this.#adjacency = mesh.derived(adjacencyOf);
    this.#edges = edges;
    this.#narrowest = Math.min(...widths);
    this.#ends = new Uint32Array(2 * edges.length);
    this.#nextUse = new Int32Array(2 * edges.length);
    const pointOf = new Int32Array(mesh.vertexCount).fill(-1);
    const edgeEnds = mesh.edgeTable.vertices;
    for (let use = 0; use < this.#ends.length; use++) {
      const vertex = edgeEnds[2 * edges[use >> 1] + (use & 1)];
      if (pointOf[vertex] < 0) pointOf[vertex] = this.#vertices.push(vertex) - 1;
      this.#ends[use] = pointOf[vertex];
      this.#nextUse[use] = this.#firstUse[pointOf[vertex]] ?? -1;
      this.#firstUse[pointOf[vertex]] = use;
    }
    const center = centerOf(mesh.bounds as Bounds);
    const boxes = new Float64Array(6 * this.#vertices.length);
    this.#positions = new Float64Array(3 * this.#vertices.length);
    for (let at = 0; at < this.#positions.length; at++) {
      const k = at % 3;
      this.#positions[at] = (mesh.vertices[3 * this.#vertices[(at - k) / 3] + k] - center[k]) / widths[k];
      boxes[2 * at - k] = boxes[2 * at - k + 3] = this.#positions[at];
    }
    this.#tree = buildBvh(boxes);
  }

  /** Of two edges that run along each other, one has an end on the other that is not the other's own. */
  searchAlong(edge: number): void {
    const tip = Math.min(TIP / this.#lengthOf(edge), 0.5);
    this.#searchPart(edge, 0, tip, MOST_AT_TIP);
    this.#searchPart(edge, 1 - tip, 1, MOST_AT_TIP);
    if (tip < 0.5) this.#searchPart(edge, tip, 1 - tip, Infinity);
  }

  /** Tries at most `most` edges that have an end near this one, between two shares of the way along it. */
  #searchPart(edge: number, start: number, stop: number, most: number): void {
    let left = most;
    const from = this.#ends[2 * edge];
    const to = this.#ends[2 * edge + 1];
    const { links, items } = this.#tree;
    const walk = this.#walk;
    for (let k = 0; k < 3; k++) {
      walk.origin[k] = this.#positions[3 * from + k];
      walk.direction[k] = this.#positions[3 * to + k] - walk.origin[k];
    }
    walk.from = start;
    walk.to = stop;
    walk.start(this.#tree);
    for (let leaf = walk.next(); leaf >= 0; leaf = walk.next()) {
      for (let i = links[2 * leaf], end = i + links[2 * leaf + 1]; i < end; i++) {
        if (items[i] === from || items[i] === to) continue;
        this.#measure(edge, items[i]);
        if (this.#gap > 1) continue;
        for (let use = this.#firstUse[items[i]]; use >= 0; use = this.#nextUse[use]) {
          if (left-- === 0) return;
          this.#tryPair(edge, use >> 1);
        }
      }
    }
  }

  /** Attaches the ends of each edge of a pair to the other. */
  close({ edges, gap }: Pair): void {
    const tolerance = Math.min(END_SLACK * gap, this.#toleranceOf(...edges));
    for (let k = 0; k < 4; k++) this.#attach(this.#ends[2 * edges[k >> 1] + (k & 1)], edges[1 - (k >> 1)], tolerance);
  }

  #toleranceOf(a: number, b: number): number {
    return Math.min(1, LOCAL_CRACK * this.#lengthOf(a), LOCAL_CRACK * this.#lengthOf(b));
  }

  #tryPair(a: number, b: number): void {
    const key = Math.min(a, b) * this.#edges.length + Math.max(a, b);
    if (!(this.#isLoose[this.#edges[a]] || this.#isLoose[this.#edges[b]]) || this.pairs.has(key)) return;
    const long = this.#lengthOf(a) < this.#lengthOf(b) ? b : a;
    const short = a + b - long;
    const tolerance = this.#toleranceOf(a, b);
    this.#measure(long, this.#ends[2 * short]);
    const startGap = this.#gap;
    this.#measure(long, this.#ends[2 * short + 1]);
    const gap = Math.max(startGap, this.#gap);
    if (gap > tolerance) return;
    const spans = [...this.#spanOn(long, short), ...this.#spanOn(short, long)];
    if ((spans[1] - spans[0]) * this.#lengthOf(long) <= tolerance || !this.#areAcrossGap(a, b, gap)) return;
    this.pairs.set(key, { edges: [long, short], gap: Math.max(gap, HAIRLINE), spans });
  }

  /** The part of an edge that lies beside another. */
  #spanOn(edge: number, other: number): number[] {
    this.#measure(edge, this.#ends[2 * other]);
    const start = this.#share;
    this.#measure(edge, this.#ends[2 * other + 1]);
    return [Math.max(0, Math.min(start, this.#share)), Math.min(1, Math.max(start, this.#share))];
  }

  /** False for the borders of a decal and the face under it, and for the two sides of a face as narrow as a crack. */
  #areAcrossGap(a: number, b: number, gap: number): boolean {
    const mesh = this.#mesh;
    const { wings, wingCounts } = this.#adjacency;
    const edges = [this.#edges[a], this.#edges[b]];
    const size = new Float64Array(2);
    const isWide = (edge: number, wing = 0): boolean => {
      measureWidth(mesh, mesh.edgeTable.faces[wings[2 * edge + wing]], size);
      return size[0] > 3 * gap * this.#narrowest;
    };
    const paired = edges.find((edge) => !this.#isLoose[edge]);
    if (paired !== undefined) return isWide(paired, 0) && isWide(paired, 1);
    if (edges.some((edge) => wingCounts[edge] > 1)) return true;
    const [first, second] = edges.map((edge) => inwardOf(mesh, this.#adjacency, edge, wings[2 * edge]));
    return dot(first, second) <= COINCIDENT && edges.some((edge) => isWide(edge));
  }

  /** Joins a point to the end of an edge, or else puts it into the edge, unless it lies beyond. */
  #attach(point: number, edge: number, tolerance: number): void {
    this.#measure(edge, point);
    const share = this.#share;
    const vertex = this.#vertices[point];
    const slack = tolerance / this.#lengthOf(edge);
    if (share > slack && share < 1 - slack) {
      const row = this.#edges[edge];
      this.junctions.set(row, (this.junctions.get(row) ?? new Map()).set(vertex, share));
    } else if (share >= -slack && share <= 1 + slack) {
      const end = this.#ends[2 * edge + Math.round(share)];
      if (end !== point) this.joins.push(vertex, this.#vertices[end]);
    }
  }

  #lengthOf(edge: number): number {
    const p = this.#positions;
    const from = 3 * this.#ends[2 * edge];
    const to = 3 * this.#ends[2 * edge + 1];
    return Math.sqrt((p[to] - p[from]) ** 2 + (p[to + 1] - p[from + 1]) ** 2 + (p[to + 2] - p[from + 2]) ** 2);
  }

  #measure(edge: number, point: number): void {
    const p = this.#positions;
    const from = 3 * this.#ends[2 * edge];
    const to = 3 * this.#ends[2 * edge + 1];
    const dx = p[to] - p[from];
    const dy = p[to + 1] - p[from + 1];
    const dz = p[to + 2] - p[from + 2];
    const x = p[3 * point] - p[from];
    const y = p[3 * point + 1] - p[from + 1];
    const z = p[3 * point + 2] - p[from + 2];
    const share = (x * dx + y * dy + z * dz) / (dx * dx + dy * dy + dz * dz);
    this.#share = share;
    this.#gap = Math.sqrt((x - share * dx) ** 2 + (y - share * dy) ** 2 + (z - share * dz) ** 2);
  }
}
