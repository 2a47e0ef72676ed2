import { checkChoice, checkNumber } from '@viewplane/core';
import { checkBoolean, invalid, isList } from '@viewplane/core/internal';
import { checkOcctLocation, type OcctLocation } from '../cad/occt-location';
import { type FileRecord, recordFolder } from '../parsing/file-record';
import type { Loader } from '../reading/loader';
import { checkCallback, checkParseOptions } from '../reading/options';
import { checkProjections, type ParseSceneOptions } from '../reading/projections';
import { builtInFormats } from './built-in';
import type { Formats } from './choose-format';
import { pluginFormat } from './plugin-format';

export interface FormatInfo {
  /** obj, stl, ply, off, gltf, 3mf, step, iges, json, or the key of a loader. */
  name: string;
  /** The axis that models in this format stand along. The geometry is as the file has it, so aim the camera by it. */
  up: 'y' | 'z';
  /** Of the coordinates, where the format or the file lays one down. Nothing is scaled, so pass it on to paper. */
  units?: 'mm' | 'cm' | 'm' | 'in';
}

export interface LoadOptions extends ParseSceneOptions {
  /** The name of a format, in place of going by the file's name and content. */
  format?: string;
  /** More formats, by name. They are tried before the built-in ones. */
  loaders?: Readonly<Record<string, Loader>>;
  /** Libraries, buffers and textures, which are looked for here before the model's folder. */
  files?: FileRecord;
  /** Lets a model name files outside its own folder, and at other origins. Only for models that you trust. */
  allowOutside?: boolean;
  /** Joins the vertices of a mesh that are this near, in the model's units, for cracks too wide to close unasked. */
  weld?: number;
  /** Draws both sides of the faces that the file makes one-sided, as glTF does unless it says otherwise. */
  twoSided?: boolean;
  /** For STEP and IGES: where occt-import-js is served. Node finds the installed package without it. */
  occt?: OcctLocation;
  /** Told the path or URL of each file that is read or looked for: the model, and then those that it names. */
  onFile?: (location: string) => void;
  /** Told which format is about to be read. */
  onFormat?: (format: FormatInfo) => void;
}

/** Checks the options before anything is read, and returns the formats that they allow. */
export function formatsFor(options: LoadOptions, builtIn = builtInFormats()): Formats {
  checkParseOptions('load', options, [
    'projections',
    'format',
    'loaders',
    'files',
    'allowOutside',
    'weld',
    'twoSided',
    'occt',
    'onFile',
    'onFormat',
  ]);
  const { loaders = {}, format, allowOutside = false } = options;
  checkProjections('load', options.projections);
  recordFolder('load', options.files);
  checkBoolean('load: allowOutside', allowOutside);
  checkBoolean('load: twoSided', options.twoSided ?? false);
  checkNumber('load: weld', options.weld ?? 0, { min: 0 });
  checkOcctLocation('load: occt', options.occt);
  checkCallback('load: onFile', options.onFile);
  checkCallback('load: onFormat', options.onFormat);
  if (typeof loaders !== 'object' || loaders === null || isList(loaders)) {
    throw invalid('load: loaders', 'a record of loaders by name', loaders);
  }
  const formats = new Map(Object.entries(loaders).map(([name, loader]) => [name, pluginFormat(name, loader)]));
  for (const [name, format] of Object.entries(builtIn)) if (!formats.has(name)) formats.set(name, format);
  if (format !== undefined) checkChoice('load: format', format, [...formats.keys()]);
  return formats;
}
