import { joinPolylines } from '../../geometry/join-polylines';
import { SegmentList } from '../../geometry/segment-list';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { planesOf } from '../../projected/vertices';
import { hasGlass, type Style } from '../../shading/style';
import type { Drawing, DrawingLine } from '../drawing';
import { ApparentCrossings } from './apparent-crossings';
import { bendLines } from './bend-lines';
import { cutGaps } from './cut-gaps';
import { dropOverlaps } from './drop-overlaps';
import { selectFoundLines } from './found-lines';
import type { LineVisibility } from './line-visibility';
import { selectOwnLines } from './own-lines';
import { HIDDEN, isTangent, isWeighted, PenSet } from './pen-set';
import { SegmentVisibility } from './segment-visibility';
import { type LineSink, selectEdges, selectIntersection } from './select-lines';
import { splitByVisibility } from './split-lines';

/**
 * The edges and intersections that the style draws, as polylines that are cut where their visibility changes. `penScale`
 * is the pixels that each unit of their widths will cover.
 */
export function drawEdges(renderPass: RenderPass, penScale: number): Drawing['lines'] {
  const pens = new PenSet();
  const crossings = crossingsFor(renderPass);
  const pieces = gatherPieces(renderPass, pens, (projected, i) =>
    findPieces(renderPass, projected, pens, crossings[i]),
  );
  return joinPieces(renderPass, dropOverlaps(pieces, pens.pens, renderPass.buffers), pens, crossings, penScale);
}

/** As `drawEdges`, but with no intersections, and lines that coincide are all kept. `visibility` is for a linear view. */
export function draftEdges(renderPass: RenderPass, penScale: number, visibility?: LineVisibility): Drawing['lines'] {
  const { style } = renderPass;
  const pens = new PenSet();
  const crossings = crossingsFor(renderPass);
  const pieces = gatherPieces(renderPass, pens, (projected, i) => {
    const own = new SegmentList();
    const test = visibility ?? new SegmentVisibility(projected, hasGlass(style));
    selectLines(projected, style, pens, test, splitByVisibility(test, style, pens, own, own, crossings[i]));
    return own;
  });
  return joinPieces(renderPass, pieces, pens, crossings, penScale);
}

/** One for each projected scene, or none where the style has no gaps. */
function crossingsFor({ style, projectedScenes }: RenderPass): ApparentCrossings[] {
  return style.lineGap > 0 ? projectedScenes.map((projected) => new ApparentCrossings(projected)) : [];
}

function joinPieces(
  { style, buffers }: RenderPass,
  pieces: SegmentList,
  pens: PenSet,
  crossings: readonly ApparentCrossings[],
  scale: number,
): Drawing['lines'] {
  const lines: Drawing['lines'] = { visible: [], hidden: [] };
  const joined = joinPolylines(pieces, pens.strokes);
  const places = crossings.flatMap((own) => own.find());
  const strokes =
    places.length > 0 ? cutGaps(joined, places, pens.pens, { gap: style.lineGap, scale, buffers }) : joined;
  for (const { points, pen } of strokes) {
    // Lines of one stroke's pens share its very dash, by which a writer knows them to be alike.
    const { node, color, opacity, width, dash, rank } = pens.pens[pens.strokes[pen]];
    const line: DrawingLine = { node, points, color, opacity, width, dash, kind: pens.pens[pen].kind };
    if (isTangent(pens.pens[pen])) line.role = 'tangent';
    if (isWeighted(pens.pens[pen])) line.weighted = true;
    if (width > 0) lines[rank === HIDDEN ? 'hidden' : 'visible'].push(line);
  }
  return lines;
}

function gatherPieces(
  { projectedScenes, buffers }: RenderPass,
  pens: PenSet,
  find: (projected: ProjectedScene, index: number) => SegmentList,
): SegmentList {
  const pieces = projectedScenes.map(find);
  const octants = projectedScenes.flatMap(({ octant }) => octant ?? []);
  if (octants.length === 0) return pieces[0];
  // Lines that partly coincide are told apart while they are straight, since they would bend into different chords.
  const distinct = pieces.map((own) => dropOverlaps(own, pens.pens, buffers));
  return bendLines(octants, distinct, buffers);
}

function findPieces(
  { style, intersections }: RenderPass,
  projected: ProjectedScene,
  pens: PenSet,
  crossings?: ApparentCrossings,
): SegmentList {
  const { primitives } = projected;
  const pieces = new SegmentList();
  const grazed = new SegmentList();
  const visibility = new SegmentVisibility(projected, hasGlass(style));
  const sink = splitByVisibility(visibility, style, pens, pieces, grazed, crossings);
  const finder = typeof style.edges === 'string' ? undefined : style.edges;
  for (const intersection of intersections.among(primitives, finder))
    selectIntersection(primitives, intersection, pens, sink);
  selectLines(projected, style, pens, visibility, sink);
  if (grazed.count === 0) return pieces;
  // Of lines that coincide, `dropOverlaps` keeps the later. The rest are appended to the grazed ones, and so win.
  for (let piece = 0; piece < pieces.count; piece++) grazed.addBetween(pieces, piece, []);
  return grazed;
}

/** Passes on each instance's lines to a sink that tests them with `visibility`. */
function selectLines(
  projected: ProjectedScene,
  style: Style,
  pens: PenSet,
  visibility: LineVisibility,
  sink: LineSink,
): void {
  const { primitives } = projected;
  primitives.instances.forEach((instance, index) => {
    visibility.planes = planesOf(instance, primitives.pinhole);
    if (!instance.isCap) selectEdges(projected, index, style, pens, sink);
    selectFoundLines(projected, index, style, pens, visibility, sink);
    selectOwnLines(primitives, index, style, pens, sink);
  });
  visibility.planes = primitives.pinhole.planes;
}
