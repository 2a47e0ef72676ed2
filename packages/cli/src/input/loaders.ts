import type { Catalog } from '../plugins/catalog';

const BUILT_IN: Readonly<Record<string, readonly string[]>> = {
  obj: ['obj'],
  stl: ['stl'],
  ply: ['ply'],
  off: ['off', 'coff', 'noff'],
  gltf: ['gltf', 'glb'],
  '3mf': ['3mf'],
  step: ['step', 'stp', 'p21'],
  iges: ['iges', 'igs'],
  json: ['json'],
};

/** Every format that can be read, by name, with the endings of its files. */
export function loaderEndings({ loaders }: Catalog): Record<string, readonly string[]> {
  const added = Object.entries(loaders).map(([name, { endings }]) => [
    name,
    endings.map((ending) => ending.replace(/^\./, '').toLowerCase()),
  ]);
  return { ...BUILT_IN, ...Object.fromEntries(added) };
}
