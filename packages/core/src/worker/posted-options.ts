import type { EdgeFinder } from '../edges/edge-finder';
import { type EdgeFinders, makeEdgeFinder, type Recipe, recipeOf } from './recipes';
import type { CallPage } from './serve';

/** An option as it crosses to a worker. */
type PostedOption = { value: unknown } | { edgeFinder: Recipe } | { callback: true };

export type PostedOptions = Readonly<Record<string, PostedOption>>;

/** A listener, such as `onWarning`, stays on the page and is called from the worker. */
export function postOptions(options: object): PostedOptions {
  const post = (key: string, value: unknown): PostedOption => {
    if (typeof value === 'function' && /^on[A-Z]/.test(key)) return { callback: true };
    const isFinder = !Array.isArray(value) && key === 'edges' && typeof (value as EdgeFinder)?.find === 'function';
    return isFinder ? { edgeFinder: recipeOf(value as EdgeFinder) } : { value };
  };
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [key, post(key, value)]));
}

export function receiveOptions(posted: PostedOptions, callPage: CallPage, finders: EdgeFinders = {}): object {
  const receive = (key: string, option: PostedOption): unknown => {
    if ('edgeFinder' in option) return makeEdgeFinder(option.edgeFinder, finders);
    return 'callback' in option ? callPage(key) : option.value;
  };
  return Object.fromEntries(Object.entries(posted).map(([key, option]) => [key, receive(key, option)]));
}

/** Those that differ, where one that has gone is undefined, as `configure` takes it. */
export function changedOptions(before: PostedOptions, now: PostedOptions): PostedOptions {
  const keys = Object.keys({ ...before, ...now }).filter(
    (key) => JSON.stringify(before[key]) !== JSON.stringify(now[key]),
  );
  return Object.fromEntries(keys.map((key) => [key, now[key] ?? { value: undefined }]));
}
