import type { LabelAlign } from '@viewplane/core';
import { RESOLUTION } from '../visibility/drawing';
import { SEAM_WIDTH } from '../visibility/fills/seams';
import { BASELINE, SHARE_BEFORE } from './text/align';

/** The measures that a Drawing takes for granted. */
export const drawingMetrics: {
  /** From a label's `y` down to its baseline, in font sizes. */
  readonly baseline: number;
  /** How much of a label's width lies to the left of its `x`. */
  readonly shareBefore: Readonly<Record<LabelAlign, number>>;
  /** Of the stroke along a fill's seams, in the device's pixels. */
  readonly seamWidth: number;
  /** On paper, how many of such pixels are taken to make a millimetre. */
  readonly pixelsPerMm: number;
} = /* @__PURE__ */ Object.freeze({
  baseline: BASELINE,
  shareBefore: /* @__PURE__ */ Object.freeze(SHARE_BEFORE),
  seamWidth: SEAM_WIDTH,
  pixelsPerMm: RESOLUTION,
});
