import type { ViewName } from 'viewplane';
import type { Range } from '../choices';
import type { Options } from './projections';

export interface Parameter extends Range {
  /** What the projection does when it is not told. */
  usual: number;
}

interface Guide {
  note: string;
  /** The side that it is meant to be seen from. */
  view?: ViewName;
  parameters: Record<string, Parameter>;
  /** Where the sliders are not the options themselves. `distance` is the camera's, to its target. */
  toOptions?(values: Record<string, number>, distance: number): Options;
}

const angle = (label: string, min: number, max: number, usual: number): Parameter => {
  return { label, min, max, usual, step: 1, unit: '°' };
};
const share = (label: string): Parameter => ({ label, min: -1, max: 1, usual: 0, step: 0.05 });
const pixels = (label: string, min: number, max: number, usual: number): Parameter => {
  return { label, min, max, usual, step: 10, unit: ' px' };
};
const fov = (usual: number, max: number): Parameter => angle('Field of view', 10, max, usual);
const phi = angle('Depth angle', 0, 360, 45);

const pinhole: Omit<Guide, 'note'> = {
  parameters: { fov: fov(40, 150), right: share('Shift right'), up: share('Shift up') },
  toOptions: ({ fov, right, up }) => (right || up ? { fov, shift: [right, up] } : { fov }),
};

/** What the page says of each projection, and the sliders that it offers. One that is not here is listed without. */
export const GUIDES: Readonly<Record<string, Guide>> = {
  perspective: { note: 'A pinhole: what is farther is smaller.', ...pinhole },
  orthographic: { note: 'Parallel lines stay parallel, and size ignores depth.', parameters: {} },
  oblique: {
    note: 'A true front, with depth at any slant and length.',
    view: 'front',
    parameters: { alpha: angle('Slant', 20, 90, 45), phi },
  },
  cavalier: { note: 'A true front, with depth at full length.', view: 'front', parameters: { phi } },
  cabinet: { note: 'A true front, with depth at half length.', view: 'front', parameters: { phi } },
  military: { note: 'A true plan, with upright verticals.', view: 'isometric', parameters: {} },
  offAxis: {
    note: 'A window, seen by an eye that is off to one side.',
    parameters: {
      right: share('Eye right'),
      up: share('Eye up'),
      back: { ...share('Eye back'), min: 0.1, max: 3, usual: 1 },
    },
    toOptions: ({ right, up, back }, distance) => ({
      eye: [right, up, -back].map((part) => Number((part * distance).toPrecision(4))),
    }),
  },
  twoPoint: { note: 'Verticals stay vertical as the camera tilts.', parameters: { fov: fov(40, 150) } },
  calibrated: {
    note: 'A real camera, whose photographs are 1600 × 1200 pixels.',
    parameters: {
      fx: pixels('Focal length', 400, 4000, 1650),
      cx: pixels('Centre x', -0.5, 1599.5, 799.5),
      cy: pixels('Centre y', -0.5, 1199.5, 599.5),
    },
    toOptions: (values) => ({ ...values, width: 1600, height: 1200 }),
  },
  invertedPinhole: { note: 'The picture on the back wall of a camera obscura.', ...pinhole },
  fisheye: { note: 'The radius is the angle from the gaze.', parameters: { fov: fov(180, 360) } },
  stereographic: { note: 'Angles stay true, so spheres stay round.', parameters: { fov: fov(180, 340) } },
  cylindrical: { note: 'A panorama on a cylinder, unrolled.', parameters: { fov: fov(90, 170) } },
  equirectangular: { note: 'Azimuth across and elevation up, all the way round.', parameters: { fov: fov(180, 180) } },
  panini: {
    note: 'Very wide, with straight verticals.',
    parameters: { fov: fov(90, 170), compression: { label: 'Compression', min: 0, max: 3, step: 0.05, usual: 1 } },
  },
  hammer: { note: 'All directions in an ellipse, with true areas. Best in the room.', parameters: {} },
  mirror: { note: 'A perspective with left for right.', parameters: { fov: fov(40, 150) } },
};
