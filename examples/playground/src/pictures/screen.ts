import type { PictureSize, StyleOptions } from 'viewplane';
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

export const STYLE_KEYS = ['fill', 'edges', 'hidden', 'crease', 'lineWidth', 'paper'] as const;

export function styleOf({ fill, edges, hidden, crease, lineWidth, paper }: State): StyleOptions {
  return { fill, edges, hidden, crease, lineWidth, background: PAPERS[paper] };
}
