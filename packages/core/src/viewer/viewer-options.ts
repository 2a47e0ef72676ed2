import type { PageElement } from '../controls/dom-input';
import type { OrbitControlsOptions } from '../controls/orbit-controls';
import { invalid } from '../input/checks';
import type { Renderer } from '../plugin';
import type { PointerDetails } from '../scene/node-events';
import type { SceneNode } from '../scene/scene-node';
import type { Camera } from '../viewing/camera';
import type { ViewerScheduler } from './scheduler';

export interface ViewerOptions<Output = unknown> {
  scene: SceneNode;
  camera: Camera;
  renderer: Renderer<Output>;
  /** The picture fills it, and takes input from it. Without one, listen for `render`, and call `handle`. */
  container?: PageElement;
  /** In a container, `damping` is 0.06 by default, unless the user has asked for less motion. */
  controls?: OrbitControlsOptions;
  /**
   * Whether to show the renderer's drafts while things move, where its full pictures are too slow. By default it is true
   * in a container.
   */
  adaptive?: boolean;
  /** By default the display's frames, or a timer where there is no display. */
  scheduler?: ViewerScheduler;
}

export interface ViewerEvents<Output = unknown> {
  /** A picture has been drawn. `time` is in seconds. Changing the scene in here asks for the next one. */
  render: {
    /** What the renderer returned. Where that is a promise, it has been fulfilled. */
    readonly output: Output;
    /** The same, or the value of that promise. */
    readonly picture: Awaited<Output>;
    readonly time: number;
    /** Whether it is a draft. A full picture follows once things have stopped. */
    readonly draft: boolean;
  };
  /** Anywhere in the picture, after the nodes have had theirs. `hit` is null on the background. */
  click: PointerDetails;
  dblclick: PointerDetails;
  /** Each one costs a pick. */
  pointermove: PointerDetails;
  /** The pointer has left the picture. */
  pointerleave: PointerDetails;
  /**
   * Drawing failed, its promise was rejected, or a listener failed. The last picture stays. Without a listener, the
   * error is thrown.
   */
  error: Error;
}

export const VIEWER_KEYS: readonly string[] = [
  'scene',
  'camera',
  'renderer',
  'container',
  'controls',
  'adaptive',
  'scheduler',
];
export const VIEWER_EVENTS: readonly (keyof ViewerEvents)[] = [
  'render',
  'click',
  'dblclick',
  'pointermove',
  'pointerleave',
  'error',
];

export function checkCamera(camera: Camera): Camera {
  if (typeof camera?.view !== 'function') throw invalid('Viewer: camera', 'a Camera', camera);
  return camera;
}

export function checkRenderer<Output>(renderer: Renderer<Output>): Renderer<Output> {
  if (typeof renderer?.render !== 'function')
    throw invalid('Viewer: renderer', 'a renderer, such as new CanvasRenderer()', renderer);
  return renderer;
}
