import type { Pixels } from '../look/material';

export function isImage(output: unknown): output is Pixels | ImageBitmap {
  return output instanceof ImageBitmap || ArrayBuffer.isView((output as Pixels | null)?.data);
}

/** Gives a canvas the image's size and pixels. */
export function putImage(canvas: HTMLCanvasElement, image: Pixels | ImageBitmap): void {
  const { width, height } = image;
  // Setting a size makes a new buffer, even where it is the same.
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  if (image instanceof ImageBitmap) {
    context.globalCompositeOperation = 'copy';
    context.drawImage(image, 0, 0);
    return;
  }
  const { buffer, byteOffset, byteLength } = image.data;
  context.putImageData(
    new ImageData(new Uint8ClampedArray(buffer as ArrayBuffer, byteOffset, byteLength), width),
    0,
    0,
  );
}
