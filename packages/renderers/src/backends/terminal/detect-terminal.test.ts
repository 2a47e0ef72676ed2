import { WriteStream } from 'node:tty';
import { expect, test } from 'vitest';
import { detectTerminal } from './detect-terminal';

const XTERM = { TERM: 'xterm-256color', LANG: 'en_GB.UTF-8' };
const TRUE = { ...XTERM, COLORTERM: 'truecolor' };
const KITTY = { ...TRUE, TERM: 'xterm-kitty', KITTY_WINDOW_ID: '1' };

test.each([
  [XTERM, 'blocks', '256'],
  [TRUE, 'blocks', 'truecolor'],
  [{ TERM: 'xterm' }, 'blocks', '16'],
  [{ TERM: 'xterm-direct' }, 'blocks', 'truecolor'],
  [{ WT_SESSION: 'a' }, 'blocks', 'truecolor'],
  [{ ...TRUE, NO_COLOR: '1' }, 'braille', 'none'],
  [{ ...TRUE, NO_COLOR: '' }, 'blocks', 'truecolor'],
  [{ ...TRUE, TERM: 'dumb' }, 'ascii', 'none'],
  [{ TERM: 'linux', NO_COLOR: '1' }, 'ascii', 'none'],
  [{ ...XTERM, LC_ALL: 'C' }, 'ascii', '256'],
  [{ ...XTERM, LANG: 'de_DE.ISO-8859-1' }, 'ascii', '256'],
  [{ ...XTERM, LANG: 'C', LC_ALL: '', LC_CTYPE: 'C.utf8' }, 'blocks', '256'],
  [KITTY, 'kitty', 'truecolor'],
  [{ TERM: 'xterm-ghostty' }, 'kitty', 'truecolor'],
  [{ TERM: 'foot' }, 'sixel', 'truecolor'],
  [{ ...XTERM, TERM_PROGRAM: 'WezTerm' }, 'sixel', 'truecolor'],
  [{ ...KITTY, NO_COLOR: '1' }, 'braille', 'none'],
  [{ ...KITTY, TERM: 'xterm-256color', TERM_PROGRAM: 'vscode' }, 'blocks', 'truecolor'],
  [{ ...KITTY, TERM: 'tmux-256color', TMUX: 'a' }, 'blocks', 'truecolor'],
  [{ ...KITTY, ZELLIJ: '0' }, 'blocks', 'truecolor'],
  [{ ...KITTY, TERM: 'screen.xterm-256color', STY: 'a' }, 'blocks', '256'],
])('%j is %s in %s', (env, mode, colors) => {
  expect(detectTerminal({ env, isTTY: true })).toEqual({ mode, colors });
});

test('a pipe gets no colours unless they are forced, and never an image', () => {
  expect(detectTerminal({ env: KITTY, isTTY: undefined })).toEqual({ mode: 'braille', colors: 'none' });
  expect(detectTerminal({ env: { ...KITTY, FORCE_COLOR: '3' } })).toEqual({ mode: 'blocks', colors: 'truecolor' });
});

test.each(['', '0', '1', '2', '3', 'true', 'false'])('FORCE_COLOR=%s means what it does to Node', (level) => {
  const env = { ...TRUE, FORCE_COLOR: level };
  const expected = { 1: 'none', 4: '16', 8: '256', 24: 'truecolor' }[WriteStream.prototype.getColorDepth(env)];
  expect(detectTerminal({ env: { ...env, NO_COLOR: '1' }, isTTY: true }).colors).toBe(expected);
});

test('a line drawing is in braille, and images can be declined', () => {
  expect(detectTerminal({ env: TRUE, isTTY: true, fill: 'none' }).mode).toBe('braille');
  expect(detectTerminal({ env: KITTY, isTTY: true, images: false }).mode).toBe('blocks');
});

test('a misspelt or missing option is an error', () => {
  expect(() => detectTerminal({ env: {}, isTty: true })).toThrow(/isTTY/);
  expect(() => detectTerminal({})).toThrow(/env must be an object/);
});
