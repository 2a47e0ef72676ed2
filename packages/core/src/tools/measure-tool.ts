import { checkFunction, checkNumber, checkOptions, invalid } from '../input/checks';
import { checkColor } from '../look/color';
import { add, addScaled, cross, dot, length, normalize, scale, subtract, type Vec3 } from '../math/vectors';
import { pickEdge, pickVertex } from '../picking/snap';
import { Marker } from '../scene/annotations';
import { drawnPoints } from '../scene/drawn-points';
import { SceneNode } from '../scene/scene-node';
import type { Section } from '../scene/section';
import { normalOf } from '../scene/section-planes';
import type { Viewer } from '../viewer/viewer';
import { dimension, formatLength } from './dimension';

/** The points are in the world, and the distance in its units. */
export interface Measurement {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly distance: number;
  /** From the points to the dimension line, as `dimension` takes it. */
  readonly offset: Vec3;
}

export interface MeasureToolOptions {
  viewer: Viewer<unknown>;
  /** Writes the dimension's text. By default that is the number alone, to four significant digits. */
  format?: (distance: number) => string;
  color?: string;
  /** How far a click snaps, in pixels: 8 by default. A finger needs about 20. */
  radius?: number;
  onMeasure?: (measurement: Measurement) => void;
}

const COLOR = '#d9480f';

/** The gap between the model and the dimension line, as a share of the distance. */
const CLEARANCE = 0.15;

/** Measures between two clicks, each snapped to a vertex, an edge or a face, and shows the result as a dimension. */
export class MeasureTool {
  readonly #format: (distance: number) => string;
  readonly #color: string;
  readonly #onMeasure: MeasureToolOptions['onMeasure'];
  readonly #radius: number | undefined;
  readonly #stops: (() => void)[] = [];
  #shown: SceneNode | null = null;
  #from: Vec3 | null = null;

  constructor(options: MeasureToolOptions) {
    checkOptions('MeasureTool', options, ['viewer', 'format', 'color', 'radius', 'onMeasure']);
    const { viewer, format = formatLength, color = COLOR, radius, onMeasure } = options;
    this.#format = checkFunction('MeasureTool: format', format);
    this.#color = checkColor('MeasureTool: color', color);
    this.#onMeasure = onMeasure && checkFunction('MeasureTool: onMeasure', onMeasure);
    this.#radius = radius === undefined ? undefined : checkNumber('MeasureTool: radius', radius, { above: 0 });
    this.listenTo(viewer);
  }

  /** The point that waits for a second, if there is one. */
  get firstPoint(): Vec3 | null {
    return this.#from && [...this.#from];
  }

  /** Takes the clicks of another viewer of the same scene too, so each end can be picked where it shows best. */
  listenTo(viewer: Viewer<unknown>): void {
    if (typeof viewer?.pick !== 'function') throw invalid('MeasureTool: viewer', 'a Viewer', viewer);
    this.#stops.push(viewer.on('click', ({ x, y, button }) => button === 'left' && this.#click(viewer, x, y)));
  }

  /** Removes the dimension, or the first point of one. */
  clear(): void {
    this.#shown?.removeFromParent();
    this.#shown = this.#from = null;
  }

  dispose(): void {
    this.clear();
    for (const stop of this.#stops) stop();
  }

  /** A click beside the model clears. */
  #click(viewer: Viewer<unknown>, x: number, y: number): void {
    const { scene, view } = viewer;
    const snap = { radius: this.#radius };
    const from = this.#shown?.parent === scene ? this.#from : null;
    this.clear();
    const to = (pickVertex(scene, view, x, y, snap) ?? pickEdge(scene, view, x, y, snap) ?? viewer.pick(x, y))?.point;
    if (!to) return;
    const distance = from ? length(subtract(to, from)) : 0;
    const line = from && distance > 0 ? { from, to, offset: this.#offsetFor(viewer, from, to) } : null;
    this.#shown = new SceneNode({ name: 'measurement' });
    for (const position of line ? [line.from, to] : [to]) this.#shown.add(new Marker({ position, color: this.#color }));
    if (line) this.#shown.add(dimension({ ...line, text: this.#format(distance), color: this.#color }));
    else this.#from = to;
    scene.attach(this.#shown);
    if (line) this.#onMeasure?.({ ...line, distance });
  }

  /** Across the picture, to the nearer side of the model that is not cut away and past it, so that nothing hides the dimension from here. */
  #offsetFor({ scene, view }: Viewer<unknown>, from: Vec3, to: Vec3): Vec3 {
    const span = subtract(to, from);
    const image = view.project(addScaled(from, span, 0.5));
    const aside = cross(span, (image && view.ray(image[0], image[1])?.direction) ?? view.n);
    const way = normalize(length(aside) > 0 ? aside : view.v);
    const reach = [0, 0];
    for (const points of drawnPoints(scene)) {
      for (let at = 0; at < points.length; at += 3) {
        const height =
          way[0] * (points[at] - from[0]) + way[1] * (points[at + 1] - from[1]) + way[2] * (points[at + 2] - from[2]);
        reach[0] = Math.max(reach[0], height);
        reach[1] = Math.max(reach[1], -height);
      }
    }
    const offsets = reach.map((extent, side) =>
      scale(way, (side === 0 ? 1 : -1) * (extent + CLEARANCE * length(span))),
    );
    const kept = offsets.filter((offset) => !isCutAway(scene, add(from, offset)) && !isCutAway(scene, add(to, offset)));
    return (kept.length > 0 ? kept : offsets).reduce((a, b) => (length(b) < length(a) ? b : a));
  }
}

/** The sections among the scene's own children cut all that is added to it. */
function isCutAway(scene: SceneNode, point: Vec3): boolean {
  return scene.children.some((node) => {
    if (node.kind !== 'section' || !node.visible) return false;
    return dot(normalOf(node as Section, node.worldMatrix), subtract(point, node.localToWorld([0, 0, 0]))) > 0;
  });
}
