import { type Renderer, ViewplaneError } from '@viewplane/core';
import { CanvasRenderer } from '@viewplane/renderers';
import { WebGlRenderer } from '@viewplane/renderers/webgl';

/** Draws with WebGL until the GPU is missing, too small for a picture or taken away, and from then on without it. */
export function webGlOrCanvas(): Renderer {
  const canvas = new CanvasRenderer();
  let webGl = unlessBeyondGpu(() => new WebGlRenderer());

  function draw<Picture>(work: (renderer: CanvasRenderer | WebGlRenderer) => Picture): Picture {
    const renderer = webGl;
    const picture = renderer && unlessBeyondGpu(() => work(renderer));
    if (picture && !renderer.isContextLost) return picture;
    webGl?.dispose();
    webGl = undefined;
    return work(canvas);
  }

  return {
    configure: (changes) => [canvas.configure(changes), webGl?.configure(changes)],
    render: (scene, camera) => draw((renderer) => renderer.render(scene, camera)),
    draft: (scene, camera, detail) => draw((renderer) => renderer.draft(scene, camera, detail)),
  };
}

function unlessBeyondGpu<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ViewplaneError && ['unsupported', 'too-large'].includes(error.code)) return undefined;
    throw error;
  }
}
