import { checkOptions, type PictureSize, type Renderer } from '@viewplane/core';
import { invalid, isList } from '@viewplane/core/internal';
import type { StyleOptions } from '../shading/style';
import { type Engines, enginePool } from './engines';
import { RENDERER_KEYS, type RendererOptions, readSettings } from './settings';

/**
 * A plugin's back-end. It is handed the engines, so it needs no import from us at run time. The options are the size,
 * and as much of the style as the user gave. One that draws at another size says so in its `size`.
 */
export type RendererFactory<Output = unknown> = (
  options: StyleOptions & { width: number; height: number },
  engines: Engines,
) => Renderer<Output>;

/** A `RendererFactory` that also reads options of its own, each of which may be missing. */
export type RendererFactoryWith<Own extends object, Output = unknown> = (
  options: StyleOptions & { width: number; height: number } & Partial<Own>,
  engines: Engines,
) => Renderer<Output>;

const PLACE = 'createRenderer';

/** Makes a plugin's back-end that has options of its own. They reach its factory unchecked, beside the others. */
export function createRenderer<Own extends object, Output>(
  factory: RendererFactoryWith<Own, Output>,
  options: RendererOptions,
  own: Partial<Own>,
): Renderer<Output> & { readonly size: PictureSize; configure(changes: RendererOptions & Partial<Own>): unknown };
/** Makes a plugin's back-end for a program, as `--plugin` does for the command. */
export function createRenderer<Output>(
  factory: RendererFactory<Output>,
  options?: RendererOptions,
): Renderer<Output> & {
  readonly size: PictureSize;
  /** Changes some options. A back-end with no `configure` of its own is made again. A refusal changes nothing. */
  configure(changes: RendererOptions): unknown;
};
export function createRenderer<Output>(
  factory: RendererFactory<Output>,
  options: RendererOptions = {},
  own: object = {},
): Renderer<Output> {
  if (typeof factory !== 'function') throw invalid(`${PLACE}: the factory`, "one of a plugin's renderers", factory);
  checkOptions(PLACE, options, RENDERER_KEYS);
  checkObject(`${PLACE}: the back-end's own options`, own);
  const enginesFor = enginePool();
  const make = (given: object): Instance<Output> => {
    const state = { options: readOptions(given) };
    const renderer = factory(
      { ...state.options },
      enginesFor(() => sharedOf(state.options)),
    );
    if (typeof renderer?.render !== 'function')
      throw invalid(`${PLACE}: the factory's result`, '{ render(scene, camera) }', renderer);
    return { state, renderer };
  };
  let current = make({ ...own, ...options });
  const wrapper: Renderer<Output> = {
    get size() {
      return current.renderer.size ?? readSettings(PLACE, sharedOf(current.state.options), []).size;
    },
    render: (scene, camera) => current.renderer.render(scene, camera),
    get draft() {
      const { renderer } = current;
      return renderer.draft?.bind(renderer);
    },
    configure(changes) {
      checkObject('configure: the changes', changes);
      const { state, renderer } = current;
      if (typeof renderer.configure === 'function') passOn(current, changes);
      else {
        checkOptions('configure', changes, [...RENDERER_KEYS, ...Object.keys(own)]);
        // A Viewer offers its size before every frame.
        const isNew = Object.entries(changes).some(([key, value]) => Reflect.get(state.options, key) !== value);
        if (isNew) current = make({ ...state.options, ...changes });
      }
      return wrapper;
    },
  };
  return wrapper;
}

type FactoryOptions = Parameters<RendererFactory>[0];

/**
 * One result of a factory. Its engines follow its own state, so a promised picture ends at the size that it began at.
 */
interface Instance<Output> {
  readonly renderer: Renderer<Output>;
  readonly state: { options: FactoryOptions };
}

/** The engines change first, since the back-end's `configure` may draw. */
function passOn({ renderer, state }: Instance<unknown>, changes: object): void {
  const before = state.options;
  state.options = readOptions({ ...before, ...changes });
  try {
    renderer.configure?.(Object.fromEntries(Object.keys(changes).map((key) => [key, Reflect.get(state.options, key)])));
  } catch (error) {
    state.options = before;
    throw error;
  }
}

/** Checks the shared options, and fills in the size. */
function readOptions(given: object): FactoryOptions {
  const { width, height } = readSettings(PLACE, sharedOf(given), []).size;
  return { ...given, width, height };
}

function sharedOf(options: object): RendererOptions {
  return Object.fromEntries(Object.entries(options).filter(([key]) => RENDERER_KEYS.includes(key)));
}

function checkObject(place: string, value: unknown): void {
  if (value === null || typeof value !== 'object' || isList(value)) throw invalid(place, 'an object', value);
}
