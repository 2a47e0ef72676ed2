/** One end of a connection between threads: a browser's `Worker`, a `MessagePort`, or a `Worker` of Node's. */
export interface WorkerPort {
  // biome-ignore lint/suspicious/noExplicitAny: browsers and Node each have their own list of what can be transferred
  postMessage(message: unknown, transfer: any[]): void;
}

export interface WorkerLike extends WorkerPort {
  terminate(): unknown;
}

type Listener = (event: never) => void;

/** Whether it tells of events as Node does, with the value itself and no `Event` around it. */
function isEmitter(port: object): port is { on(type: string, listener: Listener): void } {
  return typeof Reflect.get(port, 'on') === 'function';
}

export function onMessage(port: WorkerPort, listener: (message: unknown) => void): void {
  if (isEmitter(port)) port.on('message', listener);
  else {
    (port as MessagePort).addEventListener('message', ({ data }) => listener(data));
    (port as MessagePort).start?.();
  }
}

/** The listener gets the cause, in words. */
export function onFailure(worker: WorkerLike, listener: (cause: string) => void): void {
  const unreadable = (): void => listener('one of its messages could not be read');
  if (isEmitter(worker)) {
    worker.on('error', (error: Error) => listener(`${error?.message ?? error}`));
    worker.on('exit', () => listener('it has ended'));
    worker.on('messageerror', unreadable);
    return;
  }
  (worker as Worker).addEventListener('error', (event) => {
    // Otherwise the page would get it as an uncaught error too.
    event.preventDefault();
    listener(event.message || 'its script could not be loaded; check its URL');
  });
  (worker as Worker).addEventListener('messageerror', unreadable);
}

/** In Node, an idle worker must not keep the process from ending. */
export function keepAlive(worker: WorkerLike, isBusy: boolean): void {
  (worker as { ref?(): void; unref?(): void })[isBusy ? 'ref' : 'unref']?.();
}
