import { looks, type PictureSize, type StyleOptions } from 'viewplane';
import type { State } from '../store';
import type { Output } from './back-ends';

/** What differs between the panes: which back-end to ask for, and how to show what comes back. */
export interface Screen {
  readonly title: string;
  /** Sets options that only this back-end has. */
  readonly control?: HTMLElement;
  output(state: State, size: PictureSize): Output;
  /** A few words about a full picture. */
  describe(picture: unknown): string;
  /** For a picture that a Viewer cannot show by itself. */
  readonly element?: HTMLElement;
  show?(picture: unknown): void;
}

export const PAPERS = { light: '#fdfcf9', dark: '#1c1f26', none: 'transparent' };

export const STYLE_KEYS = ['look', 'fill', 'edges', 'hidden', 'crease', 'lineWidth', 'paper'] as const;

/** Takes a renderer back from any look to its defaults. */
export const NO_LOOK: StyleOptions = Object.fromEntries(
  [...Object.values(looks).flatMap(Object.keys), 'hidden', 'crease'].map((key) => [key, undefined]),
);

export function styleOf({ look, fill, edges, hidden, crease, lineWidth, paper }: State): StyleOptions {
  return look !== 'custom' ? looks[look] : { fill, edges, hidden, crease, lineWidth, background: PAPERS[paper] };
}
