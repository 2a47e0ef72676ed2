import { checkChoice, checkNumber, type EdgeFinder, radians, ViewplaneError } from '@viewplane/core';
import { checkColor, checkFunction, invalid } from '@viewplane/core/internal';

/** What every back-end takes. In each list of values, the default comes first. */
export interface StyleOptions {
  /** `unlit` is the material's colour as it is. */
  fill?: 'flat' | 'smooth' | 'unlit' | 'none';
  /**
   * `feature` is outlines, creases, borders, the mesh's own lines and intersections. `all` adds every other edge. An edge
   * finder, such as `surfaceEdges()`, chooses the lines itself.
   */
  edges?: 'feature' | 'all' | 'none' | EdgeFinder;
  /** What becomes of hidden lines. `show` is a wireframe. */
  hidden?: 'remove' | 'dashed' | 'show';
  /** Faces that meet at more than this angle have a line between them, and are not smoothed together: 30 by default. */
  crease?: number;
  /** Transparent by default. */
  background?: string;
  /**
   * For materials that have none. By default it is near black, or near white in a line drawing on a dark background.
   */
  lineColor?: string;
  /** In pixels, for materials that have none: 1 by default. */
  lineWidth?: number;
  /**
   * The width of silhouettes and borders: by default that of other lines. A material's own `lineWidth` grows in the same
   * ratio.
   */
  outlineWidth?: number;
  /** The gap that a line leaves on each side of a nearer one that it passes behind, in the unit of widths: 0 by default. */
  lineGap?: number;
  /** What becomes of the lines that only part two materials of a mesh. */
  materialLines?: 'show' | 'remove';
}

/** A style with its defaults filled in. */
export type Style = Readonly<Required<Omit<StyleOptions, 'lineColor'>> & Pick<StyleOptions, 'lineColor'>>;

export const STYLE_KEYS = [
  'fill',
  'edges',
  'hidden',
  'crease',
  'background',
  'lineColor',
  'lineWidth',
  'outlineWidth',
  'lineGap',
  'materialLines',
] as const;

export function readStyle(place: string, options: StyleOptions): Style {
  return {
    fill: checkChoice(`${place}: fill`, options.fill ?? 'flat', ['flat', 'smooth', 'unlit', 'none']),
    edges: checkEdges(`${place}: edges`, options.edges ?? 'feature'),
    hidden: checkChoice(`${place}: hidden`, options.hidden ?? 'remove', ['remove', 'dashed', 'show']),
    crease: checkNumber(`${place}: crease`, options.crease ?? 30, { min: 0, max: 180 }),
    background: checkColor(`${place}: background`, options.background ?? 'transparent'),
    lineColor: options.lineColor === undefined ? undefined : checkColor(`${place}: lineColor`, options.lineColor),
    lineWidth: checkNumber(`${place}: lineWidth`, options.lineWidth ?? 1, { min: 0 }),
    outlineWidth: checkNumber(`${place}: outlineWidth`, options.outlineWidth ?? options.lineWidth ?? 1, { min: 0 }),
    lineGap: checkNumber(`${place}: lineGap`, options.lineGap ?? 0, { min: 0 }),
    materialLines: checkChoice(`${place}: materialLines`, options.materialLines ?? 'show', ['show', 'remove']),
  };
}

function checkEdges(place: string, edges: Style['edges']): Style['edges'] {
  if (edges === ('surface' as string))
    throw new ViewplaneError('invalid-option', `${place}: for "surface", import surfaceEdges and pass surfaceEdges()`);
  if (typeof edges === 'string') return checkChoice(place, edges, ['feature', 'all', 'none'] as const);
  if (typeof edges.find !== 'function' || typeof edges.name !== 'string')
    throw invalid(place, '"feature", "all", "none" or an edge finder with a name and a find method', edges);
  if (edges.touches !== undefined) checkFunction(`${place}: touches`, edges.touches);
  return edges;
}

export function isSameStyle(a: Style, b: Style): boolean {
  return STYLE_KEYS.every((key) => a[key] === b[key]);
}

/** In a line drawing there is no glass to see through, so every face hides. */
export function hasGlass({ fill }: Style): boolean {
  return fill !== 'none';
}

/** Degrees by which an angle must pass the crease angle, so that a 12-sided prism does not flicker at 30°. */
const CREASE_MARGIN = 0.01;

/** The cosine below which two faces have a crease between them. */
export function creaseCosine({ crease }: Style): number {
  return crease + CREASE_MARGIN < 180 ? Math.cos(radians(crease + CREASE_MARGIN)) : -Infinity;
}
