import { CanvasRenderer } from '@viewplane/renderers';

export const canvas = (): CanvasRenderer => new CanvasRenderer();
