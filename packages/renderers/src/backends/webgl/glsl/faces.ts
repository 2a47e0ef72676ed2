// Shades faces as `projected/shader.ts` does. For an instance, `extra` has its opacity, the number of faces before its
// own in the frame, and −1 if it is mirrored or else 1.
import type { Shader } from '../gl/programs';
import { CLIP_PLANES, INSTANCE } from './instance';
import { SHADOWS } from './shadows';

const SWITCHES = `
#if defined(TEXTURED) || defined(EMISSIVE_TEXTURED)
#define HAS_UVS
#endif
#ifdef IGNORES_LIGHT
#undef FLAT
#undef SMOOTH
#endif
#if defined(GLOSSY) && (defined(FLAT) || defined(SMOOTH))
#define GLEAMS
#endif`;

const LIGHTS = `
uniform vec3 ambient;
#if SUNS > 0
uniform vec3 suns[2 * SUNS];
#endif
#if LAMPS > 0
uniform vec4 lamps[2 * LAMPS];
#endif
#ifdef BANDS
uniform vec3 peak;

float shareOfPeak(vec3 light) {
  const vec3 LUMA = vec3(0.299, 0.587, 0.114);
  return dot(light, LUMA) / max(dot(peak, LUMA), 1e-30);
}
#endif
#ifdef MAPS
float reach[SUNS + LAMPS];
#define REACH(light) reach[light]
#else
#define REACH(light) 1.0
#endif

vec3 lightAt(vec3 normal, vec3 point) {
  vec3 light = ambient;
#if SUNS > 0
  for (int i = 0; i < SUNS; i++) light += REACH(i) * max(0.0, dot(normal, suns[2 * i])) * suns[2 * i + 1];
#endif
#if LAMPS > 0
  for (int i = 0; i < LAMPS; i++) {
    vec3 toward = lamps[2 * i].xyz - point;
    float square = max(dot(toward, toward), 1e-30);
    light += REACH(SUNS + i) * max(0.0, dot(normal, toward)) * inversesqrt(square) / (1.0 + square * lamps[2 * i].w) * lamps[2 * i + 1].rgb;
  }
#endif
#ifdef BANDS
  float last = float(BANDS - 1);
  light = ambient + peak * clamp(floor((last + 1.0) * shareOfPeak(light - ambient)), 0.0, last) / last;
#endif
  return light;
}`;

const varyings = (way: 'in' | 'out'): string => `
${way} vec3 vPoint;
#ifdef SHADED
${way} vec4 vColor;
#if defined(FLAT) && !defined(MAPS)
${way} vec3 vBackColor;
#endif
#if defined(SMOOTH) || defined(GLEAMS)
${way} vec3 vNormal;
#endif
#ifdef MAPS
flat ${way} vec3 vOutward, vMiddle;
#endif
#ifdef HAS_UVS
${way} vec2 vUv;
// Never outside the triangle, where a multisampled edge would wrap it. Its derivatives are rough, though.
centroid ${way} vec2 vInnerUv;
#endif
#endif
#ifdef EXACT
flat ${way} float vOrder;
#endif`;

const VERTEX = `${SWITCHES}${INSTANCE}${LIGHTS}${varyings('out')}
layout(location = 5) in vec3 position;
layout(location = 6) in vec4 face;
layout(location = 7) in vec3 normal;
layout(location = 8) in vec3 center;
layout(location = 9) in vec2 uv;
layout(location = 10) in vec4 color;
invariant gl_Position;

void main() {
  vPoint = place(position);
  gl_Position = clip * vec4(vPoint, 1.0);
#ifdef EXACT
  vOrder = extra.y + face.w;
#endif
#ifdef SHADED
#ifdef TINTED
  vColor = color;
#else
  vColor = paint;
#endif
  vColor.a *= extra.x;
#ifdef MAPS
  vOutward = extra.z * turn(face.xyz);
  vMiddle = LAMPS > 0 ? place(center) : vPoint;
#endif
#ifdef FLAT
  vec3 outward = extra.z * turn(face.xyz);
  vec3 middle = LAMPS > 0 ? place(center) : vPoint;
#ifdef GLEAMS
  vNormal = outward;
#endif
#ifndef MAPS
  vBackColor = min(vColor.rgb * lightAt(-outward, middle), 1.0);
  vColor.rgb = min(vColor.rgb * lightAt(outward, middle), 1.0);
#endif
#endif
#ifdef SMOOTH
  vNormal = extra.z * turn(normal);
#endif
#ifdef HAS_UVS
  vUv = vInnerUv = uv;
#endif
#endif
}`;

const SHADE = `
#ifdef SHADED
uniform sampler2D image, emissiveImage;
uniform vec3 emission;
uniform float alphaCutoff;
// From the pixel's centre to the sample, in pixels.
uniform vec2 jitter;

#ifdef HAS_UVS
float mirrored(float t) {
  return abs(t - 2.0 * round(0.5 * t));
}

// An image's borders neither blend nor go round, so the GPU clamps, and the mipmap level is chosen before wrapping.
vec4 texel(sampler2D from) {
  vec2 across = dFdx(vUv);
  vec2 up = dFdy(vUv);
  vec2 size = vec2(textureSize(from, 0));
  float level = floor(log2(max(length((across + up) * size) * sqrt(0.5), 1.0)));
  vec2 given = vUv - jitter.x * across - jitter.y * up;
  vec2 uv = given - floor(vInnerUv) * step(0.5 + 1e-6, abs(vInnerUv - 0.5));
#if defined(CLAMP_U)
  uv.x = given.x;
#elif defined(MIRROR_U)
  uv.x = mirrored(given.x);
#endif
#if defined(CLAMP_V)
  uv.y = given.y;
#elif defined(MIRROR_V)
  uv.y = mirrored(given.y);
#endif
  uv.y = 1.0 - uv.y;
#ifdef NEAREST_TEXEL
  if (level == 0.0) uv = (floor(uv * size) + 0.5) / size;
#endif
  return textureLod(from, uv, level);
}
#endif

#ifdef EMISSIVE
vec3 toLinear(vec3 level) {
  return mix(pow((level + 0.055) / 1.055, vec3(2.4)), level / 12.92, step(level, vec3(0.04045)));
}

vec3 toSrgb(vec3 light) {
  return mix(1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, 12.92 * light, step(light, vec3(0.0031308)));
}
#endif

#ifdef GLEAMS
uniform vec4 viewer, gloss;

float lobe(vec3 normal, vec3 toEye, vec3 toLight) {
  float cosine = dot(normal, toLight + toEye) / max(length(toLight + toEye), 1e-15);
  return clamp(dot(normal, toLight) / 0.2, 0.0, 1.0) * pow(max(cosine, 1e-6), gloss.w);
}

vec3 highlightAt(vec3 normal) {
  vec3 toEye = normalize(viewer.xyz - vPoint * viewer.w);
  vec3 light = vec3(0.0);
#if SUNS > 0
  for (int i = 0; i < SUNS; i++) light += REACH(i) * lobe(normal, toEye, suns[2 * i]) * suns[2 * i + 1];
#endif
#if LAMPS > 0
  for (int i = 0; i < LAMPS; i++) {
    vec3 toward = lamps[2 * i].xyz - vPoint;
    light += REACH(SUNS + i) * lobe(normal, toEye, normalize(toward)) / (1.0 + dot(toward, toward) * lamps[2 * i].w) * lamps[2 * i + 1].rgb;
  }
#endif
#ifdef BANDS
  light = peak * step(0.45, shareOfPeak(light));
#endif
  return min(gloss.rgb * light, 1.0);
}
#endif

vec4 shade() {
  vec4 color = vColor;
#ifdef MAPS
  vec3 seen = gl_FrontFacing ? vOutward : -vOutward;
#if defined(GROUND)
  color.a *= findShadows(vPoint, seen, false);
#elif defined(FLAT) || defined(SMOOTH)
  findShadows(vPoint, seen, color.a < 0.999);
#endif
#ifdef FLAT
  color.rgb = min(color.rgb * lightAt(seen, vMiddle), 1.0);
#endif
#elif defined(FLAT)
  if (!gl_FrontFacing) color.rgb = vBackColor;
#endif
#ifdef TEXTURED
  color *= texel(image);
#endif
#if defined(SMOOTH) || defined(GLEAMS)
  float scale = (gl_FrontFacing ? 1.0 : -1.0) * inversesqrt(max(dot(vNormal, vNormal), 1e-30));
#endif
#ifdef SMOOTH
  color.rgb *= lightAt(scale * vNormal, vPoint);
#endif
  color = clamp(color, 0.0, 1.0);
#ifdef GLEAMS
  color.rgb += (1.0 - color.rgb) * highlightAt(scale * vNormal);
#endif
#ifdef EMISSIVE
  vec3 light = emission;
#ifdef EMISSIVE_TEXTURED
  light *= toLinear(texel(emissiveImage).rgb);
#endif
  color.rgb = toSrgb(min(toLinear(color.rgb) + light, 1.0));
#endif
#ifdef CUTOFF
  color.a = step(alphaCutoff, color.a + 1e-6);
#endif
  return vec4(color.rgb * color.a, color.a);
}
#else
vec4 shade() {
  return vec4(1.0);
}
#endif`;

/** Needs a `main`. Derivatives are undefined after a `discard`, so that must call `shade` first. */
const FRAGMENT = `${SWITCHES}${LIGHTS}${varyings('in')}${CLIP_PLANES}${SHADOWS}${SHADE}
out vec4 result;`;

export function faceShader(main: string): Shader {
  return { vertex: VERTEX, fragment: FRAGMENT + main };
}

/** With `SOLID`, it leaves out all that lets anything through. */
export const DRAFT_FACES: Shader = /* @__PURE__ */ faceShader(`
void main() {
  result = shade();
  clipByPlanes(vec4(vPoint, 1.0));
#if defined(SOLID) && defined(SHADED)
  if (result.a < 0.999) discard;
#endif
}`);

/** The defines for a pass that needs no light. */
export const UNLIT = 'SUNS=0 LAMPS=0';
