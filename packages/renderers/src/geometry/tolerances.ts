// Lengths in the picture, in pixels. `SPECK`, `JOINT` and `STRAIGHT` can each move a line. With the 0.007 that SVG's
// two decimals cost, they add up to less than the 0.05 px that is promised.

export { SPECK } from '@viewplane/core/internal';

/** Ends within one cell of this size are joined. */
export const JOINT = 0.005;

/** How far a polyline may stray from a point that it drops as being in line. */
export const STRAIGHT = 0.01;

/** A thinner fill is left out. Rounding in a model's coordinates leaves such hairs wherever two faces touch. */
export const HAIR = 0.002;

/** A steep face whose image is thinner is a step in depth, and gets a line, whichever way it is turned. */
export const THIN_WALL = 0.1;

/**
 * A line this near to a face's edge runs on the edge. It is hidden only where faces cover it this far to both sides.
 */
export const ON_EDGE = 1e-4;

/** A thinner shape is made by rounding alone, and covers nothing. */
export const SLIVER = 1e-7;

/** A corner this near to an edge lies on it. Welding moves the corner and the edge by up to `ON_EDGE` each. */
export const COLLINEAR = 2 * ON_EDGE;

/** A shorter piece of a fill's outline is the end of a `HAIR` that was left out, and not a true outline. */
export const NICK = 0.1;

// Lengths under a curved projection, in pixels of the picture.

/** How far a chord may be from the curve that it stands for, at the three points where that is tested. */
export const CHORD_SAG = 0.06;

/** How far an interpolated view ray may land from its pixel. Where it would land further, each ray is solved. */
export const RAY_ERROR = 0.015;

/** Where two directions beside a pole land further apart than this, the projection spreads the pole into a line. */
export const POLE_SPREAD = 0.05;

// Lengths in the pixels of an octant, which are finer than those of the picture.

/** How far an octant sees past its borders, so that both sides see what lies on one, whichever way it rounds. */
export const GUARD_BAND = ON_EDGE / 5;

/** How far the polygon that stands for the rim of a domain may be from the true circle. */
export const RIM_SAG = 0.07;

/**
 * How far the domain keeps from a pole, or from straight behind. A projection may spread such a point into a whole
 * line, and a ring that is clipped just short of it follows that line.
 */
export const POLE_CLEARANCE = 0.02;

// Shares and ratios.

/** Of an octant's side. Moving a direction this far in keeps it on its own side of a cut in the projection. */
export const BORDER_NUDGE = 1e-12;

/** Of an octant's side. Samples keep this far from a pole or the domain's border, where a formula may be singular. */
export const SINGULAR_MARGIN = 1e-6;

/** Of a segment. Two faces that share an edge agree to within this on where the segment crosses that edge. */
export const SAME_CROSSING = 1e-9;

/** Segments whose directions differ by more than this slope cross, and do not overlap, however short they are. */
export const CROSSING_SLOPE = 0.1;

/** A triangle whose nearness is greater by this factor is in front, with no need to test for a tie. */
export const CLEARLY_NEARER = 1.001;

/** Of a nearness. Two triangles that agree to within this are coplanar, with no need to test for a tie. */
export const CLEARLY_COPLANAR = 1e-10;

/** Shifts a grid off the round numbers where aligned scenes put their points and edges. It is 2 − the golden ratio. */
export const OFF_ROUND = 0.3819660112501051;

/**
 * However thin a facet looks, it is grazing only if the sine between it and the sight line is below this, times its
 * share of the mesh's length. Among the many small facets of a scan some are always steep by chance, and are no steps.
 */
export const STEEP = 1e-3;

/** Normals this near to the face's change no channel by a whole step. */
export const FLAT_COSINE = 1 - 1e-6;

/** A placement that differs by less than this share has not moved: turning a whole model leaves such a residue. */
export const UNMOVED = 1e-12;

/** A matrix whose axes span less than this share of their box has flattened its mesh, and is not inverted. */
export const FLATTENED = 1e-6;

/** Of a triangle, in barycentric coordinates. A shadow's edge that is this near to its side runs along that side. */
export const ALONG_SIDE = 1e-9;

/** The sine of the least slant at which light may meet a face. Below it, a shadow's place on the face is noise. */
export const LEAST_SLANT = 1e-6;

/** A line whose near end has this share of the far end's w goes through the eye, and its image is a point. */
export const THROUGH_EYE = 1e-13;
