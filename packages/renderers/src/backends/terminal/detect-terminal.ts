import { checkOptions } from '@viewplane/core';
import { checkBoolean, invalid } from '@viewplane/core/internal';
import type { StyleOptions } from '../../pipeline';
import { bestTextMode, type TerminalColors, type TerminalMode } from './terminal-options';

type Environment = Readonly<Record<string, string | undefined>>;

export interface DetectTerminalOptions {
  /** Such as `process.env`. */
  env: Environment;
  /** Such as `process.stdout.isTTY`. */
  isTTY?: boolean;
  /** The fill that you will draw with, since a line drawing is best in braille. */
  fill?: StyleOptions['fill'];
  /** False keeps to characters, even in a terminal that shows images. */
  images?: boolean;
}

/** The best options for a `TerminalRenderer`, from the environment alone: it asks the terminal nothing. */
export function detectTerminal(options: DetectTerminalOptions): { mode: TerminalMode; colors: TerminalColors } {
  checkOptions('detectTerminal', options, ['env', 'isTTY', 'fill', 'images']);
  const { env, isTTY = false, fill, images = true } = options;
  if (env === null || typeof env !== 'object')
    throw invalid('detectTerminal: env', 'an object such as process.env', env);
  checkBoolean('detectTerminal: isTTY', isTTY);
  checkBoolean('detectTerminal: images', images);
  const colors = forcedColors(env) ?? (isTTY && !env.NO_COLOR && !env.NODE_DISABLE_COLORS ? ownColors(env) : 'none');
  const image = images && isTTY && colors === 'truecolor' ? imageProtocol(env) : undefined;
  return { mode: image ?? textMode(env, colors, fill), colors };
}

/** As Node reads FORCE_COLOR: it sets the level, and wins over NO_COLOR and over a pipe. */
function forcedColors({ FORCE_COLOR: level }: Environment): TerminalColors | undefined {
  if (level === undefined) return undefined;
  if (['', '1', 'true'].includes(level)) return '16';
  return level === '2' ? '256' : level === '3' ? 'truecolor' : 'none';
}

function ownColors(env: Environment): TerminalColors {
  const { TERM = '', COLORTERM = '', TERM_PROGRAM = '' } = env;
  if (/^(dumb|vt\d+)$/.test(TERM)) return 'none';
  // GNU screen passes COLORTERM on from the terminal outside it, but drops true colour. tmux converts it.
  if (env.STY && !env.TMUX) return TERM.includes('256') ? '256' : '16';
  if (/^(truecolor|24bit)$/i.test(COLORTERM) || /-(direct|truecolor)|^alacritty/.test(TERM)) return 'truecolor';
  if (imageProtocol(env) || (!isMultiplexed(env) && (env.WT_SESSION || TERM_PROGRAM === 'vscode'))) return 'truecolor';
  return TERM.includes('256') || TERM_PROGRAM === 'Apple_Terminal' ? '256' : '16';
}

/**
 * Only for terminals that have had it on by default for years. TERM and TERM_PROGRAM are set anew by a terminal that
 * is started from another, where variables such as KITTY_WINDOW_ID are inherited, and so would mislead.
 */
function imageProtocol(env: Environment): 'kitty' | 'sixel' | undefined {
  const { TERM = '', TERM_PROGRAM = '' } = env;
  if (isMultiplexed(env)) return undefined;
  if (/^xterm-(kitty|ghostty)$/.test(TERM)) return 'kitty';
  if (/^(foot|mlterm|contour|wezterm)(-|$)/.test(TERM)) return 'sixel';
  return /^xterm/.test(TERM) && ['WezTerm', 'iTerm.app', 'mintty'].includes(TERM_PROGRAM) ? 'sixel' : undefined;
}

/** A program between us and the terminal swallows images, or loses them at its next redraw. */
function isMultiplexed({ TERM = '', TMUX, STY, ZELLIJ, NVIM, VIM_TERMINAL, INSIDE_EMACS }: Environment): boolean {
  return /^(screen|tmux)/.test(TERM) || [TMUX, STY, ZELLIJ, NVIM, VIM_TERMINAL, INSIDE_EMACS].some(Boolean);
}

function textMode(env: Environment, colors: TerminalColors, fill: StyleOptions['fill']): TerminalMode {
  const { TERM = '' } = env;
  // Windows and many containers set no locale at all, and show UTF-8 all the same.
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || 'UTF-8';
  if (/^(dumb|vt\d+)$/.test(TERM) || !/utf-?8/i.test(locale)) return 'ascii';
  const mode = bestTextMode(colors, fill);
  // The fonts of Linux's own console have blocks, and seldom braille.
  return mode === 'braille' && TERM === 'linux' ? 'ascii' : mode;
}
