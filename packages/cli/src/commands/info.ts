import { type Bounds, type Mesh, type MeshNode, mergeMeshes, type SceneNode } from '@viewplane/core';
import { countRepairs, type Repairs, subtract, visibleNodes } from '@viewplane/core/internal';
import type { Command } from 'commander';
import { addLoadingFlags, type LoadingFlags } from '../flags/loading-flags';
import { loadModel } from '../input/load-model';
import { columns } from '../output/columns';
import type { Io } from '../output/io';
import { loadCatalog } from '../plugins/catalog';

interface InfoFlags extends LoadingFlags {
  json?: boolean;
}

const EPILOGUE = `
The area and the bounds are in world space, and in the file's units, which are
listed where it has any. Edges are counted, and a model is judged closed, after
joining vertices at equal positions. What is listed as mended does not show in
pictures; the file and the counts keep it.

Examples:
  viewplane info part.obj
  viewplane info part.stl --json | jq .closed`;

export function addInfo(program: Command, io: Io): void {
  const command = program
    .command('info')
    .description('count and measure a model')
    .argument('<MODEL>', 'a file, or - for standard input')
    .option('--json', 'print { vertices, edges, faces, area, closed, bounds, units, mended, warnings }')
    .addHelpText('after', EPILOGUE)
    .action((path: string, flags: InfoFlags) => info(path, flags, io));
  addLoadingFlags(command);
}

async function info(path: string, flags: InfoFlags, io: Io): Promise<void> {
  const { scene, bounds, parts, warnings } = await loadModel([path], flags, await loadCatalog(flags), io);
  io.progress.show('Measuring…');
  const mesh = mergeMeshes(scene);
  const mended = repairsIn(scene);
  const [{ units }] = parts;
  if (!flags.json) return io.printLines(summarize(mesh, bounds, mended, units));
  const { vertexCount: vertices, edgeCount: edges, faceCount: faces, area } = mesh;
  await io.printJson({ vertices, edges, faces, area, closed: mesh.report().closed, bounds, units, mended, warnings });
}

/** Summed over the visible nodes, as the faces are. */
function repairsIn(scene: SceneNode): Repairs {
  const total: Repairs = { joinedVertices: 0, tJunctions: 0, repeatedFaces: 0, flippedFaces: 0, slivers: 0 };
  for (const node of visibleNodes(scene).filter((node): node is MeshNode => node.kind === 'mesh')) {
    const repairs = node.mesh.derived(countRepairs);
    for (const key of Object.keys(total) as (keyof Repairs)[]) total[key] += repairs[key];
  }
  return total;
}

const REPAIR_NAMES: Readonly<Record<keyof Repairs, readonly [one: string, many: string]>> = {
  joinedVertices: ['vertex across a crack', 'vertices across cracks'],
  tJunctions: ['T-junction', 'T-junctions'],
  repeatedFaces: ['repeated face', 'repeated faces'],
  flippedFaces: ['flipped face', 'flipped faces'],
  slivers: ['sliver', 'slivers'],
};

function describeRepairs(repairs: Repairs): string {
  return (Object.entries(repairs) as [keyof Repairs, number][])
    .filter(([, count]) => count > 0)
    .map(([key, count]) => `${count} ${REPAIR_NAMES[key][count === 1 ? 0 : 1]}`)
    .join(', ');
}

function summarize(mesh: Mesh, { min, max }: Bounds, repairs: Repairs, units?: string): string[] {
  const mended = describeRepairs(repairs);
  const { closed, openEdges, nonManifoldEdges, miswoundEdges, degenerateFaces } = mesh.report();
  const faults: [string, number[]][] = [
    ['open edges', openEdges],
    ['non-manifold edges', nonManifoldEdges],
    ['miswound edges', miswoundEdges],
    ['degenerate faces', degenerateFaces],
  ];
  return columns([
    ['vertices', `${mesh.vertexCount}`],
    ['edges', `${mesh.edgeCount}`],
    ['faces', `${mesh.faceCount}`],
    ['area', rounded(mesh.area)],
    ['size', subtract(max, min).map(rounded).join(' × ')],
    ['bounds', [min, max].map((corner) => corner.map(rounded).join(',')).join(' to ')],
    ...(units ? [['units', units] as const] : []),
    ['closed', closed ? 'yes' : 'no'],
    ...faults.filter(([, rows]) => rows.length > 0).map(([name, rows]) => [name, `${rows.length}`] as const),
    ...(mended ? [['mended', mended] as const] : []),
  ]);
}

/** Seven digits hide the noise of a float32, and a map coordinate in the millions keeps its millimetres. */
function rounded(value: number): string {
  return `${Number(Math.abs(value) < 1e4 ? value.toPrecision(7) : value.toFixed(3))}`;
}
