import { checkOptions, ViewplaneError } from '@viewplane/core';
import { describe, invalid, messageOf } from '@viewplane/core/internal';
import type { Engines, RendererFactory } from '@viewplane/renderers';
import { STYLE_FLAGS, styleOf } from '../flags/style-flags';
import { findName } from '../notation/names';
import type { Settings } from '../notation/settings';
import { respell, watchOptions } from '../notation/watch-options';
import { asUsage, UsageError } from '../usage-error';
import type { Format } from './formats';

/** The options that every back-end gets, and that flags set. */
const SHARED_KEYS: readonly string[] = ['width', 'height', ...STYLE_FLAGS];

/** A plugin's renderer, made to look like a built-in one. Its name is also its files' ending. */
export function pluginFormat(name: string, factory: RendererFactory, typed: Settings = {}): Format {
  const place = `the renderer ${describe(name)}`;
  const hasOptions = Object.keys(typed).length > 0;
  return {
    endings: [name.toLowerCase()],
    ownFlags: [],
    optionsRead: () => optionsRead(factory),
    withOptions: (options) => pluginFormat(name, factory, refuseShared(name, options)),
    async create({ size, ...flags }) {
      const { createRenderer } = await import('@viewplane/renderers');
      const read = new Set<string>();
      const checked: RendererFactory = ({ edges, lights, ...rest }, engines) => {
        // The engines draw the command's default edges and lights, but a back-end's options are only those that the user gave.
        const options = { ...rest, ...((flags.edges ?? flags.look) && { edges }), ...(flags.look && { lights }) };
        const made = factory(hasOptions ? watchOptions({ ...options, ...typed }, read) : options, engines);
        if (typeof made?.render !== 'function') throw invalid(place, '{ render(scene, camera) }', made);
        return made;
      };
      const make = (): ReturnType<typeof createRenderer> => createRenderer(checked, { ...size, ...styleOf(flags) });
      const renderer = await blame(place, hasOptions ? () => blameOptions(name, make) : make);
      return {
        size: renderer.size,
        async render(scene, camera) {
          const result = await blame(place, () => renderer.render(scene, camera));
          // Only now is it known which options it reads, since it may read them as it draws.
          const known = ownKeys(read);
          asUsage(() => checkOptions(name, respell(name, typed, known), known));
          if (typeof result === 'string' || result instanceof Uint8Array) return result;
          throw invalid(`the result of ${place}`, 'a string or a Uint8Array', result);
        },
      };
    },
  };
}

/** The options of its own that a back-end looks at in being made. A listing draws nothing, so it gets no engines. */
function optionsRead(factory: RendererFactory): string[] {
  const read = new Set<string>();
  try {
    factory(watchOptions({ width: 800, height: 600 }, read), {} as Engines);
  } catch {
    // Those that it read before it stopped are still its options.
  }
  return ownKeys(read);
}

function ownKeys(read: ReadonlySet<string>): string[] {
  return [...read].filter((key) => !SHARED_KEYS.includes(key));
}

function refuseShared(name: string, options: Settings): Settings {
  const key = Object.keys(options)
    .map((typed) => findName(typed, SHARED_KEYS))
    .find(Boolean);
  if (!key) return options;
  const flag = key === 'width' || key === 'height' ? 'size' : key.replace(/[A-Z]/g, '-$&').toLowerCase();
  throw new UsageError(`${name}: ${key} has a flag of its own; use --${flag}`);
}

/** A factory that fails when it is given options is taken to refuse them, as a projection's is. */
function blameOptions<T>(name: string, make: () => T): T {
  try {
    return make();
  } catch (cause) {
    throw new UsageError(cause instanceof ViewplaneError ? cause.message : `${name}: ${messageOf(cause)}`, { cause });
  }
}

async function blame<T>(place: string, work: () => T): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof ViewplaneError || cause instanceof UsageError) throw cause;
    throw new Error(`${place} failed: ${messageOf(cause)}`, { cause });
  }
}
