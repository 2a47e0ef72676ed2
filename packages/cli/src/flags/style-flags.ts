import { type EdgeFinder, surfaceEdges } from '@viewplane/core';
import { checkColor } from '@viewplane/core/internal';
import { type LookName, looks, type StyleOptions } from '@viewplane/renderers';
import type { Command } from 'commander';
import { DAYLIGHT } from '../notation/daylight';
import { checkName } from '../notation/names';
import { numberIn } from '../notation/numbers';
import { UsageError } from '../usage-error';
import { choiceFlag, flag } from './values';

const EDGE_NAMES = ['surface', 'feature', 'all', 'none'] as const;

export interface StyleFlags extends Omit<StyleOptions, 'edges' | 'hatch'> {
  /** As typed, until `withEdgeFinder` has checked it. */
  edges?: (typeof EDGE_NAMES)[number] | EdgeFinder;
  look?: LookName;
  tangents?: 'show' | 'remove';
  hatch?: boolean;
  suggestive?: boolean;
  hatchSpacing?: number;
  /** It implies `shadows`. */
  ground?: boolean;
}

export function addStyleFlags(command: Command): void {
  command
    .optionsGroup('Style (the first of each list is the default):')
    .addOption(choiceFlag('--fill <FILL>', 'how faces are painted', ['flat', 'smooth', 'unlit', 'none']))
    .option('--edges <EDGES>', `which lines are drawn: ${EDGE_NAMES.join(', ')}, or a plugin's`)
    .addOption(choiceFlag('--tangents <TANGENTS>', 'the thin lines where surfaces meet smoothly', ['show', 'remove']))
    .option('--suggestive', 'add lines where a smooth or scanned surface all but turns from the eye')
    .addOption(choiceFlag('--hidden <HIDDEN>', 'what becomes of hidden lines', ['remove', 'dashed', 'show']))
    .addOption(
      flag(
        '--crease <DEGREES>',
        'a sharper fold is an edge: 30 by default. It implies --edges feature, unless --edges, --tangents or --suggestive is given',
        numberIn({ min: 0, max: 180 }),
      ),
    )
    .addOption(flag('--background <COLOR>', 'a CSS colour: transparent by default', checkColor))
    .addOption(flag('--line-color <COLOR>', 'for materials that have none', checkColor))
    .addOption(flag('--line-width <WIDTH>', 'likewise: 1 pixel, or 0.5 mm on paper', numberIn({ min: 0 })))
    .addOption(flag('--outline-width <WIDTH>', 'of silhouettes: by default that of other lines', numberIn({ min: 0 })))
    .addOption(
      flag('--line-gap <WIDTH>', 'left where a line passes behind another: 0 by default', numberIn({ min: 0 })),
    )
    .addOption(choiceFlag('--material-lines <LINES>', 'the lines between materials', ['show', 'remove']))
    .addOption(flag('--face-color <COLOR>', 'for faces that have no colour', checkColor))
    .addOption(flag('--override-color <COLOR>', 'for all faces, in place of their materials', checkColor))
    .option('--highlights', "add specular highlights, by each material's shininess")
    .addOption(flag('--bands <COUNT>', 'shade with only this many tones', numberIn({ min: 2, max: 16, integer: true })))
    .option('--occlusion', 'darken creases and hollows, in pixels')
    .option('--hatch', 'shade the faces with lines, by their light; SVG, PDF and DXF are then on paper')
    .addOption(flag('--hatch-spacing <SIZE>', 'in the dark: 3 pixels, or 0.7 mm on paper', numberIn({ min: 0.1 })))
    .addOption(choiceFlag('--hatch-along <WAY>', 'what those lines follow', ['picture', 'surface']));
}

/** All that `--edges` takes, given the plugins' finders. */
export function edgeNames(finders: Readonly<Record<string, EdgeFinder>>): string[] {
  return [...new Set([...EDGE_NAMES, ...Object.keys(finders)])];
}

/** The flags, with `--edges` checked, and replaced by a plugin's edge finder where it names one. */
export function withEdgeFinder<Flags extends StyleFlags>(
  flags: Flags,
  finders: Readonly<Record<string, EdgeFinder>>,
): Flags {
  if (typeof flags.edges !== 'string') return flags;
  const name = checkName('--edges', flags.edges, edgeNames(finders));
  return { ...flags, edges: Object.hasOwn(finders, name) ? finders[name] : name };
}

export const STYLE_FLAGS = [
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
  'highlights',
  'bands',
  'occlusion',
  'hatchAlong',
  'shadows',
] as const;

/**
 * The style among a command's flags, over that of its look. But for `edges` and `lights`, what was not given is absent, so
 * a renderer's default holds. `pixel` is how long one of a look's pixels is in the picture's unit.
 */
export function styleOf(flags: StyleFlags, pixel = 1): StyleOptions {
  const given = STYLE_FLAGS.filter((key) => flags[key] !== undefined).map((key) => [key, flags[key]]);
  const edges = edgesOf(flags);
  const isSurface = edges === 'surface';
  const surfaceFlag = flags.tangents ? '--tangents' : flags.suggestive && '--suggestive';
  if (surfaceFlag && !isSurface) {
    const name = typeof edges === 'string' ? edges : edges.name;
    throw new UsageError(`${surfaceFlag} has no effect with --edges ${name}; leave it out, or use --edges surface`);
  }
  return {
    lights: DAYLIGHT,
    ...(flags.hatch && { hatchAlong: 'picture' }),
    ...(flags.look && scaled(looks[flags.look], pixel)),
    ...(flags.hatchSpacing && { hatch: flags.hatchSpacing }),
    ...Object.fromEntries(given),
    ...(flags.ground && { shadows: true }),
    edges: isSurface ? surfaceEdges({ tangents: flags.tangents !== 'remove', suggestive: flags.suggestive }) : edges,
  };
}

export function edgesOf({ edges, crease, tangents, suggestive, look }: StyleFlags): Required<StyleFlags>['edges'] {
  if (edges || tangents || suggestive) return edges ?? 'surface';
  return crease === undefined ? ((look && looks[look].edges) ?? 'surface') : 'feature';
}

function scaled(style: StyleOptions, pixel: number): StyleOptions {
  const lengths = (['lineWidth', 'outlineWidth', 'lineGap', 'hatch'] as const).flatMap((key) => {
    const length = style[key];
    return typeof length === 'number' ? [[key, length * pixel]] : [];
  });
  return { ...style, ...Object.fromEntries(lengths) };
}
