// Measures how an octant lies in the picture, by adaptive subdivision, to choose its resolution and to crop it.

import { type CurvedDomain, type PictureSize, radians, type Vec3, type Vec4 } from '@viewplane/core';
import { SINGULAR_MARGIN } from '../geometry/tolerances';
import type { Bender } from './bender';

/** An octant's chart is the octahedral map (|x|, |y|) / (|x| + |y| + |z|), which runs from 0 to 1. */
export interface Survey {
  /**
   * The least x and y, and the greatest, of a box in the chart around all that shows. It is empty where nothing does.
   */
  readonly box: Vec4;
  /** The most pixels that a unit of the chart becomes. */
  stretch: number;
  /** What shows, measured in the chart, and in pixels. The latter is negative where the bending mirrors. */
  chartArea: number;
  pictureArea: number;
}

/** A cell is halved until its image spans no more than this share of the picture. */
const LARGEST = 1 / 6;
/** Each angle is first cut into this many, so that no cell curls right round. */
const FIRST_CUTS = 3;
/** A cell may bulge past its samples by this share of its size. */
const BULGE = 0.25;
/** Across a jump, which no sound projection has, cells would never shrink. */
const MOST_CELLS = 2000;

/** Each sample is x and y in the chart, and then in the picture. A cell has three rows of three. */
const CHART = 0;
const PICTURE = 2;

/** Cuts the octant's part of the domain into cells, and keeps those whose images touch the picture. */
export function survey(bender: Bender, domain: CurvedDomain, signs: Vec3, { width, height }: PictureSize): Survey {
  const found: Survey = { box: [1, 1, 0, 0], stretch: 0, chartArea: 0, pictureArea: 0 };
  const samples = new Float64Array(36);
  const cells = Array.from({ length: FIRST_CUTS ** 2 }, (_, i): Vec4 => {
    const side = (1 - SINGULAR_MARGIN) / FIRST_CUTS;
    return [side * (i % FIRST_CUTS), side * Math.floor(i / FIRST_CUTS), side, side];
  });
  for (const [s, t, across, along] of cells) {
    for (let i = 0; i < 9; i++) {
      const [x, y, z] = directionIn(
        domain,
        signs[2] < 0,
        s + (across * (i % 3)) / 2,
        t + (along * Math.floor(i / 3)) / 2,
      );
      bender.bend(signs[0] * x, signs[1] * y, signs[2] * z);
      samples[4 * i] = x / (x + y + z);
      samples[4 * i + 1] = y / (x + y + z);
      samples.set(bender.pixel, 4 * i + PICTURE);
    }
    const [left, top, right, bottom] = boxOf(samples, PICTURE);
    if (right < 0 || bottom < 0 || left > width || top > height) continue;
    const isSmall = Math.max(right - left, bottom - top) <= (1 + 2 * BULGE) * LARGEST * Math.max(width, height);
    const [first, second] = midlines(samples, PICTURE);
    if (isSmall || cells.length > MOST_CELLS) keep(samples, isSmall, found);
    else if (Math.hypot(...first) > Math.hypot(...second)) {
      cells.push([s, t, across / 2, along], [s + across / 2, t, across / 2, along]);
    } else cells.push([s, t, across, along / 2], [s, t + along / 2, across, along / 2]);
  }
  return found;
}

/** |x|, |y| and |z|, for `s` from 0 to 1 away from the gaze, and `t` from 0 to 1 away from the level. */
function directionIn(domain: CurvedDomain, isFront: boolean, s: number, t: number): Vec3 {
  const widest = 'cone' in domain ? domain.cone : domain.azimuth;
  const away = radians(isFront ? s * Math.min(widest, 90) : 90 + s * (widest - 90));
  const [aside, ahead] = [Math.sin(away), Math.abs(Math.cos(away))];
  const up = radians(t * ('cone' in domain ? 90 : domain.elevation));
  const [sin, cos] = [Math.sin(up), Math.cos(up)];
  return 'cone' in domain ? [aside * cos, aside * sin, ahead] : [aside * cos, sin, ahead * cos];
}

/** Adds a cell to the survey. One that never became small only widens the box. */
function keep(samples: Float64Array, isSmall: boolean, found: Survey): void {
  boxOf(samples, CHART).forEach((side, k) => {
    found.box[k] = (k < 2 ? Math.min : Math.max)(found.box[k], side);
  });
  if (!isSmall) return;
  const [[a, b], [p, q]] = [midlines(samples, CHART), midlines(samples, PICTURE)];
  const area = a[0] * b[1] - a[1] * b[0];
  if (area === 0) return;
  found.stretch = Math.max(found.stretch, Math.hypot(...p) / Math.hypot(...a), Math.hypot(...q) / Math.hypot(...b));
  found.chartArea += Math.abs(area);
  found.pictureArea += Math.sign(area) * (p[0] * q[1] - p[1] * q[0]);
}

function boxOf(samples: Float64Array, space: number): Vec4 {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = space; at < samples.length; at += 4) {
    left = Math.min(left, samples[at]);
    top = Math.min(top, samples[at + 1]);
    right = Math.max(right, samples[at]);
    bottom = Math.max(bottom, samples[at + 1]);
  }
  const pad = BULGE * Math.max(right - left, bottom - top);
  return [left - pad, top - pad, right + pad, bottom + pad];
}

/** The vectors across the middle of a cell each way. Unlike its sides, they have some length even beside a pole. */
function midlines(samples: Float64Array, space: number): number[][] {
  const between = (from: number, to: number): number[] => [
    samples[4 * to + space] - samples[4 * from + space],
    samples[4 * to + space + 1] - samples[4 * from + space + 1],
  ];
  return [between(3, 5), between(1, 7)];
}
