export type { WebGlCanvas } from './backends/webgl/gl/context';
export { WebGlRenderer, type WebGlRendererOptions } from './backends/webgl/webgl-renderer';
