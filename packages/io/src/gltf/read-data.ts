import { checkAccessorSizes, viewsOfAccessors } from './accessors';
import { decodeDraco, listDracoStreams } from './draco';
import type { GltfFile } from './gltf-file';
import { decodeMeshopt, listMeshoptStreams } from './meshopt';

/**
 * Reads the buffers that are in use and undoes any compression, after which the file reads as if it had none. Its
 * uncompressed fallbacks are not fetched. `pause` is awaited with the part of the decoding that is done.
 */
export async function readData(file: GltfFile, pause: (done: number) => Promise<void>): Promise<void> {
  const views = file.list('bufferViews');
  const draco = listDracoStreams(file);
  checkAccessorSizes(file);
  const named = [...viewsOfAccessors(file), ...[...file.list('images'), ...draco].map((user) => user.bufferView)];
  // A reference to no view is refused where it is followed, which knows its path.
  const used = new Set(named.filter((view): view is number => view !== undefined && view < views.length));
  const meshopt = listMeshoptStreams(file, used);
  for (const { view } of meshopt) used.delete(view);
  await file.readBuffers(new Set([...meshopt, ...[...used].map((view) => views[view])].map(({ buffer }) => buffer)));

  const compressed = [...meshopt, ...draco.map(({ bufferView }) => views[bufferView])];
  const total = compressed.reduce((sum, range) => sum + (range?.byteLength ?? 0), 0);
  let done = 0;
  const advance = (bytes: number): Promise<void> => {
    done += bytes;
    return pause(Math.min(done / total, 1));
  };
  await decodeMeshopt(file, meshopt, advance);
  await decodeDraco(file, draco, advance);
}
