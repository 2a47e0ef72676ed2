import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.json': 'application/json', '.svg': 'image/svg+xml' };

/**
 * Serves files as any static host does, to any origin. `routes` has folders by paths that end in a slash, the first of
 * which to match is used, and the contents of single files by their paths.
 */
export async function serveStatic(routes, headers = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://host').pathname.replace(/\/$/, '/index.html');
    const folder = Object.keys(routes).find((start) => start.endsWith('/') && path.startsWith(start));
    const body =
      routes[path] ?? (folder && (await readFile(join(routes[folder], path.slice(folder.length))).catch(() => null)));
    requests.push({ path, body });
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      'content-length': Buffer.byteLength(body ?? ''),
      'access-control-allow-origin': '*',
      ...headers,
    });
    response.end(body ?? '');
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}

export type StaticHost = Awaited<ReturnType<typeof serveStatic>>;
