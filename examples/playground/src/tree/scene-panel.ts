import type { Rig } from '../camera/rig';
import { byId, element } from '../page/elements';
import { onEscape } from '../page/escape';
import type { Store } from '../store';
import { nameOf, sizeOf, totalsOf } from './describe-node';
import { SceneTree } from './scene-tree';

export function showScenePanel(store: Store, rig: Rig): void {
  const zoom = byId('frame-part');
  new SceneTree(byId('tree'), store, (node) => rig.frame(node));
  zoom.onclick = () => rig.frame(store.state.selected ?? undefined);
  onEscape(() => store.set({ selected: null }));

  store.watch(['model'], ({ model }) => {
    byId('totals').textContent = totalsOf(model.scene);
  });
  store.watch(['selected', 'explode'], ({ selected }) => {
    const size = selected && sizeOf(selected);
    const words = selected
      ? [element('bdi', {}, nameOf(selected)), ` ${size ?? 'has no size'}`]
      : ['Click a part in any picture, or choose it here.'];
    byId('selection').replaceChildren(...words);
    zoom.hidden = !size;
  });
}
