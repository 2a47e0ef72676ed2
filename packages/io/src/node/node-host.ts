import { createRequire } from 'node:module';
import type { NodeHost } from '../cad/node-thread';
import type { Format } from '../loading/format';

/** The same formats, but told where we are installed, and how to reach Node's modules in any version of it. */
export function inNode(formats: Record<string, Format>): Record<string, Format> {
  const node: NodeHost = { getBuiltinModule: (name: string) => createRequire(process.execPath)(name), home: ownUrl() };
  const hosted = (format: Format): Format => ({
    ...format,
    read: (bytes, reading, surroundings) => format.read(bytes, reading, { ...surroundings, node }),
  });
  return Object.fromEntries(Object.entries(formats).map(([name, format]) => [name, hosted(format)]));
}

/** An app that is bundled as CommonJS has none, and the `try` keeps its bundler from warning of that. */
function ownUrl(): string | undefined {
  try {
    return import.meta.url;
  } catch {
    return undefined;
  }
}
