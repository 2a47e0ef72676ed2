import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { box, Camera, MeshNode, Scene, SvgRenderer, tetrahedron } from 'viewplane';
import { COLORS } from './brute-force';
import { anyDirection, anyRotation, between, plus, times, triple, unit } from './longhand';

export const cameraOf = (projection, options = {}) =>
  new Camera({ projection, position: [0, 0, 0], target: [0, 0, -1], ...options });

export function sceneOf(...nodes) {
  const scene = new Scene();
  for (const node of nodes) scene.add(node);
  return scene;
}

/** Through resvg, and not premultiplied. */
export function svgPixels(scene, camera, options) {
  const svg = new SvgRenderer(options).render(scene, camera);
  const { width, height, pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  const data = new Uint8ClampedArray(pixels);
  for (let at = 0; at < data.length; at++) if (at % 4 < 3) data[at] = (255 * pixels[at]) / pixels[at | 3];
  return { width, height, data };
}

const anyPart = fc.record({ direction: anyDirection, rotation: anyRotation, scale: triple(between(0.6, 2.4)) });

/**
 * Parts on all sides of the origin, which pierce each other. The first few crowd the gaze, at a size that suits a
 * view of `angle` degrees each way, and one is glass.
 */
export function surroundings(seed, angle) {
  const spread = Math.min(1, angle / 40);
  const [parts] = fc.sample(fc.array(anyPart, { minLength: 8, maxLength: 8 }), { seed, numRuns: 1, unbiased: true });
  const nodes = parts.map(({ direction, rotation, scale }, i) => {
    const isAhead = i < 3;
    return new MeshNode({
      mesh: i % 3 === 2 ? tetrahedron() : box(),
      material: { color: COLORS[i % COLORS.length], opacity: i % 4 === 1 ? 0.6 : 1 },
      position: isAhead ? plus([0, 0, -3], times(unit(direction), 1.2 * spread)) : times(unit(direction), 1.9),
      rotation: plus(rotation, times([7.1, 11.3, 5.7], i + 1)),
      scale: times(scale, isAhead ? spread : 1),
    });
  });
  return sceneOf(...nodes);
}
