import type { Bounds } from '../math/bounds';
import type { Vec4 } from '../math/vectors';
import { inheritTriangles } from '../mesh/inherit-triangles';
import { Mesh } from '../mesh/mesh';
import { inheritQuantization } from '../mesh/quantization';
import { solidsOf } from '../topology/solids';
import { stitchedOf } from '../topology/stitch';
import { addCaps } from './add-caps';
import { clipMesh } from './clip-mesh';
import { capsAsMesh, findDraftCaps } from './draft-caps';
import { type CapOutline, findCaps } from './find-caps';
import { Slice, toleranceOf } from './slice';

/** A plane, and the tag by which its caps are known. It removes the points at which ax + by + cz + d is positive. */
interface TaggedPlane<Tag> {
  readonly section: Tag;
  readonly plane: Readonly<Vec4>;
}

interface TaggedCap<Tag> {
  readonly section: Tag;
  readonly solid: object;
}

/** The scene's `Cut`, for any kind of tag. */
interface MeshCut<Tag> {
  readonly mesh: Mesh;
  readonly faces: Int32Array;
  readonly caps: ReadonlyMap<number, TaggedCap<Tag>>;
  readonly uncapped?: readonly Tag[];
}

/** Meshes in one space, whose faces may close a solid only between them. Most often it is a single mesh. */
export class Body {
  readonly #meshes: readonly Mesh[];
  readonly #versions: number[];
  /** The faces of all the meshes in turn with their cracks closed, and where those of each start. */
  readonly #whole: Mesh;
  readonly #firstFaces = [0];

  constructor(meshes: readonly Mesh[]) {
    this.#meshes = meshes;
    this.#versions = meshes.map(({ version }) => version);
    this.#whole = stitched(meshes.length === 1 ? meshes[0] : joinFaces(meshes));
    for (const [i, { faceCount }] of meshes.entries()) this.#firstFaces.push(this.#firstFaces[i] + faceCount);
  }

  isMadeOf(meshes: readonly Mesh[]): boolean {
    const isSame = (mesh: Mesh, i: number): boolean => mesh === this.#meshes[i] && mesh.version === this.#versions[i];
    return meshes.length === this.#meshes.length && meshes.every(isSame);
  }

  /**
   * One cut for each mesh, or null where it loses nothing. Every cap is found in the uncut solid, and only then
   * trimmed by the other planes, so no cut depends on an earlier one being watertight.
   */
  cut<Tag extends object>(sectionPlanes: readonly TaggedPlane<Tag>[]): (MeshCut<Tag> | null)[] {
    const tolerance = toleranceOf(this.#whole);
    const { signs } = this.#whole.derived(solidsOf);
    const found = sectionPlanes.map(({ plane }) => findCaps(new Slice(this.#whole, plane, tolerance), tolerance));
    const caps = sectionPlanes.flatMap(({ section }, i) =>
      found[i].outlines.map((outline) => ({ outline, cap: { section, solid: outline.shell } })),
    );
    const planes = sectionPlanes.map(({ plane }) => plane);
    return this.#meshes.map((mesh, i) => {
      const [first, end] = [this.#firstFaces[i], this.#firstFaces[i + 1]];
      const isOwn = (face: number): boolean => face >= first && face < end;
      const own = caps
        .filter(({ outline }) => isOwn(outline.wall))
        .map(({ outline, cap }) => ({ outline: { ...outline, wall: outline.wall - first }, cap }));
      const cut = cutMesh(stitched(mesh), own, planes, signs.subarray(first, end), tolerance);
      // A stitched face has diagonals that triangulating it afresh would not find.
      if (cut && stitched(mesh) !== mesh) inheritTriangles(cut.mesh, stitched(mesh), (face) => cut.faces[face]);
      const uncapped = sectionPlanes.filter((_, k) => found[k].openWalls.some(isOwn)).map(({ section }) => section);
      return cut && { ...cut, uncapped };
    });
  }

  /** For each mesh, rough caps in one plane as a mesh of their own, or null where it has none. */
  draftCaps(plane: Readonly<Vec4>): (Mesh | null)[] {
    const { bounds } = this.#whole;
    const regions = bounds && straddles(bounds, plane) ? findDraftCaps(this.#whole, plane) : [];
    return this.#meshes.map((mesh, i) => {
      const own = regions.filter(({ wall }) => wall >= this.#firstFaces[i] && wall < this.#firstFaces[i + 1]);
      return own.length > 0 ? capsAsMesh(own, mesh, this.#firstFaces[i]) : null;
    });
  }
}

function straddles({ min, max }: Bounds, plane: Readonly<Vec4>): boolean {
  const reach = (pick: (a: number, b: number) => number): number =>
    min.reduce((sum, low, k) => sum + pick(plane[k] * low, plane[k] * max[k]), plane[3]);
  return reach(Math.min) < 0 && reach(Math.max) >= 0;
}

function stitched(mesh: Mesh): Mesh {
  return mesh.derived(stitchedOf).mesh;
}

function cutMesh<Tag extends object>(
  given: Mesh,
  caps: readonly { outline: CapOutline; cap: TaggedCap<Tag> }[],
  planes: readonly Readonly<Vec4>[],
  signs: Int8Array,
  tolerance: number,
): MeshCut<Tag> | null {
  const lids = caps.map(({ outline, cap }) => ({ ...outline, layer: cap.section }));
  let mesh = lids.length > 0 ? addCaps(given, lids) : given;
  let sources = new Int32Array(mesh.faceCount).map((_, face) => face);
  for (const plane of planes) {
    const before = sources;
    const clipped = clipMesh(
      new Slice(inheritQuantization(mesh, given), plane, tolerance),
      (face) => signs[before[face]] ?? 0,
    );
    if (!clipped) continue;
    mesh = clipped.mesh;
    sources = clipped.faces.map((face) => before[face]);
  }
  if (mesh === given) return null;
  const byFace = new Map<number, TaggedCap<Tag>>();
  sources.forEach((source, face) => {
    if (source >= given.faceCount) byFace.set(face, caps[source - given.faceCount].cap);
  });
  inheritQuantization(mesh, given);
  return { mesh, faces: sources.map((source) => (source < given.faceCount ? source : -1)), caps: byFace };
}

function joinFaces(meshes: readonly Mesh[]): Mesh {
  const total = (size: (mesh: Mesh) => number): number => meshes.reduce((sum, mesh) => sum + size(mesh), 0);
  const vertices = new Float64Array(total((mesh) => mesh.vertices.length));
  const offsets = new Uint32Array(total((mesh) => mesh.faceCount) + 1);
  const indices = new Uint32Array(total((mesh) => mesh.faces.indices.length));
  let [vertex, face, corner] = [0, 0, 0];
  for (const mesh of meshes) {
    vertices.set(mesh.vertices, 3 * vertex);
    for (const offset of mesh.faces.offsets.subarray(1)) offsets[++face] = corner + offset;
    for (const index of mesh.faces.indices) indices[corner++] = vertex + index;
    vertex += mesh.vertexCount;
  }
  return new Mesh({ vertices, faces: { offsets, indices } });
}
