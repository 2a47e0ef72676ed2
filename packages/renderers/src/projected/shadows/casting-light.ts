import type { Vec4 } from '@viewplane/core';
import { determinant } from '@viewplane/core/internal';
import { greatest, least } from '../../geometry/extremes';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { OCCLUDED, VISIBLE } from '../classify-triangles';
import { type Instance, placePoint } from '../instances';
import { type LightSpace, lightSpaceOf } from './light-space';
import { LIT, ShadowTrees } from './shadow-trees';
import { Shaft } from './shaft';

/** The shadows of one light. Each triangle's are found when it is first seen, and hold for every camera. */
export class CastingLight {
  /** A homogeneous point in the world. */
  readonly place: Readonly<Vec4>;
  readonly space: LightSpace;
  readonly shaft: Shaft;
  readonly trees = new ShadowTrees();
  /** For each caster, one more than the tree on each side of each triangle, or 0 until that is known. */
  readonly #known: Int32Array[] = [];
  readonly #handedness: readonly number[];
  readonly #cutsAtTerminator: boolean;
  readonly #cosines = new Float64Array(3);

  /** With `cutsAtTerminator`, trees also end the light at a smooth surface's terminator, for a picture that has no shading to. */
  constructor(
    place: Readonly<Vec4>,
    instances: readonly Instance[],
    buffers: ScratchBuffers[],
    cutsAtTerminator: boolean,
  ) {
    this.#cutsAtTerminator = cutsAtTerminator;
    this.place = place;
    this.#handedness = instances.map(({ worldMatrix }) => Math.sign(determinant(worldMatrix)));
    this.space = lightSpaceOf(place, instances);
    this.shaft = new Shaft(this.space, buffers);
  }

  /** The tree on the front or the back of a mesh's triangle. `normals` are its corners', where it is shaded smoothly. */
  treeOf(caster: number, source: number, isBack: boolean, normals: Float32Array | undefined): number {
    this.#known[caster] ??= new Int32Array(2 * this.space.casters[caster].triangleFaces.length);
    const known = this.#known[caster];
    const slot = 2 * source + +isBack;
    known[slot] ||= 1 + this.#findTree(caster, source, isBack, normals);
    return known[slot] - 1;
  }

  #findTree(caster: number, source: number, isBack: boolean, normals: Float32Array | undefined): number {
    const { shaft } = this;
    const plain = shaft.classOf(caster, source, isBack);
    if (plain === OCCLUDED) return 0;
    if (plain === VISIBLE && !this.#cutsAtTerminator) return LIT;
    const instance = this.space.casters[caster];
    const { vertices, triangles } = instance.mesh;
    for (let k = 0; k < 3; k++)
      placePoint(instance, vertices, 3 * triangles.vertices[3 * source + k], shaft.receiver.corners, 3 * k);
    const side = isBack ? -1 : 1;
    // The face's own normal is what it is shaded by, and that of a sliver or a warped face is not the triangle's.
    const { planes } = instance.facets;
    const plane = 4 * triangles.faces[source];
    const own = side * this.#cosine(instance, planes, plane, 0);
    const cosines = this.#cosines.fill(own);
    for (let k = 0; normals && k < 3; k++) {
      const at = 3 * triangles.corners[3 * source + k];
      const along =
        normals[at] * planes[plane] + normals[at + 1] * planes[plane + 1] + normals[at + 2] * planes[plane + 2];
      cosines[k] = (along < 0 ? -side : side) * this.#cosine(instance, normals, at, 3 * k);
    }
    const a = cosines[0];
    const b = cosines[1];
    const c = cosines[2];
    if (greatest(a, b, c) <= 0 && (own <= 0 || this.#cutsAtTerminator)) return 0;
    const tree = plain === VISIBLE ? LIT : this.#grow(caster, side);
    return this.#cutsAtTerminator && least(a, b, c) < 0 ? this.trees.join([b - a, c - a, a], 0, tree) : tree;
  }

  /** `side` is 1 for the front of the shaft's receiver, and −1 for its back. */
  #grow(caster: number, side: number): number {
    const { shaft } = this;
    const slant = shaft.receiver.prepare();
    if (Number.isNaN(slant)) return 0;
    const instance = this.space.casters[caster];
    shaft.receiverMesh = instance;
    // A mirror reverses the winding, and with it the slant's sign.
    shaft.selfCaster = slant * side * this.#handedness[caster] > 0 ? -1 : caster;
    return this.trees.grow(shaft);
  }

  /** Has the sign of the cosine between a normal of the mesh and the way to the light from one of the receiver's corners. */
  #cosine({ normalMatrix: m }: Instance, normals: ArrayLike<number>, at: number, corner: number): number {
    const { eye } = this.space;
    const { corners } = this.shaft.receiver;
    let sum = 0;
    for (let k = 0; k < 3; k++)
      sum +=
        (m[k] * normals[at] + m[4 + k] * normals[at + 1] + m[8 + k] * normals[at + 2]) *
        (eye[k] - corners[corner + k] * eye[3]);
    return sum;
  }
}
