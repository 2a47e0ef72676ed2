// GLSL that faces and lines share. Their positions are in the frame's `Space`.

export const INSTANCE: string = `
layout(location = 0) in vec4 row0;
layout(location = 1) in vec4 row1;
layout(location = 2) in vec4 row2;
layout(location = 3) in vec4 paint;
layout(location = 4) in vec4 extra;
uniform mat4 clip;

vec3 place(vec3 point) {
  vec4 p = vec4(point, 1.0);
  return vec3(dot(row0, p), dot(row1, p), dot(row2, p));
}

// By cofactors, which also serve a matrix that flattens the mesh. Under a mirror the result points inward.
vec3 turn(vec3 normal) {
  vec3 turned = normal * mat3(cross(row1.xyz, row2.xyz), cross(row2.xyz, row0.xyz), cross(row0.xyz, row1.xyz));
  return turned * inversesqrt(max(dot(turned, turned), 1e-36));
}`;

/** Takes a homogeneous point. What lies in a plane stays, whichever way float32 has rounded it. */
export const CLIP_PLANES: string = `
#if PLANES > 0
uniform vec4 planes[PLANES];
#endif

void clipByPlanes(vec4 point) {
#if PLANES > 0
  for (int i = 0; i < PLANES; i++) if (dot(planes[i], point) > 1e-6 * length(point.xyz)) discard;
#endif
}`;
