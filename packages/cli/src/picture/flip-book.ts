/**
 * SVG documents of one size as one that shows each in turn, for ever. They stand side by side on a strip that steps
 * along, so exactly one shows at any moment. Held still, as for a reader who wants less motion, it shows the first.
 */
export function flipBook(frames: readonly string[], seconds: number): string {
  const opening = frames[0].slice(0, frames[0].indexOf('>') + 1);
  const [width, height] = ['width', 'height'].map((name) => Number(opening.split(` ${name}="`)[1].split('"')[0]));
  const strip = frames.map((frame, i) => `<g transform="translate(${i * width})">\n${frame}</g>\n`);
  return `${opening}
<style>
@media (prefers-reduced-motion: no-preference) { .strip { animation: flip ${seconds}s steps(${frames.length}) infinite } }
@keyframes flip { to { transform: translateX(${-frames.length * width}px) } }
</style>
<svg width="${width}" height="${height}"><g class="strip">
${strip.join('')}</g></svg>
</svg>\n`;
}
