export const inlineWasmForEsbuild: import('esbuild').Plugin;
export const inlineWasmForVite: import('vite').Plugin;
