export interface Range {
  label: string;
  min: number;
  max: number;
  step: number;
  unit?: string;
}

/** Every choice among named values, with the label of each. The page's controls and its links both come from here. */
export const CHOICES = {
  theme: { light: 'Light', dark: 'Dark' },
  shown: { all: 'All three', canvas: 'Canvas', svg: 'SVG', terminal: 'Terminal' },
  canvasMode: { pixels: 'Pixels', paths: 'Paths', webgl: 'WebGL' },
  terminalMode: { blocks: 'Blocks', braille: 'Braille', ascii: 'ASCII' },
  up: { y: 'Y', z: 'Z' },
  look: {
    custom: 'Custom',
    technical: 'Technical',
    ink: 'Ink',
    toon: 'Toon',
    blueprint: 'Blueprint',
    studio: 'Studio',
  },
  fill: { flat: 'Flat', smooth: 'Smooth', unlit: 'Unlit', none: 'None' },
  edges: { feature: 'Feature', all: 'All', none: 'None' },
  hidden: { remove: 'Remove', dashed: 'Dashed', show: 'Show' },
  paper: { light: 'Light', dark: 'Dark', none: 'None' },
  section: { none: 'None', x: 'X', y: 'Y', z: 'Z' },
  cutAway: { low: '− side', high: '+ side' },
  tool: { select: 'Selects', measure: 'Measures' },
} as const;

/** Every choice of a number. */
export const RANGES = {
  crease: { label: 'Crease', min: 0, max: 180, step: 1, unit: '°' },
  lineWidth: { label: 'Line width', min: 0.25, max: 4, step: 0.25, unit: ' px' },
  cutAt: { label: 'Cut at', min: 0, max: 100, step: 0.5, unit: '%' },
  explode: { label: 'Explode', min: 0, max: 2, step: 0.02 },
} as const satisfies Record<string, Range>;

export type Choices = { -readonly [Key in keyof typeof CHOICES]: keyof (typeof CHOICES)[Key] } & {
  -readonly [Key in keyof typeof RANGES]: number;
};

/** Each model opens whole. */
export const WHOLE = { section: 'none', cutAway: 'high', cutAt: 50, explode: 0 } as const satisfies Partial<Choices>;
