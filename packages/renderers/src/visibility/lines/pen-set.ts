import { formatColor, type SceneNode } from '@viewplane/core';
import type { Pen } from '../../shading/palette';

/** A pen, and the node that it draws for. Lines join only when they have the same. */
export interface NodePen extends Pen {
  readonly node: SceneNode;
  /** Where lines coincide, the lowest rank is drawn. */
  readonly rank: number;
}

// The ranks. Behind glass, a seen line's rank grows by `VEILED`.
const SEEN = 0;
const SEEN_TANGENT = 1;
const VEILED = 2;
export const HIDDEN = 4;

export function isTangent({ rank }: NodePen): boolean {
  return rank === SEEN_TANGENT || rank === SEEN_TANGENT + VEILED;
}

/** ISO 128's narrow line, as a share of the wide one. */
export const NARROW_LINE = 0.5;

/** Hidden lines are told from visible ones by more than the dash, which a short line cannot show. */
export const HIDDEN_OPACITY = 0.6;
export const HIDDEN_WIDTH = 0.8;
const HIDDEN_DASH = [4, 3];

/** Numbers the pens of a picture. */
export class PenSet {
  readonly pens: NodePen[] = [];
  readonly #byNode = new Map<SceneNode, Map<Pen, number>>();
  readonly #variants = new Map<number, number>();
  readonly #tangents: number[] = [];
  readonly #tints = new Map<number, Map<number, number>>();

  numberOf(node: SceneNode, pen: Pen): number {
    const own = this.#byNode.get(node) ?? new Map<Pen, number>();
    this.#byNode.set(node, own);
    // Materials that differ only in their faces draw alike, and a curve should run on across them.
    const number =
      own.get(pen) ?? [...own].find(([other]) => drawAlike(pen, other))?.[1] ?? this.#add(makeNodePen(node, pen, SEEN));
    own.set(pen, number);
    return number;
  }

  /** The pen as it shows from behind a face whose opacity is a byte. An opaque face makes it a hidden line's pen. */
  behind(number: number, opacity: number): number {
    const key = 256 * number + opacity;
    const variant = this.#variants.get(key) ?? this.#add(dim(this.pens[number], opacity / 255));
    this.#variants.set(key, variant);
    return variant;
  }

  /** The pen for tangent lines, which are narrow and solid. */
  tangent(number: number): number {
    const { node, color, opacity, width } = this.pens[number];
    this.#tangents[number] ??= this.#add(
      makeNodePen(node, { color, opacity, width: NARROW_LINE * width, dash: [] }, SEEN_TANGENT),
    );
    return this.#tangents[number];
  }

  /** The pen in another colour, given as 0xrrggbbaa, whose alpha multiplies the pen's opacity. */
  tinted(number: number, rgba: number): number {
    const tints = this.#tints.get(number) ?? new Map<number, number>();
    const known = tints.get(rgba);
    if (known !== undefined) return known;
    const { node, opacity, width, dash, rank } = this.pens[number];
    const color = formatColor(rgba >>> 24, (rgba >>> 16) & 255, (rgba >>> 8) & 255);
    const tint = this.#add(makeNodePen(node, { color, opacity: (opacity * (rgba & 255)) / 255, width, dash }, rank));
    this.#tints.set(number, tints.set(rgba, tint));
    return tint;
  }

  #add(pen: NodePen): number {
    return this.pens.push(pen) - 1;
  }
}

function drawAlike(a: Pen, b: Pen): boolean {
  return a.color === b.color && a.opacity === b.opacity && a.width === b.width && `${a.dash}` === `${b.dash}`;
}

/** It copies the fields by hand, since an object spread takes longer than all else that is done for a small node. */
function makeNodePen(node: SceneNode, { color, opacity, width, dash }: Pen, rank: number): NodePen {
  return { node, color, opacity, width, dash, rank };
}

function dim({ node, color, opacity, width, dash, rank }: NodePen, cover: number): NodePen {
  if (cover < 1) return makeNodePen(node, { color, opacity: opacity * (1 - cover), width, dash }, VEILED + rank);
  return makeNodePen(node, hiddenPen({ color, opacity, width, dash }), HIDDEN);
}

/** What a pen's lines are drawn with where they are hidden, and the style has those dashed. */
export function hiddenPen({ color, opacity, width }: Pen): Pen {
  const dash = HIDDEN_DASH.map((length) => length * Math.max(1, width));
  return { color, opacity: opacity * HIDDEN_OPACITY, width: width * HIDDEN_WIDTH, dash };
}
