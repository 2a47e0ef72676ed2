import type { PictureSize, Vec4 } from '@viewplane/core';
import type { Uniforms } from '../gl/programs';
import { begin, setState } from '../gl/state';
import type { Target } from '../gl/targets';
import { DRAFT_FACES, UNLIT } from '../glsl/faces';
import { LINES } from '../glsl/lines';
import type { Batch } from '../layout/batches';
import { isGround } from '../layout/grounds';
import type { Layout } from '../layout/layout';
import { isMirror, type Optics, type Pinhole } from '../layout/pinhole';
import type { LinePart } from '../uploads/mesh-upload';
import type { Device } from './device';
import { drawFaces, type FacePass } from './draw-faces';

export interface DraftLayout extends Layout {
  readonly lines: readonly Batch<LinePart>[];
  readonly hiddenLines: readonly Batch<LinePart>[];
}

export interface DraftPass {
  readonly pinhole: Pinhole;
  readonly optics: Optics;
  /** Of the target, which has the pinhole's picture in its bottom left corner. */
  readonly size: PictureSize;
  readonly background: Readonly<Vec4>;
  readonly samples: number;
  /** The pinhole's pixels for each unit of a line's width. */
  readonly pixelRatio: number;
  readonly keepsDepth: boolean;
}

/** In pixels of slope and in steps of depth: more than a GPU's snapping and rounding put between coplanar faces. */
const COPLANAR = [0.125, 8] as const;

/** Faces and lines through one pinhole, by the depth buffer. */
export function drawDraftScene(device: Device, layout: DraftLayout, pass: DraftPass): Target {
  const { gl, targets } = device;
  const { pinhole, optics, size, samples } = pass;
  const resolved = targets.take('draft', size, 'all');
  const target = samples > 1 ? targets.take('draft samples', size, 'all', samples) : resolved;
  begin(gl, target, pass.background);
  gl.viewport(0, 0, pinhole.width, pinhole.height);
  const uniforms = { ...layout.lights, ...optics, pixelRatio: pass.pixelRatio };
  const faces: FacePass = { shader: DRAFT_FACES, defines: layout.shading, uniforms, isMirrored: isMirror(pinhole) };
  drawOpaque(device, layout, faces);
  const { lineWidth = 1, outlineWidth = lineWidth } = layout.style;
  const outlineRatio = lineWidth > 0 ? outlineWidth / lineWidth : 1;
  drawLines(device, layout.hiddenLines, { ...uniforms, outlineRatio: 1 }, gl.GREATER);
  // Glass veils the lines that are drawn before it, so its own come after.
  const drawVisible = (isGlass: boolean): void => {
    const batches = layout.lines.filter(({ setup }) => setup.isGlass === isGlass);
    drawLines(device, batches, { ...uniforms, outlineRatio }, layout.style.hidden === 'show' ? gl.ALWAYS : gl.LEQUAL);
  };
  drawVisible(false);
  if (layout.glass.length > 0) drawGlass(device, layout, faces);
  drawVisible(true);
  if (target !== resolved)
    targets.blit(target, resolved, gl.COLOR_BUFFER_BIT | (pass.keepsDepth ? gl.DEPTH_BUFFER_BIT : 0));
  return resolved;
}

/**
 * Depths go first, pushed back a little. Colours are then tested against those and write none, so of coplanar faces the
 * one that is drawn last shows, and they do not flicker. Front faces mark the stencil, which keeps back faces off them.
 */
function drawOpaque(device: Device, { opaque, glass, style }: Layout, pass: FacePass): void {
  const { gl } = device;
  setState(gl, { depthTest: gl.LESS, writesDepth: true, writesColor: false });
  gl.enable(gl.POLYGON_OFFSET_FILL);
  gl.polygonOffset(...COPLANAR);
  drawFaces(device, opaque, { ...pass, defines: UNLIT });
  const cutouts = glass.filter(({ setup }) => setup.isCutout);
  drawFaces(device, cutouts, { ...pass, defines: `SOLID SHADED ${UNLIT}` });
  gl.disable(gl.POLYGON_OFFSET_FILL);
  if (style.fill === 'none') return;
  setState(gl, { depthTest: gl.LEQUAL });
  gl.enable(gl.STENCIL_TEST);
  gl.stencilFuncSeparate(gl.FRONT, gl.ALWAYS, 1, 1);
  gl.stencilFuncSeparate(gl.BACK, gl.NOTEQUAL, 1, 1);
  gl.stencilOpSeparate(gl.FRONT, gl.KEEP, gl.KEEP, gl.REPLACE);
  drawFaces(device, opaque, pass);
  gl.disable(gl.STENCIL_TEST);
}

/** Grounds and back faces are pushed further than opaque ones were, so they give way to a floor that they lie in. */
function drawGlass(device: Device, { glass }: Layout, pass: FacePass): void {
  const { gl } = device;
  setState(gl, { blend: 'over', depthTest: gl.LEQUAL });
  gl.enable(gl.POLYGON_OFFSET_FILL);
  gl.polygonOffset(2 * COPLANAR[0], 2 * COPLANAR[1]);
  const panes = glass.filter((batch) => !isGround(batch));
  drawFaces(device, glass.filter(isGround), pass);
  drawFaces(device, panes, { ...pass, only: 'backs' });
  gl.disable(gl.POLYGON_OFFSET_FILL);
  drawFaces(device, panes, { ...pass, only: 'fronts' });
}

function drawLines(device: Device, batches: readonly Batch<LinePart>[], uniforms: Uniforms, depthTest: GLenum): void {
  const { gl, programs, instances } = device;
  if (batches.length > 0) setState(gl, { blend: 'over', depthTest });
  let last: Batch<LinePart> | undefined;
  for (const batch of batches) {
    const { part, setup } = batch;
    const { planes, isCulled, isTinted } = setup;
    const isAlike =
      planes === last?.setup.planes && isCulled === last.setup.isCulled && isTinted === last.setup.isTinted;
    if (!isAlike || part.kind !== last?.part.kind) {
      const kind = part.kind === 'edges' ? `ON_FACES${isCulled ? ' CULLED' : ''}` : isTinted ? 'TINTED' : '';
      programs.use(LINES, `${kind} PLANES=${planes.length / 4}`, uniforms);
      programs.set({ planes });
    }
    programs.set(part.uniforms);
    instances.draw(part, batch.firstInstance, batch.members.length);
    last = batch;
  }
}
