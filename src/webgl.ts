/**
 * The WebGL 2 back-end, which is apart so that other programs need not carry it.
 * @module viewplane/webgl
 */
export * from '@viewplane/renderers/webgl';
