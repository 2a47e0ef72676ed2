// `dist/browser/webgl.js`: the WebGL back-end for a page with no bundler.
export * from '../webgl';
