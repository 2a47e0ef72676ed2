import type { EdgeFinder, Projection, Renderer } from '@viewplane/core';
import type { Warning } from '@viewplane/io';
import type { ViewName } from '@viewplane/projections';
import type { LookName, RendererFactory } from '@viewplane/renderers';

/** The element's attributes, by the names of their properties. Reading one gives its text, or a plugin's value. */
export interface ViewplaneViewerAttributes {
  /** The URL of a model, in any format that `load` reads. */
  src?: string | null;
  /** What the model is, for those who cannot see it. */
  alt?: string | null;
  /** The URL of an image to show until the first picture. */
  poster?: string | null;
  /** For STEP and IGES: the URL of the folder where occt-import-js is served. */
  occt?: string | null;
  /** A `lazy` one, the default, waits until it is near the screen. */
  loading?: 'lazy' | 'eager' | null;
  /** Such as `orthographic` or `cabinet:phi=30`. The property also takes a plugin's projection. */
  projection?: string | Projection | null;
  view?: ViewName | null;
  /** `y`, `z`, or such as `0,1,0`. By default it is the custom of the model's format. */
  up?: string | null;
  /** A whole style, which the other attributes then change. */
  look?: LookName | null;
  fill?: 'smooth' | 'flat' | 'unlit' | 'none' | null;
  edges?: 'surface' | 'feature' | 'all' | 'none' | EdgeFinder | null;
  /** The style's `hidden`, which is a name that HTML has taken. */
  hiddenLines?: 'remove' | 'dashed' | 'show' | null;
  crease?: number | string | null;
  background?: string | null;
  lineColor?: string | null;
  lineWidth?: number | string | null;
  outlineWidth?: number | string | null;
  /** On the model, and on a ground under it. */
  shadows?: boolean | string | null;
  /** `auto` is WebGL on a real GPU, and otherwise a canvas. The property also takes a plugin's, or any renderer. */
  backEnd?: 'auto' | 'canvas' | 'svg' | 'webgl' | 'terminal' | RendererFactory | Renderer | null;
  /** Such as `x`, `y=10` or `z=40%,flip`. Semicolons part several planes. */
  section?: string | null;
  /** The factor of an exploded view. */
  explode?: number | string | null;
  /** Turns the model until it is touched. A number is the seconds for each turn. */
  turntable?: boolean | number | string | null;
  /** Loops one of the model's clips: by name, by number from 0, or else the first. */
  clip?: boolean | number | string | null;
}

/** None of these bubbles. */
export interface ViewplaneViewerEvents {
  /** A model is in the `viewer`, and has been drawn unless it is out of sight. */
  load: Event;
  /** In bytes of the model's file. */
  progress: ProgressEvent;
  /** A file, an attribute or a picture was bad. The element shows the same message. */
  error: ErrorEvent;
  /** Something was left out, or a worker failed. Unless its default is prevented, it goes to the console. */
  warning: CustomEvent<Warning>;
}
