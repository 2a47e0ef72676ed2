import { printable } from '../input/printable';
import type { WorkerFailure } from './remote';

export interface WorkerWarning {
  code: 'worker-failed';
  /** One line, safe to print. */
  message: string;
}

/** A page that has turned slow for no stated reason is hard to mend, so without a listener it goes to the console. */
export function warnOfFailure(
  place: string,
  { message: cause }: WorkerFailure,
  onWarning: ((warning: WorkerWarning) => void) | undefined,
): void {
  const message = printable(`${place}: the worker failed, so the page does its work. The cause: ${cause}`);
  if (onWarning) onWarning({ code: 'worker-failed', message });
  else console.warn(message);
}
