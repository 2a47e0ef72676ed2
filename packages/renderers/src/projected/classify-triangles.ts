// Conservative occlusion culling in the cells of the picture's grid. It proves most triangles of a fine mesh wholly
// visible or wholly occluded, without comparing any two of them.

import type { Mesh } from '@viewplane/core';
import { openSides, triangleNeighbours } from '@viewplane/core/internal';
import { barycentric, INSIDE } from '../geometry/barycentric';
import { OPAQUE } from '../shading/opacity';
import { facetsOf } from './facets';
import { FULL } from './facing';
import type { ProjectedScene } from './projected-scene';

/**
 * The classes of triangle. Each cell ORs its finding into the triangles that it holds, so one stays `VISIBLE` or
 * `OCCLUDED` only where all of its cells agree. With any other value it has to be clipped against its occluders.
 */
export const VISIBLE = 1;
export const OCCLUDED = 2;
const UNDECIDED = 3;

const NO_LINKS = /* @__PURE__ */ new Int32Array(0);

/** A cell whose front layer is still growing after this many rounds is left undecided. */
const ROUNDS = 8;

/**
 * The class of each triangle. A cell's front layer is its nearest triangle and all that are linked to that by
 * overlapping ranges of depth. If the layer has no boundary triangle, it covers all of the cell the same number of
 * times, and one test point tells how many. Once or more, and it occludes the rest. Exactly once, and all of it is
 * visible. `knownBoundaries` is not 0 for each boundary triangle, where the caller has found them already.
 */
export function classifyTriangles(projected: ProjectedScene, knownBoundaries?: Uint8Array): Uint8Array {
  const { primitives, buffers, depths } = projected;
  const { columns, rows, starts, entries } = projected.grid;
  const { depthToleranceRatio, depthToleranceOffset } = primitives.pinhole;
  const classes = buffers.take('triangle classes', Uint8Array, primitives.count).fill(0, 0, primitives.count);
  if (projected.grid.bsp) return classes;
  const boundaries = knownBoundaries ?? findBoundaries(projected);
  const { picture, corners } = primitives;
  const weights = new Float64Array(3);
  for (let row = 0, cell = 0; row < rows.count; row++) {
    for (let column = 0; column < columns.count; column++, cell++) {
      const start = starts[cell];
      const end = starts[cell + 1];
      if (start === end) continue;
      // The front layer is the triangles that come at least as near as `level`, which falls until no more join.
      let level = -Infinity;
      for (let i = start; i < end; i++) if (depths[2 * entries[i] + 1] > level) level = depths[2 * entries[i] + 1];
      let isOpen = 0;
      for (let round = 0, before = Infinity; level < before && isOpen === 0; round++) {
        before = level;
        isOpen = +(round === ROUNDS);
        for (let i = start; i < end; i++) {
          const triangle = entries[i];
          if (depths[2 * triangle + 1] < level) continue;
          isOpen |= boundaries[triangle];
          const reach = depths[2 * triangle] * (1 - depthToleranceRatio) - depthToleranceOffset;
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

/**
 * Places a cell's test point. The centre often lies on an edge of a regular mesh, where it would be in two triangles.
 */
const OFF_CENTER = 0.618;

/**
 * 1 for each boundary triangle, at which an opaque surface may end: it is on a mesh's border or on a silhouette, or it
 * is clipped or translucent, or it is a back face whose neighbours may have been culled.
 */
function findBoundaries({ primitives, buffers, opacities }: ProjectedScene): Uint8Array {
  const { count, backCount, corners, owners, sources, instances, facing, firstFacet, firstVertex } = primitives;
  const boundaries = buffers.take('boundary triangles', Uint8Array, count);
  const firstClipped = firstVertex[instances.length];
  for (let triangle = 0; triangle < count; ) {
    const owner = owners[triangle];
    // A mesh that is made for one frame is not worth its topology.
    const links = instances[owner].isCap ? NO_LINKS : instances[owner].mesh.derived(facetLinks);
    const base = firstFacet[owner];
    const side = triangle < backCount ? -1 : 1;
    const losesNeighbours = +(side < 0 && primitives.hasCulledBackFaces[owner]);
    for (const stop = side < 0 ? backCount : count; triangle < stop && owners[triangle] === owner; triangle++) {
      const at = 3 * sources[triangle];
      // No facing is greater than `FULL` either way, so the sum reaches this only if all three neighbours face this
      // way.
      const isInterior =
        at < links.length &&
        links[at] >= 0 &&
        facing[base + links[at]] + facing[base + links[at + 1]] + facing[base + links[at + 2]] === 3 * FULL * side;
      boundaries[triangle] =
        +!isInterior | +(corners[3 * triangle] >= firstClipped) | +(opacities[triangle] < OPAQUE) | losesNeighbours;
    }
  }
  return boundaries;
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
