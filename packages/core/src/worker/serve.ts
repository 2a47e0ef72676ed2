import { invalid } from '../input/checks';
import { messageOf } from '../input/printable';
import { ViewplaneError } from '../input/viewplane-error';
import { Channel } from './channel';
import type { WorkerPort } from './port';
import { type Reply, WorkerFailure } from './remote';

export interface Answer {
  /** They reach the page ahead of the result, over many tasks if need be. */
  parts?: Iterable<unknown>;
  result: unknown;
  /** What the result holds that is to be handed over. */
  transfer?: object[];
}

/** Makes a function that calls the page's function of that name, and returns nothing. */
export type CallPage = (name: string) => (...values: unknown[]) => void;

export interface Service {
  part?(part: never): void;
  job(job: never, callPage: CallPage): Promise<Answer>;
}

/** The worker's end of a `Remote`. `name` is that of the public function, which starts each message. */
export function serve(name: string, given: WorkerPort | null | undefined, service: Service): void {
  const port = given ?? ('WorkerGlobalScope' in globalThis ? (globalThis as unknown as WorkerPort) : undefined);
  if (typeof port?.postMessage !== 'function')
    throw invalid(`${name}: port`, "given outside a browser's worker, such as parentPort in a thread of Node's", given);
  const fail = (error: unknown): void => channel.post({ failure: messageOf(error) });
  const callPage: CallPage =
    (call) =>
    (...values) =>
      channel.post({ call, values });

  async function answer(job: never): Promise<void> {
    let done: Answer;
    try {
      done = await service.job(job, callPage);
    } catch (error) {
      if (error instanceof WorkerFailure) return fail(error);
      const code = error instanceof ViewplaneError ? error.code : undefined;
      return channel.post({ error: { code, message: messageOf(error) } });
    }
    await channel.send(repliesOf(done), done.transfer).catch(() => fail('its result cannot be posted to the page'));
  }

  const channel: Channel<Reply> = new Channel(port, name, Infinity, (request: { part: never } | { job: never }) => {
    try {
      if ('part' in request) service.part?.(request.part);
      else answer(request.job);
    } catch (error) {
      fail(error);
    }
  });
  channel.post({ ready: true });
}

function* repliesOf({ parts = [], result }: Answer): Generator<Reply> {
  for (const part of parts) yield { part };
  yield { result };
}
