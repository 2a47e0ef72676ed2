import type { StepFile } from './step-file';

/** Entities that give a part its shape. A dangling reference elsewhere, as in a note or a date, changes no picture. */
const SHAPING =
  /(FACE|_BOUND|_LOOP|EDGE|_SHELL|_BREP|_VOIDS|VERTEX_POINT|CURVE|_KNOTS|PLACEMENT_3D|^LINE|^CIRCLE|^ELLIPSE|^PLANE|^VECTOR|SHAPE_REPRESENTATION)$/;
/** Real files have circles among their properties, which Open CASCADE does not follow. */
const IDLE = /^(REPRESENTATION|PROPERTY_DEFINITION\w*)$/;
const FACE = /^(ADVANCED_FACE|FACE_SURFACE|FACE)$/;

/** A real chain from a product down to a point has some twenty links. Open CASCADE follows one by recursion. */
const LONGEST_CHAIN = 1000;

const [NEW, ENTERED, DONE] = [0, 1, 2];

/**
 * Refuses references that lead nowhere or in a circle, and mapped items that would multiply past the limits.
 * It is a depth-first search, which sums each entity's faces and instances once.
 */
export function checkReferences(file: StepFile): void {
  const { rows, types, offsets, references } = file.index;
  const matching = (pattern: RegExp): Set<string> => new Set([...new Set(types)].filter((type) => pattern.test(type)));
  const [shaping, faceTypes, shapes] = [SHAPING, FACE, /SHAPE_REPRESENTATION$/].map(matching);
  const states = new Uint8Array(types.length);
  const [faces, instances, chains] = [0, 1, 2].map(() => new Float64Array(types.length));

  const visit = (row: number, depth: number): void => {
    states[row] = ENTERED;
    for (let at = offsets.values[row]; at < offsets.values[row + 1]; at++) {
      const id = references.values[at];
      const other = rows.get(id);
      if (other === undefined) {
        if (id > 0 && shaping.has(types[row])) throw file.error(row, `refers to #${id}, which is not in it`);
        continue;
      }
      if (states[other] === ENTERED) {
        if (IDLE.test(types[other]) && IDLE.test(types[row])) continue;
        throw file.error(other, 'is defined by way of itself');
      }
      if (depth + chains[other] >= LONGEST_CHAIN)
        throw file.error(row, `is in a chain of over ${LONGEST_CHAIN} references`);
      if (states[other] === NEW) visit(other, depth + 1);
      faces[row] += faces[other];
      instances[row] += instances[other];
      chains[row] = Math.max(chains[row], chains[other] + 1);
    }
    states[row] = DONE;
    if (faceTypes.has(types[row])) faces[row]++;
    if (types[row] === 'MAPPED_ITEM') instances[row]++;
    if (!shapes.has(types[row])) return;
    file.reading.limit('nodes', instances[row], 'nodes, once its mapped items are placed');
    file.reading.limit('elements', faces[row], 'faces');
  };
  for (let row = 0; row < types.length; row++) if (states[row] === NEW) visit(row, 0);
}
