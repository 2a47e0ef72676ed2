/**
 * Arranges for one frame, later and never at once, and gives it the time in milliseconds.
 * Returns a function that calls it off.
 */
export type ViewerScheduler = (frame: (time: number) => void) => () => void;

/** In milliseconds. */
export const USUAL_FRAME = 1000 / 60;

/** The display's frames where there are any, and a timer elsewhere. */
export const nextFrame: ViewerScheduler = (frame) => {
  if (typeof requestAnimationFrame === 'function') {
    const request = requestAnimationFrame(frame);
    return () => cancelAnimationFrame(request);
  }
  // Like a display's, the frames keep to a beat, so the time that one takes is not added to the wait for the next.
  const timer = setTimeout(() => frame(performance.now()), USUAL_FRAME - (performance.now() % USUAL_FRAME));
  return () => clearTimeout(timer);
};
