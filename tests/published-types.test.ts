import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { root } from './support/programs';

// Inside the project, so that `viewplane` is the built package, found through its own exports.
mkdirSync(join(root, 'tests/dist'), { recursive: true });
const folder = mkdtempSync(join(root, 'tests/dist/consumer-'));
afterAll(() => rmSync(folder, { recursive: true }));

const CONSUMER = `
  import { box, Camera, MeshNode, type Plugin, projections, SceneNode, SvgRenderer } from 'viewplane';
  export * as gltf from 'viewplane/gltf';
  export * as node from 'viewplane/node';
  export * as testing from 'viewplane/testing';
  export * as webgl from 'viewplane/webgl';

  class Part extends SceneNode {
    protected override toOptions(): object {
      this.changed('mass');
      return super.toOptions();
    }
  }
  export const plugin: Plugin = { projections: { plan: ({ height = 2 }) => ({ name: 'plan', matrix: () => [height] }) } };

  const camera = new Camera({ projection: projections.cabinet({ phi: 30 }) });
  const part: Part = new Part().clone();
  part.add(new MeshNode({ mesh: box() }));
  export const svg: string = new SvgRenderer().configure({ title: 'A part' }).render(part, camera);

  // @ts-expect-error A misspelt option.
  new SvgRenderer({ fil: 'none' });
  // @ts-expect-error An internal member.
  camera.view({ width: 1, height: 1 }).lens;
`;

test.each([
  { where: 'a page', file: 'page.mts', lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], types: [] },
  { where: 'a worker', file: 'worker.mts', lib: ['lib.es2022.d.ts', 'lib.webworker.d.ts'], types: [] },
  { where: 'CommonJS on Node, with no DOM', file: 'node.cts', lib: ['lib.es2022.d.ts'], types: ['node'] },
])('the published types are whole and sound in $where', ({ file, lib, types }) => {
  const path = join(folder, file);
  writeFileSync(path, CONSUMER);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, lib, types };
  const program = ts.createProgram([path], options);
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.slice(root.length - 1).includes('/node_modules/'));
  const faults = ours.flatMap((source) => program.getSemanticDiagnostics(source));
  expect(ours.some(({ fileName }) => /dist\/index\.d\.c?ts$/.test(fileName))).toBe(true);
  expect(
    faults.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
});
