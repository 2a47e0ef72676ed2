import type { Vec4 } from '@viewplane/core';
import { IntervalUnion } from '../../geometry/interval-union';
import { SPECK, THROUGH_EYE } from '../../geometry/tolerances';
import type { Pinhole } from '../../projected/pinhole';

/**
 * Finds what hides one line at a time. Parts are measured along its image, from 0 to 1. A point is a line whose ends are
 * the same.
 */
export abstract class LineVisibility {
  /** The two ends of the line in hand, once clipped: x and y in pixels, nearness, and w. */
  readonly image = new Float64Array(8);
  /** Whether `take` has cut off an end. */
  isClipped = false;
  /** The start and the end of each run that is behind opaque faces. */
  hidden: readonly number[] = [];
  /** Whether some of it is covered on one side alone: it runs right behind the silhouette of something nearer. */
  isGrazed = false;
  /** What is behind translucent faces. */
  readonly veiled = new IntervalUnion();
  /** The greatest opacity among those translucent faces. */
  veil = 0;
  /** What clips the lines: the pinhole's planes, or else the `planesOf` their instance. */
  planes: readonly Vec4[];
  readonly pinhole: Pinhole;
  /** A smaller jump in depth is a contact. It is a length in space that looks like so many pixels. */
  protected readonly contactDepth: number = 0.25;
  /** The two ends in camera space. */
  protected readonly ends = new Float64Array(6);

  constructor(pinhole: Pinhole) {
    this.pinhole = pinhole;
    this.planes = pinhole.planes;
  }

  /** Takes a line in camera space, and returns whether any of it is in the picture. */
  take(points: Float64Array, from: number, to: number): boolean {
    let enter = 0;
    let leave = 1;
    const { planes } = this;
    for (let i = 0; i < planes.length; i++) {
      const p = valueAt(planes[i], points, from);
      const q = valueAt(planes[i], points, to);
      if (p < 0 && q < 0) return false;
      if (p < 0) enter = Math.max(enter, p / (p - q));
      if (q < 0) leave = Math.min(leave, p / (p - q));
    }
    if (enter >= leave) return false;
    this.isClipped = enter > 0 || leave < 1;
    const { ends } = this;
    for (let k = 0; k < 3; k++) {
      const step = points[to + k] - points[from + k];
      ends[k] = points[from + k] + enter * step;
      ends[3 + k] = points[to + k] - (1 - leave) * step;
    }
    const { image } = this;
    const { x, y, z, w, width, height } = this.pinhole;
    for (let end = 0; end < 2; end++) {
      const weight = valueAt(w, ends, 3 * end);
      image[4 * end] = Math.min(Math.max(valueAt(x, ends, 3 * end) / weight, 0), width);
      image[4 * end + 1] = Math.min(Math.max(valueAt(y, ends, 3 * end) / weight, 0), height);
      image[4 * end + 2] = valueAt(z, ends, 3 * end) / weight;
      image[4 * end + 3] = weight;
    }
    return Math.min(image[3], image[7]) > THROUGH_EYE * Math.abs(Math.max(image[3], image[7]));
  }

  /**
   * The runs of the line in hand along which depth does not jump, since faces lie against it on both sides: those where
   * it would be hidden if it were `depth` further away. It spoils the line's depths, and the results of `test`.
   */
  findContacts(depth = this.contactDepth): readonly number[] {
    const { ends, image } = this;
    const { eye, depthToleranceRatio, depthToleranceOffset } = this.pinhole;
    const growth = (depth / SPECK) * depthToleranceRatio;
    const step = (depth / SPECK) * depthToleranceOffset;
    for (let end = 0; end < 2; end++) {
      for (let k = 0; k < 3; k++) ends[3 * end + k] += growth * (ends[3 * end + k] - eye[k]) - step * eye[k];
      image[4 * end + 2] = image[4 * end + 2] / (1 + growth) - step;
      image[4 * end + 3] *= 1 + growth;
    }
    this.test(0, false);
    return this.hidden;
  }

  /** Finds `hidden`, `isGrazed` and `veiled` for the line in hand. `slack` and `isOwn` are as in `LineSink`. */
  abstract test(slack: number, isOwn: boolean): void;
}

function valueAt(row: readonly number[], points: Float64Array, at: number): number {
  return row[0] * points[at] + row[1] * points[at + 1] + row[2] * points[at + 2] + row[3];
}
