import { formatColor, type MeshNode, parseColor } from '@viewplane/core';
import { quantize } from '../../backends/terminal/images/quantize';
import { lengthOf } from '../../geometry/polylines';
import { pack } from '../../shading/blend';
import type { DrawingLine } from '../../visibility/drawing';

/** As many as a plotter's carousel holds. */
const MOST_SHARED_PENS = 8;

/**
 * Returns the colour of the pen that draws each line. A colour that a style or a material names has a pen to itself.
 * Vertex colours may run to thousands, so they are quantized, each weighted by the length that is drawn in it.
 */
export function choosePenColors(lines: readonly DrawingLine[]): (line: DrawingLine) => string {
  const lengths = new Map<string, number>();
  for (const { color, points } of lines.filter(mayHaveVertexColor)) {
    lengths.set(color, (lengths.get(color) ?? 0) + lengthOf(points));
  }
  if (lengths.size <= MOST_SHARED_PENS) return ({ color }) => color;
  const packed = (color: string): number => pack(parseColor(color)) & 0xffffff;
  const weights = new Map([...lengths].map(([color, length]) => [packed(color), Math.max(1, Math.round(length))]));
  const { palette, places } = quantize(weights, MOST_SHARED_PENS);
  const pens = palette.map((pen) => formatColor(pen & 255, (pen >> 8) & 255, (pen >> 16) & 255));
  return (line) => (mayHaveVertexColor(line) ? pens[places.get(packed(line.color)) as number] : line.color);
}

function mayHaveVertexColor({ node, role }: DrawingLine): boolean {
  if (role !== undefined || node?.kind !== 'mesh') return false;
  const { mesh, material } = node as MeshNode;
  return mesh.vertexColors !== undefined && mesh.edges.length > 0 && material.lineColor === undefined;
}
