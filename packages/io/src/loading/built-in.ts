import { is3mf } from '../3mf/signs';
import { isIges, isStep } from '../cad/signs';
import { gltfSigns } from '../gltf/signs';
import { isOff } from '../off/signs';
import { isPly } from '../ply/signs';
import { wait } from '../reading/work';
import { isStl, readStl } from '../stl/parse-stl';
import { headOf } from '../text/encoding';
import type { Format } from './format';

/** In the order in which content is tested, the surest signs first. */
export function builtInFormats(): Record<string, Format> {
  const engineering = { up: 'z', hasOwnUnits: true } as const;
  return {
    gltf: {
      ...gltfSigns(),
      read(_, reading) {
        const cure = "pass { loaders: { gltf } }, with gltf from 'viewplane/gltf' or '@viewplane/io/gltf'";
        throw reading.error(`glTF needs its own loader; ${cure}`, undefined, 'unsupported');
      },
    },
    '3mf': {
      ...engineering,
      endings: ['3mf'],
      detect: is3mf,
      read: late(async () => (await import('../3mf/read-3mf')).read3mf),
    },
    step: {
      ...engineering,
      endings: ['step', 'stp', 'p21'],
      detect: isStep,
      read: late(async () => (await import('../cad/read-step')).readStep),
    },
    iges: {
      ...engineering,
      endings: ['iges', 'igs'],
      detect: isIges,
      read: late(async () => (await import('../cad/read-iges')).readIges),
    },
    ply: { endings: ['ply'], detect: isPly, read: late(async () => (await import('../ply/parse-ply')).readPly) },
    // Its reader is hardly larger than the test of its content.
    stl: { endings: ['stl'], up: 'z', detect: isStl, read: readStl },
    off: {
      endings: ['off', 'coff', 'noff'],
      detect: isOff,
      read: late(async () => (await import('../off/parse-off')).readOff),
    },
    json: {
      endings: ['json'],
      detect: (bytes) => /^\s*\{\s*["}]/.test(headOf(bytes)) && !gltfSigns().detect(bytes),
      read: late(async () => (await import('../scene-file/parse-scene')).readScene),
    },
    obj: {
      endings: ['obj'],
      detect: (bytes) => /^[ \t]*(v[ \t]+[-+.\d]|f[ \t]+-?\d|mtllib[ \t])/im.test(headOf(bytes, 1 << 16)),
      read: late(async () => (await import('../obj/parse-obj')).readObj),
    },
  };
}

/** A reader that is fetched when the first of its files is met. */
function late(fetch: () => Promise<Format['read']>): Format['read'] {
  return function* (bytes, reading, surroundings) {
    const read = yield* wait(fetch());
    return yield* read(bytes, reading, surroundings);
  };
}
