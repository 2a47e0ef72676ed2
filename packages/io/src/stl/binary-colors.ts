// STL itself has no colours. Two customs put five bits of each channel in a facet's spare bytes.
import { formatColor, type Material } from '@viewplane/core';
import { UNPAINTED } from '../tables/raw-mesh';
import { byteString } from '../text/encoding';

const TOP_BIT = 0x8000;
const TITLE_BYTES = 80;

/** A title's alpha that stands for none: zero, padding, or opaque. */
const NO_ALPHA = [0, 32, 255];

/**
 * VisCAM has blue lowest, and sets the top bit of a facet that has a colour. Materialise Magics puts the part's colour
 * in the title, has red lowest, and clears the bit. `words` are the facets' spare bytes.
 */
export function readColors(bytes: Uint8Array, words: Uint16Array): { material?: Material; faceColors?: Uint8Array } {
  const title = bytes.subarray(0, TITLE_BYTES);
  const isMagics = byteString(title).includes('COLOR=');
  const part = isMagics ? (titleColor(title, 'MATERIAL=') ?? titleColor(title, 'COLOR=')) : undefined;
  const [red, green, blue, alpha] = part ?? [UNPAINTED, UNPAINTED, UNPAINTED, 255];
  const material = part && {
    color: formatColor(red, green, blue),
    ...(!NO_ALPHA.includes(alpha) && { opacity: alpha / 255 }),
  };
  const flag = isMagics && !isMeshLabs(words) ? 0 : TOP_BIT;
  const isPainted = (word: number): boolean => (word & TOP_BIT) === flag;
  // Writers that know no colours fill the bytes with zeros, or set the top bit alone. Neither means a black model.
  const isBlank = isMagics && flag === 0 ? words.every((word) => word === 0) : words.every((word) => word <= TOP_BIT);
  if (isBlank || !words.some(isPainted)) return { material };
  const faceColors = new Uint8Array(4 * words.length).fill(255);
  const base = [red, green, blue];
  for (let facet = 0; facet < words.length; facet++) {
    const word = words[facet];
    for (let k = 0; k < 3; k++) {
      const level = (word >> (5 * (isMagics ? k : 2 - k))) & 31;
      faceColors[4 * facet + k] = isPainted(word) ? Math.round((level * 255) / 31) : base[k];
    }
  }
  return { material, faceColors };
}

/** The RGBA bytes after `key`, unless they are only the title's padding. Those of a material are its diffuse colour. */
function titleColor(title: Uint8Array, key: string): Uint8Array | undefined {
  const found = byteString(title).indexOf(key);
  const color = title.subarray(found + key.length, found + key.length + 4);
  const isPadding = [0, 32].some((filler) => color.every((byte) => byte === filler));
  return found < 0 || color.length < 4 || isPadding ? undefined : color;
}

/** MeshLab writes the title and the order of Magics, but sets the top bit of every facet beside its colour. */
function isMeshLabs(words: Uint16Array): boolean {
  return words.every((word) => word >= TOP_BIT) && words.some((word) => word !== TOP_BIT && word !== 0xffff);
}
