import { byId } from '../page/elements';
import { amount, choice, labelled } from '../page/fields';
import type { Store } from '../store';

export function showStylePanel(store: Store): void {
  byId('style-panel').append(
    labelled(choice(store, 'fill', 'Fill')),
    labelled(choice(store, 'edges', 'Edges')),
    labelled(choice(store, 'hidden', 'Hidden lines')),
    labelled(choice(store, 'paper', 'Background')),
    amount(store, 'crease').field,
    amount(store, 'lineWidth').field,
  );
}
