import { checkOptions } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import { writeAttributes } from '../../backends/svg/markup';
import {
  checkSvgOptions,
  pathWriterFor,
  SVG_KEYS,
  type WriteSvgOptions,
  writeDocument,
} from '../../backends/svg/write-svg';
import { isClosed } from '../../geometry/polylines';
import type { Plot } from './plan-plot';

const INKSCAPE = 'http://www.inkscape.org/namespaces/inkscape';

/** A plot as an SVG document with an Inkscape layer for each pen, and a path for each stroke. */
export function writePlot(plot: Plot, options: WriteSvgOptions = {}): string {
  if (!Array.isArray(plot?.layers)) throw invalid('writePlot: the plot', 'the result of planPlot', plot);
  checkOptions('writePlot', options, SVG_KEYS);
  const writer = pathWriterFor(plot);
  const layers = plot.layers.map(({ color, width, strokes }, i) => {
    const attributes = {
      id: `layer${i + 1}`,
      'inkscape:groupmode': 'layer',
      // AxiDraw reads the number that a label starts with, and vpype may read all its digits, so it names no colour.
      'inkscape:label': `${i + 1}`,
      fill: 'none',
      stroke: color,
      'stroke-width': width,
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
    };
    const paths = strokes.map((points) => {
      writer.add(points, isClosed(points));
      const data = writer.flush();
      return data && `<path d="${data}"/>\n`;
    });
    return `<g${writeAttributes(attributes)}>\n${paths.join('')}</g>\n`;
  });
  return writeDocument(plot, checkSvgOptions('writePlot', options), layers, { 'xmlns:inkscape': INKSCAPE });
}
