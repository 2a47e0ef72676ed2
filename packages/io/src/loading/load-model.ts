import { type SceneNode, ViewplaneError } from '@viewplane/core';
import { messageOf } from '@viewplane/core/internal';
import { decodeJpeg } from '../images/jpeg';
import { decodeWebp } from '../images/webp';
import { Companions, type Folder } from '../parsing/companions';
import { recordFolder } from '../parsing/file-record';
import { parse } from '../parsing/parse-now';
import { Reading } from '../reading/reading';
import type { Units } from '../reading/units';
import { runAsync } from '../reading/work';
import { chooseFormat, type Formats } from './choose-format';
import type { Format } from './format';
import type { LoadOptions } from './load-options';
import { makeTwoSided } from './two-sided';
import { weldModel } from './weld-model';

/** Where a model comes from. It is all that differs between a path, a URL and a File. */
export interface Origin {
  name: string | undefined;
  open(reading: Reading): Promise<{ bytes: Uint8Array; folder?: Folder }>;
}

/** Milliseconds of work between turns of the event loop, without which no signal could fire. */
const LONGEST_STINT = 30;

export async function loadModel(origin: Origin, formats: Formats, options: LoadOptions): Promise<SceneNode> {
  const reading = new Reading({ ...options, name: options.name ?? origin.name });
  reading.checkSignal();
  const { bytes, folder } = await origin.open(reading).catch((cause) => {
    reading.checkSignal();
    if (cause instanceof ViewplaneError) throw cause;
    const { message } = reading.error(`cannot be read (${messageOf(cause)})`);
    throw new ViewplaneError('read-failed', message, { cause });
  });
  const name = options.format ?? chooseFormat(formats, bytes, reading);
  const format = formats.get(name) as Format;
  let isAnnounced = false;
  const announce = (units?: Units): void => {
    if (isAnnounced) return;
    isAnnounced = true;
    options.onFormat?.({ name, up: format.up ?? 'y', ...(units && { units }) });
  };
  if (!format.hasOwnUnits) announce(format.units);
  const surroundings = {
    companions: new Companions(reading, recordFolder('load', options.files, folder), {
      PNG: async (image, imageReading) => (await import('../images/png')).decodePng(image, imageReading),
      JPEG: decodeJpeg,
      WebP: decodeWebp,
    }),
    projections: options.projections ?? {},
    occt: options.occt,
    onUnits: announce,
    breathe: breather(),
  };
  const root = await runAsync(
    parse(bytes, reading, () => format.read(bytes, reading, surroundings)),
    surroundings.breathe,
    // A file that fails before it gives its unit is of its format all the same.
  ).finally(announce);
  if (options.twoSided) makeTwoSided(root);
  if (options.weld) await weldModel(root, options.weld, reading, surroundings.breathe);
  return root;
}

function breather(): () => Promise<void> {
  let since = Date.now();
  return async () => {
    if (Date.now() - since < LONGEST_STINT) return;
    await new Promise((resolve) => setTimeout(resolve));
    since = Date.now();
  };
}
