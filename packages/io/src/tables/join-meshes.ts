import { type RawMesh, triangleList } from './raw-mesh';

/**
 * Joins meshes of triangles whose attributes belong to their vertices, so that no false border runs between them.
 * All or none of them have colours. A face's material is the place of its mesh in the list.
 */
export function joinMeshes(meshes: readonly RawMesh[]): RawMesh {
  const total = (size: (mesh: RawMesh) => number): number => meshes.reduce((sum, mesh) => sum + size(mesh), 0);
  const vertexCount = total((mesh) => mesh.vertices.length / 3);
  const indices = new Uint32Array(total((mesh) => mesh.faces.indices.length));
  const has = (key: keyof RawMesh): boolean => meshes.some((mesh) => mesh[key]);
  const joined = {
    vertices: new Float64Array(3 * vertexCount),
    normals: has('normals') ? new Float64Array(3 * vertexCount) : undefined,
    normalIndices: has('normals') ? new Int32Array(indices.length).fill(-1) : undefined,
    uvs: has('uvs') ? new Float64Array(2 * vertexCount) : undefined,
    uvIndices: has('uvs') ? new Int32Array(indices.length).fill(-1) : undefined,
    vertexColors: has('vertexColors') ? new Uint8Array(4 * vertexCount) : undefined,
    faceMaterials: new Int32Array(indices.length / 3),
    quantization: meshes.reduce((most, mesh) => Math.max(most, mesh.quantization ?? 0), 0) || undefined,
  };
  let vertex = 0;
  let corner = 0;
  for (const [place, mesh] of meshes.entries()) {
    const own = mesh.faces.indices.map((index) => index + vertex);
    indices.set(own, corner);
    joined.vertices.set(mesh.vertices, 3 * vertex);
    joined.vertexColors?.set(mesh.vertexColors ?? [], 4 * vertex);
    joined.normals?.set(mesh.normals ?? [], 3 * vertex);
    joined.uvs?.set(mesh.uvs ?? [], 2 * vertex);
    if (mesh.normals) joined.normalIndices?.set(own, corner);
    if (mesh.uvs) joined.uvIndices?.set(own, corner);
    joined.faceMaterials.fill(place, corner / 3, (corner + own.length) / 3);
    vertex += mesh.vertices.length / 3;
    corner += own.length;
  }
  return { ...joined, faces: triangleList(indices), edges: new Uint32Array(), points: new Uint32Array() };
}
