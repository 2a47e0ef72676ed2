// esbuild imports a file as bytes by itself. `scripts/inline-wasm.mjs` does it for our other builds.
declare module '*.wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
