import type { SceneNode } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import type { LoaderContext } from '../reading/loader';
import { readAccessors } from './accessors';
import { attachAnimations } from './animations';
import { GltfFile } from './gltf-file';
import { readMaterials } from './materials';
import { Meshes } from './meshes';
import { Nodes } from './nodes';
import { readData } from './read-data';

/** Extensions that are read, or that change only a kind of shading that we do not do. */
const HARMLESS =
  /^(KHR_mesh_quantization|EXT_mesh_gpu_instancing|KHR_node_visibility|\w+?_(materials|texture|lights)_\w+)$/;

const COMPRESSION = /^((EXT|KHR)_meshopt|KHR_draco_mesh)_compression$/;

/** The part of the progress that decoding takes, where there is any. */
const DECODING_SHARE = 0.3;

export async function readGltf(bytes: Uint8Array, context: LoaderContext): Promise<SceneNode> {
  const file = new GltfFile(bytes, context);
  checkExtensions(file);
  let reported = 0;
  const report = async (done: number): Promise<void> => {
    if (done - reported < 0.01) return;
    reported = done;
    await context.progress(Math.floor(done * bytes.length));
  };
  await readData(file, (done) => report(DECODING_SHARE * done));
  const decoded = reported;
  const accessors = await readAccessors(file);
  const meshes = new Meshes(file, accessors, await readMaterials(file));
  const nodes = new Nodes(file, accessors, meshes);
  const root = await nodes.build((done) => report(decoded + (1 - decoded) * done));
  if (root.children.length === 0) throw context.error('the scene of the file has no nodes');
  attachAnimations(root, { file, accessors, meshes, built: nodes.built });
  file.report(context.warn);
  return root;
}

function checkExtensions(file: GltfFile): void {
  const unknown = file.json.extensionsRequired?.find((name) => !HARMLESS.test(name) && !COMPRESSION.test(name));
  if (unknown === undefined) return;
  const cause = `the file needs the extension ${describe(unknown)}, which is not read; export it without`;
  throw file.context.error(cause, undefined, 'unsupported');
}
