import { splitQuery } from './paths';

/** A path in quotes. Unlike `describe`, it keeps backslashes single, and keeps the end of a long path. */
export function quotePath(path: string): string {
  return `"${path.length > 160 ? `…${path.slice(-160)}` : path}"`;
}

/** The same for what a model names, whose query may hold a secret. */
export function quoteReference(reference: string): string {
  const [path, query] = splitQuery(reference);
  return quotePath(query ? `${path}?…` : path);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
