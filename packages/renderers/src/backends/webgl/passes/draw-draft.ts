import type { PictureSize, Vec3 } from '@viewplane/core';
import { batchLines, uploadInstances } from '../layout/batches';
import { sideOf } from '../layout/cube';
import type { Layout } from '../layout/layout';
import { opticsOf } from '../layout/pinhole';
import type { Device } from './device';
import { drawDraftScene } from './draft-scene';
import { drawShadows } from './draw-shadows';
import { drawSprites, type Sprite } from './draw-sprites';
import { present } from './present';

export interface DraftOptions {
  readonly samples: number;
  /** These are the full picture's. The frame's view has the draft's own size. */
  readonly pixelRatio: number;
  readonly full: PictureSize;
}

/** Of the distance to the target. A nearer plane would leave too little of the depth buffer for the rest. */
const NEAREST_SHARE = 1e-3;

/** A quick picture, for which the CPU does nothing with a mesh that it has uploaded. */
export function drawDraft(device: Device, layout: Layout, options: DraftOptions): void {
  const { placements, style, frame } = layout;
  const lines = batchLines(placements, 'visible', style);
  const hiddenLines = style.hidden === 'dashed' ? batchLines(placements, 'hidden', style) : [];
  const sprites = spritesOf(device, layout, options);
  const keepsDepth = sprites.length > 0 && style.hidden !== 'show';
  const { samples, full } = options;
  uploadInstances(device.instances, [...layout.opaque, ...layout.glass, ...lines, ...hiddenLines]);
  const lit = drawShadows(device, layout);
  present(device, layout, 'draft', ({ side, scale, ...pane }) => {
    const optics = opticsOf(pane.pinhole, placements, NEAREST_SHARE);
    const pixelRatio = (scale * options.pixelRatio * frame.view.height) / full.height;
    const pass = { ...pane, optics, samples, pixelRatio, keepsDepth };
    const target = drawDraftScene(device, { ...lit, lines, hiddenLines }, pass);
    const own = sprites.filter(({ anchor }) => side === undefined || sideOf(...anchor) === side);
    const sight = keepsDepth ? { ...optics, depths: target.depth } : undefined;
    return { target, finish: () => drawSprites(device, own, full, sight) };
  });
}

/** The markers and labels whose anchors are in the picture. They keep the full picture's pixels at any detail. */
function spritesOf({ uploads }: Device, layout: Layout, { pixelRatio, full }: DraftOptions): Required<Sprite>[] {
  const { view, markers, labels } = layout.frame;
  const style = { pixelRatio, plainInk: layout.plainInk };
  return [...markers, ...labels].flatMap(({ node, worldMatrix }) => {
    const point = worldMatrix.slice(12, 15) as Vec3;
    const [x, y] = view.project(point) ?? [-1, -1];
    if (x < 0 || y < 0 || x > view.width || y > view.height) return [];
    const [right, down] = node.kind === 'label' ? node.offset : [0, 0];
    return {
      upload: uploads.sprite(node, style),
      x: (x * full.width) / view.width + pixelRatio * right,
      y: (y * full.height) / view.height + pixelRatio * down,
      anchor: layout.space.fromWorld(point),
    };
  });
}
