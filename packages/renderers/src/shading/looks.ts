import { surfaceEdges } from '@viewplane/core';
import type { StyleOptions } from './style';
import type { StyleLight } from './style-lights';

export type LookName = 'technical' | 'ink' | 'toon' | 'blueprint' | 'studio';

/** Named styles to spread into a renderer's options, each whole by itself. Their widths are in pixels. */
export const looks: Readonly<Record<LookName, Readonly<StyleOptions>>> = /* @__PURE__ */ makeLooks();

function makeLooks(): Record<LookName, Readonly<StyleOptions>> {
  const edges = surfaceEdges();
  const withoutTangents = surfaceEdges({ tangents: false });
  /** The sun stands behind the viewer's left shoulder, so shadows fall where they can be seen. */
  const daylight = (ambient: number, sun: number, fill: number): StyleLight[] => [
    { type: 'ambient', intensity: ambient },
    { type: 'directional', intensity: sun, direction: [0.42, -0.84, -0.34], space: 'upright' },
    { type: 'directional', intensity: fill, direction: [-0.4, 0.1, -0.9], castShadow: false },
  ];
  return deepFrozen({
    technical: {
      fill: 'smooth',
      overrideColor: '#f4f5f7',
      lights: daylight(0.72, 0.36, 0.08),
      edges,
      lineColor: '#16181c',
      lineWidth: 0.7,
      outlineWidth: 1.6,
      materialLines: 'remove',
      background: 'white',
    },
    ink: {
      fill: 'none',
      hatch: 3,
      hatchAlong: 'surface',
      lights: daylight(0.3, 1.2, 0.17),
      shadows: true,
      edges: surfaceEdges({ tangents: false, suggestive: true }),
      lineColor: 'black',
      lineWidth: 1,
      lineGap: 1.5,
      background: 'white',
    },
    toon: {
      fill: 'smooth',
      bands: 3,
      faceColor: '#ffb347',
      lights: daylight(0.6, 0.6, 0.1),
      shadows: true,
      edges: withoutTangents,
      lineColor: '#241c30',
      lineWidth: 1,
      outlineWidth: 2,
    },
    blueprint: {
      fill: 'smooth',
      overrideColor: '#2160ad',
      lights: daylight(0.82, 0.36, 0.04),
      edges,
      lineColor: '#f2f7ff',
      lineWidth: 0.7,
      outlineWidth: 1.6,
      materialLines: 'remove',
      background: '#16498c',
    },
    studio: {
      fill: 'smooth',
      faceColor: '#d8d2c8',
      lights: daylight(0.52, 0.5, 0.24),
      highlights: true,
      occlusion: true,
      shadows: true,
      edges: withoutTangents,
      lineColor: '#0000004d',
      lineWidth: 0.5,
      materialLines: 'remove',
      background: '#f3f3f5',
    },
  });
}

/** Every program shares these objects. */
function deepFrozen<Value extends object>(value: Value): Value {
  for (const part of Object.values(value)) if (typeof part === 'object') deepFrozen(part);
  return Object.freeze(value);
}
