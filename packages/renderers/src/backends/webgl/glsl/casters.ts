import type { Shader } from '../gl/programs';
import { faceShader } from './faces';

/** Writes a linear depth, and as its colour a face's opacity. Glass is pushed back, so a pane on a floor is not on it. */
export const CASTERS: Shader = /* @__PURE__ */ faceShader(`
uniform vec4 depthRow;

void main() {
  result = shade();
  clipByPlanes(vec4(vPoint, 1.0));
  gl_FragDepth = dot(depthRow, vec4(vPoint, 1.0));
#ifdef SHADED
  gl_FragDepth += 1e-5;
#endif
}`);
