import type { Drawing } from '@viewplane/renderers';
import type { PictureFlags } from '../flags/picture-flags';
import { loadFont } from '../input/load-font';
import type { Io } from '../output/io';
import { UsageError } from '../usage-error';

/** The formats that hold a Drawing. Each one's name is also its files' ending. */
export const DRAWING_FORMATS = ['svg', 'pdf', 'dxf'] as const;

export type DrawingFormat = (typeof DRAWING_FORMATS)[number];

export type DrawingWriter = (drawing: Drawing) => string | Uint8Array;

export type WriterFlags = Pick<PictureFlags, 'title' | 'description' | 'font' | 'plot' | 'layers'>;

/** Checks the flags and reads the font beforehand, so that a mistake does not wait for a long drawing. */
export async function drawingWriter(
  format: DrawingFormat,
  { title, description, font: fontFile, plot, layers }: WriterFlags,
  io: Io,
): Promise<DrawingWriter> {
  if (layers && !plot) throw new UsageError('--layers has no effect without --plot; leave it out, or add --plot');
  if (plot && format !== 'svg')
    throw new UsageError(`--plot writes SVG for a pen plotter, and cannot write ${format}; leave it out, or write SVG`);
  const { planPlot, writeDxf, writePdf, writePlot, writeSvg } = await import('@viewplane/renderers');
  switch (format) {
    case 'svg':
      return (drawing) =>
        plot
          ? writePlot(planPlot(drawing, { layers }), { title, description })
          : writeSvg(drawing, { title, description });
    case 'pdf': {
      const font = fontFile === undefined ? undefined : await loadFont(fontFile);
      const onWarning = ({ message }: { message: string }): void => io.warn(`${message}, with --font FILE`);
      return (drawing) => writePdf(drawing, { title, description, font, onWarning });
    }
    case 'dxf':
      return (drawing) => writeDxf(drawing, { onWarning: ({ message }) => io.warn(message) });
  }
}
