import { spawnSync } from 'node:child_process';
import type { TerminalRendererOptions } from '@viewplane/renderers';
import type { Host } from '../host';
import { askTerminal } from '../output/ask-terminal';
import type { Io } from '../output/io';
import { UsageError } from '../usage-error';

/** Completes the options of an image that is about to show in the terminal, from what that says of itself. */
export async function fitToTerminal(options: TerminalRendererOptions, io: Io): Promise<TerminalRendererOptions> {
  const { mode, cellSize } = options;
  if (mode !== 'sixel' && mode !== 'kitty') return options;
  const tmux = mode === 'kitty' && needsPassthrough(io.host.env);
  if (cellSize) return { ...options, tmux };
  const { cell, hasSixel } = await askTerminal(io.host);
  if (mode === 'sixel' && hasSixel === false)
    io.warn('the terminal says that it shows no sixel images; try --mode blocks');
  return { ...options, tmux, cellSize: cell && [cell.width, cell.height] };
}

/** tmux and GNU screen take kitty's sequences for a new title. Only tmux can be made to pass an image on. */
function needsPassthrough(env: Host['env']): boolean {
  const { TERM = '', TMUX, STY } = env;
  if (TMUX) {
    const options = { env, encoding: 'utf8', timeout: 2000 } as const;
    // Before version 3.3 there is no such option, and everything is passed.
    if (spawnSync('tmux', ['show-options', '-Apv', 'allow-passthrough'], options).stdout?.trim() !== 'off') return true;
    const cure = 'run "tmux set -g allow-passthrough on", or use --mode blocks';
    throw new UsageError(`--mode kitty: tmux does not pass images on to the terminal; ${cure}`);
  }
  if (TERM.startsWith('tmux')) return true;
  if (!STY && !TERM.startsWith('screen')) return false;
  const cure = 'use --mode blocks, or if this is tmux on another machine, set TERM=tmux-256color';
  throw new UsageError(`--mode kitty: GNU screen does not pass images on to the terminal; ${cure}`);
}
