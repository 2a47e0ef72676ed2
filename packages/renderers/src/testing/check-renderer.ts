import { checkOptions, ViewplaneError } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import { createRenderer, type RendererFactory } from '../pipeline/create-renderer';
import { snapshot } from './snapshot';
import { SIZE } from './specimen';
import { type Subject, TRIALS } from './trials';

export interface CheckRendererOptions<Output> {
  /** Turns a result that is no text, bytes or plain data into one that is, such as a canvas into its pixels. */
  read?(output: Awaited<Output>): unknown;
}

/**
 * Resolves if a back-end keeps its contract. Otherwise it rejects with a `ViewplaneError` that has a line for each
 * fault.
 */
export async function checkRenderer<Output>(
  factory: RendererFactory<Output>,
  options: CheckRendererOptions<Output> = {},
): Promise<void> {
  checkOptions('checkRenderer', options, ['read']);
  const { read = (output) => output } = options;
  if (typeof read !== 'function') throw invalid('checkRenderer: read', 'a function', read);
  const faults = await faultsOf((changes) => {
    const renderer = createRenderer(factory, { ...SIZE, ...changes });
    return async ({ scene, camera }) => snapshot(await read(await renderer.render(scene, camera)));
  });
  if (faults.length > 0) {
    throw new ViewplaneError('invalid-renderer', ['the renderer breaks its contract:', ...faults].join('\n- '));
  }
}

async function faultsOf(subject: Subject): Promise<string[]> {
  const faults: string[] = [];
  for (const { given, run } of TRIALS) {
    const fault = await run(subject).catch((error) => `given ${given}, it throws: ${error?.message ?? error}`);
    if (fault) faults.push(fault);
    // The first trial shows that there is a picture to compare, without which the rest would all fail.
    if (fault && run === TRIALS[0].run) break;
  }
  return faults;
}
