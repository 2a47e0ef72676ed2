import { formatColor, type Label, type Marker, type Pixels, parseColor, type Vec2 } from '@viewplane/core';
import { drawingMetrics, Painter } from '../../../pipeline';
import { newCanvas } from '../../any-canvas';
import { fillLabels, measureLabel } from '../../fill-labels';

/** A label or a marker as an image. */
export interface SpritePixels {
  readonly pixels: Pixels;
  /** Where the node's own point lies in it. */
  readonly origin: Vec2;
}

/** What sets the pixels of a label or a marker, besides the node itself. */
export interface SpriteStyle {
  readonly pixelRatio: number;
  readonly plainInk: string;
}

/** Equal for nodes that look the same. */
export function spriteKey(node: Label | Marker, { pixelRatio, plainInk }: SpriteStyle): string {
  const content = node.kind === 'label' ? `${node.align} ${node.text}` : node.shape;
  return `${node.size * pixelRatio} ${node.color ?? plainInk} ${content}`;
}

/** Paints sprites, and cuts off any that would be longer than a texture can be. */
export class SpritePainter {
  readonly #longestSide: number;
  readonly #painter = new Painter();
  #context?: CanvasRenderingContext2D;

  constructor(longestSide: number) {
    this.#longestSide = longestSide;
  }

  paint(node: Label | Marker, { pixelRatio, plainInk }: SpriteStyle): SpritePixels {
    const [red, green, blue, alpha] = parseColor(node.color ?? plainInk);
    const ink = { color: formatColor(red, green, blue), opacity: alpha / 255, size: node.size * pixelRatio };
    if (node.kind === 'marker') {
      const half = this.#halfOf(ink.size + 2);
      const pixels = { width: 2 * half, height: 2 * half, data: new Uint8ClampedArray(16 * half * half) };
      this.#painter.paint(pixels, [{ ...ink, x: half, y: half, shape: node.shape }]);
      return { pixels, origin: [half, half] };
    }
    this.#context ??= (newCanvas() as HTMLCanvasElement).getContext('2d', { willReadFrequently: true }) ?? undefined;
    const context = this.#context as CanvasRenderingContext2D;
    const label = { ...ink, text: node.text, align: node.align };
    // Accents and swashes reach past the em box, so there is half a size to spare on every side.
    const length = measureLabel(context, label);
    const [width, height] = [length + ink.size, 2 * ink.size].map((side) => 2 * this.#halfOf(side));
    const margin = Math.min(ink.size, width) / 2;
    const x = Math.round(margin + drawingMetrics.shareBefore[node.align] * Math.min(length, width - 2 * margin));
    Object.assign(context.canvas, { width, height });
    fillLabels(context, [{ ...label, x, y: height / 2 }]);
    return { pixels: context.getImageData(0, 0, width, height), origin: [x, height / 2] };
  }

  #halfOf(side: number): number {
    return Math.max(1, Math.ceil(Math.min(side, this.#longestSide) / 2));
  }
}
