/**
 * Two things touch when they are nearer than this share of the mesh's size. Exporters write six decimals or
 * float32, so a line that was meant to lie in a face misses it by about this much.
 */
export const CONTACT = 1e-6;

/** A gap between two borders is a crack up to this share of the mesh's size, or two steps of its rounding. */
export const CRACK = 1e-5;

/** The error that a few float64 operations leave, as a share of the largest number in them. */
export const ROUNDING = 2e-15;

/** Directions are the same when the sine between them is below this. It absorbs rounding and no real angle. */
export const PARALLEL = 1e-10;

/** In pixels. Finer detail is noise: a shorter gap in a line is closed, and nearer lines or faces are in one place. */
export const SPECK = 0.02;
