import type { Shader } from '../gl/programs';
import { faceShader } from './faces';

/**
 * One of five passes, which `passes/exact-faces.ts` explains: NEAREST, RANKED, PEEL, LAYER or REMAINDER. Depth is linear
 * and in a float, so it is as fine near the eye as far from it.
 */
export const EXACT_FACES: Shader = /* @__PURE__ */ faceShader(`
uniform mat4 clip;
uniform vec2 viewport;
uniform vec4 depthRow;
uniform float faceCount;
uniform sampler2D opaqueDepth, opaqueRank, lastLayer, thisLayer;

// Faces are coplanar within this share of their depth, which is float32's noise, and this many pixels of their slope.
const float NOISE = 2e-6;
const float SLOPE = 0.005;

float at(sampler2D depths) {
  return texelFetch(depths, ivec2(gl_FragCoord.xy), 0).r;
}

// A GPU snaps corners to a grid, which tilts every triangle in its own way and makes coplanar ones fight. The
// interpolated point is still in the true plane, only beside the sight line, so a Newton step takes it there.
float trueDepth(out float tolerance) {
  vec4 point = vec4(vPoint, 1.0);
  vec4 projected = clip * point;
  vec2 miss = gl_FragCoord.xy - (0.5 + 0.5 * projected.xy / projected.w) * viewport;
  mat2 jacobian = mat2(1.0) - mat2(dFdx(miss), dFdy(miss));
  float depth = dot(depthRow, point);
  vec2 slope = vec2(dFdx(depth), dFdy(depth));
  tolerance = NOISE * depth + SLOPE * length(slope);
  if (abs(determinant(jacobian)) > 1e-6) depth += dot(slope, clamp(inverse(jacobian) * miss, -0.5, 0.5));
  return clamp(depth, 0.0, 1.0);
}

void main() {
  result = shade();
  float tolerance;
  float depth = trueDepth(tolerance);
  clipByPlanes(vec4(vPoint, 1.0));
  // Of coplanar faces a front beats a back, then the later node wins, and then the later face.
  float rank = (gl_FrontFacing ? 0.5 : 0.0) + 0.5 * vOrder / faceCount;
#if defined(NEAREST)
  gl_FragDepth = depth;
#elif defined(RANKED)
  if (depth - tolerance > at(opaqueDepth)) discard;
  gl_FragDepth = rank;
#else
  float behind = depth - at(opaqueDepth);
  if (result.a == 0.0 || behind > tolerance || (behind > -tolerance && rank < at(opaqueRank))) discard;
  // This puts a back face in the layer after that of the fronts that it is coplanar with.
  if (!gl_FrontFacing) depth += 3.0 * tolerance;
  if (depth - tolerance <= at(lastLayer)) discard;
#if defined(PEEL)
  gl_FragDepth = depth;
#elif defined(LAYER)
  if (depth - tolerance > at(thisLayer)) discard;
#endif
#endif
}`);
