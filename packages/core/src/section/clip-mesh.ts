import { BlendedFaces, Blends, blendTables } from '../mesh/blend-corners';
import { Mesh } from '../mesh/mesh';
import type { Slice } from './slice';

/** The part of a mesh below a plane, with its attributes, and each face's source. Null where that is all of it. */
export function clipMesh(slice: Slice, signOf: (face: number) => number): { mesh: Mesh; faces: Int32Array } | null {
  const { mesh, heights } = slice;
  if (heights.every((height) => height < 0)) return null;
  const faces = clipFaces(slice, signOf);
  if (
    faces.from.length === mesh.faces.indices.length &&
    faces.sources.length === mesh.faceCount &&
    heights.every((height) => height <= 0)
  )
    return null;
  const vertices = new Blends(mesh.vertexCount);
  const edges = clipEdges(slice, (kept, lost) => vertices.rowOf(kept, lost, slice.shareOf(kept, lost)));
  const points = mesh.points.filter((vertex) => heights[vertex] <= 0);
  const clipped = new Mesh({ ...blendTables(mesh, faces, vertices), edges, points });
  return { mesh: clipped, faces: new Int32Array(faces.sources) };
}

function clipFaces(slice: Slice, signOf: (face: number) => number): BlendedFaces {
  const { offsets, indices } = slice.mesh.faces;
  const remains = new BlendedFaces();
  for (let face = 0; face + 1 < offsets.length; face++) {
    const fate = slice.fateOf(face, signOf(face));
    if (fate === 'kept') {
      for (let corner = offsets[face]; corner < offsets[face + 1]; corner++) remains.addCorner(corner);
      remains.endFace(face);
    } else if (fate === 'parted') {
      for (const piece of slice.piecesOf(face, signOf(face))) {
        for (const [kept, lost] of piece) remains.addCorner(kept, lost, slice.shareOf(indices[kept], indices[lost]));
        remains.endFace(face);
      }
    }
  }
  return remains;
}

function clipEdges({ mesh, heights }: Slice, vertexOf: (kept: number, lost: number) => number): number[] {
  const edges: number[] = [];
  for (let i = 0; i < mesh.edges.length; i += 2) {
    const [a, b] = [mesh.edges[i], mesh.edges[i + 1]];
    if (heights[a] <= 0 && heights[b] <= 0) edges.push(a, b);
    else if (heights[a] < 0) edges.push(a, vertexOf(a, b));
    else if (heights[b] < 0) edges.push(vertexOf(b, a), b);
  }
  return edges;
}
