import { extrusion, MeshNode, writeStl } from 'viewplane';
import { beforeEach, describe, expect, it } from 'vitest';
import { extentOf, put, useFolder, viewplane } from '../../../../tests/support/command';
import { readDxf } from '../../../../tests/support/exported-files';
import { expectNear } from '../../../../tests/support/longhand';
import { oblong, round } from '../../../../tests/support/machined';
import { filletedDisc } from '../../../../tests/support/true-curves';

useFolder();

const PLUGIN = `export default {
  edges: { diagonal: { name: 'diagonal', find: () => ({ lines: [{ points: [0, 0, 6, 2, 1, 6] }] }) } },
  renderers: {
    echo: (options) => ({ render: () => JSON.stringify(options.edges?.name ?? options.edges ?? 'absent') }),
  },
};`;

// The disc's axis is z, which is up in an STL file.
beforeEach(() =>
  put({ 'disc.stl': writeStl(new MeshNode({ mesh: filletedDisc(), scale: 10, rotation: [90, 0, 0] })) }),
);

async function outputOf(line) {
  const { status, stdout, stderr } = await viewplane(line);
  expect(status, stderr).toBe(0);
  return stdout;
}

describe.each(['render', 'sheet'])('%s', (command) => {
  it.each([
    ['', true],
    ['--edges surface', true],
    ['--edges surface --crease 20', true],
    ['--crease 20 --tangents show', true],
    ['--crease 20', false],
    ['--edges feature', false],
    ['--tangents remove', false],
  ])('with "%s" has tangent lines: %s', async (flags, expected) => {
    expect((await outputOf(`${command} disc.stl --format svg ${flags}`)).includes('class="tangent"')).toBe(expected);
  });
});

it('--crease alone gives feature edges, and --tangents remove keeps surface edges', async () => {
  const svgOf = (flags) => outputOf(`render disc.stl --format svg --fill none ${flags}`);
  expect(await svgOf('--crease 10')).toBe(await svgOf('--crease 10 --edges feature'));
  expect(await svgOf('--tangents remove')).not.toBe(await svgOf('--edges feature'));
});

it.each([
  ['--edges surfce', /--edges.*did you mean "surface"/],
  ['--tangents dashed', /--tangents.*show.*remove/],
  ['--edges all --suggestive', /--suggestive has no effect with --edges all/],
  ['--outline-width -1', /--outline-width/],
  ['--material-lines dashed', /--material-lines.*show.*remove/],
  ['--edges feature --tangents remove', /--tangents has no effect with --edges feature/],
])('refuses %s', async (flags, message) => {
  expect(await viewplane(`render box.obj ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

describe('a DXF', () => {
  const entitiesOf = async (line) => readDxf(await outputOf(`render ${line} --view top --format dxf`)).entities;

  it.each([
    ['', [15]],
    ['--tangents show', [11, 15]],
    ['--page a4 --scale 1:1', [11, 15]],
  ])('of a filleted disc with "%s" has circles of radius %j', async (flags, radii) => {
    const entities = await entitiesOf(`disc.stl ${flags}`);
    expect(entities.map(({ type }) => type)).toEqual(radii.map(() => 'CIRCLE'));
    expectNear(entities.map(({ radius }) => radius).sort(), radii, 0.001);
  });

  it('of a plate has each coarse hole as a circle of the true radius', async () => {
    const holes = [round([10, 20], 3.2, 12), round([30, 20], 8, 16), round([60, 20], 25, 20)];
    put({ 'plate.stl': writeStl(new MeshNode({ mesh: extrusion({ outline: oblong(80, 40), holes, depth: 3 }) })) });
    const entities = await entitiesOf('plate.stl');
    const circles = entities.filter(({ type }) => type === 'CIRCLE').sort((a, b) => a.radius - b.radius);
    expectNear(
      circles.map(({ center, radius }) => [center.x, center.y, radius]),
      [10, 20, 1.6, 30, 20, 4, 60, 20, 12.5],
      0.001,
    );
    expect(entities).toHaveLength(4);
  });
});

describe('a plugin', () => {
  beforeEach(() => put({ 'plugin.mjs': PLUGIN }));

  it('adds an edge finder that --edges names', async () => {
    const view = '--size 200x200 --view front --projection orthographic:height=10';
    const svg = await outputOf(`render box.obj --plugin plugin.mjs --edges diagonal --format svg ${view}`);
    expect(extentOf(svg)).toEqual([60, 100, 100, 120]);
  });

  it('has its finder listed after the built-in edges', async () => {
    const { edges } = JSON.parse(await outputOf('list --json --plugin plugin.mjs'));
    expect(edges.map(({ name }) => name)).toEqual(['surface', 'feature', 'all', 'none', 'diagonal']);
    expect(await outputOf('list --plugin plugin.mjs')).toMatch(
      /--edges NAME\)\s+surface\s+feature\s+all\s+none\s+diagonal/,
    );
  });

  it.each([
    ['', 'absent'],
    ['--crease 20', 'absent'],
    ['--edges all', 'all'],
    ['--edges surface', 'surface'],
    ['--edges diagonal', 'diagonal'],
  ])('that is a back-end finds, with "%s", that its edges are %s', async (flags, edges) => {
    expect(JSON.parse(await outputOf(`render box.obj --plugin plugin.mjs --format echo ${flags}`))).toBe(edges);
  });
});
