import { dimension, ExplodedView, Marker, Scene, SceneNode, Section } from 'viewplane';
import { roundingFor } from '../camera/rounding';
import type { Choices } from '../choices';

export const MEASURE_COLOR = '#d9480f';

/** Two points in the world, and the step from them to their dimension line. */
export interface Measured {
  from: number[];
  to: number[];
  offset: number[];
}

/** What is done to a model, as plain data. The pictures and the copied code both start from it. */
export interface InspectionData {
  explode: number;
  section: { position: number[]; normal: number[] } | null;
  measured: Measured | null;
}

export function distanceOf({ from, to }: Pick<Measured, 'from' | 'to'>): number {
  return Math.hypot(...from.map((part, k) => to[k] - part));
}

/** A model, exploded, cut and measured. The section and the dimension stand outside it, so its own tree stays as it is. */
export class Inspection {
  readonly scene = new Scene();
  readonly data: InspectionData = { explode: 0, section: null, measured: null };
  readonly #model: SceneNode;
  /** A section cuts all under its parent, so the dimension is kept out of this. */
  readonly #cut = this.scene.add(new SceneNode());
  readonly #section = new Section();
  readonly #exploded: ExplodedView;
  #marks: SceneNode[] = [];

  constructor(model: SceneNode) {
    this.#model = this.#cut.add(model);
    this.#exploded = new ExplodedView(model);
  }

  /** The plane is at a share of the way through the model as it is now, so it follows the parts outward. */
  arrange({ explode, section, cutAway, cutAt }: Pick<Choices, 'explode' | 'section' | 'cutAway' | 'cutAt'>): void {
    this.data.explode = this.#exploded.factor = explode;
    const bounds = section === 'none' ? null : this.#model.worldBounds();
    if (!bounds) {
      this.data.section = null;
      this.#section.removeFromParent();
      return;
    }
    const axis = 'xyz'.indexOf(section);
    const [low, high] = [bounds.min[axis], bounds.max[axis]];
    // At either end the plane lies on the outermost face, which rounding could take it through.
    const at = cutAt === 0 ? low : cutAt === 100 ? high : roundingFor(high - low)(low + ((high - low) * cutAt) / 100);
    const along = (length: number): number[] => [0, 1, 2].map((k) => (k === axis ? length : 0));
    this.data.section = { position: along(at), normal: along(cutAway === 'high' ? 1 : -1) };
    Object.assign(this.#section, this.data.section);
    if (!this.#section.parent) this.#cut.add(this.#section);
  }

  measure(measured: Measured | null): void {
    this.data.measured = measured;
    for (const mark of this.#marks.splice(0)) mark.removeFromParent();
    if (!measured) return;
    const color = MEASURE_COLOR;
    const ends = [measured.from, measured.to].map((position) => new Marker({ position, color }));
    this.#marks = [dimension({ ...measured, color }), ...ends].map((mark) => this.scene.add(mark));
  }

  /** Puts the parts back, since a dropped model can be chosen again. */
  dispose(): void {
    this.#exploded.factor = 0;
    this.#model.removeFromParent();
  }
}
