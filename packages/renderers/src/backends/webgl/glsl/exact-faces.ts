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

// A GPU snaps corners to a grid, which tilts every triangle in its own way: coplanar ones fight, and a floor that runs to
// the horizon rises. The interpolated point is still in the true plane, only beside the sight line. Over a plane both
// depth / w and 1 / w are linear in the picture, so their derivatives carry it there.
float trueDepth(out float tolerance) {
  vec4 point = vec4(vPoint, 1.0);
  vec4 projected = clip * point;
  vec2 miss = gl_FragCoord.xy - (0.5 + 0.5 * projected.xy / projected.w) * viewport;
  mat2 jacobian = mat2(1.0) - mat2(dFdx(miss), dFdy(miss));
  float depth = dot(depthRow, point);
  vec2 linear = vec2(depth, 1.0) / projected.w;
  mat2 slopes = mat2(dFdx(linear), dFdy(linear));
  tolerance = NOISE * depth + SLOPE * length(vec2(dFdx(depth), dFdy(depth)));
  // A face that is all but edge-on would be carried far beyond its own corners.
  float limit = 0.5 + 2.0 * length(miss);
  if (abs(determinant(jacobian)) > 1e-6) linear += slopes * clamp(inverse(jacobian) * miss, -limit, limit);
  return linear.y > 0.0 ? clamp(linear.x / linear.y, 0.0, 1.0) : depth;
}

void main() {
  result = shade();
  float tolerance;
  float depth = trueDepth(tolerance);
  clipByPlanes(vec4(vPoint, 1.0));
  // Of coplanar faces a front beats a back, then the later node wins, and then the later face.
  float rank = (gl_FrontFacing ? 0.5 : 0.0) + 0.5 * vOrder / faceCount;
#ifdef GROUND
  rank = -1.0;
#endif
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
