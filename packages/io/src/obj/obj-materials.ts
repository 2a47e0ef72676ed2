import { formatColor, type Material } from '@viewplane/core';
import { describe, toLinear } from '@viewplane/core/internal';
import { type Companions, type Found, Refusal } from '../parsing/companions';
import { foldName } from '../reading/paths';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import { cssOfLinear, emissiveOf } from '../tables/linear-color';
import { colorBytes } from '../tables/raw-mesh';
import { type MtlEntry, readMtl, type TextureMap, unquote } from './mtl';

export interface ObjMaterial {
  material: Material;
  map?: TextureMap;
}

/** A material for each of `names`. One that no library has keeps its name alone. */
export function* readMaterials(
  names: readonly string[],
  libraries: Iterable<string>,
  reading: Reading,
  companions: Companions,
): Work<ObjMaterial[]> {
  if (names.length === 0) return [];
  const entries = new Map<string, MtlEntry[]>();
  let complete = true;
  for (const statement of libraries) {
    for (const found of yield* findLibraries(statement, companions)) {
      const read = found && (entries.get(found.path) ?? readLibrary(found, reading, companions));
      if (read) entries.set(found.path, read);
      else complete = false;
    }
  }
  const find = indexEntries([...entries.values()].flat());
  const materials: ObjMaterial[] = [];
  for (const name of names) {
    const entry = find(name);
    materials.push(entry ? yield* build(entry, reading, companions) : { material: Object.freeze({ name }) });
  }
  // A library that could not be read has had its warning, which explains these too.
  const missing = complete ? names.filter((name) => !find(name)) : [];
  if (missing.length > 0) {
    const list = missing.slice(0, 5).map(describe).join(', ') + (missing.length > 5 ? ', …' : '');
    reading.warn('missing-material', `no material library that the file names has ${list}`);
  }
  return materials;
}

/** Spaces may part several libraries or lie within one's name, so the whole statement is tried first. */
function* findLibraries(statement: string, companions: Companions): Work<(Found<Uint8Array> | null)[]> {
  const whole = yield* companions.file(unquote(statement));
  if (!(whole instanceof Refusal)) return [whole];
  const pieces = statement.includes('"')
    ? (statement.match(/"[^"]*"|\S+/g) ?? [])
    : statement.split(/\.mtl\s/i.test(statement) ? /(?<=\.mtl)\s+/i : /(?<=\.\w{1,8})\s+/);
  const found: (Found<Uint8Array> | null)[] = [];
  for (const reference of pieces.map(unquote).filter((piece) => !piece.startsWith('#'))) {
    const file = yield* companions.file(reference);
    found.push(file instanceof Refusal ? companions.report('material library', reference, file) : file);
  }
  return found;
}

function readLibrary(
  { path, content }: Found<Uint8Array>,
  reading: Reading,
  companions: Companions,
): MtlEntry[] | null {
  try {
    return readMtl(content, path, reading.companion(path));
  } catch (error) {
    companions.excuse(error, path);
    return null;
  }
}

/** The first entry of a name wins. Failing that, letter case, spacing and a trailing comment are overlooked. */
function indexEntries(entries: MtlEntry[]): (name: string) => MtlEntry | undefined {
  const loosen = (name: string): string =>
    foldName(unquote(name))
      .replace(/\s+/g, ' ')
      .split(/ #(?!\d)/, 1)[0];
  const lastFirst = entries.toReversed();
  const exact = new Map(lastFirst.map((entry) => [entry.name, entry]));
  const loose = new Map(lastFirst.map((entry) => [loosen(entry.name), entry]));
  return (name) => exact.get(name) ?? loose.get(loosen(name));
}

function* build(entry: MtlEntry, reading: Reading, companions: Companions): Work<ObjMaterial> {
  const { name, map, library, isBlenders } = entry;
  const texture = map && (yield* companions.image(map.path, library));
  // Maya writes a black Kd beside a texture, and means the texture as it is.
  const isReplaced = (map && !entry.diffuse?.some((value) => value > 0)) || (texture && isBlenders);
  const diffuse = isReplaced ? texture && [1, 1, 1] : entry.diffuse;
  const opacity = opacityOf(entry, reading);
  const emission = yield* readEmission(entry, companions);
  // A mesh has one set of texture coordinates, and a material one way to wrap them.
  const first = texture ? map : emission?.emissiveTexture && entry.emissiveMap;
  const material: Material = {
    name,
    ...(diffuse && { color: isBlenders ? cssOfLinear(diffuse) : colorOf(diffuse) }),
    ...(opacity < 1 && { opacity: Math.max(opacity, 0) }),
    ...(texture && { texture }),
    ...glossOf(entry),
    ...(first?.isClamped && { wrapU: 'clamp', wrapV: 'clamp' }),
    ...emission,
  };
  return { material: Object.freeze(material), map: first };
}

function* readEmission(entry: MtlEntry, companions: Companions): Work<Material | undefined> {
  const { emissive = [], emissiveMap, library, isBlenders } = entry;
  const emission = emissiveOf(isBlenders ? emissive : emissive.map(toLinear));
  if (!emissiveMap) return emission;
  const emissiveTexture = yield* companions.image(emissiveMap.path, library);
  // As with Kd, a map beside a black Ke or none is meant as it is.
  return emissiveTexture ? { emissive: '#ffffff', ...emission, emissiveTexture } : undefined;
}

function glossOf({ specular, shininess, model = 2 }: MtlEntry): Material {
  return {
    ...(specular && { specular: colorOf(model < 2 ? [0, 0, 0] : specular) }),
    ...(shininess !== undefined && { shininess: Math.max(shininess, 0) }),
  };
}

/** A little over 1 is a bright material, and far over it is a scale of 255. */
function colorOf(channels: number[]): string {
  const isBytes = channels.every(Number.isInteger) && channels.some((value) => value > 20);
  const [red, green, blue] = colorBytes(Float64Array.from(channels), isBytes ? 255 : 1);
  return formatColor(red, green, blue);
}

function opacityOf({ dissolve, transparency = 0 }: MtlEntry, reading: Reading): number {
  if (dissolve !== undefined) return dissolve;
  if (transparency < 1) return 1 - transparency;
  reading.tally('ambiguous', 'a material with "Tr 1" and no "d" was taken as opaque; write "d 0" for an invisible one');
  return 1;
}
