import { ViewplaneError } from '@viewplane/core';
import type { PageRendererOptions } from '@viewplane/renderers';
import { type PaperFlags, paperOf } from '../flags/paper-flags';
import type { PictureFlags } from '../flags/picture-flags';
import { type StyleFlags, styleOf } from '../flags/style-flags';
import type { Io } from '../output/io';
import { UsageError } from '../usage-error';
import { type DrawingFormat, drawingWriter } from './drawing-writer';
import type { PictureMaker } from './formats';

/** In mm, for the widths of a look. */
const PIXEL = 0.3;

/** A drawing on a page, in place of one in pixels. */
export async function paperMaker(format: DrawingFormat, flags: PictureFlags, io: Io): Promise<PictureMaker> {
  const write = await drawingWriter(format, flags, io);
  const { PageRenderer } = await import('@viewplane/renderers');
  const renderer = asFlags(() => new PageRenderer(paperOptions(flags, io)));
  if (flags.size) io.warn('--size has no effect on paper; give the size with --page');
  return {
    size: renderer.size,
    render(scene, camera, units) {
      const drawing = asFlags(() => renderer.configure({ units }).render(scene, camera));
      if (drawing.scale && !flags.scale) io.note(`Drawn at ${drawing.scale}; --scale none fills the page instead`);
      if (!drawing.scale && flags.units) io.warn('--units has no effect without a scale, which needs a parallel view');
      return write(drawing);
    },
  };
}

export function paperOptions(flags: PaperFlags & StyleFlags, io: Io): PageRendererOptions {
  const options = { ...styleOf(flags, PIXEL), ...paperOf(flags) };
  if (!flags.plot) return options;
  if ((flags.fill ?? 'none') !== 'none') io.warn('--fill has no effect on a plot; --hatch shades it with lines');
  return { ...options, fill: 'none' };
}

/** An option that the library refuses came from the flag of the same name. That a model is too large is no misuse. */
export function asFlags<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof ViewplaneError) || cause.code !== 'invalid-option') throw cause;
    throw new UsageError(cause.message.replace(/^\w+: /, '--'), { cause });
  }
}
