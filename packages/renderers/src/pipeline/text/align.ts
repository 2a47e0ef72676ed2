import type { LabelAlign } from '@viewplane/core';

/** How much of a label lies to the left of its anchor. */
export const SHARE_BEFORE: Readonly<Record<LabelAlign, number>> = { left: 0, center: 0.5, right: 1 };

/** From the middle of a capital down to the baseline, in font sizes. Few SVG readers know `dominant-baseline`. */
export const BASELINE = 0.35;
