import { bendLines } from './bend-lines';
import { hatchCaps } from '../hatching/hatch-caps';
import type { Stage } from '../../projected/projected-scene';
import type { Shot } from '../../pipeline/render-cache';
import type { Drawing } from '../drawing';
import { dropOverlaps } from './drop-overlaps';
import { joinPolylines } from '../../geometry/join-polylines';
import { HIDDEN, PenSet } from './pen-set';
import { Pieces } from '../../geometry/pieces';
import { selectCrossing, selectEdges } from './select-lines';
import { splitByVisibility } from './split-lines';

/** `magnify` and `onPaper` are for the hatching of caps, as in `hatchCaps`. */
export function drawLines(shot: Shot, magnify = 1, onPaper = false): Drawing['lines'] {
  const lines: Drawing['lines'] = { visible: [], hidden: [] };
  if (shot.style.edges === 'none') return lines;
  lines.visible = hatchCaps(shot, magnify, onPaper);
  const pens = new PenSet();
  const pieces = dropOverlaps(gatherPieces(shot, pens), pens.pens, shot.buffers);
  for (const { points, pen } of joinPolylines(pieces)) {
    const { node, color, opacity, width, dash, rank } = pens.pens[pen];
    lines[rank === HIDDEN ? 'hidden' : 'visible'].push({ node, points, color, opacity, width, dash });
  }
  return lines;
}

function gatherPieces(shot: Shot, pens: PenSet): Pieces {
  const { stages, buffers } = shot;
  const pieces = stages.map((stage) => findPieces(shot, stage, pens));
  const octants = stages.flatMap(({ octant }) => octant ?? []);
  if (octants.length === 0) return pieces[0];
  // Lines that partly coincide are told apart while they are straight, since they would bend into different chords.
  const distinct = pieces.map((own) => dropOverlaps(own, pens.pens, buffers));
  return bendLines(octants, distinct, buffers);
}

function findPieces({ style, intersections }: Shot, stage: Stage, pens: PenSet): Pieces {
  const { surfaces } = stage;
  const pieces = new Pieces();
  const grazed = new Pieces();
  const sink = splitByVisibility(stage, style, pens, pieces, grazed);
  for (const crossing of intersections.among(surfaces)) selectCrossing(surfaces, crossing, pens, sink);
  for (let index = 0; index < surfaces.instances.length; index++) selectEdges(stage, index, style, pens, sink);
  if (grazed.count === 0) return pieces;
  // Of lines that coincide the later is kept, so those that are behind go first.
  for (let piece = 0; piece < pieces.count; piece++) grazed.addBetween(pieces, piece, []);
  return grazed;
}
