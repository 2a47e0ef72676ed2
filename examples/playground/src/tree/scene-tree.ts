import type { SceneNode } from 'viewplane';
import { element } from '../page/elements';
import type { Store } from '../store';
import { nameOf, summaryOf } from './describe-node';
import { Outline } from './outline';

/** Rows have one height, in pixels, so only those in sight need be made, however many nodes there are. */
const ROW = 28;
const DEEPEST_INDENT = 12;

/** The scene's nodes as an ARIA tree. The keyboard's place in it is the selection. */
export class SceneTree {
  readonly #tree: HTMLElement;
  readonly #store: Store;
  readonly #list = element('div', { role: 'none' });
  #outline: Outline;
  /** The selected row's number, or −1. */
  #at = -1;

  constructor(tree: HTMLElement, store: Store, activate: (node: SceneNode) => void) {
    this.#tree = tree;
    this.#store = store;
    this.#outline = new Outline(store.state.model.scene);
    tree.append(this.#list);
    tree.style.setProperty('--row', `${ROW}px`);
    tree.onscroll = () => this.#show();
    tree.onkeydown = (event) => {
      if (event.key === 'Enter' && store.state.selected) activate(store.state.selected);
      else if (!(event.ctrlKey || event.metaKey || event.altKey) && this.#press(event.key)) event.preventDefault();
    };
    new ResizeObserver(() => this.#show()).observe(tree);
    store.watch(['model'], ({ model }) => {
      this.#outline = new Outline(model.scene);
      tree.scrollTop = 0;
    });
    store.watch(['selected'], ({ selected }) => this.#select(selected));
  }

  /** Returns whether the key means anything to a tree. */
  #press(key: string): boolean {
    const { rows } = this.#outline;
    const { node, level } = rows[this.#at] ?? {};
    const isOpen = node && this.#outline.isOpen(node);
    if (node && key === (isOpen ? 'ArrowLeft' : 'ArrowRight') && isOpen !== undefined) {
      this.#toggle(node);
      return true;
    }
    const page = Math.floor(this.#tree.clientHeight / ROW);
    const goals: Record<string, number> = {
      ArrowDown: this.#at + 1,
      ArrowUp: this.#at - 1,
      ArrowRight: this.#at + Number(isOpen === true),
      ArrowLeft: node?.parent && level > 1 ? this.#outline.reveal(node.parent) : 0,
      PageDown: this.#at + page,
      PageUp: this.#at - page,
      Home: 0,
      End: rows.length - 1,
    };
    const goal = goals[key] ?? (key.length === 1 ? this.#nextStartingWith(key) : undefined);
    if (goal === undefined) return false;
    this.#store.set({ selected: rows[Math.max(0, Math.min(rows.length - 1, goal))].node });
    return true;
  }

  #nextStartingWith(letter: string): number {
    const matches = this.#outline.rows.flatMap(({ node }, i) =>
      nameOf(node)[0].toLowerCase() === letter.toLowerCase() ? i : [],
    );
    return matches.find((i) => i > this.#at) ?? matches[0] ?? this.#at;
  }

  #toggle(node: SceneNode): void {
    this.#outline.toggle(node);
    const { selected } = this.#store.state;
    this.#at = this.#outline.rows.findIndex((row) => row.node === selected);
    if (selected && this.#at < 0) this.#store.set({ selected: node });
    else this.#show();
  }

  #select(node: SceneNode | null): void {
    this.#at = node ? this.#outline.reveal(node) : -1;
    this.#show();
    if (!node) return;
    const [top, tree] = [this.#at * ROW, this.#tree];
    tree.scrollTop = Math.min(top, Math.max(tree.scrollTop, top + 1.5 * ROW - tree.clientHeight));
  }

  #show(): void {
    const { length } = this.#outline.rows;
    this.#list.style.height = `${length * ROW}px`;
    const first = Math.max(0, Math.floor(this.#tree.scrollTop / ROW) - 1);
    const count = Math.min(length - first, Math.ceil(this.#tree.clientHeight / ROW) + 2);
    const numbers = new Set(Array.from({ length: count }, (_, i) => first + i));
    if (this.#at >= 0) numbers.add(this.#at);
    this.#list.replaceChildren(...Array.from(numbers, (number) => this.#row(number)));
    if (this.#at >= 0) this.#tree.setAttribute('aria-activedescendant', `row-${this.#at}`);
    else this.#tree.removeAttribute('aria-activedescendant');
  }

  #row(number: number): HTMLElement {
    const { node, level, place } = this.#outline.rows[number];
    const isOpen = this.#outline.isOpen(node);
    const arrow = element('span', { className: 'arrow' });
    const row = element(
      'div',
      {
        id: `row-${number}`,
        role: 'treeitem',
        ariaLevel: `${level}`,
        ariaPosInSet: `${place}`,
        ariaSetSize: `${level > 1 ? node.parent?.children.length : 1}`,
        ariaSelected: `${number === this.#at}`,
        ariaExpanded: isOpen === undefined ? null : `${isOpen}`,
        onclick: ({ target }) =>
          target === arrow && isOpen !== undefined ? this.#toggle(node) : this.#store.set({ selected: node }),
      },
      arrow,
      element('bdi', { className: 'name' }, nameOf(node)),
      element('span', { className: 'summary' }, summaryOf(node)),
    );
    row.style.top = `${number * ROW}px`;
    row.style.setProperty('--indent', `${Math.min(level - 1, DEEPEST_INDENT)}`);
    return row;
  }
}
