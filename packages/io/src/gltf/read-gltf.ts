import type { SceneNode } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import type { LoaderContext } from '../reading/loader';
import { readAccessors } from './accessors';
import { attachAnimations } from './animations';
import { GltfFile } from './gltf-file';
import { readLooks } from './materials';
import { Meshes } from './meshes';
import { Nodes } from './nodes';

/** Extensions that are read, or that change only a kind of shading that we do not do. */
const HARMLESS =
  /^(KHR_mesh_quantization|EXT_mesh_gpu_instancing|KHR_node_visibility|\w+?_(materials|texture|lights)_\w+)$/;

export async function readGltf(bytes: Uint8Array, context: LoaderContext): Promise<SceneNode> {
  const file = new GltfFile(bytes, context);
  checkExtensions(file);
  await file.readBuffers();
  const accessors = await readAccessors(file);
  const meshes = new Meshes(file, accessors, await readLooks(file));
  let reported = 0;
  const nodes = new Nodes(file, accessors, meshes);
  const root = await nodes.build(async (done) => {
    if (done - reported < 0.01) return;
    reported = done;
    await context.progress(Math.floor(done * bytes.length));
  });
  if (root.children.length === 0) throw context.error('the scene of the file has no nodes');
  attachAnimations(root, { file, accessors, meshes, built: nodes.built });
  file.report(context.warn);
  return root;
}

function checkExtensions(file: GltfFile): void {
  const unknown = file.json.extensionsRequired?.find((name) => !HARMLESS.test(name));
  if (unknown === undefined) return;
  const compression = /draco/.test(unknown) ? 'Draco' : /meshopt/.test(unknown) ? 'meshopt' : undefined;
  const cause = compression
    ? `the geometry is compressed with ${compression} (${describe(unknown)}), which is not read; export it uncompressed`
    : `the file needs the extension ${describe(unknown)}, which is not read; export it without`;
  throw file.context.error(cause, undefined, 'unsupported');
}
