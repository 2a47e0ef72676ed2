import { type Camera, type PictureSize, type SceneNode, standardView, transition, type ViewName } from 'viewplane';
import type { Measured } from '../inspect/inspection';
import type { Model } from '../models/model';
import type { Stage } from '../pictures/stage';
import type { Store } from '../store';
import { describeCamera, makeCamera } from './camera-data';
import { GUIDES } from './parameters';
import { makeProjection } from './projections';
import type { Viewpoint } from './viewpoint';

const MARGIN = 0.08;
const FIRST_VIEW = 'three-quarter';

/** What was last framed, with the camera and the picture as they were then. */
interface Framing {
  node: SceneNode;
  camera: Camera;
  size: PictureSize;
  view?: ViewName;
}

/** Moves the camera for the page's buttons. What it has framed stays framed, until the user pans or zooms. */
export class Rig {
  readonly camera: Camera;
  readonly #store: Store;
  readonly #stage: Stage;
  #framed: Framing | null = null;
  #chosen = 'perspective';
  /** Undefined while the projection is the model's own. */
  #lens: Viewpoint['lens'];
  #onProjection?: () => void;

  constructor(store: Store, stage: Stage) {
    this.camera = stage.camera;
    this.#store = store;
    this.#stage = stage;
    store.watch(['model'], ({ model }) => this.#greet(model));
    store.watch(['explode'], ({ model, explode }) => {
      if (explode > 0 && this.#showsWhole) this.#fit(this.camera, model.scene, this.#view);
      else this.#refit();
    });
    store.watch(['measured'], ({ measured }) => measured && this.#makeRoomFor(measured));
    stage.onResize(() => this.#followSize());
  }

  /** Reacts now, and whenever the projection is replaced by another kind, or by a file's or a link's. */
  watchProjection(react: () => void): void {
    this.#onProjection = react;
    react();
  }

  /** It turns to the projection's best side only where the user has not gone somewhere by panning or zooming. */
  swapProjection(name: string): void {
    this.#choose(name);
    this.#refit();
    const view = GUIDES[name]?.view;
    if (view && this.#subject) this.lookFrom(view);
    this.#onProjection?.();
  }

  /** The values of the projection's sliders. */
  get sliders(): Record<string, number> {
    const { name, options = {} } = this.camera.projection;
    const values = Object.entries(GUIDES[name]?.parameters ?? {}).map(([key, { usual }]) => [
      key,
      typeof options[key] === 'number' ? options[key] : usual,
    ]);
    return { ...Object.fromEntries(values), ...this.#lens?.sliders };
  }

  adjust(changes: Record<string, number>): void {
    const { name } = this.camera.projection;
    const { parameters, toOptions } = GUIDES[name];
    const values = { ...this.sliders, ...changes };
    this.camera.projection = makeProjection(name, toOptions?.(values, this.camera.distance) ?? values);
    const moved = Object.entries(values).filter(([key, value]) => value !== parameters[key].usual);
    this.#lens = { name, sliders: Object.fromEntries(moved) };
    if (this.#framed) this.#framed.view = undefined;
  }

  lookFrom(view: ViewName): void {
    this.#glide(this.#turn(this.camera.clone(), view), this.#subject, view);
  }

  frame(node: SceneNode = this.#store.state.model.scene): void {
    this.#glide(this.camera.clone(), node, this.#view);
  }

  get viewpoint(): Viewpoint {
    const { scene, camera: own } = this.#store.state.model;
    const isUsual = !own && this.#lens?.name === 'perspective' && Object.keys(this.#lens.sliders).length === 0;
    const lens = isUsual ? undefined : this.#lens;
    const { pose } = describeCamera(this.camera);
    if (this.#subject !== scene) return JSON.stringify(pose) === JSON.stringify(own?.pose) ? { lens } : { lens, pose };
    const view = this.#view;
    if (!view) return { lens, pose, framed: this.#framed?.size };
    return view === FIRST_VIEW && !own ? { lens } : { lens, view };
  }

  set viewpoint({ lens, view, pose, framed }: Viewpoint) {
    const { model } = this.#store.state;
    this.#chosen = lens?.name ?? 'perspective';
    this.#greet(model);
    if (lens) this.#choose(lens.name);
    if (pose) Object.assign(this.camera, pose);
    if (lens && Object.keys(lens.sliders).length > 0) this.adjust(lens.sliders);
    if (pose) this.#framed = framed ? { node: model.scene, camera: this.camera.clone(), size: framed } : null;
    else if (view || !model.camera) this.#jumpTo(view ?? FIRST_VIEW);
    this.#followSize();
    this.#onProjection?.();
  }

  get #subject(): SceneNode | null {
    return this.#framed && isOrbitOf(this.camera, this.#framed.camera) ? this.#framed.node : null;
  }

  /** A file's own camera is taken to show the whole model, unless it stands inside. */
  get #showsWhole(): boolean {
    const { scene, camera: own } = this.#store.state.model;
    if (this.#framed || !own) return this.#subject === scene;
    const bounds = isOrbitOf(this.camera, makeCamera(own)) && scene.worldBounds();
    return !!bounds && own.pose.position.some((part, k) => part < bounds.min[k] || part > bounds.max[k]);
  }

  /** The standard view that was framed, while the camera is still there. */
  get #view(): ViewName | undefined {
    const { camera, view } = this.#framed ?? {};
    const drift = camera?.position.map((part, k) => part - this.camera.position[k]) ?? [];
    return Math.hypot(...drift) < 1e-6 * this.camera.distance ? view : undefined;
  }

  #choose(name: string): void {
    this.camera.projection = makeProjection(name);
    this.#chosen = name;
    this.#lens = { name, sliders: {} };
  }

  #greet({ camera: own }: Model): void {
    for (const { viewer } of this.#stage.panes) viewer.stop();
    this.#framed = null;
    if (own) {
      this.camera.projection = makeProjection(own.projection.name, own.projection.options);
      this.#lens = undefined;
      Object.assign(this.camera, own.pose);
    } else {
      // The user's choice of projection carries over, but not its options, which may be in the last model's units.
      this.#choose(this.#chosen);
      this.#jumpTo(FIRST_VIEW);
    }
    this.#onProjection?.();
  }

  /** A dimension stands clear of the model, which can be outside the picture. */
  #makeRoomFor({ from, to, offset }: Measured): void {
    const { view } = this.#stage.viewer;
    const border = (MARGIN / 2) * Math.min(view.width, view.height);
    const isInside = (end: number[]): boolean => {
      const [x, y] = view.project(end.map((part, k) => part + offset[k])) ?? [0, 0];
      return Math.min(x, y, view.width - x, view.height - y) > border;
    };
    if (!this.#showsWhole) return;
    if (![from, to].every(isInside)) this.frame();
    else if (this.#framed) this.#framed.view = undefined;
  }

  #followSize(): void {
    const { width, height } = this.#stage.viewer.size;
    if (width !== this.#framed?.size.width || height !== this.#framed.size.height) this.#refit();
  }

  #refit(): void {
    const subject = this.#subject;
    if (subject) this.#fit(this.camera, subject, this.#view);
  }

  #turn(camera: Camera, view: ViewName): Camera {
    return camera.lookFrom(standardView(view, { up: this.#store.state.up }));
  }

  #jumpTo(view: ViewName): void {
    this.#fit(this.#turn(this.camera, view), this.#store.state.model.scene, view);
  }

  /** A model is framed uncut, so that the picture holds still while a section moves. */
  #fit(camera: Camera, node: SceneNode, view?: ViewName): void {
    const { model, measured } = this.#store.state;
    const { width, height } = this.#stage.viewer.size;
    camera.fit(measured && node === model.scene ? this.#stage.inspection.scene : node, {
      width,
      height,
      margin: MARGIN,
    });
    this.#framed = { node, camera: camera.clone(), size: { width, height }, view };
  }

  #glide(goal: Camera, subject: SceneNode | null, view?: ViewName): void {
    if (subject) this.#fit(goal, subject, view);
    const duration = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 0.45;
    this.#stage.viewer.play(transition(this.camera, goal, { duration }));
  }
}

/** Orbiting changes neither the target nor the distance. */
function isOrbitOf(camera: Camera, { target, distance, zoom }: Camera): boolean {
  const drift = Math.hypot(camera.distance - distance, ...target.map((part, k) => part - camera.target[k]));
  return drift < 1e-6 * distance && zoom === camera.zoom;
}
