import { axes, box, Camera, cylinder, Marker, MeshNode, Scene, sphere } from '@viewplane/core';
import { fisheye, orthographic, perspective } from '@viewplane/projections';
import { describe, expect, test } from 'vitest';
import { emulate, rowsOf } from '../../../../../tests/support/emulator';
import { TerminalRenderer } from './terminal-renderer';

const ahead = new Camera({ projection: orthographic({ height: 2.4 }), position: [0, 0, 5] });
const aslant = new Camera({ projection: perspective(), position: [2, 2, 3] });
const ball = (material = {}) => new MeshNode({ mesh: sphere({ radius: 1 }), material });
const cellsOf = (scene, options, camera = ahead) => new TerminalRenderer(options).renderCells(scene, camera);
const inked = (cells) => cells.flat().filter(({ text }) => text !== ' ');

function extentOf(cells) {
  const columns = cells[0].filter((_, column) => cells.some((row) => row[column].text !== ' '));
  return [columns.length, cells.filter((row) => inked([row]).length > 0).length];
}

describe.each(['blocks', 'braille', 'ascii'])('%s', (mode) => {
  test.each([0.4, 0.5, 1])('a sphere is round in cells of aspect %f', (cellAspect) => {
    const [columns, rows] = extentOf(cellsOf(ball(), { mode, cellAspect, edges: 'none' }));
    expect(rows).toBe(20);
    expect(Math.abs(columns - 20 / cellAspect)).toBeLessThanOrEqual(1);
  });

  test('the view of its size says which cell a point is in', () => {
    const renderer = new TerminalRenderer({ mode, cellAspect: 0.45, columns: 61, rows: 17 });
    const position = [0.9, 0.3, -0.4];
    const [x, y] = aslant.view(renderer.size).project(position);
    const cells = renderer.renderCells(new Marker({ position, size: 1 }), aslant);
    expect(inked(cells)).toHaveLength(1);
    expect(cells[Math.floor(y)][Math.floor(x)].text).not.toBe(' ');
  });

  test.each(['truecolor', '256', '16', 'none'])(
    'in %s it fills the screen exactly, and no line leaves a colour set',
    async (colors) => {
      const renderer = new TerminalRenderer({
        mode,
        colors,
        background: 'navy',
        newline: '\r\n',
        columns: 30,
        rows: 10,
      });
      const text = renderer.render(ball(), ahead).replace(/\r\n|$/g, '|$&');
      const terminal = await emulate(text, { cols: 31, rows: 10, convertEol: false });
      expect(rowsOf(terminal)).toEqual(
        renderer.renderCells(ball(), ahead).map((row) => `${row.map((cell) => cell.text).join('')}|`),
      );
      for (let row = 0; row < 10; row++)
        expect(terminal.buffer.active.getLine(row).getCell(30).isAttributeDefault()).toBe(true);
      expect([text.includes('38;2;'), text.includes('38;5;'), text.includes('\x1b')]).toEqual([
        colors === 'truecolor',
        colors === '256',
        colors !== 'none',
      ]);
    },
  );

  test("a line drawing is all in the terminal's own colours, unless it is given one", () => {
    const text = new TerminalRenderer({ mode, fill: 'none' }).render(ball(), ahead);
    expect(text.trim()).not.toBe('');
    expect(text).not.toContain('\x1b');
    const colors = inked(cellsOf(ball(), { mode, fill: 'none', lineColor: 'red' })).map(({ foreground }) => foreground);
    expect(new Set(colors)).toEqual(new Set(['#ff0000']));
  });

  test('without colours, the lit side has more ink', () => {
    const cells = cellsOf(ball(), { mode, colors: 'none', edges: 'none' });
    const inkOf = ({ text }) =>
      mode === 'braille'
        ? (text.charCodeAt(0) & 255).toString(2).replaceAll('0', '').length
        : '░▒▓█:+*#%@'.indexOf(text);
    expect(inkOf(cells[8][34])).toBeGreaterThan(inkOf(cells[17][51]));
  });

  test('faint glass, a rod thinner than a dot, and a curved view all show', () => {
    expect(extentOf(cellsOf(ball({ opacity: 0.1 }), { mode, edges: 'none' }))).toEqual([40, 20]);
    const rod = new MeshNode({ mesh: cylinder({ radius: 0.004, height: 2 }), position: [0.01, 0, 0] });
    expect(extentOf(cellsOf(rod, { mode }))[1]).toBeGreaterThanOrEqual(20);
    // From √2 away, the ball's rim is 45° from the gaze: half of the way out in a fisheye of 180°.
    const near = new Camera({ projection: fisheye({ fov: 180 }), position: [0, 0, Math.SQRT2] });
    expect(extentOf(cellsOf(ball(), { mode, edges: 'none' }, near))).toEqual([24, 12]);
  });

  test('a frame leaves nothing in the next', () => {
    const renderer = new TerminalRenderer({ mode });
    renderer.render(axes(), aslant);
    renderer.render(ball(), ahead);
    expect(renderer.render(new Scene(), ahead).trim()).toBe('');
  });
});

test("the densest edges leave half of a face's light, and the background stays the terminal's own", () => {
  const dense = new MeshNode({ mesh: sphere({ radius: 1, segments: 128 }), material: { color: 'white' } });
  const cells = cellsOf(dense, { fill: 'unlit', edges: 'all', lineColor: 'black' });
  const reds = inked(cells).map(({ foreground }) => Number.parseInt(foreground.slice(1, 3), 16));
  expect(Math.min(...reds)).toBeGreaterThan(128);
  expect(Math.max(...reds)).toBeLessThan(255);
  expect(cells[0][0]).toEqual({ text: ' ', foreground: null, background: null });
});

test('hidden lines in braille are dashes', () => {
  const dots = (hidden) =>
    inked(cellsOf(new MeshNode({ mesh: box({ size: 1.6 }) }), { fill: 'none', hidden }, aslant))
      .map(({ text }) => (text.charCodeAt(0) & 255).toString(2).replaceAll('0', ''))
      .join('').length;
  expect((dots('dashed') - dots('remove')) / (dots('show') - dots('remove'))).toBeCloseTo(0.5, 0.7);
});

test.each([
  [{ width: 80 }, /unknown option "width"/],
  [{ columns: 1.5 }, /columns must be a whole number/],
  [{ mode: 'braile' }, /braille/],
  [{ colors: 256 }, /colors cannot be 256/],
  [{ cellAspect: 0 }, /cellAspect/],
  [{ cellSize: [8, 0] }, /cellSize/],
  [{ columns: 1e5, rows: 1e5 }, /over the limit/],
])('%j is refused', (options, message) => {
  expect(() => new TerminalRenderer(options)).toThrow(message);
});

test('an image has no cells', () => {
  expect(() => cellsOf(ball(), { mode: 'sixel' })).toThrow(/sixel image has no cells; call render/);
});
