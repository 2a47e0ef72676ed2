import { type Camera, type PictureSize, type SceneNode, ViewplaneError } from '@viewplane/core';
import type { Units } from '@viewplane/renderers';
import { PAPER_FLAGS, wantsPaper } from '../flags/paper-flags';
import type { PictureFlags } from '../flags/picture-flags';
import { styleOf } from '../flags/style-flags';
import type { OutputStream } from '../host';
import { findName } from '../notation/names';
import type { Settings } from '../notation/settings';
import type { Io } from '../output/io';
import type { Catalog } from '../plugins/catalog';
import { UsageError } from '../usage-error';
import { joinPngs } from './apng';
import { drawingWriter } from './drawing-writer';
import { dxfMaker } from './dxf';
import { flipBook } from './flip-book';
import { paperMaker } from './paper';
import { pluginFormat } from './plugin-format';

export type Picture = string | Uint8Array;

/** A renderer whose result can be written as it is. */
export interface PictureMaker {
  /** What a camera is fitted to. */
  size: PictureSize;
  /** `units` are the scene's, for a picture that is to scale. */
  render(scene: SceneNode, camera: Camera, units?: Units): Picture | Promise<Picture>;
}

/** A kind of picture that the command can write. */
export interface Format {
  endings: readonly string[];
  /** The flags that it reads besides the size and the style. */
  ownFlags: readonly (keyof PictureFlags)[];
  /** Whether its result is known beforehand to be no text. */
  isBinary?: boolean;
  /** Whether it is in mm even where no flag asks for paper, and so is best drawn in a parallel view. */
  isTrueSize?: boolean;
  /** A plugin's: the names of its own options, and the same format with some of them set. */
  optionsRead?(): string[];
  withOptions?(options: Settings): Format;
  /** Makes one animated file of its pictures, which takes `seconds` to show them all. */
  join?(frames: Picture[], seconds: number): Picture;
  create(flags: PictureFlags, io: Io, screen?: OutputStream): Promise<PictureMaker>;
}

/** The renderers are loaded on demand, so that commands which draw nothing start sooner. */
const BUILT_IN: Readonly<Record<string, Format>> = {
  svg: {
    endings: ['svg'],
    ownFlags: ['title', 'description', ...PAPER_FLAGS],
    join: (frames, seconds) => flipBook(frames as string[], seconds),
    async create(flags, io) {
      if (wantsPaper(flags)) return paperMaker('svg', flags, io);
      const { size, title, description } = flags;
      const { SvgRenderer } = await import('@viewplane/renderers');
      return construct(() => new SvgRenderer({ ...size, ...styleOf(flags), title, description }));
    },
  },
  png: {
    endings: ['png'],
    ownFlags: ['antialias', 'pixelRatio'],
    isBinary: true,
    join: (frames, seconds) => joinPngs(frames as Uint8Array[], seconds),
    async create({ size, antialias, pixelRatio, ...flags }) {
      const { PngRenderer } = await import('@viewplane/renderers');
      return construct(() => new PngRenderer({ ...size, ...styleOf(flags), antialias, pixelRatio }));
    },
  },
  text: {
    endings: ['txt'],
    ownFlags: ['mode', 'colors', 'cellAspect', 'cellSize'],
    async create(flags, io, screen) {
      const { TerminalRenderer } = await import('@viewplane/renderers');
      const { terminalOptions } = await import('./terminal');
      const { fitToTerminal } = await import('./terminal-image');
      const asked = terminalOptions(flags, io.host.env, screen);
      const options = screen ? await fitToTerminal(asked, io) : asked;
      const renderer = construct(() => new TerminalRenderer(options));
      return { size: renderer.size, render: (scene, camera) => `${renderer.render(scene, camera)}\n` };
    },
  },
  pdf: {
    endings: ['pdf'],
    ownFlags: ['title', 'description', 'font', ...PAPER_FLAGS],
    isBinary: true,
    async create(flags, io) {
      if (wantsPaper(flags)) return paperMaker('pdf', flags, io);
      const { VectorRenderer } = await import('@viewplane/renderers');
      const renderer = construct(() => new VectorRenderer({ ...flags.size, ...styleOf(flags) }));
      const write = await drawingWriter('pdf', flags, io);
      return { size: renderer.size, render: (scene, camera) => write(renderer.render(scene, camera)) };
    },
  },
  dxf: { endings: ['dxf'], ownFlags: PAPER_FLAGS, isTrueSize: true, create: dxfMaker },
};

/** The flags have checked all but the size, whose limit is each renderer's own. */
function construct<T>(create: () => T): T {
  try {
    return create();
  } catch (cause) {
    throw cause instanceof ViewplaneError ? new UsageError(cause.message.replace(/^\w+/, '--size'), { cause }) : cause;
  }
}

export function formatsOf({ renderers }: Catalog): Record<string, Format> {
  const added = Object.entries(renderers).map(([name, factory]) => [name, pluginFormat(name, factory)]);
  // Plugins for these are likely, and one named "DXF" should get the ending .dxf just as one named "dxf" does.
  const yields = (name: string): boolean => ['pdf', 'dxf'].includes(name) && !!findName(name, Object.keys(renderers));
  return Object.fromEntries([...Object.entries(BUILT_IN).filter(([name]) => !yields(name)), ...added]);
}

/** The flags that were given, but belong to another format. */
export function idleFlags(format: Format, flags: PictureFlags): string[] {
  return [...new Set(Object.values(BUILT_IN).flatMap(({ ownFlags }) => ownFlags))]
    .filter((key) => flags[key] !== undefined && !format.ownFlags.includes(key))
    .map((key) => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`);
}
