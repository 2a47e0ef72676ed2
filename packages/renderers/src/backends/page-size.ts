import type { PictureSize } from '@viewplane/core';

/** In CSS pixels: the canvas's content box, or its natural size while it is not laid out. */
export function measure(canvas: HTMLCanvasElement): PictureSize {
  const style = canvas.ownerDocument.defaultView?.getComputedStyle(canvas);
  const padding = (...sides: (string | undefined)[]): number =>
    sides.reduce((sum, side) => sum + (Number.parseFloat(side ?? '') || 0), 0);
  const width = canvas.clientWidth - padding(style?.paddingLeft, style?.paddingRight);
  const height = canvas.clientHeight - padding(style?.paddingTop, style?.paddingBottom);
  return width >= 1 && height >= 1 ? { width, height } : naturalSize(canvas);
}

/** The size that the canvas takes where no CSS gives it one. */
export function naturalSize(canvas: HTMLCanvasElement): PictureSize {
  const held = canvas.style.containIntrinsicSize?.match(/[\d.]+/g)?.map(Number);
  const [width, height = width] = held ?? [canvas.width, canvas.height];
  return { width: width || 1, height: height || 1 };
}

/**
 * A canvas's natural size follows its pixels, so on a sharp screen it would grow with every frame. This holds it
 * still. Setting a CSS width would do that too, but would overrule the page's own, such as `width: 100%`.
 */
export function holdNaturalSize(canvas: HTMLCanvasElement, { width, height }: PictureSize): void {
  const { style } = canvas;
  if (!('containIntrinsicSize' in style)) {
    const old: CSSStyleDeclaration = style;
    old.width ||= `${width}px`;
    old.height ||= `${height}px`;
    return;
  }
  style.contain = 'size';
  style.containIntrinsicSize = `${width}px ${height}px`;
  // Under `height: auto`, the shape would otherwise drift with the rounding of the pixels.
  if (canvas.ownerDocument.defaultView?.getComputedStyle(canvas).aspectRatio.startsWith('auto'))
    style.aspectRatio = `auto ${width} / ${height}`;
}

/** Where the program has set `width` or `height` since they were `last`, that is the natural size, as on any canvas. */
export function followAttributes(canvas: HTMLCanvasElement, last: PictureSize | undefined): void {
  if (!last || (canvas.width === last.width && canvas.height === last.height)) return;
  const natural = naturalSize(canvas);
  holdNaturalSize(canvas, {
    width: canvas.width === last.width ? natural.width : canvas.width,
    height: canvas.height === last.height ? natural.height : canvas.height,
  });
}
