import { type Material, Mesh, type MeshOptions, type Pixels, parseColor } from '@viewplane/core';
import { checkMaterial, describe, isList, mapTextures, messageOf, TEXTURE_KEYS } from '@viewplane/core/internal';
import { decodePng } from '../images/png';
import { imageFormatOf } from '../images/signs';
import { sequence } from '../tables/raw-mesh';
import { fromDataUrl } from '../text/data-url';
import { MATERIAL_KEYS, MESH_KEYS, NAMELESS } from './fields';
import type { Fields, Place } from './json-place';

/** What the nodes of a scene file share. */
export interface Tables {
  meshes: ReadonlyMap<string, Mesh>;
  materials: ReadonlyMap<string, Material>;
}

export function readTables(document: Fields, top: Place): Tables {
  const table = <T>(name: string, read: (value: unknown, place: Place, key: string) => T): Map<string, T> => {
    const entries = Object.entries(top.at(name).object(document[name] ?? {}));
    top.reading.limit('nodes', entries.length, name);
    return new Map(entries.map(([key, value]) => [key, read(value, top.at(name).at(key), key)]));
  };
  const textures = table('textures', readTexture);
  const materials = table('materials', (value, place, key) => readMaterial(value, place, key, textures));
  return { materials, meshes: table('meshes', (value, place) => readMesh(value, place, materials)) };
}

/** A mesh that is a whole file. Vertices alone are a point cloud. */
export function readBareMesh(document: Fields, top: Place): Mesh {
  const fields = 'positions' in document ? fromCells(document, top) : document;
  const mesh = readMesh(fields, top, new Map());
  if (mesh.faceCount + mesh.edges.length + mesh.points.length > 0) return mesh;
  return readMesh({ ...fields, points: sequence(mesh.vertexCount) }, top, new Map());
}

/** In npm's custom, a cell of one vertex is a point and a cell of two is a line, and positions may be flat. */
function fromCells(document: Fields, top: Place): Fields {
  const { positions, cells = [], ...rest } = top.object(document, ['positions', 'cells', 'normals', 'uvs']);
  const rows = Array.from(top.at('cells').list(cells), (cell, i) => top.at('cells').at(i).list(cell));
  const given = Array.from(top.at('positions').list(positions));
  return {
    ...rest,
    vertices: given.map((row) => (Array.isArray(row) && row.length === 2 ? [...row, 0] : row)),
    faces: rows.filter((cell) => cell.length > 2),
    edges: rows.filter((cell) => cell.length === 2),
    points: rows.filter((cell) => cell.length === 1).map((cell) => cell[0]),
  };
}

function readMesh(value: unknown, place: Place, table: ReadonlyMap<string, Material>): Mesh {
  const fields = place.object(value, MESH_KEYS);
  const materials = Array.from(place.at('materials').list(fields.materials ?? []), (material, i) =>
    useMaterial(material, place.at('materials').at(i), table),
  );
  const mesh = place.build(() => {
    const vertexColors = readColors(fields.vertexColors, 'vertexColors');
    const faceColors = readColors(fields.faceColors, 'faceColors');
    return new Mesh({ ...fields, materials, vertexColors, faceColors } as unknown as MeshOptions);
  });
  place.reading.limit('elements', mesh.vertexCount, 'vertices');
  place.reading.limit('elements', mesh.faces.indices.length, 'corners');
  place.reading.limit('elements', mesh.edges.length / 2, 'lines');
  place.reading.limit('elements', mesh.points.length, 'points');
  return mesh;
}

/** A scan has a colour for each vertex, so the hex that we write skips the general parser. */
function readColors(colors: unknown, name: string): unknown {
  if (!Array.isArray(colors)) return colors;
  const bytes = new Uint8Array(4 * colors.length);
  const view = new DataView(bytes.buffer);
  for (const [i, color] of colors.entries()) {
    if (typeof color === 'string' && /^#[\da-f]{6}([\da-f]{2})?$/i.test(color)) {
      view.setUint32(4 * i, Number.parseInt(color.slice(1).padEnd(8, 'f'), 16));
    } else bytes.set(parseColor(color, `Mesh: ${name}[${i}]`), 4 * i);
  }
  return bytes;
}

/** A key of the table of materials, or a material written in place. */
export function useMaterial(value: unknown, place: Place, table: ReadonlyMap<string, Material>): Material {
  if (typeof value !== 'object' || isList(value)) return place.lookUp(value, table, 'materials');
  if (value && TEXTURE_KEYS.some((key) => key in value))
    throw place.error('a material with a texture must be an entry of "materials"');
  return readMaterial(value, place, NAMELESS, new Map());
}

function readMaterial(value: unknown, place: Place, key: string, textures: ReadonlyMap<string, Pixels>): Material {
  const fields = mapTextures(place.object(value, MATERIAL_KEYS), (texture: unknown, field) =>
    place.at(field).lookUp(texture, textures, 'textures'),
  );
  const material = { name: key.startsWith(NAMELESS) ? undefined : key, ...fields };
  return place.build(() => checkMaterial('material', material));
}

function readTexture(value: unknown, place: Place): Pixels {
  // JSON holds no typed arrays, so these are a loader's own pixels.
  if (ArrayBuffer.isView((value as Pixels | null)?.data)) return value as Pixels;
  const bytes = typeof value === 'string' ? fromDataUrl(value) : null;
  if (!bytes || imageFormatOf(bytes) !== 'PNG') {
    throw place.error(`must be a PNG file as "data:image/png;base64,…", but is ${describe(value)}`);
  }
  try {
    return decodePng(bytes, place.reading.companion(`${place.reading.name}: ${place.path}`));
  } catch (error) {
    throw (error as Error).name === 'ViewplaneError' ? error : place.error(`the PNG is damaged (${messageOf(error)})`);
  }
}
