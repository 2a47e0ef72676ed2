import { checkChoice, checkOptions, type Vec3, type VectorLike } from '@viewplane/core';
import { checkDirection, checkString, MILLIMETRES, normalize } from '@viewplane/core/internal';
import { STYLE_KEYS } from '../../shading/style';
import { type PaperStyle, type PaperStyleOptions, readPaperStyle } from '../paper/draw-on-paper';
import { type Area, areaWithin, PAGE_KEYS, type Page, type PageOptions, readPage } from '../paper/page';
import { readScale, readUnits, type Units } from '../paper/scale';

/** `hidden` is `dashed` by default, and is for the aligned views. `fill` and `hatch` are for the isometric one. */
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
}

export interface SheetSettings extends PaperStyle {
  readonly page: Page;
  /** Within the border. */
  readonly frame: Area;
  readonly scale: number | 'auto';
  readonly units: Units;
  readonly dimensionUnits: Units | 'auto';
  readonly angle: 'third' | 'first';
  readonly up: Vec3;
  readonly title: string | undefined;
}

const PLACE = 'drawSheet';

/** ISO 5457's, in mm. The left one is wider, for filing. */
const MARGIN = 10;
const FILING_MARGIN = 20;

export function readSheetOptions(options: SheetOptions): SheetSettings {
  checkOptions(PLACE, options, [
    ...PAGE_KEYS,
    'scale',
    'units',
    'dimensionUnits',
    'angle',
    'up',
    'title',
    ...STYLE_KEYS,
    'hatch',
  ]);
  const { margin, title, fill = 'none', hidden = 'dashed' } = options;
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
    ...readPaperStyle(PLACE, { ...options, fill, hidden }, page),
  };
}

function readUp(up: string | VectorLike): Vec3 {
  if (typeof up !== 'string') return normalize(checkDirection(`${PLACE}: up`, up));
  return checkChoice(`${PLACE}: up`, up, ['y', 'z']) === 'y' ? [0, 1, 0] : [0, 0, 1];
}
