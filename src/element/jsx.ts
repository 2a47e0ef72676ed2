import type { SceneNode } from '@viewplane/core';
import type { LoadOptions } from '@viewplane/io';
import type { ViewplaneViewerAttributes, ViewplaneViewerEvents } from './public-types';
import type { ViewplaneViewer } from './viewplane-viewer';

/** What `<viewplane-viewer>` takes in JSX, beside what any element does. */
export type ViewplaneViewerProps = ViewplaneViewerAttributes & {
  scene?: SceneNode | null;
  loadOptions?: LoadOptions;
} & {
  [Type in keyof ViewplaneViewerEvents as `on${Type}`]?: (
    event: ViewplaneViewerEvents[Type] & { target: ViewplaneViewer },
  ) => void;
};

/** A framework's props for a `div`. Found so, they need no import of types that a program may not have. */
type CommonProps<Elements> = Elements extends { div: infer Props } ? Omit<Props, 'ref'> : unknown;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'viewplane-viewer': CommonProps<this> &
        ViewplaneViewerProps & {
          ref?: { current: ViewplaneViewer | null } | ((element: ViewplaneViewer | null) => void);
        };
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'viewplane-viewer': ViewplaneViewer;
  }
}
