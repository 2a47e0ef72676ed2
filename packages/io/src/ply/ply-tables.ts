import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import { Doubles, Integers } from '../tables/columns';
import { Polygons } from '../tables/polygons';
import { colorBytes, type RawMesh } from '../tables/raw-mesh';
import type { PlyElement } from './ply-header';
import type { PlyRows, Row } from './ply-rows';

const UV_NAMES = ['s t', 'u v', 'texture_u texture_v', 'texture_s texture_t'];
const COLOR_NAMES = ['red green blue', 'r g b', 'diffuse_red diffuse_green diffuse_blue'];

/** Reads the elements that we know into a mesh's tables, and steps over the rest. */
export class PlyTables {
  readonly #rows: PlyRows;
  readonly #reading: Reading;
  readonly #polygons: Polygons;
  readonly #tables: Partial<RawMesh> = {};
  readonly #cornerUvs = new Doubles();
  readonly #uvIndices = new Integers();
  #faceColorScale: number | undefined;

  constructor(rows: PlyRows, vertexCount: number, reading: Reading) {
    this.#rows = rows;
    this.#reading = reading;
    this.#polygons = new Polygons(vertexCount, rows);
  }

  *read(element: PlyElement): Work<void> {
    if (element.count === 0) return;
    if (element.name === 'vertex') yield* this.#readVertices(element);
    else if (element.name === 'face') yield* this.#readFaces(element);
    else if (element.name === 'tristrips') yield* this.#readStrips(element);
    else if (element.name === 'edge') yield* this.#readEdges(element);
    else yield* this.#rows.read(element);
    this.#polygons.checkLimits(this.#reading);
  }

  finish(): RawMesh {
    const colors = this.#polygons.finishColors();
    const mesh = {
      ...this.#tables,
      ...this.#polygons.finish(),
      faceColors: colors && colorBytes(colors, this.#faceColorScale),
    } as RawMesh;
    if (this.#uvIndices.length === 0) return mesh;
    this.#uvIndices.padTo(this.#polygons.cornerCount, -1);
    return { ...mesh, uvs: this.#cornerUvs.finish(), uvIndices: this.#uvIndices.finish() };
  }

  *#readVertices(element: PlyElement): Work<void> {
    const position = columnsOf(element, ['x y z', 'x y']);
    if (!position) throw this.#reading.error('the vertices have no properties x, y and z');
    const color = colorColumns(element);
    const columns = [
      position,
      columnsOf(element, ['nx ny nz', 'normal_x normal_y normal_z']),
      columnsOf(element, UV_NAMES),
      color,
    ];
    const widths = [3, 3, 2, 4];
    const tables = columns.map((found, t) => found && new Float64Array(widths[t] * element.count));
    const [vertices, normals, uvs, colors] = tables;
    colors?.fill(Number.NaN);
    yield* this.#rows.read(element, (row, index) => {
      for (let t = 0; t < 4; t++) {
        const found = columns[t];
        if (found) gather(row, found, tables[t] as Float64Array, widths[t] * index);
      }
    });
    const vertexColors = colors && colorBytes(colors, colorScale(element, color));
    Object.assign(this.#tables, { vertices, normals, uvs, vertexColors });
  }

  *#readFaces(element: PlyElement): Work<void> {
    const corners = this.#cornerList(element);
    const uvs = element.properties.findIndex(({ name, countType }) => countType && name === 'texcoord');
    const color = colorColumns(element);
    const channels = new Float64Array(4);
    this.#faceColorScale = colorScale(element, color);
    yield* this.#rows.read(element, (row) => {
      const { values, starts } = row;
      const size = starts[corners + 1] - starts[corners];
      if (!this.#polygons.add(values, starts[corners], size)) return;
      if (uvs >= 0 && starts[uvs + 1] - starts[uvs] === 2 * size) this.#addUvs(values, starts[uvs], size);
      if (!color) return;
      gather(row, color, channels, 0);
      this.#polygons.paint(channels, 0, color.length);
    });
  }

  #addUvs(values: Float64Array, start: number, size: number): void {
    this.#uvIndices.padTo(this.#polygons.cornerCount - size, -1);
    for (let k = 0; k < size; k++) this.#uvIndices.push(this.#cornerUvs.length / 2 + k);
    for (let k = 0; k < 2 * size; k++) this.#cornerUvs.push(values[start + k]);
  }

  /** −1 starts a new strip, and so does a repeated vertex, which makes triangles without area. */
  *#readStrips(element: PlyElement): Work<void> {
    const list = this.#cornerList(element);
    const triangle = new Float64Array(3);
    yield* this.#rows.read(element, ({ values, starts }) => {
      for (let i = starts[list], run = 0; i < starts[list + 1]; i++) {
        run = values[i] === -1 ? 0 : run + 1;
        if (run < 3) continue;
        triangle[0] = values[run % 2 ? i - 2 : i - 1];
        triangle[1] = values[run % 2 ? i - 1 : i - 2];
        triangle[2] = values[i];
        if (triangle[0] === triangle[1] || triangle[1] === triangle[2] || triangle[0] === triangle[2]) continue;
        this.#polygons.add(triangle, 0, 3);
      }
    });
  }

  *#readEdges(element: PlyElement): Work<void> {
    const ends = columnsOf(element, ['vertex1 vertex2', 'v1 v2']);
    const pair = new Float64Array(2);
    if (!ends) this.#reading.warn('unsupported', 'edges without the properties vertex1 and vertex2 were skipped');
    else if (colorColumns(element))
      this.#reading.warn('unsupported', "the edges' own colours were left out; a line takes those of its vertices");
    yield* this.#rows.read(element, (row) => {
      if (!ends) return;
      gather(row, ends, pair, 0);
      this.#polygons.add(pair, 0, 2);
    });
  }

  #cornerList({ name, properties }: PlyElement): number {
    const list = properties.findIndex((property) => property.countType && /^vertex_ind(ex|ices)$/.test(property.name));
    if (list < 0) throw this.#reading.error(`the element "${name}" has no list named vertex_indices`);
    return list;
  }
}

/** The places of the first set of names that the element has in full. */
function columnsOf({ properties }: PlyElement, sets: readonly string[]): number[] | undefined {
  const find = (wanted: string): number => properties.findIndex(({ name, countType }) => !countType && name === wanted);
  return sets.map((set) => set.split(' ').map(find)).find((columns) => !columns.includes(-1));
}

function colorColumns(element: PlyElement): number[] | undefined {
  return columnsOf(element, COLOR_NAMES)?.concat(columnsOf(element, ['alpha', 'a', 'diffuse_alpha']) ?? []);
}

/** Undefined for floats, which run to 1 in some files and to 255 in others. */
function colorScale({ properties }: PlyElement, columns: number[] | undefined): number | undefined {
  const type = columns && properties[columns[0]].type;
  return type === 'uint16' ? 65535 : type?.startsWith('float') ? undefined : 255;
}

function gather({ values, starts }: Row, columns: readonly number[], table: Float64Array, at: number): void {
  for (let k = 0; k < columns.length; k++) table[at + k] = values[starts[columns[k]]];
}
