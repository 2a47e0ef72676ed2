import { type Screen, styleOf } from './screen';

export function svgScreen(): Screen {
  return {
    title: 'SVG',
    output: (state, size) => ({ kind: 'svg', options: { ...size, ...styleOf(state) } }),
    describe: (text: string) => `${Math.ceil(text.length / 1000).toLocaleString('en')} kB`,
  };
}
