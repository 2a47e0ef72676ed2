// A draft's lines. Every edge that could be one gets a triangle, and the vertex shader collapses those that are no border,
// crease or silhouette from here. For an instance, `extra` has the width, a dash, a gap, and the opacity of its faces.
import type { Shader } from '../gl/programs';
import { INNER_BORDER, LINES_IN_ROW } from '../uploads/line-table';
import { CLIP_PLANES, INSTANCE } from './instance';

const varyings = (way: 'in' | 'out'): string => `
${way} vec4 vColor;
// Homogeneous, over the w of its image.
${way} vec4 vPoint;
// In pixels: along the line and across it, and then its length and its radius.
${way} vec4 vStroke;
// A dash, its period, and 1 if the line is nearer to level than to upright.
${way} vec3 vDash;`;

const VERTEX = `${INSTANCE}${varyings('out')}
uniform sampler2D table;
uniform vec4 eye;
uniform vec2 viewport;
// The length of a pixel where w is 1, and the pixels for each unit of a width.
uniform float pixelLength, pixelRatio;
uniform float creaseCosine;
// It multiplies the width of silhouettes and open borders. A negative width is for those alone.
uniform float outlineRatio;

// A face beside a line covers its rim unless the line is moved toward the eye, by its radius times that face's slope.
// The limit keeps lines from showing through thin walls.
const float LEAST_SLOPE = 1.0;
const float MOST_SLOPE = 3.0;

vec3 toEye(vec3 point) {
  return normalize(eye.xyz - eye.w * point);
}

float liftedDepth(vec3 point, float lift) {
  vec4 lifted = clip * vec4(point + toEye(point) * lift * pixelLength, 1.0);
  return lifted.w > 0.0 ? max(lifted.z / lifted.w, -1.0) : -1.0;
}

// Liang–Barsky: narrows a span of the segment to where a height is positive.
void narrow(inout vec2 span, float from, float to) {
  if (from < 0.0) span.x = max(span.x, to > 0.0 ? from / (from - to) : 2.0);
  else if (to < 0.0) span.y = min(span.y, from / (from - to));
}

vec4 colorOf(float rgb, float alpha) {
  return vec4((ivec3(rgb) >> ivec3(0, 8, 16)) & 255, alpha) / 255.0;
}

void main() {
  gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  int line = gl_VertexID / 3;
  ivec2 cell = ivec2(3 * (line & ${LINES_IN_ROW - 1}), line / ${LINES_IN_ROW});
  vec4 first = texelFetch(table, cell, 0);
  vec4 second = texelFetch(table, cell + ivec2(1, 0), 0);
  vec4 third = texelFetch(table, cell + ivec2(2, 0), 0);
  vec3 a = place(first.xyz);
  vec4 color = paint;
  float weight = max(extra.x, 0.0);
  float slope = LEAST_SLOPE;
  // Where the line is the rim of a face that is steeper than the limit, the way from it into that face.
  vec3 inward = vec3(0.0);
#ifdef ON_FACES
  vec3 one = turn(vec3(first.w, second.w, third.x));
  bool isOpen = third.yzw == vec3(0.0);
  bool isBorder = isOpen || third.y == ${INNER_BORDER}.0;
  vec3 other = isBorder ? one : turn(third.yzw);
  vec3 sight = toEye(a) * (dot(row0.xyz, cross(row1.xyz, row2.xyz)) < 0.0 ? -1.0 : 1.0);
  vec2 facing = vec2(dot(one, sight), dot(other, sight));
  if (!isBorder && dot(one, other) >= creaseCosine && facing.x > 0.0 == facing.y > 0.0) return;
  if (isOpen || facing.x > 0.0 != facing.y > 0.0) weight = abs(extra.x) * outlineRatio;
  if (max(facing.x, facing.y) <= 0.0) {
#ifdef CULLED
    return;
#endif
    if (!isBorder && extra.w < 1.0) color.a *= 1.0 - extra.w;
  }
  float cosine = min(facing.x > 0.0 ? facing.x : 1.0, facing.y > 0.0 ? facing.y : 1.0);
  slope = clamp(sqrt(max(0.0, 1.0 - cosine * cosine)) / cosine, LEAST_SLOPE, MOST_SLOPE);
  if (slope == MOST_SLOPE && (isBorder || facing.x > 0.0 != facing.y > 0.0))
    inward = vec4(cross(vec3(first.w, second.w, third.x), second.xyz - first.xyz), 0.0) * mat3x4(row0, row1, row2);
#endif
  vec3 b = place(second.xyz);
  float width = weight * pixelRatio;
  float radius = 0.5 * max(width, 1.0);
  float reach = radius + 0.5;
  vec4 from = clip * vec4(a, 1.0);
  vec4 to = clip * vec4(b, 1.0);
  vec2 span = vec2(0.0, 1.0);
  vec2 margin = 1.0 + 2.0 * reach / viewport;
  narrow(span, from.w + from.z, to.w + to.z);
  for (int k = 0; k < 2; k++) {
    narrow(span, margin[k] * from.w + from[k], margin[k] * to.w + to[k]);
    narrow(span, margin[k] * from.w - from[k], margin[k] * to.w - to[k]);
  }
  if (span.x > span.y) return;
  vec4 start = mix(from, to, span.x);
  vec4 end = mix(from, to, span.y);
  vec2 run = 0.5 * viewport * (end.xy / end.w - start.xy / start.w);
  float size = length(run);
  vec2 along = size > 1e-4 ? run / size : vec2(1.0, 0.0);

  // One triangle, twice as long and wide as the stroke, covers it with half the vertices of a quad. All that it
  // interpolates is linear in the picture, so it can be carried on past the ends.
  int corner = gl_VertexID - 3 * line;
  vec2 offset = corner == 2 ? vec2(2.0 * size + 3.0 * reach, 0.0) : vec2(-reach, (corner == 0 ? 2.0 : -2.0) * reach);
  float share = corner == 2 ? 2.0 : 0.0;
  vec3 head = mix(a, b, span.x);
  vec3 tail = mix(a, b, span.y);
  float depth = mix(liftedDepth(head, reach * slope * start.w), liftedDepth(tail, reach * slope * end.w), share);
  // Such a face would cover the inner half of the stroke and leave the rest ragged, so the stroke steps outward.
  vec2 across = vec2(-along.y, along.x);
  vec4 inner = clip * vec4(inward, 0.0);
  float aside = -radius * sign(dot(across, viewport * (inner.xy - inner.w * start.xy / start.w)));
  vec2 shift = 2.0 * (offset.x * along + (offset.y + aside) * across) / viewport;
  gl_Position = vec4(start.xy / start.w + shift, depth, 1.0);
#ifdef TINTED
  color *= mix(colorOf(third.x, third.y), colorOf(third.z, third.w), mix(span.x, span.y, share));
#endif
  vColor = vec4(color.rgb, color.a * min(width, 1.0));
  vPoint = mix(vec4(head, 1.0) / start.w, vec4(tail, 1.0) / end.w, share);
  vStroke = vec4(offset, size, radius);
  vDash = vec3(vec2(max(extra.y, extra.x), extra.y + extra.z) * pixelRatio, abs(along.x) > abs(along.y));
}`;

const FRAGMENT = `${varyings('in')}${CLIP_PLANES}
out vec4 result;

void main() {
  clipByPlanes(vPoint);
  // Dashes are measured on the picture, so that they run on from one short edge to the next.
  if (vDash.y > 0.0 && mod(vDash.z > 0.5 ? gl_FragCoord.x : gl_FragCoord.y, vDash.y) > vDash.x) discard;
  float beyond = max(0.0, max(-vStroke.x, vStroke.x - vStroke.z));
  result = vec4(vColor.rgb, 1.0) * vColor.a * clamp(vStroke.w + 0.5 - length(vec2(beyond, vStroke.y)), 0.0, 1.0);
}`;

export const LINES: Shader = { vertex: VERTEX, fragment: FRAGMENT };
