import { Overlaps } from '../../geometry/overlaps';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { SegmentList } from '../../geometry/segment-list';
import { SPECK } from '../../geometry/tolerances';
import type { NodePen } from './pen-set';

/** Where pieces lie along each other in the picture, keeps one: that of the lowest rank, and then the latest. */
export function dropOverlaps(
  pieces: SegmentList,
  pens: readonly Pick<NodePen, 'rank'>[],
  buffers: ScratchBuffers,
): SegmentList {
  const { count } = pieces;
  const overlaps = new Overlaps(pieces, buffers);
  const kept = new SegmentList(count);
  // Only what is kept may cover a piece. Otherwise close parallel lines would each remove the next.
  const keptFrom = new Uint32Array(count);
  const keptTo = new Uint32Array(count);

  const keep = (piece: number): void => {
    for (let i = overlaps.select(pieces.points, 4 * piece, SPECK) - 1; i >= 0; i--) {
      const other = overlaps.near[i];
      for (let part = keptFrom[other]; part < keptTo[other]; part++) overlaps.coverAlong(kept.points, 4 * part);
    }
    keptFrom[piece] = kept.count;
    kept.addBetween(pieces, piece, overlaps.runs());
    keptTo[piece] = kept.count;
  };

  for (const rank of [...new Set(pens.map((pen) => pen.rank))].sort()) {
    for (let piece = count - 1; piece >= 0; piece--) if (pens[pieces.pens[piece]].rank === rank) keep(piece);
  }
  return kept;
}
