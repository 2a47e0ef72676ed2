import { checkOptions, checkString, checkVector, invalid } from '../input/checks';
import { checkColor } from '../look/color';
import {
  add,
  addScaled,
  cross,
  dot,
  length,
  normalize,
  scale,
  subtract,
  type Vec3,
  type VectorLike,
} from '../math/vectors';
import { Mesh } from '../mesh/mesh';
import { Label } from '../scene/annotations';
import { MeshNode } from '../scene/mesh-node';

export interface DimensionOptions {
  from: VectorLike;
  to: VectorLike;
  /** From the points to the dimension line, which extension lines then join to them. Its part along the line is dropped. */
  offset?: VectorLike;
  /** The distance, to four significant digits, by default. */
  text?: string;
  /** That of other free lines by default. */
  color?: string;
}

/** An arrowhead's length as a share of the dimension's, and its half width as a share of that. */
const ARROW = 0.06;
const BARB = 0.27;

/** In pixels, from the line to the middle of its text. */
const TEXT_RISE = 12;

/** A dimension between two points: lines, arrowheads and a label, which every back-end draws as it does any other. */
export function dimension(options: DimensionOptions): MeshNode {
  checkOptions('dimension', options, ['from', 'to', 'offset', 'text', 'color']);
  const from = checkVector('dimension: from', options.from, 3);
  const to = checkVector('dimension: to', options.to, 3);
  const span = subtract(to, from);
  if (length(span) === 0) throw invalid('dimension: to', 'another point than from', options.to);
  const offset = across(span, checkVector('dimension: offset', options.offset ?? [0, 0, 0], 3));
  const color = options.color === undefined ? undefined : checkColor('dimension: color', options.color);
  const text = checkString('dimension: text', options.text ?? formatLength(length(span)));
  const node = new MeshNode({ name: 'dimension', mesh: linesOf(span, offset), material: { color }, position: from });
  node.add(new Label({ text, color, position: addScaled(offset, span, 0.5), offset: [0, -TEXT_RISE] }));
  return node;
}

export function formatLength(distance: number): string {
  return `${Number(distance.toPrecision(4))}`;
}

/** The part of a vector that is at right angles to a line. */
function across(line: Readonly<Vec3>, vector: Readonly<Vec3>): Vec3 {
  return addScaled(vector, line, -dot(vector, line) / dot(line, line));
}

/** From the origin. Each arrowhead has barbs in two planes, so it shows from every side. */
function linesOf(span: Vec3, offset: Vec3): Mesh {
  const ends = [offset, add(offset, span)];
  const isOffset = length(offset) > 0;
  const least = span.map(Math.abs).indexOf(Math.min(...span.map(Math.abs)));
  const out = normalize(isOffset ? offset : across(span, [0, 1, 2].map((k) => +(k === least)) as Vec3));
  const barbs = [out, normalize(cross(span, out))].flatMap((side) =>
    [1, -1].map((sign) => scale(side, sign * BARB * ARROW * length(span))),
  );
  const segments = [ends];
  ends.forEach((end, i) => {
    const base = addScaled(end, span, i === 0 ? ARROW : -ARROW);
    for (const barb of barbs) segments.push([end, add(base, barb)]);
    if (isOffset) segments.push([subtract(end, offset), addScaled(end, barbs[0], 2)]);
  });
  return new Mesh({ vertices: segments.flat(), edges: segments.map((_, i) => [2 * i, 2 * i + 1]) });
}
