import { clipToPicture } from '../../geometry/clip-polygon';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { SegmentList } from '../../geometry/segment-list';
import { shareCorners } from '../../geometry/share-corners';
import { SLIVER } from '../../geometry/tolerances';
import type { Octant } from '../../projected/octant';
import { Tracer } from '../../projected/trace';

/** The curves, within the domain and the picture, that the straight pieces of each octant become. */
export function bendLines(
  octants: readonly Octant[],
  pieces: readonly SegmentList[],
  buffers: ScratchBuffers,
): SegmentList {
  const bent = new SegmentList();
  const tracers = octants.map((octant) => new Tracer(octant));
  const bend = (path: number[], index: number, pen: number): void => {
    const image = tracers[index].trace(path, false);
    for (let at = 0; at + 2 < image.length; at += 2) {
      const chord = clipToPicture(image.slice(at, at + 4), octants[index].view);
      if (Math.abs(chord[2] - chord[0]) + Math.abs(chord[3] - chord[1]) > SLIVER) bent.addPart(chord, 0, 2, 0, 1, pen);
    }
  };

  // A piece on a border is in two octants. Both copies must get the same chords, so that one can be dropped later.
  const onBorders: { path: number[]; index: number; pen: number }[] = [];
  octants.forEach((octant, index) => {
    const own = pieces[index];
    own.pens.subarray(0, own.count).forEach((pen, piece) => {
      octant.clip(own.segment(piece), (path) => {
        if (octant.isOnBorder(path)) onBorders.push({ path, index, pen });
        else bend(path, index, pen);
      });
    });
  });
  const shared = shareCorners(
    onBorders.map(({ path }) => path),
    false,
    [],
    buffers,
  );
  for (const [i, { index, pen }] of onBorders.entries()) bend(shared[i], index, pen);
  return bent;
}
