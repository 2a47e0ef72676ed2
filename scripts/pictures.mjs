// `npm run pictures [-- NAME…]`: draws docs/pictures again, with the product alone.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, root } from './steps.mjs';

const HOUSE = 'examples/models/house.json';
const PAPER = '--background #faf7f0';
const BRACKET = 'examples/models/bracket.stl';
const CYLINDER = 'examples/models/cylinder.json';
const PLATE = '--format svg --size 640x480';
const KNOB = `examples/models/knob.stl --up y --format svg --size 420x360 --fill none ${PAPER}`;

/** Each job returns its file's contents. scripts/pictures/studio.mjs has the ways to make them. */
const JOBS = {
  'house-terminal.png': ({ terminal }) =>
    terminal(`render ${HOUSE} --size 76x33`, { columns: 76, rows: 33, fontSize: 10 }),
  'look-technical.svg': ({ command }) => command(`render ${CYLINDER} --look technical --section z=62% ${PLATE}`),
  'look-ink.svg': ({ command }) => command(`render ${BRACKET} --look ink ${PLATE}`),
  'look-toon.svg': ({ command }) => command(`render ${HOUSE} --look toon ${PAPER} ${PLATE}`),
  'look-blueprint.svg': ({ command }) =>
    command(`render ${BRACKET} --look blueprint --hidden dashed --projection orthographic ${PLATE}`),
  'look-studio.png': ({ command }) =>
    command(`render ${CYLINDER} --look studio --section z=62% --format png --size 800x540 --pixel-ratio 2`),
  'bracket-sheet.svg': ({ command }) => command('sheet examples/models/bracket.stl --section x --background white'),
  'edges-feature.svg': ({ command }) => command(`render ${KNOB} --edges feature`),
  'edges-surface.svg': ({ command }) => command(`render ${KNOB}`),
  'synthetic-camera.svg': ({ example }) => example('house', 'house.svg'),
  'fly-past.svg': ({ example }) => example('house', 'house-fly-past.svg'),
  'projections.svg': ({ example }) => example('projections', 'projections.svg'),
  'perspectives.svg': ({ example }) => example('perspectives', 'perspectives.svg'),
  'arm.svg': ({ example }) => example('arm', 'arm.svg'),
  'terrain.svg': ({ example }) => example('terrain', 'terrain.svg'),
  'panorama.png': ({ example }) => example('panorama', 'panorama.png'),
  'playground.png': ({ playground }) =>
    playground({
      link: 'section=x&cutAt=72&explode=0.3&tool=measure',
      clicks: [
        [0.168, 0.372],
        [0.517, 0.492],
      ],
      part: 'door',
    }),
  'terminal-viewer.png': ({ terminal }) => terminal(`view ${HOUSE}`, { columns: 100, rows: 36, click: [44, 11] }),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(JOBS);
if (!names.every((name) => Object.hasOwn(JOBS, name))) {
  console.error(`Usage: npm run pictures [-- NAME…]\nNAME is one of: ${Object.keys(JOBS).join(', ')}`);
  process.exit(2);
}

await install();
const { openStudio } = await import('./pictures/studio.mjs');
const studio = openStudio();
try {
  mkdirSync(join(root, 'docs/pictures'), { recursive: true });
  for (const name of names) {
    const contents = await JOBS[name](studio);
    writeFileSync(join(root, 'docs/pictures', name), contents);
    console.error(`docs/pictures/${name}: ${Math.ceil(contents.length / 1000)} kB`);
  }
} finally {
  await studio.close();
}
