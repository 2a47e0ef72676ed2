import type { DrawingLabel, DrawingLine, RendererFactoryWith } from 'viewplane';

/** A plotter's unit is 0.025 mm, so a pixel is a quarter of a millimetre, and 800 by 600 fit on A4. */
const UNITS_PER_PIXEL = 10;
const UNITS_PER_CM = 400;
/** What ends a label. */
const ETX = '\x03';
/** The label origins that are halfway up the text. */
const ORIGINS = { left: 2, center: 5, right: 8 };

export interface HpglOptions {
  /** Of the pen, in cm/s. By default it is the plotter's own. */
  speed: number;
}

/** HP-GL for a pen plotter. Pen 1 draws the visible lines and the labels, and pen 2 the hidden lines, dashed. */
export const hpgl: RendererFactoryWith<HpglOptions, string> = ({ height, speed }, { draw }) => {
  if (speed !== undefined && !(speed > 0)) throw new RangeError(`speed must be a number above 0, but is ${speed}`);
  const start = speed === undefined ? 'IN;' : `IN;VS${speed};`;

  // A plotter's y runs up from the bottom of the sheet.
  const place = (x: number, y: number): string =>
    [x, height - y].map((value) => Math.round(value * UNITS_PER_PIXEL)).join();

  const stroke = ({ points }: DrawingLine): string => {
    const [first, ...rest] = points.flatMap((x, i) => (i % 2 === 0 ? [place(x, points[i + 1])] : []));
    return `PU${first};PD${rest.join()};`;
  };

  const letter = ({ x, y, text, align, size }: DrawingLabel): string => {
    const glyph = [0.4, 0.7].map((share) => ((share * size * UNITS_PER_PIXEL) / UNITS_PER_CM).toFixed(3));
    // A control character would end the label, and the rest of it would run as commands.
    return `PU${place(x, y)};SI${glyph.join()};LO${ORIGINS[align]};LB${text.replace(/[^ -~]/gu, '?')}${ETX}`;
  };

  return {
    render(scene, camera) {
      // A pen cannot fill, so the engine is spared that work.
      const { lines, labels } = draw(scene, camera, { fill: 'none' });
      const hidden = lines.hidden.length > 0 ? ['SP2;LT2,1;', ...lines.hidden.map(stroke), 'LT;'] : [];
      return [start, ...hidden, 'SP1;', ...lines.visible.map(stroke), ...labels.map(letter), 'PU;SP0;', ''].join('\n');
    },
  };
};
