import type { Material, Mesh, MeshNode, Pixels, SceneNode } from '@viewplane/core';
import { mapTextures, texturesOf } from '@viewplane/core/internal';
import { toPng } from '../images/png';
import { toDataUrl } from '../text/data-url';
import { checkNode, join, nameGiver, type Pieces } from '../writing/pieces';
import { NAMELESS, VERSION } from './fields';
import { jsonText, membersText } from './json-text';
import { meshPieces } from './write-mesh';
import { type Keys, nodeFields } from './write-node';

/** Indenting without end would make the file of a deep tree grow with the square of its depth. */
const DEEPEST_INDENT = 16;

/** The scene file for `root` and all under it. `parseScene` reads it back with nothing lost. */
export function writeScene(root: SceneNode): string {
  checkNode('writeScene', root);
  return join('writeScene', scenePieces(root));
}

export function* scenePieces(root: SceneNode): Pieces {
  const { textures, ...keys } = gatherKeys(root);
  const keyOf = (material: Material): string => keys.materials.get(material) as string;
  yield `{\n  "viewplane": ${VERSION}`;
  yield* section('textures', textures, (pixels) => [`"${toDataUrl('image/png', toPng(pixels))}"`]);
  yield* section('materials', keys.materials, ({ name, texture, ...rest }, key) => [
    jsonText({
      name: key.startsWith(NAMELESS) ? name : undefined,
      ...mapTextures({ ...rest, texture }, (image: Pixels) => textures.get(image)),
    }),
  ]);
  yield* section('meshes', keys.meshes, (mesh) => meshPieces(mesh, keyOf));
  const own = membersText(nodeFields(root, keys));
  if (own !== '') yield `,\n  "root": { ${own} }`;
  yield ',\n  "nodes": [';
  yield* treePieces(root, keys);
  yield '\n}\n';
}

/** A key for each thing that nodes can share. */
function gatherKeys(root: SceneNode): Keys & { textures: Map<Pixels, string> } {
  const meshes = new Map<Mesh, string>();
  const materials = new Map<Material, string>();
  const textures = new Map<Pixels, string>();
  const meshKey = nameGiver('-');
  const taken = new Set<string>();
  const addMaterial = (material: Material): void => {
    if (materials.has(material)) return;
    const { name } = material;
    const usable = name !== undefined && !name.startsWith(NAMELESS) && !taken.has(name);
    materials.set(material, usable ? name : `${NAMELESS}${materials.size + 1}`);
    if (usable) taken.add(name);
    for (const texture of texturesOf(material))
      if (!textures.has(texture)) textures.set(texture, `texture-${textures.size + 1}`);
  };
  root.traverse((node) => {
    if (node.materialOverride) addMaterial(node.materialOverride);
    if (node.kind !== 'mesh') return;
    const { mesh, material } = node as MeshNode;
    if (Object.keys(material).length > 0) addMaterial(material);
    if (meshes.has(mesh)) return;
    meshes.set(mesh, meshKey(node.name || 'mesh'));
    for (const entry of mesh.materials) addMaterial(entry);
  });
  return { meshes, materials, textures };
}

function* section<T>(
  name: string,
  keys: ReadonlyMap<T, string>,
  write: (item: T, key: string) => Iterable<string>,
): Pieces {
  if (keys.size === 0) return;
  let before = `,\n  "${name}": {`;
  for (const [item, key] of keys) {
    yield `${before}\n    ${jsonText(key)}: `;
    yield* write(item, key);
    before = ',';
  }
  yield '\n  }';
}

/** One node on each line, down to the bracket that closes the root's children. */
function* treePieces(root: SceneNode, keys: Keys): Pieces {
  const stack = [{ children: root.children, next: 0 }];
  const newLine = (): string => `\n${'  '.repeat(Math.min(stack.length, DEEPEST_INDENT) + 1)}`;
  for (let family = stack.at(-1); family; family = stack.at(-1)) {
    if (family.next === family.children.length) {
      stack.pop();
      yield `${family.next > 0 ? newLine() : ''}]${stack.length > 0 ? ' }' : ''}`;
      continue;
    }
    const start = `${family.next > 0 ? ',' : ''}${newLine()}`;
    const node = family.children[family.next++];
    const fields = nodeFields(node, keys);
    if (node.children.length === 0) yield start + jsonText(fields);
    else {
      yield `${start}{ ${[membersText(fields), '"children": ['].filter(Boolean).join(', ')}`;
      stack.push({ children: node.children, next: 0 });
    }
  }
}
