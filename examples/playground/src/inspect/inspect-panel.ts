import type { Camera, SceneNode } from 'viewplane';
import { byId, element } from '../page/elements';
import { amount, choice, labelled } from '../page/fields';
import type { Stage } from '../pictures/stage';
import type { Store } from '../store';
import { offerMeasuring } from './measuring';

export function showInspectPanel(store: Store, stage: Stage): void {
  const axis = choice(store, 'section', 'Section');
  axis.onchange = () => faceCamera(store, stage.camera);
  const plane = [amount(store, 'cutAt').field, labelled(choice(store, 'cutAway', 'Cut away'))];
  const explode = amount(store, 'explode');
  const onePart = element('p', { className: 'note' }, 'This model is all one part.');
  byId('inspect-panel').append(
    labelled(axis),
    ...plane,
    explode.field,
    onePart,
    labelled(choice(store, 'tool', 'A click')),
    offerMeasuring(store, stage),
  );

  store.watch(['section'], ({ section }) => {
    for (const field of plane) field.hidden = section === 'none';
  });
  store.watch(['model'], ({ model }) => {
    onePart.hidden = hasParts(model.scene);
    explode.input.disabled = !onePart.hidden;
  });
}

/** A new section removes the side that the camera is on, or its cut would face away. */
function faceCamera(store: Store, { position, target }: Camera): void {
  const axis = 'xyz'.indexOf(store.state.section);
  if (axis >= 0) store.set({ cutAway: position[axis] < target[axis] ? 'low' : 'high' });
}

function hasParts(scene: SceneNode): boolean {
  let count = 0;
  return scene.find(({ kind }) => kind === 'mesh' && ++count > 1) !== null;
}
