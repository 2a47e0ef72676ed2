// Shaders that work on whole pictures, or on rectangles in them. They have no attributes.
import type { Shader } from '../gl/programs';

/** Three vertices make a triangle that covers the viewport. */
const COVER = `
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
}`;

export const FILL: Shader = {
  vertex: COVER,
  fragment: `
uniform vec4 color;
out vec4 result;

void main() {
  result = color;
}`,
};

/** One sample of the picture: with `GLASS`, that over the opaque faces. */
export const COMPOSE: Shader = {
  vertex: COVER,
  fragment: `
uniform sampler2D opaque, glass;
out vec4 result;

void main() {
  result = texelFetch(opaque, ivec2(gl_FragCoord.xy), 0);
#ifdef GLASS
  vec4 over = texelFetch(glass, ivec2(gl_FragCoord.xy), 0);
  result = over + (1.0 - over.a) * result;
#endif
}`,
};

/** Looks each pixel's direction up in one side of a cube around the eye. Sides are numbered as in `sideOf`. */
export const BEND: Shader = {
  vertex: COVER,
  fragment: `
uniform sampler2D rays, image;
uniform mat4 clip;
uniform vec2 viewport;
uniform float side;
out vec4 result;

void main() {
  vec3 ray = texelFetch(rays, ivec2(gl_FragCoord.x, float(textureSize(rays, 0).y) - gl_FragCoord.y), 0).xyz;
  vec3 size = abs(ray);
  int axis = size.z >= max(size.x, size.y) ? 2 : size.y >= size.x ? 1 : 0;
  if (size[axis] == 0.0 || 2 * axis + int(ray[axis] < 0.0) != int(side)) discard;
  vec4 projected = clip * vec4(ray, 0.0);
  vec2 pixel = (0.5 + 0.5 * projected.xy / projected.w) * viewport;
  result = min(1.0, length(ray)) * textureLod(image, pixel / vec2(textureSize(image, 0)), 0.0);
}`,
};

/**
 * An image on a rectangle, as a strip of four vertices. With `ANCHORED`, it is drawn whole if a point is before the
 * depths at some pixel beside it, and otherwise not at all.
 */
export const SPRITE: Shader = {
  vertex: `
// Left, top, width and height, as shares of the picture.
uniform vec4 rectangle;
uniform sampler2D depths;
uniform mat4 clip;
uniform vec2 viewport;
uniform vec3 anchor;
out vec2 vUv;

void main() {
  vUv = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4((2.0 * (rectangle.xy + vUv * rectangle.zw) - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
#ifdef ANCHORED
  vec4 projected = clip * vec4(anchor, 1.0);
  vec3 point = 0.5 + 0.5 * projected.xyz / projected.w;
  float farthest = 0.0;
  for (int i = 0; i < 4; i++) {
    vec2 pixel = clamp(point.xy * viewport + vec2(i & 1, i >> 1) * 2.0 - 1.0, vec2(0.0), viewport - 1.0);
    farthest = max(farthest, texelFetch(depths, ivec2(pixel), 0).r);
  }
  if (min(point.z, 1.0) > farthest) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
#endif
}`,
  fragment: `
uniform sampler2D image;
in vec2 vUv;
out vec4 result;

void main() {
  vec4 color = texture(image, vUv);
  result = vec4(color.rgb * color.a, color.a);
}`,
};
