import type { SceneNode } from '@viewplane/core';
import { gltf } from '../gltf/loader';
import { builtInFormats } from '../loading/built-in';
import { loadAs, type ModelSource } from '../loading/load';
import { loadModel } from '../loading/load-model';
import { formatsFor, type LoadOptions } from '../loading/load-options';
import { pluginFormat } from '../loading/plugin-format';
import { diskOrigin } from './disk';
import { inNode } from './node-host';
import { pathOf } from './path-of';

/**
 * Like the `load` of the main entry, but it also takes a path or a file URL, and reads glTF without being given
 * the loader. For standard input, pass `process.stdin`.
 */
export async function load(source: ModelSource, options: LoadOptions = {}): Promise<SceneNode> {
  const formats = formatsFor(options, { ...inNode(builtInFormats()), gltf: pluginFormat('gltf', gltf) });
  const isText = typeof source === 'string' || source instanceof URL;
  if (!isText || /^(https?:\/\/|data:|blob:)/i.test(`${source}`)) return loadAs(formats, source, options);
  return loadModel(diskOrigin(pathOf('load', source), options), formats, options);
}
