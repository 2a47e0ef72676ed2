import { checkChoice, checkNumber, type EdgeFinder, type NumberRange, radians, ViewplaneError } from '@viewplane/core';
import { checkBoolean, checkColor, checkFunction, invalid } from '@viewplane/core/internal';
import { checkLights, type StyleLight } from './style-lights';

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
  /** For materials that have no colour: a light blue by default. */
  faceColor?: string;
  /** Of every face, in place of its material's colours, textures and gloss. Only a `materialOverride`'s colour wins over it. */
  overrideColor?: string;
  /** For a scene that has none of its own, in place of the default ones. */
  lights?: readonly StyleLight[];
  /** Adds specular highlights, by each material's `specular` and `shininess`. */
  highlights?: boolean;
  /** Shades with only this many tones, from 2 to 16, as in a cartoon. */
  bands?: number;
  /**
   * Darkens creases and hollows by ambient occlusion, in pixels only. A number from 0 to 1 is how dark the deepest gets,
   * and true is 0.7.
   */
  occlusion?: boolean | number;
  /** Shades the faces by their light, with lines this many pixels apart in the dark. `fill` is then `none` by default. */
  hatch?: number;
  /** Those lines are straight across the `picture`, or follow each curved `surface`. With it, `hatch` is 3 by default. */
  hatchAlong?: 'picture' | 'surface';
  /** Lets directional and point lights cast hard shadows, on faces and on any `Ground`. A line drawing hatches them. */
  shadows?: boolean;
}

/** A style with its defaults filled in. */
export type Style = Readonly<
  Required<Omit<StyleOptions, 'lineColor' | ToneKey>> & Pick<StyleOptions, 'lineColor' | ToneKey>
>;

/** The options of tone, which are off unless they are given. */
const TONE_CHECKS = {
  faceColor: checkColor,
  overrideColor: checkColor,
  lights: checkLights,
  highlights: checkBoolean,
  bands: (place: string, value: unknown) => checkNumber(place, value, { min: 2, max: 16, integer: true }),
  occlusion: (place: string, value: unknown) => checkAmount(place, value, { min: 0, max: 1 }),
  hatch: (place: string, value: unknown) => checkNumber(place, value, { min: 0.1 }),
  hatchAlong: (place: string, value: unknown) => checkChoice(place, value, ['picture', 'surface']),
};

/** For an option that is off, on, or on by some amount. */
function checkAmount(place: string, value: unknown, range: NumberRange): boolean | number {
  return typeof value === 'boolean' ? value : checkNumber(place, value, range);
}

type ToneKey = keyof typeof TONE_CHECKS;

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
  'faceColor',
  'overrideColor',
  'lights',
  'highlights',
  'bands',
  'occlusion',
  'hatch',
  'hatchAlong',
  'shadows',
] as const;

/** In pixels, where only `hatchAlong` asks for hatching. */
const HATCH_SPACING = 3;

export function readStyle(place: string, options: StyleOptions): Style {
  const hatch = options.hatch ?? (options.hatchAlong && HATCH_SPACING);
  return {
    fill: checkChoice(`${place}: fill`, options.fill ?? (hatch ? 'none' : 'flat'), ['flat', 'smooth', 'unlit', 'none']),
    edges: checkEdges(`${place}: edges`, options.edges ?? 'feature'),
    hidden: checkChoice(`${place}: hidden`, options.hidden ?? 'remove', ['remove', 'dashed', 'show']),
    crease: checkNumber(`${place}: crease`, options.crease ?? 30, { min: 0, max: 180 }),
    background: checkColor(`${place}: background`, options.background ?? 'transparent'),
    lineColor: options.lineColor === undefined ? undefined : checkColor(`${place}: lineColor`, options.lineColor),
    lineWidth: checkNumber(`${place}: lineWidth`, options.lineWidth ?? 1, { min: 0 }),
    outlineWidth: checkNumber(`${place}: outlineWidth`, options.outlineWidth ?? options.lineWidth ?? 1, { min: 0 }),
    lineGap: checkNumber(`${place}: lineGap`, options.lineGap ?? 0, { min: 0 }),
    materialLines: checkChoice(`${place}: materialLines`, options.materialLines ?? 'show', ['show', 'remove']),
    ...readTone(place, { ...options, hatch }),
    shadows: checkBoolean(`${place}: shadows`, options.shadows ?? false),
  };
}

/** Every key is there, so that configuring an engine with a style turns off what that style lacks. */
function readTone(place: string, options: StyleOptions): Pick<Style, ToneKey> {
  const read = (key: ToneKey): unknown =>
    options[key] === undefined ? undefined : TONE_CHECKS[key](`${place}: ${key}`, options[key] as never);
  return Object.fromEntries(Object.keys(TONE_CHECKS).map((key) => [key, read(key as ToneKey)]));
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
  return STYLE_KEYS.every(
    (key) => a[key] === b[key] || (key === 'lights' && JSON.stringify(a[key]) === JSON.stringify(b[key])),
  );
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
