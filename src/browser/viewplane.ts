// `dist/browser/viewplane.js`: the library for a page with no bundler.
export * from '../index';
