import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { put, useFolder, viewplane } from '../../../../tests/support/command';

useFolder();

const show = (env, isTTY = true) => viewplane('render box.obj --mode kitty --size 4x2', { env, stdout: { isTTY } });

test.each([
  ['on', { status: 0, stdout: expect.stringContaining('\x1bPtmux;\x1b\x1b_G') }],
  ['off', { status: 2, stdout: '', stderr: expect.stringContaining('tmux set -g allow-passthrough on') }],
])('a kitty image in tmux, whose passthrough is %s', async (setting, result) => {
  put({ tmux: `#!/bin/sh\necho ${setting}\n` });
  chmodSync('tmux', 0o755);
  expect(await show({ TMUX: 'a', PATH: process.cwd() })).toMatchObject(result);
});

test('GNU screen is refused, but a pipe gets the plain image', async () => {
  expect(await show({ TERM: 'screen' })).toMatchObject({ status: 2, stderr: expect.stringContaining('GNU screen') });
  expect((await show({ TERM: 'screen' }, false)).stdout.slice(0, 3)).toBe('\x1b_G');
});
