import { byId } from '../page/elements';
import { amount, choice, labelled } from '../page/fields';
import type { Store } from '../store';

export function showStylePanel(store: Store): void {
  const fields = [
    labelled(choice(store, 'fill', 'Fill')),
    labelled(choice(store, 'edges', 'Edges')),
    labelled(choice(store, 'hidden', 'Hidden lines')),
    labelled(choice(store, 'paper', 'Background')),
    amount(store, 'crease').field,
    amount(store, 'lineWidth').field,
  ];
  const looks = choice(store, 'look', 'Look');
  looks.classList.add('in-rows');
  byId('style-panel').append(labelled(looks), ...fields);
  // A look is whole by itself.
  store.watch(['look'], ({ look }) => {
    for (const field of fields) field.hidden = look !== 'custom';
  });
}
