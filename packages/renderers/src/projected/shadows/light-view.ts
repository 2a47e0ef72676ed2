import { openSides, triangleNeighbours } from '@viewplane/core/internal';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import type { Instance } from '../instances';
import type { Pinhole } from '../pinhole';
import { ProjectedScene } from '../projected-scene';
import { TrianglePlane } from '../triangle-plane';

/** In `contours`: a bit for each of the three sides, and one that says that they have been looked at. */
export const ALL_SIDES = 7;
const KNOWN = 8;

/** The casters through one of a light's pinholes, and the edges along which their shadows can end. */
export class LightView extends ProjectedScene {
  readonly plane: TrianglePlane;
  /** For each of the primitives' instances, its place among all the casters. */
  readonly casterNumbers: number[];
  readonly #firstSource: number[] = [0];
  /** For each triangle of each mesh, its opacity, negative for a back face, or 0 where it is not among the primitives. */
  readonly #layers: Int16Array;
  readonly #contours: Uint8Array;
  readonly #topologies: { neighbours: Int32Array; open: Uint8Array }[] = [];

  constructor(casters: readonly Instance[], pinhole: Pinhole, buffers: ScratchBuffers) {
    super(casters, pinhole, buffers);
    const { instances, count, backCount, owners, sources } = this.primitives;
    const numbers = new Map(casters.map((caster, i) => [caster, i]));
    this.casterNumbers = instances.map((instance) => numbers.get(instance) as number);
    this.plane = new TrianglePlane(this.primitives);
    const first = this.#firstSource;
    for (const [i, { mesh }] of instances.entries()) first.push(first[i] + mesh.triangles.count);
    const total = first[instances.length];
    const layers = buffers.take('layers', Int16Array, total).fill(0, 0, total);
    const { opacities } = this;
    for (let triangle = 0; triangle < count; triangle++)
      layers[first[owners[triangle]] + sources[triangle]] =
        triangle < backCount ? -opacities[triangle] : opacities[triangle];
    this.#layers = layers;
    this.#contours = buffers.take('contours', Uint8Array, count).fill(0, 0, count);
  }

  /**
   * Bit k is set where the side from a primitive's corner k to the next is a contour: the surface does not go on beyond
   * it, turned the same way and as opaque.
   */
  contoursOf(triangle: number): number {
    this.#contours[triangle] ||= KNOWN | this.#findContours(triangle);
    return this.#contours[triangle] & ALL_SIDES;
  }

  #findContours(triangle: number): number {
    const { instances, owners, sources, corners, firstVertex } = this.primitives;
    if (corners[3 * triangle] >= firstVertex[instances.length]) return ALL_SIDES;
    const owner = owners[triangle];
    const { mesh } = instances[owner];
    this.#topologies[owner] ??= { neighbours: mesh.derived(triangleNeighbours), open: mesh.derived(openSides) };
    const { neighbours, open } = this.#topologies[owner];
    const layers = this.#layers;
    const first = this.#firstSource[owner];
    const source = sources[triangle];
    // Primitive assembly may have swapped the last two corners, which reverses the order of the sides.
    const isSwapped = corners[3 * triangle + 1] !== firstVertex[owner] + mesh.triangles.vertices[3 * source + 1];
    let contours = 0;
    for (let k = 0, side = 3 * source; k < 3; k++, side++) {
      if (open[side] || layers[first + ((neighbours[side] / 3) | 0)] !== layers[first + source])
        contours |= 1 << (isSwapped ? 2 - k : k);
    }
    return contours;
  }
}
