import { checkOptions, formatColor, parseColor } from '@viewplane/core';
import { checkString } from '@viewplane/core/internal';
import {
  type Drawing,
  type DrawingFill,
  type DrawingItem,
  type DrawingLabel,
  type DrawingLine,
  type DrawingMarker,
  type DrawingRole,
  drawingMetrics,
} from '../../pipeline';
import { type Attributes, escapeText, writeAttributes } from './markup';
import { PathWriter } from './path-writer';

export interface WriteSvgOptions {
  /** Shown as a tooltip, and read out by screen readers. */
  title?: string;
  description?: string;
}

/** Seams lie under the fills, so tenths of a pixel are enough for them. */
const SEAM_STEP = 10;

export const SVG_KEYS: readonly string[] = ['title', 'description'];

export function checkSvgOptions(place: string, { title, description }: WriteSvgOptions): WriteSvgOptions {
  if (title !== undefined) checkString(`${place}: title`, title);
  if (description !== undefined) checkString(`${place}: description`, description);
  return { title, description };
}

/** A Drawing as an SVG document. Equal input gives equal bytes. */
export function writeSvg(drawing: Drawing, options: WriteSvgOptions = {}): string {
  checkOptions('writeSvg', options, SVG_KEYS);
  const { width, height, unit, background, fills, lines, markers, labels } = drawing;
  const writer = pathWriterFor(drawing);
  // A sheet's boxes and gaps are cut to the widths of Helvetica.
  const font = unit ? 'Helvetica, Arial, sans-serif' : 'sans-serif';
  const roles = [...new Set(lines.visible.map(({ role }) => role))].filter((role) => role !== undefined);
  const withRole = (role?: DrawingRole): DrawingLine[] => lines.visible.filter((line) => line.role === role);
  return writeDocument(drawing, checkSvgOptions('writeSvg', options), [
    background ? writeBackground(background, width, height) : '',
    writeFills(fills, writer, unit),
    writeLines('hidden', lines.hidden, writer),
    ...roles.map((role) => writeLines(role, withRole(role), writer)),
    writeLines('visible', withRole(undefined), writer),
    group({ class: 'markers' }, writeMarkers(markers)),
    group({ class: 'labels', 'font-family': font, 'xml:space': 'preserve' }, labels.map(writeLabel).join('')),
  ]);
}

/** To a hundredth of a pixel, or a thousandth of a millimetre. */
export function pathWriterFor({ unit }: Pick<Drawing, 'unit'>): PathWriter {
  return new PathWriter(unit ? 3 : 2);
}

export function writeDocument(
  { width, height, unit, scale }: Pick<Drawing, 'width' | 'height' | 'unit' | 'scale'>,
  { title, description }: WriteSvgOptions,
  content: readonly string[],
  namespaces: Attributes = {},
): string {
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...namespaces,
    width: unit ? `${width}${unit}` : width,
    height: unit ? `${height}${unit}` : height,
    viewBox: `0 0 ${width} ${height}`,
    role: title && 'img',
    'data-scale': scale,
  };
  return [
    `<svg${writeAttributes(root)}>\n`,
    title === undefined ? '' : `<title>${escapeText(title)}</title>\n`,
    description === undefined ? '' : `<desc>${escapeText(description)}</desc>\n`,
    ...content,
    '</svg>\n',
  ].join('');
}

function writeBackground(background: string, width: number, height: number): string {
  const [red, green, blue, alpha] = parseColor(background);
  const fill = fillOf({ color: formatColor(red, green, blue), opacity: alpha / 255 });
  return `<rect${writeAttributes({ class: 'background', width, height, ...fill })}/>\n`;
}

function group(attributes: Attributes, content: string): string {
  return content && `<g${writeAttributes(attributes)}>\n${content}</g>\n`;
}

/** Splits a list wherever two neighbours are not alike. */
export function runsOf<T>(items: readonly T[], alike: (a: T, b: T) => boolean): T[][] {
  const runs: T[][] = [];
  items.forEach((item, i) => {
    if (i > 0 && alike(items[i - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

function sameInk(a: DrawingItem, b: DrawingItem): boolean {
  return a.node === b.node && a.color === b.color && a.opacity === b.opacity;
}

function samePen(a: DrawingLine, b: DrawingLine): boolean {
  return a.color === b.color && a.opacity === b.opacity && a.width === b.width && a.dash === b.dash;
}

function nameOf({ node }: DrawingItem): string {
  return node.name ? ` data-node="${escapeText(node.name)}"` : '';
}

function fillOf({ color, opacity }: Pick<DrawingItem, 'color' | 'opacity'>): Attributes {
  return { fill: color, 'fill-opacity': opacity < 1 ? opacity : undefined };
}

/** Opacity goes on a group of opaque paths, so that the seams under them do not show through. */
function writeFills(fills: readonly DrawingFill[], writer: PathWriter, unit: Drawing['unit']): string {
  // A seam is as wide as a device pixel however the picture is scaled, but on paper nothing may change its size.
  const effect = unit ? '' : ' vector-effect="non-scaling-stroke"';
  const seam = (fill: DrawingFill): string => {
    for (const points of fill.seams) writer.add(points, false, SEAM_STEP);
    const data = writer.flush();
    return data && `<path${nameOf(fill)} stroke="${escapeText(fill.color)}"${effect} d="${data}"/>\n`;
  };
  const face = (fill: DrawingFill): string => {
    for (const ring of fill.rings) writer.add(ring, true);
    const data = writer.flush();
    return data && `<path${nameOf(fill)} fill="${escapeText(fill.color)}" d="${data}"/>\n`;
  };
  const seams = (run: DrawingFill[]): string =>
    group(
      {
        class: 'seams',
        fill: 'none',
        'stroke-width': drawingMetrics.seamWidth / (unit ? drawingMetrics.pixelsPerMm : 1),
        'stroke-linecap': 'round',
        'stroke-linejoin': 'round',
      },
      run.map(seam).join(''),
    );
  const runs = runsOf(fills, (a, b) => a.layer === b.layer && a.opacity === b.opacity);
  const faces = runs.map((run) => {
    const paths = run.map(face).join('');
    return run[0].opacity < 1 ? group({ opacity: run[0].opacity }, seams(run) + paths) : paths;
  });
  return (fills[0]?.opacity === 1 ? seams(runs[0]) : '') + group({ class: 'faces' }, faces.join(''));
}

/** The group has the first line's pen, so that one CSS rule restyles a drawing in a single pen. */
function writeLines(kind: string, lines: readonly DrawingLine[], writer: PathWriter): string {
  if (lines.length === 0) return '';
  // On paper, a hidden line may be too short to have a gap.
  const first = (kind === 'hidden' && lines.find(({ dash }) => dash.length > 0)) || lines[0];
  const shared = strokeOf(first);
  const paths = runsOf(lines, (a, b) => a.node === b.node && samePen(a, b)).map((run) => {
    for (const { points } of run) writer.add(points, points[0] === points.at(-2) && points[1] === points.at(-1));
    const data = writer.flush();
    return (
      data &&
      `<path${nameOf(run[0])}${samePen(run[0], first) ? '' : writeAttributes(strokeOf(run[0]), shared)} d="${data}"/>\n`
    );
  });
  const plain = { 'stroke-opacity': 1, 'stroke-dasharray': 'none' };
  return `<g${writeAttributes({ class: kind, fill: 'none', ...shared, 'stroke-linejoin': 'round' }, plain)}>\n${paths.join('')}</g>\n`;
}

function strokeOf({ color, opacity, width, dash }: DrawingLine): Attributes {
  return {
    stroke: color,
    'stroke-width': width,
    'stroke-opacity': opacity,
    'stroke-dasharray': dash.map((length) => Number(length.toFixed(3))).join(' ') || 'none',
    'stroke-linecap': dash.length > 0 && !dash.includes(0) ? 'butt' : 'round',
  };
}

function writeMarkers(markers: readonly DrawingMarker[]): string {
  return runsOf(markers, sameInk)
    .map((run) => `<path${nameOf(run[0])}${writeAttributes(fillOf(run[0]))} d="${run.map(markerPath).join('')}"/>\n`)
    .join('');
}

function markerPath({ x, y, shape, size }: DrawingMarker): string {
  const round = (value: number): number => Math.round(100 * value) / 100;
  const r = round(size / 2);
  const start = `M${round(x - r)} ${round(shape === 'square' ? y - r : y)}`;
  if (shape === 'square') return `${start}h${2 * r}v${2 * r}h${-2 * r}z`;
  if (shape === 'diamond') return `${start}l${r} ${-r} ${r} ${r} ${-r} ${r}z`;
  return `${start}a${r} ${r} 0 1 1 ${2 * r} 0a${r} ${r} 0 1 1 ${-2 * r} 0z`;
}

function writeLabel(label: DrawingLabel): string {
  const { x, y, size, align, text } = label;
  const anchor = { left: 'start', center: 'middle', right: 'end' }[align];
  const attributes = {
    class: label.role,
    'data-node': label.node.name || undefined,
    x,
    y: y + drawingMetrics.baseline * size,
    'font-size': size,
    'text-anchor': anchor,
    ...fillOf(label),
  };
  return `<text${writeAttributes(attributes)}>${escapeText(text)}</text>\n`;
}
