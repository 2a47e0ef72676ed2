import { type Vec3, ViewplaneError } from '@viewplane/core';
import { type FormatInfo, type LoadOptions, load, loadInWorker } from '@viewplane/io';
import { projections } from '@viewplane/projections';
import { withGltf } from '../with-gltf';
import type { Model } from './model';
import type { StartWorker } from './worker/task';

/** A plugin's loader is code that the worker does not have, so with one the page reads the file. */
export async function loadModel(src: string, given: LoadOptions, startWorker: StartWorker): Promise<Model> {
  let up: Vec3 = [0, 1, 0];
  const options = {
    projections,
    ...withGltf(given),
    onFormat(format: FormatInfo): void {
      if (format.up === 'z') up = [0, 0, 1];
      given.onFormat?.(format);
    },
  };
  const root = await (given.loaders
    ? load(src, options)
    : loadInWorker(src, { ...options, worker: () => startWorker('load') }));
  if (root.worldBounds()) return { root, up };
  const cause = 'there is nothing to draw; a model needs a visible face, line, point or label';
  throw new ViewplaneError('invalid-file', `${root.name || 'the model'}: ${cause}`);
}
