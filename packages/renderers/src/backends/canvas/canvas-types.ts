/** What an HTML canvas, an OffscreenCanvas and the canvas of @napi-rs/canvas have in common. */
export interface CanvasLike {
  width: number;
  height: number;
  getContext(type: '2d'): unknown;
}

/** An HTML canvas where the program has the DOM's types. Naming that type would force them on every program. */
export type DefaultCanvas = typeof globalThis extends { HTMLCanvasElement: { prototype: infer C extends CanvasLike } }
  ? C
  : CanvasLike;
