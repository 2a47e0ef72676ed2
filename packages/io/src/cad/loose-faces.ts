import type { Body } from './kernel';

/**
 * A surface model, as most IGES files are, comes as a body for each face. Those of one name are joined, so that the
 * part has edges between its faces and not a border around each, and can be capped by a section.
 */
export function joinLooseFaces(bodies: readonly Body[]): Body[] {
  const groups = new Map<string | Body, Body[]>();
  for (const body of bodies) {
    const key = body.faces.length === 1 ? body.name : body;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(body);
  }
  return [...groups.values()].map((group) => (group.length === 1 ? group[0] : join(group)));
}

function join(group: readonly Body[]): Body {
  const positions = new Float64Array(group.reduce((sum, body) => sum + body.positions.length, 0));
  const indices = new Uint32Array(group.reduce((sum, body) => sum + body.indices.length, 0));
  let [vertices, triangles] = [0, 0];
  const faces = group.map((body) => {
    const first = triangles;
    positions.set(body.positions, 3 * vertices);
    indices.set(
      body.indices.map((index) => index + vertices),
      3 * first,
    );
    vertices += body.positions.length / 3;
    triangles += body.indices.length / 3;
    return { first, last: triangles - 1, color: body.faces[0].color ?? body.color ?? null };
  });
  return { name: group[0].name, positions, indices, faces };
}
