import { formatColor, type SceneNode } from '@viewplane/core';
import { OPAQUE } from '../../shading/opacity';
import type { Pen } from '../../shading/palette';
import type { LineKind } from '../drawing';

/** A pen, the node that it draws for, and the kind of line that it draws. */
export interface NodePen extends Pen {
  readonly node: SceneNode;
  readonly kind: LineKind;
  /** Where lines coincide, the lowest rank is drawn. */
  readonly rank: number;
}

// The ranks. Behind glass, a seen line's rank grows by `VEILED`.
const SEEN_WEIGHTED = 0;
const SEEN = 1;
const SEEN_TANGENT = 2;
const VEILED = 3;
export const HIDDEN = 6;

export function isTangent({ kind }: NodePen): boolean {
  return kind === 'tangent';
}

export function isWeighted({ rank }: NodePen): boolean {
  return rank === SEEN_WEIGHTED || rank === SEEN_WEIGHTED + VEILED;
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
  /** For each pen, the one that stands for all whose lines it joins. */
  readonly strokes: number[] = [];
  /** For each pen, the one that it was made from by `ofKind`, or else itself. */
  readonly #plain: number[] = [];
  readonly #byNode = new Map<SceneNode, Map<Pen, number>>();
  readonly #variants = new Map<number, number>();
  readonly #kinds = new Map<LineKind, number[]>();
  readonly #lightBorders: number[] = [];
  readonly #tints = new Map<number, Map<number, number>>();

  /** It draws lines of the kind `edge`. */
  numberOf(node: SceneNode, pen: Pen): number {
    const own = this.#byNode.get(node) ?? new Map<Pen, number>();
    this.#byNode.set(node, own);
    // Materials that differ only in their faces draw alike, and a curve should run on across them.
    const number =
      own.get(pen) ??
      [...own].find(([other]) => drawAlike(pen, other))?.[1] ??
      this.#add(makeNodePen(node, pen, 'edge', SEEN));
    own.set(pen, number);
    return number;
  }

  /** The pen for one kind of line, given one from `numberOf` or `tinted`. */
  ofKind(number: number, kind: LineKind): number {
    if (kind === 'edge') return number;
    let known = this.#kinds.get(kind);
    if (!known) {
      known = [];
      this.#kinds.set(kind, known);
    }
    known[number] ??= this.#addKind(number, kind);
    return known[number];
  }

  /** What draws a weighted pen's line where depth does not jump across it. */
  lightened(number: number): number {
    const plain = this.#plain[number];
    const { node, kind } = this.pens[number];
    if (kind !== 'border') return this.ofKind(plain, 'crease');
    this.#lightBorders[plain] ??= this.#add(makeNodePen(node, this.pens[plain], kind, SEEN), undefined, plain);
    return this.#lightBorders[plain];
  }

  /** The pen as it shows from behind a face whose opacity is a byte. An opaque face makes it a hidden line's pen. */
  behind(number: number, opacity: number): number {
    const key = 256 * number + opacity;
    const known = this.#variants.get(key);
    if (known !== undefined) return known;
    const { node, color, opacity: own, width, dash, kind, rank } = this.pens[number];
    // Hidden lines have one weight, and their dashes run on through every kind.
    const lead = opacity === OPAQUE ? this.#plain[number] : this.strokes[number];
    const stroke = lead === number ? undefined : this.behind(lead, opacity);
    const variant = this.#add(
      opacity === OPAQUE
        ? makeNodePen(node, hiddenPen(this.pens[lead]), kind, HIDDEN)
        : makeNodePen(node, { color, opacity: own * (1 - opacity / 255), width, dash }, kind, VEILED + rank),
      stroke,
    );
    this.#variants.set(key, variant);
    return variant;
  }

  /** The pen in another colour, given as 0xrrggbbaa, whose alpha multiplies the pen's opacity. */
  tinted(number: number, rgba: number): number {
    const tints = this.#tints.get(number) ?? new Map<number, number>();
    const known = tints.get(rgba);
    if (known !== undefined) return known;
    const { node, opacity, width, dash, kind, rank } = this.pens[number];
    const color = formatColor(rgba >>> 24, (rgba >>> 16) & 255, (rgba >>> 8) & 255);
    const pen = { color, opacity: (opacity * (rgba & 255)) / 255, width, dash };
    const tint = this.#add(makeNodePen(node, pen, kind, rank));
    this.#tints.set(number, tints.set(rgba, tint));
    return tint;
  }

  #addKind(number: number, kind: LineKind): number {
    const pen = this.pens[number];
    const { node, color, opacity, width, dash, outlineWidth } = pen;
    if (kind === 'tangent')
      return this.#add(makeNodePen(node, { color, opacity, width: NARROW_LINE * width, dash: [] }, kind, SEEN_TANGENT));
    if (outlineWidth === undefined) return this.#add(makeNodePen(node, pen, kind, SEEN), number, number);
    const weighted =
      kind === 'silhouette' || kind === 'border'
        ? makeNodePen(node, { color, opacity, width: outlineWidth, dash }, kind, SEEN_WEIGHTED)
        : makeNodePen(node, pen, kind, SEEN);
    return this.#add(weighted, undefined, number);
  }

  #add(pen: NodePen, stroke = this.pens.length, plain = this.pens.length): number {
    this.strokes.push(stroke);
    this.#plain.push(plain);
    return this.pens.push(pen) - 1;
  }
}

function drawAlike(a: Pen, b: Pen): boolean {
  const isAsWide = a.width === b.width && a.outlineWidth === b.outlineWidth;
  return a.color === b.color && a.opacity === b.opacity && isAsWide && `${a.dash}` === `${b.dash}`;
}

/** It copies the fields by hand, since an object spread takes longer than all else that is done for a small node. */
function makeNodePen(node: SceneNode, pen: Pen, kind: LineKind, rank: number): NodePen {
  const { color, opacity, width, dash, outlineWidth } = pen;
  return { node, color, opacity, width, dash, outlineWidth, kind, rank };
}

/** What a pen's lines are drawn with where they are hidden, and the style has those dashed. */
export function hiddenPen({ color, opacity, width }: Pen): Pen {
  const dash = HIDDEN_DASH.map((length) => length * Math.max(1, width));
  return { color, opacity: opacity * HIDDEN_OPACITY, width: width * HIDDEN_WIDTH, dash };
}
