import { detectTerminal, type TerminalColors, type TerminalRendererOptions } from '@viewplane/renderers';
import type { PictureFlags } from '../flags/picture-flags';
import { styleOf } from '../flags/style-flags';
import type { Host, OutputStream } from '../host';

/** The command's own line above the picture, and the next prompt below it. */
const PROMPT_ROWS = 2;

const FORCE_COLOR: Readonly<Record<TerminalColors, string>> = { none: '0', 16: '1', 256: '2', truecolor: '3' };

/** What the flags leave open is detected. `screen` is where the picture will show, unless that is a file or a pipe. */
export function terminalOptions(flags: PictureFlags, env: Host['env'], screen?: OutputStream): TerminalRendererOptions {
  const { size, mode, colors, cellAspect, cellSize } = flags;
  const style = styleOf(flags);
  const detected = detectTerminal({
    // The best mode depends on the colours, so the detector must hear of the flag too.
    env: colors ? { ...env, FORCE_COLOR: FORCE_COLOR[colors] } : env,
    // An image is nothing but escapes, so a pipe is no reason to take its colours away.
    isTTY: screen !== undefined || mode === 'sixel' || mode === 'kitty',
    fill: style.fill,
  });
  return {
    ...style,
    columns: size?.width ?? (screen?.columns || undefined),
    rows: size?.height ?? (screen?.rows ? Math.max(1, screen.rows - PROMPT_ROWS) : undefined),
    mode: mode ?? detected.mode,
    colors: detected.colors,
    cellAspect,
    cellSize: cellSize && [cellSize.width, cellSize.height],
  };
}
