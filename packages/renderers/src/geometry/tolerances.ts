// Lengths in the picture, in pixels. The three that can move a line add up, with the 0.007 that SVG's two
// decimals cost, to less than the 0.05 px that is promised.

export { SPECK } from '@viewplane/core/internal';

/** Ends within one cell of this size are joined. */
export const JOINT = 0.005;

/** How far a polyline may stray from a point that it drops as being in line. */
export const STRAIGHT = 0.01;

/** A thinner fill is left out. Rounding in a model's coordinates leaves such hairs wherever two faces touch. */
export const HAIR = 0.002;

/** A steep face whose image is thinner is a step in depth, and gets a line, whichever way it is turned. */
export const THIN_WALL = 0.1;

/** A line this near to a face's edge runs on the edge. It is hidden only where faces cover it this far to both sides. */
export const ON_EDGE = 1e-4;

/** A thinner shape is made by rounding alone, and covers nothing. */
export const SLIVER = 1e-7;
