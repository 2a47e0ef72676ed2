import { findRoot, makeSets, union } from '../math/union-find';
import { cross, dot, normalize } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import { adjacencyOf } from './adjacency';
import { edgeVector, inwardOf } from './half-edges';
import { patchesOf } from './patches';

/**
 * The regions of space that a mesh's patches bound. Each patch has two sides: its back is side `2 · patch`, and its
 * front is the next. A cell is a set of sides that look into one region.
 */
export interface Cells {
  /** For each side, the one that stands for its cell. */
  readonly cellOf: Int32Array;
  /** For each side, 1 where it ends at a border, and so leaves its cell open. */
  readonly isOpen: Uint8Array;
  /** For each patch, 1 where all its edges have another that lies on it and faces the other way. */
  readonly isTwoSided: Uint8Array;
  /** For each side, one that stands for those that lie on it and look the same way. */
  readonly twinOf: Int32Array;
}

/** A patch where it ends at an edge. */
interface End {
  readonly patch: number;
  readonly wing: number;
  /** 1 where the patch's front looks counter-clockwise around the edge, or else −1. */
  readonly turn: number;
}

/**
 * Sorts the patches around each edge at which they end, as in Weiler's radial-edge structure, and joins the two sides
 * that look into each wedge. So solids that share a face get a cell each, and faces that lie on each other bound an
 * empty one.
 */
export function findCells(mesh: Mesh): Cells {
  const { count, pairs } = mesh.derived(patchesOf);
  const cellOf = makeSets(2 * count);
  const twinOf = makeSets(2 * count);
  const isOpen = new Uint8Array(2 * count);
  const isBacked = new Uint8Array(count);
  const isBare = new Uint8Array(count);
  const ahead = ({ patch, turn }: End): number => 2 * patch + +(turn > 0);
  for (let edge = 0; 2 * edge < pairs.length; edge++) {
    if (pairs[2 * edge] >= 0) continue;
    const ends = sortAround(mesh, edge, endsAt(mesh, edge));
    ends.forEach((end, i) => {
      const next = ends[(i + 1) % ends.length];
      const isBorder = i === ends.length - 1 && next.wing === end.wing;
      if (isBorder) isOpen[ahead(end)] = isOpen[ahead(next) ^ 1] = 1;
      else union(cellOf, ahead(end), ahead(next) ^ 1);
      for (let k = 0; k < 2 && next.wing === end.wing; k++) union(twinOf, ahead(end) ^ k, ahead(next) ^ k);
      (ends.some(({ wing, turn }) => wing === end.wing && turn !== end.turn) ? isBacked : isBare)[end.patch] = 1;
    });
  }
  return {
    cellOf: separateOpenPatches(
      cellOf.map((_, side) => findRoot(cellOf, side)),
      isOpen,
    ),
    isOpen,
    isTwoSided: isBacked.map((backed, patch) => backed & ~isBare[patch]),
    twinOf: twinOf.map((_, side) => findRoot(twinOf, side)),
  };
}

/**
 * A patch with one cell on both its sides is a fin, or has a fault through which its inside leaks out. It is taken as
 * an open surface by itself, so that it still has an inside. Returns the cells, numbered anew by their first sides.
 */
function separateOpenPatches(cellOf: Int32Array, isOpen: Uint8Array): Int32Array {
  const firstSides = new Int32Array(cellOf.length).fill(-1);
  return cellOf.map((cell, side) => {
    if (cell === cellOf[side ^ 1]) isOpen[side] = 1;
    else if (firstSides[cell] < 0) firstSides[cell] = side;
    else return firstSides[cell];
    return side;
  });
}

/** A patch that comes to the edge and goes on from it does not end there, whatever else shares the edge. */
function endsAt(mesh: Mesh, edge: number): End[] {
  const { offsets, faces } = mesh.edgeTable;
  const { wingOf, directions } = mesh.derived(adjacencyOf);
  const { patchOf, signs } = mesh.derived(patchesOf);
  const ends: End[] = [];
  for (let half = offsets[edge]; half < offsets[edge + 1]; half++) {
    const patch = patchOf[faces[half]];
    if (patch < 0) continue;
    const turn = signs[faces[half]] * directions[half];
    const partner = ends.findIndex((end) => end.patch === patch && end.turn !== turn);
    if (partner >= 0) ends.splice(partner, 1);
    else ends.push({ patch, wing: wingOf[half], turn });
  }
  return ends;
}

/**
 * Counter-clockwise. Patches that lie on each other go front to front, as those of touching solids do, and then by
 * their numbers, which puts them in the same order at each of their edges.
 */
function sortAround(mesh: Mesh, edge: number, ends: End[]): End[] {
  if (ends.length < 2) return ends;
  const adjacency = mesh.derived(adjacencyOf);
  const x = inwardOf(mesh, adjacency, edge, ends[0].wing);
  const y = cross(normalize(edgeVector(mesh, edge)), x);
  return ends
    .map((end) => {
      const inward = inwardOf(mesh, adjacency, edge, end.wing);
      return { ...end, angle: Math.atan2(dot(inward, y), dot(inward, x)) };
    })
    .sort((a, b) => a.angle - b.angle || b.turn - a.turn || a.turn * (a.patch - b.patch));
}
