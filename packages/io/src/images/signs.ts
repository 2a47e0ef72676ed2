export type ImageFormat = 'PNG' | 'JPEG' | 'WebP';

export function imageFormatOf(bytes: Uint8Array): ImageFormat | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 12));
  if (head.startsWith('\x89PNG')) return 'PNG';
  if (head.startsWith('\xff\xd8')) return 'JPEG';
  return head.startsWith('RIFF') && head.slice(8) === 'WEBP' ? 'WebP' : undefined;
}
