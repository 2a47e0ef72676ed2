import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { inlineWasmForVite } from './scripts/inline-wasm.mjs';
import { SlowFirst } from './tests/support/slow-first';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8')).compilerOptions;

export default defineConfig({
  plugins: [inlineWasmForVite],
  resolve: {
    alias: Object.entries<string[]>(paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(source, import.meta.url)),
    })),
  },
  // Generous, because no test measures speed: the limit only ends a hang.
  test: {
    include: ['**/*.test.ts'],
    setupFiles: ['tests/support/seed.ts'],
    testTimeout: 120_000,
    hookTimeout: 600_000,
    // The default leaves one core idle, which on a machine with two is half of it.
    maxWorkers: '100%',
    // No module has state, so files can share what they import. A test that stubs a global must put it back.
    isolate: false,
    sequence: { sequencer: SlowFirst },
  },
});
