import { type Thread, WORKER_SOURCE } from './worker-source';

/** It is a classic worker, since the package's script is no module. */
export function startWebThread({ script, wasm }: { script: string; wasm: string }): Thread {
  const main = `serve(self, (options) => {
    importScripts(${JSON.stringify(script)});
    return occtimportjs({ ...options, locateFile: () => ${JSON.stringify(wasm)} });
  });`;
  const url = URL.createObjectURL(new Blob([WORKER_SOURCE, main], { type: 'text/javascript' }));
  const worker = new Worker(url);
  return {
    script,
    post: (job) => worker.postMessage(job),
    listen(hear) {
      worker.onmessage = ({ data }) => hear(data);
      worker.onerror = (event) => {
        event.preventDefault();
        hear({ failure: event.message || "the page's policy must allow blob: workers" });
      };
    },
    end() {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}
