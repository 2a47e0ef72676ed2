// Node's modules are asked for at run time, so that the main entry reads STEP in Node too, and no bundler sees them.
import { messageOf } from '@viewplane/core/internal';
import { type OcctLocation, occtFiles } from './occt-location';
import { PACKAGE, type Thread, WORKER_SOURCE } from './worker-source';

/** `process` is one from Node 20.16 on. The /node entry has its own, which also knows where we are. */
export interface NodeHost extends Pick<NodeJS.Process, 'getBuiltinModule'> {
  /** The URL of a module of ours, beside which a peer dependency is installed. */
  home?: string;
}

/** Undefined where the package is not installed. */
export function startNodeThread(node: NodeHost, occt: OcctLocation | undefined): Thread | undefined {
  const { Worker } = node.getBuiltinModule('node:worker_threads');
  const files = occt === undefined ? findPackage(node) : pathsOf(node, occt);
  if (!files) return undefined;
  const main = `
    const { parentPort, workerData: { script, wasm } } = require('node:worker_threads');
    serve(parentPort, (options) => require(script)({ ...options, locateFile: () => wasm }));`;
  // The streams are taken so that nothing reaches the process's own. Its flags could make the text an ES module.
  const options = { eval: true, workerData: files, execArgv: [], stdout: true, stderr: true };
  const worker = new Worker(WORKER_SOURCE + main, options);
  return {
    script: files.script,
    post: (job) => worker.postMessage(job),
    listen(hear) {
      worker.on('message', hear);
      worker.on('error', (error) => hear({ failure: messageOf(error) }));
      worker.on('exit', () => hear({ failure: 'its thread has ended' }));
    },
    end: () => void worker.terminate(),
  };
}

/** Beside us, beside the program, among global packages (which npx does not see), and last from the working folder. */
function findPackage(node: NodeHost): { script: string; wasm: string } | undefined {
  const { createRequire } = node.getBuiltinModule('node:module');
  const { dirname, join, resolve } = node.getBuiltinModule('node:path');
  const { argv, env, execPath, platform } = globalThis.process;
  const isWindows = platform === 'win32';
  const prefix = env.npm_config_prefix ?? (isWindows ? join(env.APPDATA ?? '', 'npm') : dirname(dirname(execPath)));
  const places = [node.home, argv[1], join(prefix, isWindows ? '' : 'lib', 'index.js'), resolve('index.js')];
  for (const place of places) {
    try {
      if (place) return pathsOf(node, dirname(createRequire(place).resolve(PACKAGE)));
    } catch {
      // It is not installed there.
    }
  }
}

function pathsOf(node: NodeHost, occt: OcctLocation): { script: string; wasm: string } {
  const { fileURLToPath } = node.getBuiltinModule('node:url');
  const { resolve } = node.getBuiltinModule('node:path');
  const pathOf = (place: string): string => (place.startsWith('file:') ? fileURLToPath(place) : resolve(place));
  const { script, wasm } = occtFiles(occt);
  return { script: pathOf(script), wasm: pathOf(wasm) };
}
