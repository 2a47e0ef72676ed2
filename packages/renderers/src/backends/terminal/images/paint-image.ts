import { type DrawingItem, type DrawingLabel, type Raster, strokeLabels } from '../../../pipeline';
import { over } from '../../../shading/blend';
import { cellColor, contrastTo, lumaOf } from '../colors';
import { rasterOf, type Sketch } from '../sketch';

/** An image cannot use the terminal's own foreground. This stands out from both black and white by 4.5 to 1. */
const NEUTRAL_INK = '#6b7785';

/** Puts a sketch together, over its own faces. */
export function paintImage(sketch: Sketch, inGreys: boolean): Raster {
  const { width, faces: image, background, plainInk } = sketch;
  if (background >>> 24 > 0)
    for (let pixel = 0; pixel < image.length; pixel++)
      image[pixel] = over(image[pixel], (image[pixel] >>> 24) / 255, background);
  const inked = <T extends DrawingItem>(item: T): T =>
    item.color === plainInk ? { ...item, color: NEUTRAL_INK } : item;
  const labels = sketch.labels.map((label) => (label.color === plainInk ? readable(label, sketch) : label));
  const raster = rasterOf(image, width);
  sketch.painter.paint(raster, [...sketch.lines.map(inked), ...sketch.markers.map(inked), ...strokeLabels(labels)]);
  for (let pixel = 0; inGreys && pixel < image.length; pixel++)
    image[pixel] = (image[pixel] & (255 << 24)) | (Math.round(255 * lumaOf(image[pixel])) * 0x010101);
  return raster;
}

/** A grey between dark and light is lost on most faces, so a label whose anchor is on one is black or white. */
function readable(label: DrawingLabel, { faces, width }: Sketch): DrawingLabel {
  const under = label.x >= 0 && label.x < width ? faces[Math.floor(label.y) * width + Math.floor(label.x)] : 0;
  return { ...label, color: under >>> 24 < 128 ? NEUTRAL_INK : `${cellColor(contrastTo(under), 'truecolor')}` };
}
