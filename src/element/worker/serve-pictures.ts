import { type Renderer, serveRenderer, surfaceEdges } from '@viewplane/core';
import { projections } from '@viewplane/projections';
import { type BackEndName, makeBackEnd } from '../back-ends/built-in';
import { withPlainDrafts } from './plain-drafts';

export async function servePictures(name: BackEndName): Promise<void> {
  serveRenderer(withPlainDrafts(await backEndOf(name)), { projections, edges: { surface: surfaceEdges } });
}

async function backEndOf(name: BackEndName): Promise<Renderer> {
  const usesWebGl = name === 'webgl' || (name === 'auto' && hasGpu());
  return usesWebGl ? (await import('./webgl-or-canvas')).webGlOrCanvas() : makeBackEnd(name);
}

/** WebGL in software is slower than our own rasteriser. Not every browser owns up to it as a caveat. */
function hasGpu(): boolean {
  const gl = new OffscreenCanvas(1, 1).getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const name = gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|softpipe|software|basic render/i.test(name);
}
