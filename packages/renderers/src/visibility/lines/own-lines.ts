import type { Mesh } from '@viewplane/core';
import { evaluate, vectorAt } from '@viewplane/core/internal';
import type { Instance } from '../../projected/instances';
import type { Pinhole } from '../../projected/pinhole';
import type { Primitives } from '../../projected/primitives';
import type { Style } from '../../shading/style';
import type { PenSet } from './pen-set';
import type { LineSink } from './select-lines';

/** A stroke has one colour, so a gradient is drawn in steps: enough to change no channel by more than this in each. */
const CHANNEL_STEP = 8;

/** In pixels. Shorter steps would add strokes, and nothing that can be seen. */
const SHORTEST_STEP = 4;

/**
 * Dashes start afresh at each step, so a line that may be dashed has no step shorter than this share of the picture.
 */
const SHORTEST_DASHED_STEP = 1 / 12;

/**
 * The mesh's own lines, as pairs of its vertices. They are not welded, since vertices in one place may differ in
 * colour.
 */
export interface OwnLines {
  readonly plain: readonly number[];
  readonly colored: readonly number[];
}

/** Passes on one instance's `mesh.edges`, in the colours of their vertices unless the material has a `lineColor`. */
export function selectOwnLines(
  primitives: Primitives,
  index: number,
  style: Style,
  pens: PenSet,
  sink: LineSink,
): void {
  const instance = primitives.instances[index];
  const { node, mesh, material, paints } = instance;
  if (mesh.edges.length === 0) return;
  const { plain, colored } = instance.isCap ? { plain: mesh.edges, colored: [] } : mesh.derived(ownLinesOf);
  const space = primitives.space.subarray(3 * primitives.firstVertex[index]);
  // In a mesh with faces, its own lines are detail on them. In one without, they are the thing itself.
  const plainPen = pens.numberOf(node, mesh.faceCount > 0 ? paints[0].pen : paints[0].freePen);
  const pen = pens.ofKind(plainPen, instance.isCap ? 'crease' : 'own');
  const drawPlain = (ends: ArrayLike<number>): void => {
    for (let i = 0; i < ends.length; i += 2) sink(space, 3 * ends[i], 3 * ends[i + 1], pen, 0, true);
  };
  drawPlain(plain);
  if (material.lineColor !== undefined || !instance.vertexColors) drawPlain(colored);
  else if (colored.length > 0) drawColored(instance, space, primitives.pinhole, style, pens, sink);
}

/** Colours are interpolated in space, as they are across faces, so the steps are foreshortened in perspective. */
function drawColored(
  { node, mesh, paints: [paint] }: Instance,
  space: Float64Array,
  pinhole: Pinhole,
  style: Style,
  pens: PenSet,
  sink: LineSink,
): void {
  const { colored } = mesh.derived(ownLinesOf);
  const colors = mesh.vertexColors as Uint8Array;
  const pen = pens.numberOf(node, { ...paint.pen, opacity: paint.opacity });
  const mayBeDashed = paint.pen.dash.length > 0 || style.hidden === 'dashed';
  const shortest = mayBeDashed ? SHORTEST_DASHED_STEP * Math.max(pinhole.width, pinhole.height) : SHORTEST_STEP;
  const ends = new Float64Array(6);
  for (let i = 0; i < colored.length; i += 2) {
    const a = colored[i];
    const b = colored[i + 1];
    let steps = Math.ceil(greatestChange(colors, a, b) / CHANNEL_STEP);
    if (steps > 1) steps = Math.min(steps, Math.floor(imageLength(pinhole, space, a, b) / shortest));
    steps = Math.max(steps, 1);
    for (let step = 0; step < steps; step++) {
      const rgba = mixColors(colors, a, b, (step + 0.5) / steps);
      // A clear line would still displace any other that lies along it.
      if ((rgba & 255) === 0) continue;
      for (let k = 0; k < 3; k++) {
        const span = space[3 * b + k] - space[3 * a + k];
        // Measuring each end from its own side keeps the line's ends exact, so that they join their neighbours.
        ends[k] = space[3 * a + k] + (step / steps) * span;
        ends[3 + k] = space[3 * b + k] - (1 - (step + 1) / steps) * span;
      }
      sink(ends, 0, 3, pens.ofKind(pens.tinted(pen, rgba), 'own'), 0, true);
    }
  }
}

/**
 * Where a line is given twice, the later is drawn. One that starts or ends in a colour of the mesh's faces is plain:
 * that colour is there for the faces, as where they share its vertices, and the line would vanish into them.
 */
export function ownLinesOf(mesh: Mesh): OwnLines {
  const { edges, vertexColors, edgeTable } = mesh;
  const latest = new Int32Array(edgeTable.count);
  edgeTable.ownEdges.forEach((row, line) => {
    if (row >= 0) latest[row] = line;
  });
  const taken = colorsOfFaces(mesh);
  const hasOwnColor = (vertex: number): boolean =>
    vertexColors !== undefined && !taken.has(rgbAt(vertexColors, vertex));
  const plain: number[] = [];
  const colored: number[] = [];
  edgeTable.ownEdges.forEach((row, line) => {
    if (row < 0 || latest[row] !== line) return;
    const a = edges[2 * line];
    const b = edges[2 * line + 1];
    (hasOwnColor(a) && hasOwnColor(b) ? colored : plain).push(a, b);
  });
  return { plain, colored };
}

function colorsOfFaces({ faces, faceCount, faceColors, vertexColors }: Mesh): Set<number> {
  const colors = new Set<number>();
  if (!vertexColors) return colors;
  if (faceColors) for (let face = 0; face < faceCount; face++) colors.add(rgbAt(faceColors, face));
  else for (const vertex of faces.indices) colors.add(rgbAt(vertexColors, vertex));
  return colors;
}

function rgbAt(colors: Uint8Array, row: number): number {
  return (colors[4 * row] << 16) | (colors[4 * row + 1] << 8) | colors[4 * row + 2];
}

function greatestChange(colors: Uint8Array, a: number, b: number): number {
  let change = 0;
  for (let k = 0; k < 4; k++) change = Math.max(change, Math.abs(colors[4 * b + k] - colors[4 * a + k]));
  return change;
}

/** As 0xrrggbbaa. */
function mixColors(colors: Uint8Array, a: number, b: number, share: number): number {
  let rgba = 0;
  for (let k = 0; k < 4; k++) {
    rgba = 256 * rgba + Math.round(colors[4 * a + k] + share * (colors[4 * b + k] - colors[4 * a + k]));
  }
  return rgba;
}

/** In pixels. A line that passes the eye's plane has an image without end. */
function imageLength({ x, y, w }: Pinhole, space: Float64Array, a: number, b: number): number {
  const from = vectorAt(space, a);
  const to = vectorAt(space, b);
  const wFrom = evaluate(w, from);
  const wTo = evaluate(w, to);
  if (wFrom <= 0 || wTo <= 0) return Infinity;
  return Math.hypot(
    evaluate(x, to) / wTo - evaluate(x, from) / wFrom,
    evaluate(y, to) / wTo - evaluate(y, from) / wFrom,
  );
}
