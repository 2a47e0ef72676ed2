import { byId, element } from '../page/elements';
import { slider } from '../page/fields';
import { GUIDES } from './parameters';
import { FACTORIES, makeProjection, packageOf } from './projections';
import type { Rig } from './rig';

export function showProjectionPanel(rig: Rig): void {
  const list = byId<HTMLSelectElement>('projection');
  const groups = new Map<string, HTMLElement>();
  for (const name of Object.keys(FACTORIES)) {
    const label = groupOf(name);
    if (!groups.has(label)) groups.set(label, list.appendChild(element('optgroup', { label })));
    groups.get(label)?.append(new Option(name));
  }
  list.onchange = () => rig.swapProjection(list.value);
  rig.watchProjection(() => {
    list.value = rig.camera.projection.name;
    showParameters(rig);
  });
}

function groupOf(name: string): string {
  if (packageOf(name) !== 'viewplane') return 'From the example plugin';
  return 'matrix' in makeProjection(name) ? 'Straight' : 'Curved';
}

function showParameters(rig: Rig): void {
  const { note = '', parameters = {} } = GUIDES[rig.camera.projection.name] ?? {};
  const fields = Object.entries(parameters).map(([key, parameter]) => {
    const { field, show } = slider(parameter, (value) => rig.adjust({ [key]: value }));
    show(rig.sliders[key]);
    return field;
  });
  byId('projection-note').textContent = note;
  byId('parameters').replaceChildren(...fields);
}
