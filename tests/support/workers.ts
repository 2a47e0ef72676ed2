import { MessageChannel } from 'node:worker_threads';

/**
 * Stands in for `new Worker`, with `serve` as its module. It runs in this thread, so a test can look at both sides, but
 * its messages go through real ports.
 */
export function fakeWorkers(serve) {
  const workers = [];
  const start = () => {
    const { port1, port2 } = new MessageChannel();
    const worker = Object.assign(port1, { isEnded: false, bytes: [], terminate: () => {} });
    worker.terminate = () => {
      worker.isEnded = true;
      port1.close();
    };
    port2.on('message', (message) => worker.bytes.push(sizeOf(message)));
    serve(port2, workers.push(worker) - 1);
    return worker;
  };
  return { start, workers };
}

/** Roughly, in bytes. */
function sizeOf(value) {
  if (ArrayBuffer.isView(value)) return value.buffer.byteLength;
  if (typeof value !== 'object' || value === null) return 8;
  return Object.values(value).reduce((sum, item) => sum + sizeOf(item), 0);
}
