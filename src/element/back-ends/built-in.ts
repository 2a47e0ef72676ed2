import type { Renderer } from '@viewplane/core';

/** What the `back-end` attribute takes. */
export const SHOWN_BACK_ENDS = ['auto', 'canvas', 'svg', 'webgl', 'terminal'] as const;

export type BackEndName = (typeof SHOWN_BACK_ENDS)[number] | 'png';

/**
 * Each has a module of its own, so that it is a download of its own. Only a worker tries WebGL: a page may have few
 * contexts, and a canvas takes the same options.
 */
export async function makeBackEnd(name: BackEndName): Promise<Renderer> {
  if (name === 'svg') return (await import('./svg')).svg();
  if (name === 'png') return (await import('./png')).png();
  if (name === 'terminal') return (await import('./terminal')).terminal();
  return (await import('./canvas')).canvas();
}
