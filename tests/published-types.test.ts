import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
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

/** Every public place that takes a point or a vector in the scene, given a node's own. */
const POSITIONS = `
  import * as vp from 'viewplane';

  const [a, b, c] = [[1, 2, 3], [4, 2, 3], [4, 6, 3]].map((position) => new vp.SceneNode({ position }));
  const [p, q, r] = [a.position, b.position, c.position];

  const part = new vp.MeshNode({ mesh: vp.box({ size: p }), position: p, rotation: q, scale: r });
  [part.position, part.rotation, part.scale] = [q, r, p];
  part.worldToLocal(p), part.localToWorld(p);
  new vp.Label({ text: 'a', position: p }), new vp.Marker({ position: p }), new vp.PointLight({ position: p });
  new vp.DirectionalLight({ direction: p }).direction = q;
  new vp.Section({ position: p, normal: q }).normal = r;
  vp.dimension({ from: p, to: q, offset: r });
  vp.raycast(part, { origin: p, direction: q });

  const mesh = new vp.Mesh({ vertices: [p, q, r], normals: [p, q, r], faces: [[0, 1, 2]] });
  mesh.setVertex(0, p), mesh.side(0, p), part.mesh.contains(p);
  vp.polyline({ points: [p, q] }), vp.triangleStrip({ points: [p, q, r] });
  vp.quadMesh({ points: [[p, q], [r, a.scale]] }), vp.quadMesh({ surface: (u, v) => (u > v ? p : q) });

  const projection = vp.perspective();
  vp.offAxis({ eye: new vp.SceneNode({ position: [0, 0, -1] }).position });
  vp.oblique({ direction: p });
  vp.Camera.fromViewPlane({ projection, referencePoint: p, normal: q, up: r });
  const camera = new vp.Camera({ projection, position: p, target: q, up: r }).lookFrom({ direction: p, up: q });
  [camera.position, camera.target, camera.up] = [r, p, q];
  const view = camera.view({ width: 10, height: 10 });
  view.project(p), view.toUvn(p), view.fromUvn(p), view.vanishingPoint(p);

  vp.transition(camera, { position: p, target: q, up: r }).at(1), vp.transition(camera, { direction: p }).at(1);
  vp.flyPast(camera, [p, q], { target: r }).at(1);
  const keys = { values: [p, q], inTangents: [p, q], outTangents: [p, q], times: [0, 1] };
  new vp.Clip({ tracks: [{ node: part, property: 'position', interpolation: 'cubic', ...keys }] });
  const x = new vp.SceneNode({ position: [1, 0, 0] }).position;
  vp.drawSheet(part, { up: x, dimensions: [{ from: p, to: q, along: x }], notes: [{ text: 'a', at: p }] });
  export const anchored: Pick<vp.AnchorOptions, 'point'> = { point: p };

  const frames: ((time: number) => void)[] = [];
  const scheduler = (frame: (time: number) => void) => (frames.push(frame), () => {});
  const viewer = new vp.Viewer({ scene: part, camera, renderer: new vp.VectorRenderer(), scheduler });
  viewer.play({ duration: 0, at: () => ({ position: p, target: r, up: q, twist: 0, zoom: 1 }) });
  frames[0](0);
  viewer.play({ duration: 0, at: () => ({ target: b.position }) });
  frames[1](1);
  export const copies: vp.Vec3[] = [[...camera.position], [...camera.target]];
`;

test("a node's position is taken at run time too, wherever the types take it", async () => {
  const path = join(folder, 'positions.mjs');
  writeFileSync(path, ts.transpile(POSITIONS, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }));
  expect((await import(pathToFileURL(path).href)).copies).toEqual([
    [1, 2, 3],
    [4, 2, 3],
  ]);
});

test.each([
  { where: 'a page', file: 'page.mts', lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], types: [] },
  { where: 'a worker', file: 'worker.mts', lib: ['lib.es2022.d.ts', 'lib.webworker.d.ts'], types: [] },
  { where: 'CommonJS on Node, with no DOM', file: 'node.cts', lib: ['lib.es2022.d.ts'], types: ['node'] },
])('the published types are whole and sound in $where', ({ file, lib, types }) => {
  const paths = [file, `positions-${file}`].map((name) => join(folder, name));
  writeFileSync(paths[0], CONSUMER);
  writeFileSync(paths[1], POSITIONS);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, lib, types };
  const program = ts.createProgram(paths, options);
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.slice(root.length - 1).includes('/node_modules/'));
  const faults = ours.flatMap((source) => program.getSemanticDiagnostics(source));
  expect(ours.some(({ fileName }) => /dist\/index\.d\.c?ts$/.test(fileName))).toBe(true);
  expect(
    faults.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
});
