import { viewNames } from 'viewplane';
import { button, byId, element } from '../page/elements';
import { choice, labelled } from '../page/fields';
import { capitalised } from '../page/words';
import type { Store } from '../store';
import type { Rig } from './rig';

export function showViewPanel(store: Store, rig: Rig): void {
  const views = viewNames.map((name) => button(capitalised(name), () => rig.lookFrom(name)));
  const up = choice(store, 'up', 'Up axis');
  up.onchange = () => rig.lookFrom('three-quarter');
  byId('view-panel').append(
    element(
      'div',
      { className: 'views' },
      ...views,
      button('Fit the model', () => rig.frame()),
    ),
    labelled(up),
    element(
      'p',
      { className: 'note' },
      'Drag or use the arrow keys to orbit, with Shift to pan. Scroll, pinch or press + and − to zoom.',
    ),
  );
}
