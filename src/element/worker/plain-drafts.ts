import type { Renderer, SceneNode } from '@viewplane/core';
import type { StyleOptions } from '@viewplane/renderers';

/** Milliseconds past which a draft is slow, and how many such in a row tell that from a cold start or a hiccup. */
const SLOW = 40;
const PATIENCE = 3;

/**
 * A Viewer can only lower a draft's resolution, which saves nothing of an edge finder's work or of shadows. So once a
 * scene's drafts prove slow, they go without those, until the scene or an option is replaced.
 */
export function withPlainDrafts(renderer: Renderer): Required<Omit<Renderer, 'size'>> {
  let options: StyleOptions = {};
  let timed: SceneNode | undefined;
  let slowDrafts = 0;

  return {
    configure(changes) {
      renderer.configure?.(changes);
      options = { ...options, ...changes };
      slowDrafts = 0;
    },
    render: (scene, camera) => renderer.render(scene, camera),
    draft(scene, camera, detail) {
      if (scene !== timed) [timed, slowDrafts] = [scene, 0];
      const { edges, shadows, occlusion } = options;
      const isPlain = slowDrafts >= PATIENCE;
      if (isPlain)
        renderer.configure?.({
          edges: typeof edges === 'object' ? 'feature' : edges,
          shadows: false,
          occlusion: false,
        });
      const start = performance.now();
      try {
        return renderer.draft?.(scene, camera, detail) ?? { picture: renderer.render(scene, camera) };
      } finally {
        if (isPlain) renderer.configure?.({ edges, shadows, occlusion });
        else slowDrafts = performance.now() - start > SLOW ? slowDrafts + 1 : 0;
      }
    },
  };
}
