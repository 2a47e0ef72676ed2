import { is3mf } from '../3mf/signs';
import { isIges, isStep } from '../cad/signs';
import { gltfSigns } from '../gltf/signs';
import { readObj } from '../obj/parse-obj';
import { isOff, readOff } from '../off/parse-off';
import { isPly, readPly } from '../ply/parse-ply';
import { wait } from '../reading/work';
import { readScene } from '../scene-file/parse-scene';
import { isStl, readStl } from '../stl/parse-stl';
import { headOf } from '../text/encoding';
import type { Format } from './format';

/** In the order in which content is tested, the surest signs first. */
export function builtInFormats(): Record<string, Format> {
  return {
    gltf: {
      ...gltfSigns(),
      read(_, reading) {
        const cure = "pass { loaders: { gltf } }, with gltf from 'viewplane/gltf' or '@viewplane/io/gltf'";
        throw reading.error(`glTF needs its own loader; ${cure}`, undefined, 'unsupported');
      },
    },
    '3mf': lateFormat(['3mf'], is3mf, async () => (await import('../3mf/read-3mf')).read3mf),
    step: lateFormat(['step', 'stp', 'p21'], isStep, async () => (await import('../cad/read-step')).readStep),
    iges: lateFormat(['iges', 'igs'], isIges, async () => (await import('../cad/read-iges')).readIges),
    ply: {
      endings: ['ply'],
      detect: isPly,
      read: (bytes, reading, { companions }) => readPly(bytes, reading, companions),
    },
    stl: { endings: ['stl'], up: 'z', detect: isStl, read: readStl },
    off: { endings: ['off', 'coff', 'noff'], detect: isOff, read: readOff },
    json: {
      endings: ['json'],
      detect: (bytes) => /^\s*\{\s*["}]/.test(headOf(bytes)) && !gltfSigns().detect(bytes),
      read: (bytes, reading, { projections }) => readScene(bytes, reading, projections),
    },
    obj: {
      endings: ['obj'],
      detect: (bytes) => /^[ \t]*(v[ \t]+[-+.\d]|f[ \t]+-?\d|mtllib[ \t])/im.test(headOf(bytes, 1 << 16)),
      read: (bytes, reading, { companions }) => readObj(bytes, reading, companions),
    },
  };
}

/** A format of engineers' files, whose reader is fetched when the first of them is met. */
function lateFormat(endings: string[], detect: Format['detect'], fetch: () => Promise<Format['read']>): Format {
  return {
    endings,
    up: 'z',
    hasOwnUnits: true,
    detect,
    *read(bytes, reading, surroundings) {
      const read = yield* wait(fetch());
      return yield* read(bytes, reading, surroundings);
    },
  };
}
