import type { Tallies } from '../reading/tallies';
import { type RawMesh, select, sequence } from './raw-mesh';

/** Leaves out what cannot be drawn, with warnings, and makes a point cloud of vertices alone. It writes to `raw`. */
export function mend(raw: RawMesh, tallies: Tallies): RawMesh {
  const bare = raw.faces.indices.length + raw.edges.length + raw.points.length === 0;
  const mesh = dropUnplaced(bare ? { ...raw, points: sequence(raw.vertices.length / 3) } : raw, tallies);
  const [normals, normalIndices] = mendAttribute(mesh, mesh.normals, mesh.normalIndices, 3, tallies);
  const [uvs, uvIndices] = mendAttribute(mesh, mesh.uvs, mesh.uvIndices, 2, tallies);
  return { ...mesh, normals, normalIndices, uvs, uvIndices };
}

/** Zeroes the rows that are not finite, and flags them. Null where there are none. */
function clearBadRows(table: Float64Array, width: number): Uint8Array | null {
  let bad: Uint8Array | null = null;
  for (let i = 0; i < table.length; i++) {
    if (Number.isFinite(table[i])) continue;
    const row = Math.floor(i / width);
    bad ??= new Uint8Array(table.length / width);
    bad[row] = 1;
    table.fill(0, row * width, (row + 1) * width);
  }
  return bad;
}

function dropUnplaced(mesh: RawMesh, tallies: Tallies): RawMesh {
  const bad = clearBadRows(mesh.vertices, 3);
  if (!bad) return mesh;
  const { offsets, indices } = mesh.faces;
  const keep = (noun: string, count: number, isBad: (row: number) => unknown): Uint32Array => {
    const kept = sequence(count).filter((row) => !isBad(row));
    tallies.tally('bad-geometry', `${noun} was left out, for a position that is NaN or infinite`, count - kept.length);
    return kept;
  };
  return select(mesh, {
    faces: keep('a face', offsets.length - 1, (f) => indices.subarray(offsets[f], offsets[f + 1]).some((v) => bad[v])),
    edges: keep('a line', mesh.edges.length / 2, (e) => bad[mesh.edges[2 * e]] || bad[mesh.edges[2 * e + 1]]),
    points: keep('a point', mesh.points.length, (p) => bad[mesh.points[p]]),
  });
}

/** Takes from each corner a normal or a pair of texture coordinates that is of no use. */
function mendAttribute(
  mesh: RawMesh,
  table: Float64Array | undefined,
  given: Int32Array | undefined,
  width: 2 | 3,
  tallies: Tallies,
): [Float64Array?, Int32Array?] {
  if (!table) return [];
  if (width === 3) {
    for (let i = 0; i < table.length; i += 3) if (!table[i] && !table[i + 1] && !table[i + 2]) table[i] = Number.NaN;
  }
  const bad = clearBadRows(table, width);
  if (!bad && !given) return [table];
  const indices = given ?? new Int32Array(mesh.faces.indices);
  if (bad) {
    let lost = 0;
    for (let i = 0; i < indices.length; i++) {
      if (indices[i] < 0 || !bad[indices[i]]) continue;
      indices[i] = -1;
      lost++;
    }
    tallyAttribute(tallies, lost);
  }
  return indices.some((index) => index >= 0) ? [table, indices] : [];
}

export function tallyAttribute(
  tallies: Tallies,
  count: number,
  place?: { readonly line: number },
  example?: string,
): void {
  tallies.tally('bad-attribute', 'a bad or missing normal or texture coordinate was ignored', count, place, example);
}
