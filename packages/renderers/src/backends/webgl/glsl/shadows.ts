// Shadow mapping, with a normal offset and percentage-closer filtering. All maps are tiles of one atlas.

/** For a fragment shader. `findShadows` fills in `reach`, the share of each light that arrives. */
export const SHADOWS: string = `
#ifdef MAPS
// For each map: to its x, y, linear depth and w; its light's place; and that light's number and brightness, and a texel's length.
uniform mat4 mapRows[MAPS];
uniform vec4 mapEyes[MAPS], mapLights[MAPS];
// The texels along a tile, the tiles in a row, and the share of a tile's width that is used.
uniform vec3 atlas;
uniform sampler2D nearestDepths, backDepths, glassCover;

// The filter reaches this many texels, so a point that is lifted as far off its face is not shadowed by that.
const float LIFT = 2.2;
const float DEPTH_NOISE = 4e-6;

float shareBefore(sampler2D depths, vec2 place, float depth) {
  vec2 offset = fract(place) - 0.5;
  vec2 weights[3] = vec2[](0.5 * (0.5 - offset) * (0.5 - offset), 0.75 - offset * offset, 0.5 * (0.5 + offset) * (0.5 + offset));
  float share = 0.0;
  for (int y = 0; y < 3; y++)
    for (int x = 0; x < 3; x++)
      share += weights[x].x * weights[y].y * step(depth, texelFetch(depths, ivec2(place) + ivec2(x - 1, y - 1), 0).r);
  return share;
}

// Returns the share of all the casting lights' light that a face with this normal lacks.
float findShadows(vec3 point, vec3 normal, bool isGlass) {
  for (int i = 0; i < SUNS + LAMPS; i++) reach[i] = 1.0;
  float total = 0.0, lack = 0.0;
  for (int i = MAPS - 1; i >= 0; i--) {
    int light = int(mapLights[i].x);
    float cosine = dot(normal, normalize(mapEyes[i].xyz - point * mapEyes[i].w));
    float texel = mapLights[i].z * (mapRows[i] * vec4(point, 1.0)).w;
#ifdef GROUND
    texel = 0.0;
#endif
    vec4 image = mapRows[i] * vec4(point + (cosine < 0.0 ? -LIFT : LIFT) * texel * normal, 1.0);
    if (max(abs(image.x), abs(image.y)) < (0.5 + 0.5 * atlas.z) * image.w) {
      vec2 place = (vec2(i % int(atlas.y), i / int(atlas.y)) + 0.5 + 0.5 * image.xy / image.w) * atlas.x;
      float depth = min(image.z - DEPTH_NOISE, 1.0);
#ifdef SMOOTH
      // Beside the terminator a face that is turned away is still lit by its normals, and its own body's front must not count.
      reach[light] = cosine < 0.0 ? shareBefore(backDepths, place, depth) : shareBefore(nearestDepths, place, depth);
#else
      reach[light] = shareBefore(nearestDepths, place, depth);
#endif
      if (!isGlass) reach[light] *= 1.0 - textureLod(glassCover, place / vec2(textureSize(glassCover, 0)), 0.0).a;
    }
    float weight = mapLights[i].y * max(cosine, 0.0);
    total += weight;
    lack += weight * (1.0 - reach[light]);
  }
  return lack / max(total, 1e-30);
}
#endif`;
