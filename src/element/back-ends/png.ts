import { PngRenderer } from '@viewplane/renderers';

export const png = (): PngRenderer => new PngRenderer();
