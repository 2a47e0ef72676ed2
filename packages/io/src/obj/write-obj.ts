import { checkOptions, formatColor, type Material, type Mesh, type MeshNode, type SceneNode } from '@viewplane/core';
import { checkString, length, normalize, normalMatrix, transformDirection, vectorAt } from '@viewplane/core/internal';
import { checkCallback } from '../reading/options';
import { stemOf } from '../reading/paths';
import { type Baked, bake, reportLosses, visibleMeshNodes, type WriteOptions } from '../writing/baked';
import { checkNode, join, type Pieces, rows } from '../writing/pieces';
import { lineSafe, losesSampling, MtlWriter } from './write-mtl';

export interface WriteObjOptions extends WriteOptions {
  /** The OBJ file's name, after which the others are named: "model.obj" by default. */
  name?: string;
}

export interface ObjFiles {
  obj: string;
  /** The MTL library and the PNG textures, by name, to put beside the OBJ file. Empty without materials. */
  files: Record<string, string | Uint8Array>;
}

/** Where the file has got to, since OBJ's indices and settings run on from one object to the next. */
interface State {
  vertex: number;
  uv: number;
  normal: number;
  material?: string;
  smoothing?: number;
  /** Null where no node has a material, or none is wanted. */
  mtl: MtlWriter | null;
}

/** Writes each visible mesh from `root` down as an object, in world coordinates. */
export function writeObj(root: SceneNode, options: WriteObjOptions = {}): ObjFiles {
  checkNode('writeObj', root);
  checkOptions('writeObj', options, ['name', 'onWarning']);
  checkCallback('writeObj: onWarning', options.onWarning);
  const mtl = new MtlWriter(stemOf(checkString('writeObj: name', options.name ?? 'model')));
  return { obj: join('writeObj', objPieces(root, mtl, options)), files: mtl.files() };
}

export function* objPieces(root: SceneNode, mtl: MtlWriter | null, options: WriteOptions): Pieces {
  reportLosses(root, mtl ? 'OBJ' : 'OBJ without an MTL file', (node) => losses(node, mtl !== null), options);
  const nodes = visibleMeshNodes(root);
  const state: State = { vertex: 1, uv: 1, normal: 1, mtl: nodes.some(hasMaterials) ? mtl : null };
  if (state.mtl) yield `mtllib ${state.mtl.fileName}\n`;
  for (const node of nodes) {
    const baked = bake(node);
    const { mesh } = baked;
    yield `o ${lineSafe(node.name) || 'mesh'}\n`;
    yield* vertexPieces(baked, node);
    yield* rows(mesh.faceCount, (face) => faceSettings(node, face, state) + faceText(baked, face, state));
    if (mesh.edges.length + mesh.points.length > 0) yield use(node.material, undefined, state);
    const { edges, points } = mesh;
    yield* rows(edges.length / 2, (e) => `l ${state.vertex + edges[2 * e]} ${state.vertex + edges[2 * e + 1]}\n`);
    yield* rows(points.length, (p) => `p ${state.vertex + points[p]}\n`);
    state.vertex += mesh.vertexCount;
    state.uv += (mesh.uvs?.length ?? 0) / 2;
    state.normal += (mesh.normals?.length ?? 0) / 3;
  }
}

function hasMaterials({ mesh, material }: MeshNode): boolean {
  return Object.keys(material).length > 0 || mesh.materials.length > 0 || mesh.faceColors !== undefined;
}

function losses(node: MeshNode, withMtl: boolean): (string | false)[] {
  const materials = [node.material, ...node.mesh.materials];
  return [
    !withMtl && hasMaterials(node) && 'materials',
    materials.some((m) => (m.lineColor ?? m.lineWidth ?? m.lineDash ?? m.pointSize) !== undefined) && 'line styles',
    materials.some(({ cull }) => cull) && 'culling',
    withMtl && materials.some(({ alphaCutoff }) => alphaCutoff !== undefined) && 'alpha cutoffs',
    withMtl && materials.some(losesSampling) && 'texture filters and wrap modes',
  ];
}

function* vertexPieces({ mesh, vertices }: Baked, node: MeshNode): Pieces {
  const { vertexColors, uvs, normals } = mesh;
  const color = (v: number): string => {
    if (!vertexColors) return '';
    const channels = vertexColors.subarray(4 * v, 4 * v + (vertexColors[4 * v + 3] < 255 ? 4 : 3));
    return Array.from(channels, (byte) => ` ${Number((byte / 255).toFixed(4))}`).join('');
  };
  yield* rows(
    mesh.vertexCount,
    (v) => `v ${vertices[3 * v]} ${vertices[3 * v + 1]} ${vertices[3 * v + 2]}${color(v)}\n`,
  );
  if (uvs) yield* rows(uvs.length / 2, (i) => `vt ${uvs[2 * i]} ${uvs[2 * i + 1]}\n`);
  if (!normals) return;
  const matrix = normalMatrix(node.worldMatrix);
  yield* rows(normals.length / 3, (i) => {
    const normal = transformDirection(matrix, vectorAt(normals, i));
    return `vn ${(length(normal) > 0 ? normalize(normal) : normal).join(' ')}\n`;
  });
}

/** The `usemtl` and `s` that a face needs before it, if any. */
function faceSettings({ mesh, material }: MeshNode, face: number, state: State): string {
  const { faceColors: rgba, faceMaterials, smoothingGroups } = mesh;
  const color = rgba && formatColor(rgba[4 * face], rgba[4 * face + 1], rgba[4 * face + 2], rgba[4 * face + 3]);
  const settings = use((faceMaterials && mesh.materials[faceMaterials[face]]) ?? material, color, state);
  // Ours run from −1, and in OBJ 0 is off.
  const smoothing = smoothingGroups && smoothingGroups[face] + 2;
  if (smoothing === state.smoothing) return settings;
  state.smoothing = smoothing;
  return `${settings}s ${smoothing ?? 'off'}\n`;
}

function use(material: Material, color: string | undefined, state: State): string {
  const name = state.mtl?.nameOf(material, color);
  if (name === state.material) return '';
  state.material = name;
  return `usemtl ${name}\n`;
}

function faceText({ mesh, mirrored }: Baked, face: number, state: State): string {
  const start = mesh.faces.offsets[face];
  const end = mesh.faces.offsets[face + 1];
  let text = 'f';
  for (let k = start; k < end; k++) text += ` ${cornerText(mesh, mirrored ? start + end - 1 - k : k, state)}`;
  return `${text}\n`;
}

function cornerText(mesh: Mesh, corner: number, state: State): string {
  const vertex = mesh.faces.indices[corner];
  const uv = mesh.uvs ? (mesh.uvIndices?.[corner] ?? vertex) : -1;
  const normal = mesh.normals ? (mesh.normalIndices?.[corner] ?? vertex) : -1;
  const uvText = uv < 0 ? '' : state.uv + uv;
  if (normal >= 0) return `${state.vertex + vertex}/${uvText}/${state.normal + normal}`;
  return uv < 0 ? `${state.vertex + vertex}` : `${state.vertex + vertex}/${uvText}`;
}
