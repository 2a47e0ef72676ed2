import { type Mat4, type PictureSize, type SceneNode, type Vec4, type View, ViewplaneError } from '@viewplane/core';
import {
  boundsOf,
  combine,
  cutsOf,
  describe,
  drawnPoints,
  MILLIMETRES,
  multiply,
  visibleNodes,
} from '@viewplane/core/internal';
import { paperView } from './draw-on-paper';
import { type Area, formatSize } from './page';
import { FIT_SLACK, formatScale, standardScale, type Units } from './scale';

/** The same parallel view, magnified about the middle of its picture so that it measures true on an area of a page. */
export function atTrueScale(
  scene: SceneNode,
  given: View,
  area: Area,
  scale: number | 'auto',
  units: Units,
): { view: View; ratio: number } {
  const [x, y] = fullSizeRows(given, MILLIMETRES[units]);
  const { size, reach } = measure(scene, given, x, y);
  const most = timesWithin(area, reach);
  if (scale !== 'auto' && scale > most * (1 + FIT_SLACK)) throw tooLarge(scale, size, reach, area);
  const ratio = scale === 'auto' ? standardScale(most) : scale;
  const { position, n: gaze, v: up, distance, near, far } = given;
  const [across, upward] = [x, y].map((row) => combine(row, ratio, row, 0));
  return { view: paperView({ position, gaze, up, x: across, y: upward, distance, near, far }, area), ratio };
}

/**
 * From camera space to mm at 1:1, right and up from the middle of the picture. A level length across the gaze is true
 * in every parallel projection, be it orthographic, oblique or a plan, so that sets the scale.
 */
function fullSizeRows(view: View, millimetres: number): [Vec4, Vec4] {
  const rows = view.pixelRows();
  if (!rows || view.eye[3] !== 0) {
    const cause = `under the projection ${describe(view.projection.name)}, sizes shrink with distance, so no scale holds`;
    throw new ViewplaneError('invalid-option', `${cause}; use a parallel one, such as orthographic, or give no scale`);
  }
  const [x, y, w] = rows;
  const factor = millimetres / Math.hypot(x[0], y[0]);
  return [combine(x, factor, w, (-factor * view.width) / 2), combine(y, -factor, w, (factor * view.height) / 2)];
}

/** At 1:1: the size of the image, and that of the least box about the middle of the picture that holds it. */
function measure(scene: SceneNode, view: View, x: Vec4, y: Vec4): { size: PictureSize; reach: PictureSize } {
  const toPaper: Mat4 = [0, 1, 2, 3].flatMap((k) => [x[k], y[k], 0, Number(k === 3)]);
  const place = (world: Mat4): Mat4 => multiply(toPaper, view.modelMatrix(world));
  const box = boundsOf(drawnPoints(scene, place, cutsOf(visibleNodes(scene))));
  const { min, max } = box ?? { min: [0, 0], max: [0, 0] };
  return {
    size: { width: max[0] - min[0], height: max[1] - min[1] },
    reach: { width: 2 * Math.max(-min[0], max[0], 0), height: 2 * Math.max(-min[1], max[1], 0) },
  };
}

function timesWithin(area: PictureSize, { width, height }: PictureSize): number {
  return Math.min(area.width / width, area.height / height);
}

function tooLarge(scale: number, size: PictureSize, reach: PictureSize, area: Area): ViewplaneError {
  const drawn = formatSize({ width: scale * size.width, height: scale * size.height });
  const isOffCentre = timesWithin(area, size) >= scale;
  const fitsTurned = timesWithin({ width: area.height, height: area.width }, reach) >= scale;
  const cause = isOffCentre
    ? `the drawing runs off the page, since the camera does not look at its middle`
    : `the drawing is ${drawn}, and does not fit the ${formatSize(area)} within the page's margins`;
  const other = isOffCentre
    ? 'fit the camera to the model'
    : fitsTurned
      ? `turn the page to ${area.width > area.height ? 'portrait' : 'landscape'}`
      : 'use a larger page';
  const fitting = formatScale(standardScale(timesWithin(area, reach)));
  return new ViewplaneError('too-large', `at ${formatScale(scale)} ${cause}; use the scale ${fitting}, or ${other}`);
}
