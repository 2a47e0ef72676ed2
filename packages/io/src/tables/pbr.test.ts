import { expect, test } from 'vitest';
import { glossOf, type Pbr } from './pbr';

const RED: Pbr = { baseColor: [1, 0, 0, 1], alphaMode: 'OPAQUE', alphaCutoff: 0, isOneSided: true, maps: {} };

test.each([
  [{}, undefined],
  [{ roughness: 1 }, { specular: '#000000', shininess: 0 }],
  // α is 1/4, so the exponent is 30, and the peak is 0.04 × 30 / 8 = 0.15 in linear light.
  [{ roughness: 0.5 }, { specular: '#6c6c6c', shininess: 30 }],
  [{ roughness: 0 }, { specular: '#ffffff', shininess: 256 }],
  [
    { roughness: 0.5, metallic: 1 },
    { specular: '#ff0000', shininess: 30 },
  ],
  [{ phong: { specular: [0, 1, 0], shininess: 12 } }, { specular: '#00ff00', shininess: 12 }],
])('the gloss of %j', (fields, gloss) => expect(glossOf({ ...RED, ...fields })).toEqual(gloss));
