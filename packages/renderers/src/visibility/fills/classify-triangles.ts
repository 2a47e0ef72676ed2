import type { Mesh } from '@viewplane/core';
import { openSides, triangleNeighbours } from '@viewplane/core/internal';
import { barycentric, INSIDE } from '../../geometry/barycentric';
import { facetsOf } from '../../projected/facets';
import { FULL } from '../../projected/facing';
import type { ProjectedScene } from '../../projected/projected-scene';
import { OPAQUE } from '../../shading/opacity';

/** A triangle that is wholly seen, or wholly hidden. Any other verdict means that it has to be carved. */
export const VISIBLE = 1;
export const OCCLUDED = 2;
const UNDECIDED = 3;

/** A cell whose front layer takes more rounds than this to trace is left to the carver. */
const ROUNDS = 8;

/**
 * Settles most triangles of a fine mesh without comparing them. In each cell of the grid, it takes the nearest
 * triangle and all that are linked to it by overlapping depths. If the surface ends at none of those, they cover
 * the cell and hide the rest. If, besides, just one of them holds the cell's centre, they are one sheet, all seen.
 */
export function classifyTriangles(projected: ProjectedScene): Uint8Array {
  const { primitives, buffers, depths } = projected;
  const { columns, rows, starts, entries } = projected.grid;
  const { speckRatio, speckOffset } = primitives.pinhole;
  const classes = buffers.take('verdicts', Uint8Array, primitives.count).fill(0, 0, primitives.count);
  if (projected.grid.slivers) return classes;
  const ends = findEnds(projected);
  const { picture, corners } = primitives;
  const weights = new Float64Array(3);
  for (let row = 0, cell = 0; row < rows.count; row++) {
    for (let column = 0; column < columns.count; column++, cell++) {
      const start = starts[cell];
      const end = starts[cell + 1];
      if (start === end) continue;
      let level = -Infinity;
      for (let i = start; i < end; i++) if (depths[2 * entries[i] + 1] > level) level = depths[2 * entries[i] + 1];
      let isOpen = 0;
      for (let round = 0, before = Infinity; level < before && isOpen === 0; round++) {
        before = level;
        isOpen = +(round === ROUNDS);
        for (let i = start; i < end; i++) {
          const triangle = entries[i];
          if (depths[2 * triangle + 1] < level) continue;
          isOpen |= ends[triangle];
          const reach = depths[2 * triangle] * (1 - speckRatio) - speckOffset;
          if (reach < level) level = reach;
        }
      }
      const x = columns.borders[column] + OFF_CENTER * (columns.borders[column + 1] - columns.borders[column]);
      const y = rows.borders[row + 1] - OFF_CENTER ** 2 * (rows.borders[row + 1] - rows.borders[row]);
      let hits = 0;
      for (let i = start; isOpen === 0 && i < end; i++) {
        if (depths[2 * entries[i] + 1] < level) continue;
        const at = 3 * entries[i];
        hits += +(
          barycentric(picture, 4 * corners[at], 4 * corners[at + 1], 4 * corners[at + 2], x, y, weights) === INSIDE
        );
      }
      const inFront = hits === 1 ? VISIBLE : UNDECIDED;
      const behind = hits === 0 ? UNDECIDED : OCCLUDED;
      for (let i = start; i < end; i++) classes[entries[i]] |= depths[2 * entries[i] + 1] >= level ? inFront : behind;
    }
  }
  return classes;
}

/** The true centre of a cell often lies on an edge of a regular mesh, where it would be held twice. */
const OFF_CENTER = 0.618;

/** 1 for each triangle at which an opaque surface may end: it is on a border or an outline, clipped, or translucent. */
function findEnds({ primitives, buffers, opacities }: ProjectedScene): Uint8Array {
  const { count, backCount, corners, owners, sources, instances, facing, firstFacet, firstVertex } = primitives;
  const ends = buffers.take('ends', Uint8Array, count);
  const firstClipped = firstVertex[instances.length];
  for (let triangle = 0; triangle < count; ) {
    const owner = owners[triangle];
    const links = instances[owner].mesh.derived(facetLinks);
    const base = firstFacet[owner];
    const side = triangle < backCount ? -1 : 1;
    const losesNeighbours = +(side < 0 && primitives.lacksBacks[owner]);
    for (const stop = side < 0 ? backCount : count; triangle < stop && owners[triangle] === owner; triangle++) {
      const at = 3 * sources[triangle];
      const goesOn =
        links[at] >= 0 &&
        facing[base + links[at]] + facing[base + links[at + 1]] + facing[base + links[at + 2]] === 3 * FULL * side;
      ends[triangle] =
        +!goesOn | +(corners[3 * triangle] >= firstClipped) | +(opacities[triangle] < OPAQUE) | losesNeighbours;
    }
  }
  return ends;
}

/** For each triangle, the facets across its three sides. The first is −1 unless all three are wound like it. */
function facetLinks(mesh: Mesh): Int32Array {
  const open = mesh.derived(openSides);
  const { ofTriangle } = mesh.derived(facetsOf);
  const neighbours = mesh.derived(triangleNeighbours);
  const links = new Int32Array(neighbours.length);
  for (let side = links.length - 1; side >= 0; side--) {
    if (open[side]) links[side - (side % 3)] = -1;
    else if (links[side] === 0) links[side] = ofTriangle[Math.floor(neighbours[side] / 3)];
  }
  return links;
}
