import { checkOptions, invalid, isList } from '../input/checks';
import type { Renderer } from '../plugin';
import type { SceneNode } from '../scene/scene-node';
import type { Camera } from '../viewing/camera';
import type { Projection, ProjectionFactory } from '../viewing/projection';
import type { Change } from './changes';
import { postPicture } from './pictures';
import type { WorkerPort } from './port';
import { changedOptions, type PostedOptions, receiveOptions } from './posted-options';
import { checkProbe, type EdgeFinders, followRecipe, type Recipe } from './recipes';
import { Replica } from './replica';
import { type Answer, type CallPage, serve } from './serve';

export interface ServeRendererOptions {
  /** Makes the cameras' projections, by name: `projections` from viewplane, with any of a plugin's. */
  projections?: Readonly<Record<string, ProjectionFactory>>;
  /** Edge finders by name, or functions that make them from options, such as `{ surface: surfaceEdges }`. */
  edges?: EdgeFinders;
  /** In Node, `parentPort`. A browser's worker needs none. */
  port?: WorkerPort | null;
}

/** A picture to draw. The scene and the camera are ids in the replica. */
export interface PictureJob {
  scene: number;
  camera: number;
  probe: string;
  options: PostedOptions;
  /** Of a draft. */
  detail?: number;
}

const PLACE = 'serveRenderer';

/** In a worker's module, draws with a back-end for the page's `WorkerRenderer`. */
export function serveRenderer(renderer: Renderer, options: ServeRendererOptions = {}): void {
  if (typeof renderer?.render !== 'function') throw invalid(`${PLACE}: the renderer`, 'a back-end', renderer);
  checkOptions(PLACE, options, ['projections', 'edges', 'port']);
  const { projections = {}, edges = {}, port } = options;
  for (const [key, record] of Object.entries({ projections, edges })) {
    if (typeof record !== 'object' || record === null || isList(record))
      throw invalid(`${PLACE}: ${key}`, 'an object of entries by name', record);
  }
  const replica = new Replica(keepingLast((recipe) => followRecipe(recipe, projections)));
  let configured: PostedOptions = {};

  async function draw(job: PictureJob | null, callPage: CallPage): Promise<Answer> {
    if (!job) return { result: null };
    const [scene, camera] = [replica.get<SceneNode>(job.scene), replica.get<Camera>(job.camera)];
    checkProbe(camera.projection, job.probe);
    const changes = changedOptions(configured, job.options);
    if (Object.keys(changes).length > 0) renderer.configure?.(receiveOptions(changes, callPage, edges));
    configured = job.options;
    if (job.detail === undefined || !renderer.draft) return postPicture(await renderer.render(scene, camera), replica);
    const draft = await renderer.draft(scene, camera, job.detail);
    if (!draft.pixels) return postPicture(draft.picture, replica);
    const { width, height, data } = draft.pixels;
    return { result: { pixels: { width, height, data } } };
  }

  serve(PLACE, port, { part: (change: Change) => replica.apply(change), job: draw });
}

/** A camera crosses with each of its moves, and its projection may have been costly to make. */
function keepingLast(make: (recipe: Recipe) => Projection): (recipe: Recipe) => Projection {
  let last: { key: string; projection: Projection } | undefined;
  return (recipe) => {
    const key = JSON.stringify(recipe);
    if (last?.key !== key) last = { key, projection: make(recipe) };
    return last.projection;
  };
}
