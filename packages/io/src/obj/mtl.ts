import type { Vec2 } from '@viewplane/core';
import { refuseStandIn } from '../parsing/impostors';
import type { Reading } from '../reading/reading';
import { headOf } from '../text/encoding';
import { Scanner } from '../text/scanner';

export interface TextureMap {
  path: string;
  scale: Vec2;
  offset: Vec2;
  isClamped: boolean;
}

/** What we read of a `newmtl`. */
export interface MtlEntry {
  name: string;
  /** The path of its library, from which its texture's path starts. */
  library: string;
  /** Blender writes its base colour, which is in linear light, and which a texture replaces. */
  isBlenders: boolean;
  diffuse?: number[];
  specular?: number[];
  shininess?: number;
  /** The illumination model. Those below 2 have no highlights. */
  model?: number;
  dissolve?: number;
  transparency?: number;
  map?: TextureMap;
  emissive?: number[];
  emissiveMap?: TextureMap;
}

/** The options of a map that take one word. The others take up to three numbers. */
const WORD_OPTION = /^-(blendu|blendv|cc|clamp|imfchan|type|colorspace)\s+\S+\s+/i;
const NUMBER_OPTION = /^-(bm|boost|mm|o|s|t|texres)((?:\s+[-+]?[\d.,]+(?:e[-+]?\d+)?(?=\s)){1,3})\s+/i;

/** Before 2.5 it wrote "Blender3D", and its colours were those of the screen. */
const BLENDERS_HEADER = /#\W{0,8}Blender\b.*MTL\W+File/i;

export function readMtl(bytes: Uint8Array, library: string, reading: Reading): MtlEntry[] {
  refuseStandIn(bytes, reading);
  const text = new Scanner(bytes, reading);
  const isBlenders = BLENDERS_HEADER.test(headOf(bytes));
  const entries: MtlEntry[] = [];
  for (; text.seekStatement(); text.nextLine()) {
    const keyword = text.word().toLowerCase();
    const entry = entries.at(-1);
    if (keyword === 'newmtl') entries.push({ name: text.name(), library, isBlenders });
    else if (entry && keyword === 'kd') entry.diffuse = readValues(text, 3) ?? entry.diffuse;
    else if (entry && keyword === 'ks') entry.specular = tryValues(text, 3);
    else if (entry && keyword === 'ns') entry.shininess = tryValues(text, 1)?.[0];
    else if (entry && keyword === 'illum') entry.model = tryValues(text, 1)?.[0];
    else if (entry && keyword === 'd') entry.dissolve = readValues(text, 1)?.[0];
    else if (entry && keyword === 'tr') entry.transparency = readValues(text, 1)?.[0];
    else if (entry && keyword === 'map_kd') entry.map = readMap(text.name());
    else if (entry && keyword === 'ke') entry.emissive = readValues(text, 3);
    else if (entry && keyword === 'map_ke') entry.emissiveMap = readMap(text.name());
  }
  reading.finish();
  return entries;
}

/** One number stands for all of them. */
function tryValues(text: Scanner, length: number): number[] | undefined {
  const count = text.tryRow(length);
  const values = Array.from({ length }, (_, k) => text.numbers[count === 1 ? 0 : k]);
  return (count === 1 || count >= length) && values.every(Number.isFinite) ? values : undefined;
}

/** For what every picture shows, and so is worth a warning. */
function readValues(text: Scanner, length: number): number[] | undefined {
  const start = text.at;
  if (text.word().toLowerCase() !== '-halo') text.at = start;
  const values = tryValues(text, length);
  if (values) return values;
  text.reading.tally(
    'bad-material',
    'a colour or an opacity that is not plain numbers was ignored',
    1,
    text,
    text.quoteFrom(start),
  );
  return undefined;
}

function readMap(statement: string): TextureMap | undefined {
  const map: TextureMap = { path: '', scale: [1, 1], offset: [0, 0], isClamped: false };
  // Options belong before the path, but some exporters put them after it.
  const start = statement.search(/(^|\s)-(blend[uv]|cc|clamp|imfchan|type|colorspace|bm|boost|mm|[ost]|texres)\s/i);
  let rest = start < 0 ? '' : `${statement.slice(start).trim()} `;
  for (;;) {
    const option = WORD_OPTION.exec(rest) ?? NUMBER_OPTION.exec(rest);
    if (!option) break;
    if (/^-clamp\s+on\s/i.test(option[0])) map.isClamped = true;
    const target = { s: map.scale, o: map.offset }[option[1].toLowerCase()];
    const values = (option[2] ?? '').trim().replaceAll(',', '.').split(/\s+/).map(Number);
    for (let k = 0; k < 2; k++) if (target && Number.isFinite(values[k])) target[k] = values[k];
    rest = rest.slice(option[0].length);
  }
  map.path = unquote(start < 0 ? statement : start === 0 ? rest.trim() : statement.slice(0, start).trim());
  return map.path === '' ? undefined : map;
}

export function unquote(path: string): string {
  return path.replace(/^"([^"]*)"$/, '$1');
}
