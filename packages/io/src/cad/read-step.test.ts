import { describe, expect, test } from 'vitest';
import { StepWriter } from '../../../../tests/support/cad-files';
import { expectNear } from '../../../../tests/support/longhand';
import { bytesOf, refusalOf } from '../../../../tests/support/model-files';
import { load } from '../node';

const cornersOf = (node) => [...node.worldBounds().min, ...node.worldBounds().max];
const refusal = (text, limits) => refusalOf(() => load(bytesOf(text), { name: 'a.stp', limits }));

function oneBox() {
  const file = new StepWriter();
  file.box('block', [1, 2, 3]);
  return file.text;
}

test('an assembly keeps its whole tree, with names, colours, units and shared meshes', async () => {
  const file = new StepWriter();
  const colors = [
    [0.2, 0.4, 0.6],
    [1, 0, 0],
  ];
  const block = file.box("Gr\\X2\\00F6\\X0\\\\X\\DFe ''A''; #1", [25.4, 50.8, 76.2], 'mm', colors);
  const [pair, top] = [file.product('pair', 'mm'), file.product('top', 'in')];
  file.place(pair, block);
  file.place(pair, block, file.axes([254, 0, 0]), true);
  file.place(top, pair, file.axes([0, 0, 5], [0, 0, 1], [0, 1, 0]));
  const [formats, warnings, progress] = [[], [], []];
  const root = await load(bytesOf(file.text), {
    onFormat: (format) => formats.push(format),
    onWarning: (warning) => warnings.push(warning),
    onProgress: ({ done }) => progress.push(done),
  });

  expect([formats, warnings]).toEqual([[{ name: 'step', up: 'z', units: 'in' }], []]);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  const [first, second] = root.children[0].children[0].children;
  expect([first.parent.parent.name, first.parent.name, first.name]).toEqual(['top', 'pair', "Größe 'A'; #1"]);
  expectNear(cornersOf(first), [-2, 0, 5, 0, 1, 8], 1e-9);
  expectNear(cornersOf(second), [-2, 10, 5, 0, 11, 8], 1e-9);
  const { mesh, material } = first;
  expect(second.mesh).toBe(mesh);
  expect([mesh.vertexCount, mesh.report().closed, new Set(mesh.smoothingGroups).size]).toEqual([8, true, 6]);
  expect([material, mesh.materials]).toEqual([{ color: '#336699' }, [{ color: '#ff0000' }]]);
  const painted = [...mesh.faceMaterials.keys()].filter((face) => mesh.faceMaterials[face] === 0);
  expect(painted.map((face) => Math.round(mesh.face(face).plane[2]))).toEqual([1, 1]);
});

describe('is refused before Open CASCADE starts', () => {
  const text = oneBox();
  const line = text.split('\n').findIndex((own) => own.includes('POLY_LOOP')) + 1;

  test.each([
    [/truncated/, text.slice(0, -30)],
    [/truncated/, text.slice(0, text.indexOf("'block") + 3)],
    [/does not start with "ISO/, 'Dear reader'],
    [/an IFC file/, text.replace('AUTOMOTIVE_DESIGN', 'IFC4')],
    [new RegExp(`a.stp:${line}: .*a bracket is not closed`), text.replace('POLY_LOOP(', 'POLY_LOOP((')],
    [new RegExp(`a.stp:${line}: .*refers to #9999`), text.replace("POLY_LOOP('',(", "POLY_LOOP('',(#9999,")],
    [/defined by way of itself/, text.replace(/(#\d+)=POLY_LOOP\('',\(/, '$&$1,')],
    [/#1 is defined twice/, text.replace('#2=', '#1=')],
    [/^too-large .*limits.elements/, text, { elements: 20 }],
  ])('%s', async (message, damaged, limits) => expect(await refusal(damaged, limits)).toMatch(message));

  test('where assemblies hold each other, or multiply past the limits', async () => {
    const file = new StepWriter();
    const chain = Array.from({ length: 40 }, (_, i) => file.product(`level ${i}`));
    for (let i = 2; i < 80; i++) file.place(chain[i >> 1], chain[(i >> 1) - 1]);
    expect(await refusal(file.text)).toMatch(/^too-large .*limits.nodes/);
    file.place(chain[0], chain[39]);
    expect(await refusal(file.text)).toMatch(/"level \d+" is a component of itself/);
  });

  test('where mapped items multiply past the limits', async () => {
    const file = new StepWriter();
    let part = file.box('block', [1, 1, 1]);
    for (let i = 0; i < 40; i++) {
      const map = file.add(`REPRESENTATION_MAP(${part.origin},${part.shape})`);
      const items = [0, 1].map(() => file.add(`MAPPED_ITEM('',${map},${file.axes()})`));
      part = file.product('pair', 'mm', items);
    }
    expect(await refusal(file.text)).toMatch(/^too-large .*mapped items/);
  });
});
