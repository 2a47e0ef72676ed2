import type { ChosenStyle } from './back-ends/back-end';
import type { Choices } from './choices';

/** Lines with nothing behind them are the colour of the page's text, so that they show on a dark page. */
export function followsTextColor({ fill, background, look, lineColor }: Choices): boolean {
  return fill === 'none' && !background && !look && !lineColor;
}

/** Those of an element's choices that are a renderer's options. */
export function styleOf(choices: Choices, host: HTMLElement): ChosenStyle {
  const { look, fill, edges, hiddenLines: hidden, crease, background, lineWidth, outlineWidth, shadows } = choices;
  const lineColor = followsTextColor(choices) ? textColorOf(host) : choices.lineColor;
  return { look, fill, edges, hidden, crease, background, lineColor, lineWidth, outlineWidth, shadows };
}

/** A computed colour keeps its own space, such as `oklch`, which renderers do not read. A canvas converts it. */
function textColorOf(host: HTMLElement): string {
  const { color } = getComputedStyle(host);
  if (color.startsWith('rgb')) return color;
  const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${alpha / 255})`;
}
