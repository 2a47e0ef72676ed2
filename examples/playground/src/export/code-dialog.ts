import { describeCamera } from '../camera/camera-data';
import { byId } from '../page/elements';
import type { Stage } from '../pictures/stage';
import type { Store } from '../store';
import { fileName, fileOutput } from './downloads';
import { writeProgram } from './program';

/** Copies the program, and shows it too, since a browser may keep the page from the clipboard. */
export function offerCode(store: Store, stage: Stage): void {
  const [dialog, text, status] = [
    byId<HTMLDialogElement>('code-dialog'),
    byId<HTMLTextAreaElement>('code'),
    byId('code-status'),
  ];
  byId('copy-code').onclick = async () => {
    const { model, shown } = store.state;
    const output =
      shown === 'terminal' ? stage.pane.output : fileOutput(shown === 'canvas' ? 'png' : 'svg', store, stage);
    const camera = describeCamera(stage.camera);
    text.value = writeProgram(model.recipe, stage.inspection.data, camera, output, fileName(model, output));
    const place = 'files' in model.recipe ? ` beside ${model.name.split('/')[0]}` : '';
    byId('code-note').textContent = `Save it as view.mjs${place}, install what it imports, and run node view.mjs.`;
    status.textContent = '';
    dialog.showModal();
    text.scrollTo(0, 0);
    try {
      await navigator.clipboard.writeText(text.value);
      status.textContent = 'Copied';
    } catch {
      text.select();
      status.textContent = 'The browser kept the clipboard shut. Copy the code from here.';
    }
  };
}
