import { Camera, type Projection } from '@viewplane/core';
import { type LookName, looks } from '@viewplane/renderers';
import { edgesOf, type StyleFlags } from '../flags/style-flags';
import type { Catalog } from '../plugins/catalog';

/** Some named values, of which one is chosen, or none yet. */
export class Cycle<T> {
  readonly #entries: readonly (readonly [string, T])[];
  #index: number;

  constructor(entries: readonly (readonly [string, T])[], name?: string) {
    this.#entries = entries;
    this.#index = entries.findIndex(([each]) => each === name);
  }

  get name(): string {
    return this.#entries[this.#index]?.[0] ?? '';
  }

  /** Chooses the next, or with −1 the one before. */
  step(by: number): T {
    const count = this.#entries.length;
    this.#index = (Math.max(this.#index + by, -1) + count) % count;
    return this.#entries[this.#index][1];
  }
}

/** The one in use, with its options, and every other that works without any. */
export function projectionCycle({ projections }: Catalog, current: Projection): Cycle<Projection> {
  const entries = new Map<string, Projection>();
  for (const [name, make] of Object.entries(projections)) {
    try {
      const projection = make({});
      new Camera({ projection }).view({ width: 1, height: 1 });
      entries.set(name, projection);
    } catch {
      // It needs options, which only --projection can give.
    }
  }
  return new Cycle([...entries.set(current.name, current)], current.name);
}

/** Each has every key, so that it undoes the one before. */
type StyleChoice = { [Key in 'fill' | 'edges' | 'hidden' | 'look']: StyleFlags[Key] };

/** `edges` are those of the styles that show a shape's lines. */
function stylesWith(edges: StyleFlags['edges']): [string, StyleChoice][] {
  const none = { fill: undefined, edges: undefined, hidden: undefined, look: undefined };
  return [
    ['shaded', { ...none, fill: 'flat', edges, hidden: 'remove' }],
    ['smooth', { ...none, fill: 'smooth', edges: 'none', hidden: 'remove' }],
    ['lines', { ...none, fill: 'none', edges, hidden: 'remove' }],
    ['dashed', { ...none, fill: 'none', edges, hidden: 'dashed' }],
    ['wireframe', { ...none, fill: 'none', edges: 'all', hidden: 'show' }],
    ...(Object.keys(looks) as LookName[]).map((look): [string, StyleChoice] => [look, { ...none, look }]),
  ];
}

/** A style from the flags that is none of the usual ones joins them. */
export function styleCycle(flags: StyleFlags): Cycle<StyleChoice> {
  const { look } = flags;
  const edges = edgesOf({ ...flags, look: undefined });
  const styles = stylesWith(
    edges === 'all' || edges === 'none' ? edgesOf({ ...flags, edges: undefined, look: undefined }) : edges,
  );
  const given: StyleChoice = look
    ? { fill: flags.fill, edges: flags.edges, hidden: flags.hidden, look }
    : { fill: flags.fill ?? (flags.hatch ? 'none' : 'flat'), edges, hidden: flags.hidden ?? 'remove', look };
  const known = styles.find(([, style]) =>
    Object.entries(style).every(([key, value]) => value === Reflect.get(given, key)),
  );
  return known ? new Cycle(styles, known[0]) : new Cycle([['custom', given], ...styles], 'custom');
}
