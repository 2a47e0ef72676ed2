import type { SceneNode } from 'viewplane';
import type { Rig } from '../camera/rig';
import { CHOICES, type Choices, RANGES, WHOLE } from '../choices';
import { BUILT_IN, builtInModel } from '../models/built-in';
import type { Model } from '../models/model';
import { clearMessages, showWarnings } from '../page/notices';
import { shortened } from '../page/words';
import { opened, type State, type Store, usualChoices } from '../store';
import { type Link, writeLink } from './link';
import { readLink } from './read-link';

/** Milliseconds of rest before the address is written. Browsers refuse a page that does so at every frame. */
const REST = 200;

const KEYS = Object.keys({ ...CHOICES, ...RANGES }) as (keyof Choices)[];

/** Keeps the page's choices after the address's `#`, which no server is sent, and follows a link that has some. */
export function followAddress(store: Store, rig: Rig): void {
  /** A link to the user's own model, until a model is opened. */
  let awaited: Link | null = null;
  /** Such a link also stays in the address until the user makes a choice, so that it outlasts a reload. */
  let isHeld = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function read(address: string): void {
    clearMessages();
    const { link, faults } = readLink(new URL(address).hash.slice(1), Object.keys(BUILT_IN));
    awaited = null;
    if (link.file === undefined) store.set(opened(builtInModel(link.model)));
    if (link.file === undefined || isTo(link, store.state.model)) faults.push(...follow(link, store, rig));
    else {
      follow(forAnyModel(link, store.state.model), store, rig);
      [awaited, isHeld] = [link, true];
      const cure = 'A link holds no model. Drop that file here, or open it, to see the same view.';
      showWarnings(`This link is to a view of ${shortened(link.file)}`, [cure]);
    }
    showFaults(faults);
  }

  function write(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const text = writeLink(describe(store.state, rig));
      if (!isHeld) history.replaceState(null, '', text ? `#${text}` : location.pathname + location.search);
    }, REST);
  }

  store.watch(['model'], ({ model }) => {
    const link = awaited;
    awaited = null;
    // The rest of the page hears of the model first.
    if (link && isTo(link, model)) queueMicrotask(() => showFaults(follow(link, store, rig)));
  });
  store.watch([...KEYS, 'model', 'selected', 'measured'], () => {
    isHeld = false;
    write();
  });
  rig.camera.on('change', write);
  // The event's own address, since a write that was waiting may have replaced the page's by now.
  addEventListener('hashchange', ({ newURL }) => read(newURL));
  if (location.hash) read(location.href);
}

function isTo({ file }: Link, { builtIn, name }: Model): boolean {
  return !builtIn && name === file;
}

function forAnyModel({ choices, viewpoint: { lens } }: Link, { up }: Model): Link {
  return { choices: { ...choices, ...WHOLE, up }, viewpoint: { lens } };
}

/** Sets every choice for the model that is on show. Returns what that model has no place for. */
function follow({ choices, viewpoint, selected: path, measured }: Link, store: Store, rig: Rig): string[] {
  const { model } = store.state;
  const selected = path?.reduce<SceneNode | undefined>((node, at) => node?.children[at], model.scene) ?? null;
  store.set({ ...usualFor({ ...store.state, theme: choices.theme ?? usualChoices().theme }), ...choices, selected });
  // A change of `explode` clears the measurement, so that comes after.
  store.set({ measured: measured ?? null });
  rig.viewpoint = viewpoint;
  return path && !selected ? ['selected must be a part of this model.'] : [];
}

function describe(state: State, rig: Rig): Link {
  const { model, selected, measured } = state;
  const usual = { ...usualFor(state), theme: usualChoices().theme };
  return {
    model: model.builtIn === 'house' ? undefined : model.builtIn,
    file: model.builtIn ? undefined : model.name,
    choices: Object.fromEntries(KEYS.filter((key) => state[key] !== usual[key]).map((key) => [key, state[key]])),
    viewpoint: rig.viewpoint,
    selected: selected ? pathTo(selected, model.scene) : undefined,
    measured: measured ?? undefined,
  };
}

/** The up axis follows the model, and the paper the theme. */
function usualFor({ model, theme }: State): Choices {
  return { ...usualChoices(), theme, up: model.up, paper: theme };
}

function pathTo(node: SceneNode, root: SceneNode): number[] {
  const path: number[] = [];
  for (let at = node; at !== root && at.parent; at = at.parent) path.push(at.parent.children.indexOf(at));
  return path.reverse();
}

function showFaults(faults: string[]): void {
  if (faults.length > 0) showWarnings('Part of this link was left out', faults);
}
