import { openSides, triangleNeighbours } from '@viewplane/core/internal';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { OPAQUE } from '../../shading/opacity';
import { classifyTriangles } from '../classify-triangles';
import type { Instance } from '../instances';
import type { Pinhole } from '../pinhole';
import { ProjectedScene } from '../projected-scene';
import { TrianglePlane } from '../triangle-plane';

const ALL_SIDES = 0b111;

/** The casters through one of a light's pinholes, and the edges along which their shadows can end. */
export class LightView extends ProjectedScene {
  readonly plane: TrianglePlane;
  /** For each of the primitives' instances, its place among all the casters. */
  readonly casterNumbers: number[];
  /**
   * For each primitive, bit k is set where the side from its corner k to the next is a contour: the surface does not go
   * on beyond it, turned the same way and as opaque.
   */
  readonly contours: Uint8Array;
  /** Where each caster's triangles start in the next two tables. */
  readonly #firstSource: number[] = [0];
  /** For each triangle of each mesh, its opacity, negative for a back face, or 0 where it is not among the primitives. */
  readonly #layers: Int16Array;
  /** For each, its class, where it is one whole primitive. */
  readonly #classes: Uint8Array;

  constructor(casters: readonly Instance[], pinhole: Pinhole, buffers: ScratchBuffers) {
    super(casters, pinhole, buffers);
    const { instances, count, backCount, owners, sources } = this.primitives;
    const numbers = new Map(casters.map((caster, i) => [caster, i]));
    this.casterNumbers = instances.map((instance) => numbers.get(instance) as number);
    this.plane = new TrianglePlane(this.primitives);
    const starts = this.#firstSource;
    for (const [i, { mesh }] of casters.entries()) starts.push(starts[i] + mesh.triangles.count);
    const total = starts[casters.length];
    const first = this.casterNumbers.map((caster) => starts[caster]);
    const { opacities } = this;
    const layers = buffers.take('layers', Int16Array, total).fill(0, 0, total);
    for (let triangle = 0; triangle < count; triangle++)
      layers[first[owners[triangle]] + sources[triangle]] =
        triangle < backCount ? -opacities[triangle] : opacities[triangle];
    this.#layers = layers;
    this.contours = buffers.take('contours', Uint8Array, count);
    for (let triangle = 0; triangle < count; ) triangle = this.#findContours(triangle, first[owners[triangle]]);
    this.#classes = buffers.take('source classes', Uint8Array, total).fill(0, 0, total);
    this.#classify(first);
  }

  /** As `classifyTriangles` has a mesh's triangle, where that side of it is the one toward the light. */
  classOf(caster: number, source: number, isBack: boolean): number {
    const at = this.#firstSource[caster] + source;
    return this.#layers[at] < 0 === isBack ? this.#classes[at] : 0;
  }

  /** Goes through one instance's run of primitives, and returns where that ends. */
  #findContours(from: number, first: number): number {
    const { instances, owners, sources, corners, firstVertex, count } = this.primitives;
    const owner = owners[from];
    const { mesh } = instances[owner];
    const { vertices } = mesh.triangles;
    const neighbours = mesh.derived(triangleNeighbours);
    const open = mesh.derived(openSides);
    const layers = this.#layers;
    const firstClipped = firstVertex[instances.length];
    let triangle = from;
    for (; triangle < count && owners[triangle] === owner; triangle++) {
      const at = 3 * sources[triangle];
      const own = layers[first + sources[triangle]];
      // Primitive assembly may have swapped the last two corners, which reverses the order of the sides.
      const isSwapped = corners[3 * triangle + 1] !== firstVertex[owner] + vertices[at + 1];
      let contours = corners[3 * triangle] >= firstClipped ? ALL_SIDES : 0;
      for (let k = 0; k < 3; k++)
        if (open[at + k] || layers[first + ((neighbours[at + k] / 3) | 0)] !== own)
          contours |= 1 << (isSwapped ? 2 - k : k);
      this.contours[triangle] = contours;
    }
    return triangle;
  }

  #classify(first: readonly number[]): void {
    const { instances, count, owners, sources, corners, firstVertex } = this.primitives;
    const { opacities, contours } = this;
    const boundaries = this.buffers.take('boundary triangles', Uint8Array, count);
    for (let triangle = 0; triangle < count; triangle++)
      boundaries[triangle] = contours[triangle] | +(opacities[triangle] < OPAQUE);
    const classes = classifyTriangles(this, boundaries);
    for (let triangle = 0; triangle < count; triangle++)
      if (corners[3 * triangle] < firstVertex[instances.length])
        this.#classes[first[owners[triangle]] + sources[triangle]] = classes[triangle];
  }
}
