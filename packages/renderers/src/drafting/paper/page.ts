import { checkChoice, checkNumber, type PictureSize } from '@viewplane/core';
import { invalid, MILLIMETRES } from '@viewplane/core/internal';

export interface PageOptions {
  /** `a4` by default. Also `a0` to `a5`, `letter`, `legal`, `tabloid`, or a size such as `300x200mm` or `9x12in`. */
  page?: string;
  /** Turns the page where it stands the other way. */
  orientation?: 'portrait' | 'landscape';
  /** In mm, on each side. */
  margin?: number;
}

export const PAGE_KEYS: readonly string[] = ['page', 'orientation', 'margin'];

/** In mm. */
export interface Page extends PictureSize {
  readonly name: string;
}

/** A rectangle on a page, in mm from its top left. */
export interface Area extends PictureSize {
  readonly x: number;
  readonly y: number;
}

const SIZES: Readonly<Record<string, readonly [number, number]>> = {
  A0: [841, 1189],
  A1: [594, 841],
  A2: [420, 594],
  A3: [297, 420],
  A4: [210, 297],
  A5: [148, 210],
  LETTER: [215.9, 279.4],
  LEGAL: [215.9, 355.6],
  TABLOID: [279.4, 431.8],
};

/** Beyond any roll of paper, and well within what the engine can tell a hundredth of a millimetre on. */
const LONGEST_SIDE = 100_000;

/** A named page stands the `usual` way, and one of a given size as it was given, unless there is an orientation. */
export function readPage(place: string, options: PageOptions, usual: 'portrait' | 'landscape'): Page {
  const { page = 'a4', orientation } = options;
  if (orientation !== undefined) checkChoice(`${place}: orientation`, orientation, ['portrait', 'landscape']);
  const name = typeof page === 'string' ? page.trim().toUpperCase() : '';
  const isNamed = Object.hasOwn(SIZES, name);
  const sides = isNamed ? SIZES[name] : parseSize(name);
  if (!sides) {
    const names = Object.keys(SIZES).join(', ').toLowerCase();
    throw invalid(`${place}: page`, `${names}, or a size such as 300x200mm, of at most 100 m`, page);
  }
  const wanted = orientation ?? (isNamed ? usual : undefined);
  const turns = wanted !== undefined && sides[0] > sides[1] !== (wanted === 'landscape');
  const [width, height] = turns ? [sides[1], sides[0]] : sides;
  return { name: isNamed ? name : `${width}×${height}`, width, height };
}

function parseSize(text: string): number[] | null {
  const [, width, height, unit = 'MM'] = /^(\d*\.?\d+) *[X×] *(\d*\.?\d+) *(MM|CM|IN)?$/.exec(text) ?? [];
  const factor = MILLIMETRES[unit.toLowerCase() as keyof typeof MILLIMETRES];
  const sides = [width, height].map((side) => Number((Number(side) * factor).toFixed(3)));
  return sides.every((side) => side > 0 && side <= LONGEST_SIDE) ? sides : null;
}

/** What a margin leaves of a page. */
export function areaWithin(place: string, { width, height }: Page, given: unknown): Area {
  const margin = checkNumber(`${place}: margin`, given, { min: 0, below: Math.min(width, height) / 2 });
  return { x: margin, y: margin, width: width - 2 * margin, height: height - 2 * margin };
}

/** For messages. */
export function formatSize({ width, height }: PictureSize): string {
  return `${Number(width.toFixed(1))} × ${Number(height.toFixed(1))} mm`;
}
