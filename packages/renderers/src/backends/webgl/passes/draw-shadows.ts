import { begin, setState } from '../gl/state';
import { CASTERS } from '../glsl/casters';
import { UNLIT } from '../glsl/faces';
import type { Batch } from '../layout/batches';
import { isGround } from '../layout/grounds';
import type { Layout } from '../layout/layout';
import { isMirror, opticsOf } from '../layout/pinhole';
import { MAP_MARGIN } from '../layout/shadow-maps';
import type { Device } from './device';
import { drawFaces } from './draw-faces';

/** In texels. */
const LARGEST_TILE = 2048;
const LARGEST_ATLAS = 4096;

/** Of the distance to the target: how near to a lamp a face may be, and still cast. */
const NEAREST_SHARE = 1e-4;

/** Draws the shadow maps, once the instances are uploaded. Returns the layout with a shading that reads them. */
export function drawShadows(device: Device, layout: Layout): Layout {
  if (!layout.shadows) return layout;
  const { gl, targets, textures } = device;
  const { maps, casters } = layout.shadows;
  const columns = Math.ceil(Math.sqrt(maps.length));
  const tile = Math.min(LARGEST_TILE, Math.floor(Math.min(LARGEST_ATLAS, textures.longestSide) / columns));
  const size = { width: columns * tile, height: Math.ceil(maps.length / columns) * tile };
  const pinholes = maps.map((map) => ({ ...map, width: tile, height: tile }));
  const optics = pinholes.map((pinhole) => opticsOf(pinhole, casters, NEAREST_SHARE));
  // The camera's near and far planes come first in each list, and are nothing to a light.
  const { near, far } = layout.frame.view;
  const limits = 4 * (Number(near !== undefined) + Number(far !== undefined));
  const draw = (batches: readonly Batch[], defines: string, only?: 'backs'): void => {
    const own = batches
      .filter((batch) => !isGround(batch))
      .map(({ setup, ...batch }) => ({
        ...batch,
        setup: {
          ...setup,
          planes: limits ? setup.planes.slice(limits) : setup.planes,
          isCulled: setup.isCulled && !only,
        },
      }));
    pinholes.forEach((pinhole, i) => {
      gl.viewport(tile * (i % columns), tile * Math.floor(i / columns), tile, tile);
      drawFaces(device, own, { shader: CASTERS, defines, uniforms: optics[i], isMirrored: isMirror(pinhole), only });
    });
  };
  const backs = layout.style.fill === 'smooth' ? targets.take('back shadows', size, 'depth') : undefined;
  const nearest = targets.take('shadows', size, 'both');
  if (backs) {
    begin(gl, backs);
    setState(gl, { depthTest: gl.LESS, writesDepth: true });
    draw(layout.opaque, UNLIT, 'backs');
  }
  begin(gl, nearest);
  setState(gl, { depthTest: gl.LESS, writesDepth: true, writesColor: false });
  draw(layout.opaque, UNLIT);
  setState(gl, { depthTest: gl.LESS, blend: 'over' });
  draw(layout.glass, `SHADED ${UNLIT}`);
  const lights = {
    ...layout.lights,
    mapRows: maps.flatMap(({ x, y, w }, i) => [...x, ...y, ...optics[i].depthRow, ...w]),
    mapEyes: maps.flatMap(({ eye }) => eye),
    mapLights: maps.flatMap(({ light, brightness }, i) => [light, brightness, optics[i].pixelLength, 0]),
    atlas: [tile, columns, 1 / MAP_MARGIN],
    nearestDepths: nearest.depth,
    backDepths: backs?.depth,
    glassCover: nearest.color,
  };
  return { ...layout, lights, shading: `${layout.shading} MAPS=${maps.length}` };
}
