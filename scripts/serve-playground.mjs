import { join } from 'node:path';
import { preview } from 'vite';
import { buildPlayground } from './build-playground.mjs';
import { root } from './steps.mjs';

/** Builds the static page, and serves it on loopback. Where the port is taken, it tries the next. Port 0 is any. */
export async function servePlayground({ port, outDir = join(root, 'examples/playground/dist') }) {
  await buildPlayground(outDir);
  const config = { root, configFile: false, logLevel: 'warn', build: { outDir } };
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port } });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
