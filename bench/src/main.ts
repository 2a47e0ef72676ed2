import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { mergeMeshes, parseObj } from 'viewplane';
import { bundle } from './bundle';
import { knotObj } from './knot';
import type { Result } from './measure';
import { AWKWARD_SCENES, awkwardJobs } from './ours/awkward-jobs';
import { checkAgreement, runInTurns, runJob } from './run-job';
import { amount, ratio, startTable, type Unit } from './table';
import { BACK_ENDS, dragViewers } from './viewers/drag-viewers';
import { NODES, RAYS } from './workloads';

const PARTS = ['models', 'nodes', 'bundle', 'growth', 'surfaces', 'viewers'];
const ROUNDS = 3;
const USAGE = `usage: npm run bench -- [MODEL.obj…] [--only ${PARTS.join(',')}] [--sizes 7000,70000,1000000] [--viewers '${BACK_ENDS.join(';')}']`;

function comparison(title: string): (work: string, ours: Result, peer: Result, unit: Unit) => void {
  const row = startTable(title, ['Work', 'Viewplane', 'Peer', 'Ratio'], [34]);
  return (work, ours, peer, unit) => {
    const [a, b] = [ours[unit] as number, peer[unit] as number];
    row(work, amount(a, unit), amount(b, unit), ratio(b / a));
  };
}

function benchModel(path: string, name: string): void {
  const triangles = mergeMeshes(parseObj(readFileSync(path))).triangles.count;
  const row = comparison(`${name}, ${triangles.toLocaleString('en')} triangles`);
  const jobs = [
    ['peer', 'parse'],
    ['ours', 'parse'],
    ['ours', 'lines'],
    ['peer', 'svg'],
    ['ours', 'firstLines'],
    ['ours', 'shaded'],
    ['peer', 'webgl'],
    ['ours', 'raster'],
    ['peer', 'pickTree'],
    ['ours', 'pickTree'],
    ['peer', 'pickRays'],
    ['ours', 'pickRays'],
  ] as const;
  const resultOf = runInTurns(jobs, triangles > 300_000 ? 1 : ROUNDS, path, triangles);
  const against = (work: string, ours: string, peer: string, unit: Unit = 'ms', figures?: number): void => {
    checkAgreement(work, resultOf('ours', ours), resultOf('peer', peer), figures);
    row(work, resultOf('ours', ours), resultOf('peer', peer), unit);
  };
  against('Parse OBJ', 'parse', 'parse');
  against('Parse OBJ, peak memory', 'parse', 'parse', 'bytes');
  against('Hidden-line SVG, next frame', 'lines', 'svg', 'ms', 4);
  against('Hidden-line SVG, first frame', 'firstLines', 'svg', 'ms', 4);
  against('Shaded SVG', 'shaded', 'svg');
  against('Shaded SVG, size', 'shaded', 'svg', 'bytes');
  against('Raster frame', 'raster', 'webgl');
  against('Picking, build the tree', 'pickTree', 'pickTree');
  against(`Picking, ${RAYS.toLocaleString('en')} rays`, 'pickRays', 'pickRays');
  const { ms, bytes } = runJob('ours', 'fileToSvg', path);
  console.log(
    `\nFrom the file to a hidden-line SVG in a new process: ${amount(ms, 'ms')}, ${amount(bytes as number, 'bytes')} at the peak.`,
  );
}

function benchNodes(): void {
  const row = comparison(`${NODES.toLocaleString('en')} nodes`);
  for (const [work, job] of [
    ['One moved', 'oneMoved'],
    ['All moved', 'allMoved'],
  ]) {
    const resultOf = runInTurns(
      [
        ['ours', job],
        ['peer', job],
      ],
      ROUNDS,
    );
    const [ours, peer] = [resultOf('ours', job), resultOf('peer', job)];
    checkAgreement(work, ours, peer);
    row(work, ours, peer, 'ms');
    if (ours.bytes) row('Memory for each node', ours, peer, 'bytes');
  }
}

async function benchBundle(): Promise<void> {
  const weigh = async (path: string): Promise<Result> => ({
    ms: 0,
    bytes: gzipSync(await bundle(path), { level: 9 }).length,
    proof: [],
  });
  comparison('A cube-to-SVG app')(
    'Minified and gzipped',
    await weigh('ours/cube-app.ts'),
    await weigh('peers/cube-app.ts'),
    'bytes',
  );
  const { bytes } = await weigh('ours/cube-scene.ts');
  console.log(`\nIts scene and camera alone, with no renderer: ${amount(bytes as number, 'bytes')}.`);
}

/** 120,000 triangles are 10,000 instances of a box. */
function benchGrowth(): void {
  const columns = ['Scene and work', 'Triangles', 'Time', 'Time growth', 'Memory growth'];
  const row = startTable('Growth from a tenth of the triangles', columns, [34]);
  const cases = [...AWKWARD_SCENES.map((scene) => [scene, 120_000] as const), ['knot', 1_000_000] as const];
  for (const [scene, size] of cases) {
    for (const work of Object.keys(awkwardJobs)) {
      const { ms, growth } = runJob('ours', work, scene, size) as Required<Result>;
      row(`${scene}, ${work}`, size.toLocaleString('en'), amount(ms, 'ms'), ratio(growth.ms), ratio(growth.bytes));
    }
  }
}

/** The models may be of any format. */
function benchSurfaces(paths: readonly string[]): void {
  const row = startTable(
    'Surface edges, against feature edges',
    ['Model and fill', 'First frame', 'Times', 'Next', 'Times'],
    [40],
  );
  const subjects = [
    ...paths.map((path) => [path, 0] as const),
    ...[12_000, 120_000].map((size) => ['', size] as const),
  ];
  for (const [path, size] of subjects) {
    for (const fill of ['flat', 'none']) {
      const rounds = Array.from({ length: ROUNDS }, () =>
        ['feature', 'surface'].map((edges) => runJob('ours', `${edges} ${fill}`, path, size)),
      );
      checkAgreement(path, rounds[0][1], rounds[0][0], 4);
      const cells = (['firstMs', 'ms'] as const).flatMap((key) => {
        const [feature, surface] = [0, 1].map((k) => Math.min(...rounds.map((round) => round[k][key] as number)));
        return [amount(surface, 'ms'), ratio(surface / feature)];
      });
      row(`${path ? basename(path) : `${size.toLocaleString('en')} triangles`}, ${fill}`, ...cells);
    }
  }
}

/** Writes a generated model of each size in turn, for some work. */
async function withKnots(sizes: readonly number[], work: (path: string) => unknown): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'viewplane-bench-'));
  try {
    for (const size of sizes) {
      const path = join(folder, `knot-${size}.obj`);
      writeFileSync(path, knotObj(size));
      await work(path);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    sizes: { type: 'string' },
    viewers: { type: 'string' },
    help: { type: 'boolean' },
  },
});
const parts = values.only?.split(',') ?? PARTS;
const sizes = (values.sizes ?? '7000,70000,1000000').split(',').filter(Boolean).map(Number);
const backEnds = values.viewers?.split(';') ?? BACK_ENDS;
if (
  values.help ||
  backEnds.some((name) => !BACK_ENDS.includes(name)) ||
  parts.some((part) => !PARTS.includes(part)) ||
  sizes.some((size) => !(size >= 100))
) {
  console.error(USAGE);
  process.exit(values.help ? 0 : 2);
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}. A Ratio is the peer's figure over ours.`,
);
if (parts.includes('models')) {
  for (const path of positionals) benchModel(path, basename(path));
  await withKnots(sizes, (path) => benchModel(path, 'Generated knot'));
}
if (parts.includes('nodes')) benchNodes();
if (parts.includes('bundle')) await benchBundle();
if (parts.includes('growth')) benchGrowth();
if (parts.includes('surfaces')) benchSurfaces(positionals);
if (parts.includes('viewers')) {
  await dragViewers(positionals, backEnds);
  if (positionals.length === 0) await withKnots(sizes, (path) => dragViewers([path], backEnds));
}
