import { readFileSync, renameSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BOX_OBJ, put, sceneOf, useFolder, useProcess, viewplane } from './support/command';
import { rowsOf } from './support/emulator';
import { openShell } from './support/pseudo-terminal';

useFolder();
const command = useProcess();

const HINTS = 'q quit  ? help';
const report = (code, column, row, last = 'M') => `\x1b[<${code};${column};${row}${last}`;
const click = (column, row) => report(0, column, row) + report(0, column, row, 'm');

/** The inner shell notes the process's id, and the outer one its status. */
async function start(line, env = {}, before = '') {
  put({ 'start.sh': `echo $$ > pid; exec "${process.execPath}" "${command.bin()}" view "$@"` });
  const shell = await openShell({ NO_COLOR: '1', ...env });
  shell.type(`stty -g > before; ${before} sh start.sh ${line}\r`);
  await shell.shows(HINTS);
  const picture = () =>
    rowsOf(shell.terminal)
      .slice(0, -2)
      .map((row) => row.trimEnd());
  return {
    ...shell,
    picture,
    signal: (name) => process.kill(Number(readFileSync('pid', 'utf8')), name),
    /** Waits until the screen holds what `viewplane render` draws with these flags. */
    async showsAsRendered(flags) {
      const { cols, rows } = shell.terminal;
      const { stdout } = await viewplane(`render ${flags} --size ${cols}x${rows - 2}`);
      expect(stdout.trim()).not.toBe('');
      await shell.until(picture).toEqual(
        stdout
          .split('\n')
          .slice(0, -1)
          .map((row) => row.trimEnd()),
      );
    },
  };
}

async function expectRestored(shell, status) {
  const { terminal } = shell;
  await shell.until(() => terminal.buffer.active.type).toBe('normal');
  await shell.shows(/start\.sh[\s\S]*ready> /);
  shell.type('echo "status $?"; stty -g > after; echo "is $((6 * 7))"\r');
  await shell.shows('is 42');
  expect(shell.text()).toMatch(new RegExp(`status ${status} `));
  expect(readFileSync('after', 'utf8')).toBe(readFileSync('before', 'utf8'));
  expect(terminal.modes).toMatchObject({ mouseTrackingMode: 'none', wraparoundMode: true });
  const output = shell.takeOutput();
  expect(output.lastIndexOf('\x1b[?25h')).toBeGreaterThan(output.lastIndexOf('\x1b[?25l'));
}

test('it draws what render draws, through projections, views, styles and a resize', async () => {
  const shell = await start('box.obj');
  expect([shell.terminal.buffer.active.type, shell.terminal.modes.mouseTrackingMode]).toEqual(['alternate', 'drag']);
  await shell.showsAsRendered('box.obj');
  await shell.shows('box.obj  |  perspective, three-quarter, shaded');
  shell.type('psss');
  await shell.showsAsRendered('box.obj --projection orthographic --fill none --hidden dashed');
  shell.type('V');
  await shell.shows('orthographic, trimetric, dashed');
  const flags = 'box.obj --projection orthographic --fill none --hidden dashed --view trimetric';
  await shell.showsAsRendered(flags);
  shell.resize(50, 30);
  await shell.showsAsRendered(flags);
  expect(rowsOf(shell.terminal)[29]).toContain(HINTS);
  shell.type('M?');
  await shell.shows('next projection');
  shell.type('\x1b');
  await shell.showsAsRendered(`${flags} --mode ascii`);
});

test('the mouse orbits and zooms, a click names the part, and only what changed is written', async () => {
  const nodes = [
    { name: 'left\x1b[2J', mesh: 'box', position: [-5, -1, -3] },
    { name: 'arm', children: [{ name: 'hand', mesh: 'box', position: [1, -1, -3] }] },
  ];
  put({ 'two.json': sceneOf(...nodes) });
  const flags = 'two.json --fill none --projection orthographic --target 0,0,0';
  const shell = await start(`${flags} --eye 0,0,20`);
  await shell.showsAsRendered(`${flags} --eye 0,0,20`);
  shell.takeOutput();
  shell.type(click(50, 11));
  await shell.shows(/arm > hand at 3\.\d+, 0\.\d+, 3 /);
  expect(shell.takeOutput()).not.toMatch(/[\u2801-\u28ff]/);
  shell.type(click(30, 11));
  await shell.shows('left\\u001b[2J at');
  // 33 columns are three quarters of the 22 rows' height, and so 180°.
  shell.type(report(0, 50, 5) + report(32, 40, 5) + report(32, 17, 5) + report(0, 17, 5, 'm'));
  shell.type(click(50, 11));
  await shell.shows(/left.* at -3\.\d+, 0\.\d+, -3 /);
  shell.type(report(65, 1, 11).repeat(8) + click(50, 11));
  await shell.shows(' two.json  |');
});

test('it follows the file, and keeps the last good model while that is half written, broken or gone', async () => {
  const flags = 'box.obj --fill none --eye 9,8,14 --target 2,1,3';
  const shell = await start(flags);
  await shell.showsAsRendered(flags);
  const good = shell.picture();
  const spoilers = [
    [() => put({ 'box.obj': BOX_OBJ.slice(0, BOX_OBJ.indexOf('f')) }), 'no faces yet'],
    [() => put({ 'box.obj': `${BOX_OBJ}f 1 2 99\n` }), 'box.obj:15:'],
    [() => rmSync('box.obj'), 'no such file'],
  ];
  for (const [spoil, cause] of spoilers) {
    spoil();
    await shell.shows(new RegExp(`not reloaded: .*${cause}`));
    expect(shell.picture()).toEqual(good);
  }
  put({ 'next.obj': BOX_OBJ.replaceAll('v 4', 'v 1') });
  renameSync('next.obj', 'box.obj');
  await shell.showsAsRendered(flags);
  await shell.shows(/^ reloaded/m);
});

test("it takes a scene's camera, and a model from a pipe", async () => {
  const camera = { position: [0, 5, 20], camera: { target: [0, 0, 0], projection: { type: 'cabinet' } } };
  put({ 'shot.json': sceneOf({ mesh: 'box' }, { rotation: [0, 40, 10], children: [camera] }) });
  const shell = await start('-', {}, 'cat shot.json |');
  await shell.showsAsRendered('shot.json');
  shell.type('r');
  await shell.shows('only once');
  shell.type('q');
  await expectRestored(shell, 0);
});

describe('the terminal is restored', () => {
  test.each([
    ['on q', ({ type }) => type('q'), 0],
    ['on Escape', ({ type }) => type('\x1b'), 0],
    ['on Ctrl-C', ({ type }) => type(' \x03'), 130],
    ['on SIGTERM', ({ signal }) => signal('SIGTERM'), 143],
    ['on SIGHUP', ({ signal }) => signal('SIGHUP'), 129],
  ])('%s', async (_, end, status) => {
    const shell = await start('box.obj');
    end(shell);
    await expectRestored(shell, status);
  });

  test.each([
    ['drawing fails', 'throw new Error("out of ink")', /^viewplane: out of ink/m],
    ['nothing catches an error', 'setTimeout(() => { throw new Error("out of ink"); })', /^Error: out of ink/m],
  ])('when %s, and the message can be read', async (_, fault, message) => {
    const matrix = `({ up }) => { if (up[1] < 0) ${fault}; return [0.2,0,0,0, 0,0.2,0,0, 0,0,1,0, 0,0,0,1]; }`;
    put({ 'plugin.mjs': `export default { projections: { frail: () => ({ name: 'frail', matrix: ${matrix} }) } };` });
    const shell = await start('box.obj --plugin ./plugin.mjs --projection frail');
    shell.type('\x1b[B'.repeat(8));
    await expectRestored(shell, 1);
    expect(shell.text()).toMatch(message);
  });

  test.each([
    ['Ctrl-Z', ({ type }) => type('\x1a')],
    ['SIGTSTP', ({ signal }) => signal('SIGTSTP')],
  ])('on %s, and taken again at its new size by fg', async (_, pause) => {
    const shell = await start('box.obj');
    pause(shell);
    await expectRestored(shell, '14[68]');
    shell.resize(60, 20);
    shell.type('fg\r');
    await shell.showsAsRendered('box.obj');
    shell.type('p');
    await shell.shows('orthographic');
    shell.type('q');
    await shell.until(() => shell.terminal.buffer.active.type).toBe('normal');
  });
});

test.each([
  [{}, 'standard output is not one'],
  [{ stdout: { isTTY: true } }, 'standard input is not one'],
  [{ stdout: { isTTY: true }, stdin: { isTTY: true }, env: { TERM: 'dumb' } }, 'TERM=dumb'],
])('without a terminal it says so: %j', async (host, cause) => {
  const { status, stdout, stderr } = await viewplane('view box.obj', host);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(new RegExp(`^viewplane: view needs a terminal, but ${cause}.*viewplane render`));
});

test('a bad model or flag is told before the screen is taken, and the help fits 80 columns', async () => {
  const host = { stdout: { isTTY: true }, stdin: { isTTY: true } };
  expect(await viewplane('view none.obj', host)).toMatchObject({ status: 1, stdout: '' });
  expect(await viewplane('view box.obj --mode sixel', host)).toMatchObject({ status: 2, stdout: '' });
  expect((await viewplane('view --help')).stdout).not.toMatch(/.{81}/);
});

test('an image is sized by what the terminal answers, which leaves nothing on the command line', async () => {
  const shell = await openShell({ SSH_TTY: 'for patience on a busy machine' });
  const { parser } = shell.terminal;
  const images = [];
  shell.terminal.options.windowOptions = { getCellSizePixels: true };
  parser.registerCsiHandler({ final: 't' }, ([what]) => what === 16 && shell.type('\x1b[6;13;6t') === undefined);
  parser.registerDcsHandler({ final: 'q' }, (data) => images.push(/^"1;1;(\d+;\d+)/.exec(data)[1]) > 0);
  const render = `"${process.execPath}" "${command.bin()}" render box.obj --mode sixel --size 10x4`;
  // A job in the background may not ask, and must not be stopped for trying.
  shell.type(`stty -g > before; ${render}; ${render} & wait; stty -g > after; echo "is $((6 * 7))"\r`);
  await shell.shows(/is 42[\s\S]*ready> \s*$/);
  expect(images).toEqual(['60;52', '80;64']);
  expect(readFileSync('after', 'utf8')).toBe(readFileSync('before', 'utf8'));
});
