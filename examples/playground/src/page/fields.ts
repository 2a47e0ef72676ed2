import { CHOICES, RANGES, type Range } from '../choices';
import type { Store } from '../store';
import { element } from './elements';

/** A row of radio buttons that shows and sets one key of the store. */
export function choice(store: Store, key: keyof typeof CHOICES, label: string): HTMLElement {
  const group = element('div', { className: 'choice', role: 'radiogroup', ariaLabel: label });
  for (const [value, text] of Object.entries<string>(CHOICES[key])) {
    const radio = element('input', { type: 'radio', name: key, value, onchange: () => store.set({ [key]: value }) });
    store.watch([key], (state) => {
      radio.checked = state[key] === value;
    });
    group.append(element('label', {}, radio, text));
  }
  return group;
}

/** Puts a choice's label beside it, for the eye. A screen reader has it already. */
export function labelled(group: HTMLElement): HTMLElement {
  return element('div', { className: 'field' }, element('span', { ariaHidden: 'true' }, group.ariaLabel ?? ''), group);
}

export interface Slider {
  field: HTMLElement;
  input: HTMLInputElement;
  show(value: number): void;
}

export function slider({ label, min, max, step, unit = '' }: Range, set: (value: number) => void): Slider {
  const input = element('input', { type: 'range', ariaLabel: label, min: `${min}`, max: `${max}`, step: `${step}` });
  const reading = element('span', { className: 'reading', ariaHidden: 'true' });
  const show = (value: number): void => {
    input.valueAsNumber = value;
    reading.textContent = input.ariaValueText = `${Number(value.toFixed(2))}${unit}`;
    input.style.setProperty('--share', `${(100 * (value - min)) / (max - min)}%`);
  };
  input.oninput = () => {
    show(input.valueAsNumber);
    set(input.valueAsNumber);
  };
  const field = element('label', { className: 'field slider' }, element('span', {}, label), input, reading);
  return { field, input, show };
}

/** A slider that shows and sets one key of the store. */
export function amount(store: Store, key: keyof typeof RANGES): Slider {
  const made = slider(RANGES[key], (value) => store.set({ [key]: value }));
  store.watch([key], (state) => made.show(state[key]));
  return made;
}
