import { checkChoice, checkOptions, surfaceEdges, type Vec3, type VectorLike } from '@viewplane/core';
import { checkBoolean, checkDirection, checkString, MILLIMETRES, normalize } from '@viewplane/core/internal';
import { STYLE_KEYS, type Style } from '../../shading/style';
import { type PaperStyleOptions, readPaperStyle } from '../paper/draw-on-paper';
import { type Area, areaWithin, PAGE_KEYS, type Page, type PageOptions, readPage } from '../paper/page';
import { readScale, readUnits, type Units } from '../paper/scale';
import {
  type OwnDimension,
  type OwnNote,
  readDimensions,
  readNotes,
  type SheetDimension,
  type SheetNote,
} from './own-annotations';
import { TEXT } from './pencil';

/**
 * `hidden` is for the aligned views: `dashed` by default, and `remove` for an assembly. `fill` and `hatch` are for the
 * isometric one.
 */
export interface SheetOptions extends PageOptions, PaperStyleOptions {
  /** Such as `'2:1'`, `'1:50'` or 0.02. `'auto'`, the default, is the largest standard scale that fits. */
  scale?: string | number;
  /** Of the scene's coordinates: `mm` by default. */
  units?: Units;
  /**
   * Of the dimensions: `units` by default. `auto` is that too, but `mm` for a small part that is modelled in metres.
   */
  dimensionUnits?: Units | 'auto';
  /** In `third` angle, the default, each view stands on the side that it is seen from. In `first`, it is opposite. */
  angle?: 'third' | 'first';
  /** `y` by default. */
  up?: 'y' | 'z' | VectorLike;
  /** For the title block: the scene's name by default. */
  title?: string;
  /** `false` leaves only the overall dimensions, and your own. */
  callouts?: boolean;
  /** Your own, besides those that are found. */
  dimensions?: readonly SheetDimension[];
  /** Your own: each on a leader to a point, or else beside the title block. */
  notes?: readonly SheetNote[];
}

export interface SheetSettings {
  /** Its lengths are in mm. */
  readonly style: Style;
  readonly page: Page;
  /** Within the border. */
  readonly frame: Area;
  readonly scale: number | 'auto';
  readonly units: Units;
  readonly dimensionUnits: Units | 'auto';
  readonly angle: 'third' | 'first';
  readonly up: Vec3;
  readonly title: string | undefined;
  readonly callouts: boolean;
  readonly dimensions: readonly OwnDimension[];
  readonly notes: readonly OwnNote[];
  /** The font size of dimensions and callouts. */
  readonly textSize: number;
}

const PLACE = 'drawSheet';

/** ISO 5457's, in mm. The left one is wider, for filing. */
const MARGIN = 10;
const FILING_MARGIN = 20;

/** In mm. A page with a longer short side, as from A2 up, is read from further off, and has larger lettering. */
const LARGE_PAGE = 400;

export function readSheetOptions(options: SheetOptions): SheetSettings {
  checkOptions(PLACE, options, [
    ...PAGE_KEYS,
    'scale',
    'units',
    'dimensionUnits',
    'angle',
    'up',
    'title',
    'callouts',
    'dimensions',
    'notes',
    ...STYLE_KEYS,
  ]);
  const { margin, title, fill = 'none' } = options;
  const edges = options.edges ?? (options.crease === undefined ? surfaceEdges() : 'feature');
  const page = readPage(PLACE, options, 'landscape');
  const area = areaWithin(PLACE, page, margin ?? MARGIN);
  const extra = margin === undefined ? FILING_MARGIN - MARGIN : 0;
  const units = readUnits(PLACE, options.units);
  const choices = [...(Object.keys(MILLIMETRES) as Units[]), 'auto' as const];
  return {
    page,
    frame: { ...area, x: area.x + extra, width: area.width - extra },
    scale: readScale(PLACE, options.scale ?? 'auto', ['auto'] as const),
    units,
    dimensionUnits: checkChoice(`${PLACE}: dimensionUnits`, options.dimensionUnits ?? units, choices),
    angle: checkChoice(`${PLACE}: angle`, options.angle ?? 'third', ['third', 'first']),
    up: readUp(options.up ?? 'y'),
    title: title === undefined ? title : checkString(`${PLACE}: title`, title),
    callouts: checkBoolean(`${PLACE}: callouts`, options.callouts ?? true),
    dimensions: readDimensions(PLACE, options.dimensions ?? []),
    notes: readNotes(PLACE, options.notes ?? []),
    textSize: Math.min(page.width, page.height) > LARGE_PAGE ? TEXT.normal : TEXT.small,
    style: readPaperStyle(PLACE, { ...options, fill, edges }, page),
  };
}

function readUp(up: string | VectorLike): Vec3 {
  if (typeof up !== 'string') return normalize(checkDirection(`${PLACE}: up`, up));
  return checkChoice(`${PLACE}: up`, up, ['y', 'z']) === 'y' ? [0, 1, 0] : [0, 0, 1];
}
