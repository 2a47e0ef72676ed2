import type { Label } from '@viewplane/core';
import type { Overlay, Painter, Raster } from '../../../pipeline';
import { uploadInstances } from '../layout/batches';
import type { Layout } from '../layout/layout';
import type { SpriteUpload } from '../uploads/uploads';
import type { Device } from './device';
import { drawShadows } from './draw-shadows';
import { drawSprites } from './draw-sprites';
import { drawExactFaces } from './exact-faces';
import { present } from './present';

export interface ExactOptions {
  readonly samples: number;
  readonly pixelRatio: number;
  readonly painter: Painter;
}

/** The full picture: the GPU's faces, and over them the lines, markers and labels of the exact engine. */
export function drawExact(device: Device, layout: Layout, overlay: Overlay, options: ExactOptions): void {
  const { uploads, instances } = device;
  const style = { pixelRatio: options.pixelRatio, plainInk: layout.plainInk };
  const labels = overlay.labels.map(({ node, x, y }) => ({ upload: uploads.sprite(node as Label, style), x, y }));
  // A large upload waits for the commands before it, so it goes before the faces.
  const ink = uploadInk(device, overlay, options);
  const shade = overlay.occlusion && uploadPicture(device, overlay.occlusion);
  try {
    uploadInstances(instances, [...layout.opaque, ...layout.glass]);
    const lit = drawShadows(device, layout);
    present(device, layout, 'exact', ({ pinhole, size, background }) => ({
      target: drawExactFaces(device, lit, pinhole, size, background, options.samples),
    }));
    if (shade) drawSprites(device, [{ upload: shade, x: 0, y: 0 }], layout.frame.view, undefined, 'atop');
    drawSprites(device, ink ? [{ upload: ink, x: 0, y: 0 }, ...labels] : labels, layout.frame.view);
  } finally {
    ink?.free();
    shade?.free();
  }
}

/** Lines and markers are painted as the rasteriser paints them, so they are the same to the pixel. */
function uploadInk(device: Device, overlay: Overlay, options: ExactOptions): SpriteUpload | null {
  const items = [...overlay.lines.hidden, ...overlay.lines.visible, ...overlay.markers];
  if (items.length === 0) return null;
  const { width, height } = overlay.frame.view;
  const pixels = { width, height, data: new Uint8ClampedArray(4 * width * height) };
  options.painter.paint(pixels, items, { antialias: options.samples > 1 });
  return uploadPicture(device, pixels);
}

function uploadPicture({ textures, uploads }: Device, pixels: Raster): SpriteUpload {
  const { width, height } = pixels;
  return { ...uploads.own(textures.ofPixels('the picture', pixels)), width, height, origin: [0, 0] };
}
