import { type Bounds, Scene, type SceneNode, type Vec3, ViewplaneError } from '@viewplane/core';
import type { FormatInfo, LoadOptions, LoadProgress, Warning } from '@viewplane/io';
import type { LoadingFlags } from '../flags/loading-flags';
import { checkName } from '../notation/names';
import type { Io } from '../output/io';
import type { Catalog } from '../plugins/catalog';
import { UsageError } from '../usage-error';
import { loaderEndings } from './loaders';

/** What one of the files holds. */
export interface ModelPart {
  name: string;
  root: SceneNode;
  /** Where its format has one. */
  units: FormatInfo['units'];
}

/** All that a command was given to read, as one scene. */
export interface Model {
  scene: SceneNode;
  /** In the world. */
  bounds: Bounds;
  /** By the custom of the first file's format. */
  up: Vec3;
  parts: ModelPart[];
  /** Of the world, once `settleUnits` has chosen it. */
  units?: FormatInfo['units'];
  /** They have been told to the user already. */
  warnings: Warning[];
  /** All that were read or looked for, libraries and textures too. */
  files: string[];
}

/** `-` is standard input. A file may hold only a camera or lights, if another has something to draw. */
export async function loadModel(
  paths: string[],
  flags: LoadingFlags,
  catalog: Catalog,
  io: Io,
  onFile?: LoadOptions['onFile'],
): Promise<Model> {
  checkPaths(paths, io);
  const formats: FormatInfo[] = [];
  const warnings: Warning[] = [];
  const files: string[] = [];
  const options: LoadOptions = {
    ...optionsOf(flags, catalog),
    onFormat: (format) => formats.push(format),
    onFile(file) {
      files.push(file);
      onFile?.(file);
    },
    onWarning(warning) {
      warnings.push(warning);
      io.warn(warning.message);
    },
  };
  const roots: SceneNode[] = [];
  for (const path of paths) roots.push(await loadFile(path, options, io));
  const scene = roots.length === 1 ? roots[0] : gather(roots);
  const bounds = scene.worldBounds();
  const parts = roots.map((root, i) => ({ name: nameOf(paths[i]), root, units: formats[i].units }));
  if (bounds) return { scene, bounds, up: formats[0].up === 'z' ? [0, 0, 1] : [0, 1, 0], parts, warnings, files };
  const cause = 'there is nothing to draw; a model needs a visible face, line, point or label';
  throw new ViewplaneError('invalid-file', `${paths.map(nameOf).join(', ')}: ${cause}`);
}

export function nameOf(path: string): string {
  return path === '-' ? 'stdin' : path;
}

function checkPaths(paths: string[], { host }: Io): void {
  if (paths.includes('')) throw new UsageError('the name of a model is empty; name a file, or - for standard input');
  const count = paths.filter((path) => path === '-').length;
  if (count > 1) throw new UsageError('standard input can be read only once; give - once');
  if (count > 0 && host.stdin.isTTY)
    throw new UsageError('- reads standard input, which is a terminal; pipe a model in');
}

function optionsOf(flags: LoadingFlags, catalog: Catalog): LoadOptions {
  const { from, encoding, allowOutside, limits, weld, twoSided } = flags;
  const format = from === undefined ? from : checkName('--from', from, Object.keys(loaderEndings(catalog)));
  return {
    format,
    encoding,
    allowOutside,
    limits,
    weld,
    twoSided,
    projections: catalog.projections,
    loaders: catalog.loaders,
  };
}

async function loadFile(path: string, options: LoadOptions, io: Io): Promise<SceneNode> {
  const { load } = await import('@viewplane/io/node');
  const name = nameOf(path);
  const onProgress = (progress: LoadProgress): void => io.progress.show(progressText(name, progress));
  return load(path === '-' ? io.host.stdin : path, { ...options, name, onProgress });
}

function progressText(name: string, { stage, done, total }: LoadProgress): string {
  const amount = total ? `${Math.floor((100 * done) / total)}%` : `${Math.floor(done / 1e6)} MB`;
  return `${stage === 'read' ? 'Reading' : 'Parsing'} ${name}: ${amount}`;
}

function gather(roots: SceneNode[]): Scene {
  const scene = new Scene();
  for (const root of roots) scene.add(root);
  return scene;
}
