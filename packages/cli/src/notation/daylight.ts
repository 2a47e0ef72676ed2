import type { StyleLight } from '@viewplane/renderers';

/**
 * For a model with no lights of its own. From a three-quarter view, a box's top, front and side show about 100%, 80% and
 * 55% of their colour, where the library's own rig leaves the first two nearly alike.
 */
export const DAYLIGHT: readonly StyleLight[] = [
  { type: 'ambient', intensity: 0.47 },
  { type: 'directional', intensity: 0.62, direction: [0.45, -0.68, -0.58] },
  { type: 'directional', intensity: 0.1, direction: [-0.5, 0.2, -0.84], castShadow: false },
];
