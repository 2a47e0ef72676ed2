import type { BackEndName } from '../back-ends/built-in';

/** What a worker is for. It is given as the worker's name. */
export type Task = BackEndName | 'load';

export type StartWorker = (task: Task) => Worker;

export function scriptUrl(source: string): string {
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
}

export function workerOf(source: string, task: Task): Worker {
  const url = scriptUrl(source);
  const worker = new Worker(url, { type: 'module', name: task });
  worker.addEventListener('message', () => URL.revokeObjectURL(url), { once: true });
  return worker;
}
