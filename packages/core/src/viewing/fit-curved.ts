import { radians } from '../math/angles';
import { addScaled, type Vec2, type Vec3 } from '../math/vectors';
import { CLEARANCE, type Subject } from './fit-subject';
import type { Lens } from './lens';

/** The scene fills at most this half-angle. A wide lens would otherwise end up pressed against it. */
const WIDEST = 60;
const DIRECTIONS = 64;
const ROUNDS = 32;

/**
 * Frames the subject in a cone about the gaze, within `half` the width and height of the picture plane.
 * Framing the images of its vertices would not do, since the edges between them bulge.
 */
export function frameCurved(
  subject: Subject,
  lens: Lens,
  half: Vec2,
  fallback: number,
): { position: Vec3; distance: number; zoom: number } {
  const distance = subject.size > 0 ? apexDistance(subject, widestCone(lens, half)) : fallback;
  return { position: addScaled(subject.center, [0, 0, 1], distance), distance, zoom: 1 };
}

function widestCone(lens: Lens, [halfWidth, halfHeight]: Vec2): number {
  const turns = Array.from({ length: DIRECTIONS }, (_, i) => (2 * Math.PI * i) / DIRECTIONS);
  const imageAt = (tilt: number, turn: number): Vec2 | null =>
    lens.project([Math.sin(tilt) * Math.cos(turn), Math.sin(tilt) * Math.sin(turn), -Math.cos(tilt)]);
  // The domain's border gets a margin like the picture's.
  const inDomain = (tilt: number, turn: number): boolean => imageAt(tilt / halfHeight, turn) !== null;
  const inPicture = (tilt: number, turn: number): boolean => {
    const image = imageAt(tilt, turn);
    return image !== null && Math.abs(image[0]) <= halfWidth && Math.abs(image[1]) <= halfHeight;
  };
  // Where the gaze itself is out of the picture, no cone about it is in, and only the domain can be heeded.
  const limits = inPicture(0, 0) ? [inDomain, inPicture] : [inDomain];
  let [narrow, wide] = [0, radians(WIDEST)];
  for (let round = 0; round < ROUNDS; round++) {
    const tilt = (narrow + wide) / 2;
    if (limits.every((holds) => turns.every((turn) => holds(tilt, turn)))) narrow = tilt;
    else wide = tilt;
  }
  return narrow || wide;
}

/** From the subject's centre to the tip of the nearest such cone that holds it. */
function apexDistance({ cloud, center: [cx, cy, cz], size }: Subject, angle: number): number {
  const slope = 1 / Math.tan(angle);
  const { value } = cloud.peak((x, y, z) => {
    const aside = Math.sqrt((x - cx) ** 2 + (y - cy) ** 2);
    return z - cz + Math.max(aside * slope, CLEARANCE * size);
  });
  return Math.max(0, value);
}
