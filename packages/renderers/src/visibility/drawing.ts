import type { LabelAlign, MarkerShape, SceneNode } from '@viewplane/core';

/**
 * A picture as plain data, in pixels from the top left, with nothing hidden left in it and nothing outside it.
 * Paint the background, the fills, the hidden lines, the visible lines, the markers and the labels, in that order.
 */
export interface Drawing {
  width: number;
  height: number;
  /** On paper, where every coordinate and size is in mm, not in pixels. */
  unit?: 'mm';
  /** Where it measures true on paper: such as `2:1`. */
  scale?: string;
  /** `#rrggbb` or `#rrggbbaa`, or null for none. */
  background: string | null;
  fills: DrawingFill[];
  /** `hidden` has lines only where the style asks for them to be dashed. */
  lines: { visible: DrawingLine[]; hidden: DrawingLine[] };
  markers: DrawingMarker[];
  labels: DrawingLabel[];
}

/** What a line or a label is for, where it is no plain edge or label of the scene. Later releases may add roles. */
export type DrawingRole =
  'hatch' | 'shading' | 'center-line' | 'cutting-plane' | 'dimension' | 'caption' | 'border' | 'tangent';

export interface DrawingItem {
  node: SceneNode;
  role?: DrawingRole;
  /** `#rrggbb`. */
  color: string;
  /** From 0 to 1. */
  opacity: number;
}

/** All that shows of one node in one colour. */
export interface DrawingFill extends DrawingItem {
  /** Closed outlines, each as flat x and y. Holes wind the other way, so either fill rule works. */
  rings: number[][];
  /**
   * Fills in one layer never overlap. The opaque ones are layer 0, and translucent layers follow from back to front.
   */
  layer: number;
  /**
   * Polylines along borders with other fills of the same layer and opacity, where anti-aliasing would let a hairline
   * of the background through. Stroke them in the fill's colour, 1.75 px wide with round ends, before any of those
   * fills. Where they are translucent, paint seams and fills opaque on a surface of their own, and then blend that.
   */
  seams: number[][];
}

/**
 * Why a line of the scene is drawn. A crease with the surface on only one side of it in the picture is a `silhouette`.
 * `own` is one of `mesh.edges`, and `edge` is any other. Later releases may add kinds.
 */
export type LineKind =
  'silhouette' | 'border' | 'crease' | 'tangent' | 'material' | 'intersection' | 'suggestive' | 'own' | 'edge';

export interface DrawingLine extends DrawingItem {
  /**
   * Every line of the scene has one, and any other has a `role`. Under an `outlineWidth` a visible line is of one kind
   * throughout. Otherwise it runs on from one kind to the next, and this is the kind of most of its length.
   */
  kind?: LineKind;
  /** True where an `outlineWidth` has set its width apart from that of other lines. */
  weighted?: boolean;
  /** Flat x and y. A closed line ends with its first point. */
  points: number[];
  width: number;
  /** Lengths of dashes and gaps in turn. It is empty for a solid line. */
  dash: readonly number[];
}

export interface DrawingMarker extends DrawingItem {
  /** The centre. */
  x: number;
  y: number;
  shape: MarkerShape;
  /** The width. */
  size: number;
}

export interface DrawingLabel extends DrawingItem {
  /** The point that `align` refers to, halfway up the text. */
  x: number;
  y: number;
  /** As the user gave it: a back-end must escape it. */
  text: string;
  align: LabelAlign;
  /** The font size. */
  size: number;
}

/** On paper, the engine's pixels for each mm. It moves no line by more than 0.05 of a pixel, which is then 0.005 mm. */
export const RESOLUTION = 10;
