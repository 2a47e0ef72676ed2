import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const TYPES: Record<string, string> = { '': 'text/html', js: 'text/javascript' };

/** Runs some work in a Chromium whose WebGL is SwiftShader, with `files` served by their names under `origin`. */
export async function withChromium<T>(
  files: Readonly<Record<string, string | Uint8Array>>,
  work: (browser: Browser, origin: string) => Promise<T>,
): Promise<T> {
  const executablePath = findChromium();
  const server = createServer(({ url = '' }, response) => {
    const name = url.slice(1);
    response.writeHead(Object.hasOwn(files, name) ? 200 : 404, {
      'content-type': TYPES[name.split('.').pop() ?? ''] ?? 'application/octet-stream',
    });
    response.end(Object.hasOwn(files, name) ? files[name] : '');
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const quiet = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
  try {
    const browser = await chromium.launch({
      executablePath,
      args: ['--disable-gpu', '--enable-unsafe-swiftshader', ...quiet],
    });
    return await work(browser, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`).finally(() =>
      browser.close(),
    );
  } finally {
    server.close();
  }
}

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((at) => join(at, name)),
  );
  const found = process.env.VIEWPLANE_CHROMIUM ?? [...onPath, chromium.executablePath()].find(existsSync);
  if (!found) throw new Error('This part needs Chromium. Run npm test once to install it, or set VIEWPLANE_CHROMIUM.');
  return found;
}
