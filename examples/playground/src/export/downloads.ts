import { describeCamera, makeCamera } from '../camera/camera-data';
import type { Model } from '../models/model';
import { byId, element } from '../page/elements';
import { showError, showProgress } from '../page/notices';
import type { Output } from '../pictures/back-ends';
import { inWorker, isAborted } from '../pictures/in-worker';
import { styleOf } from '../pictures/screen';
import type { Stage } from '../pictures/stage';
import type { Store } from '../store';

/** A download is drawn afresh, so that it is current and leaves out the selection, and a measurement that has only begun. */
export function offerDownloads(store: Store, stage: Stage): void {
  for (const kind of ['svg', 'png'] as const) {
    byId(`save-${kind}`).onclick = () => download(store.state.model, stage, fileOutput(kind, store, stage));
  }
}

export function fileOutput(kind: 'svg' | 'png', store: Store, stage: Stage): Output {
  const options = { ...stage.pane.size, ...styleOf(store.state) };
  return kind === 'svg' ? { kind, options } : { kind, options: { ...options, pixelRatio: 2 } };
}

export function fileName({ name }: Model, { kind }: Output): string {
  return `${name.replace(/^.*\/|\.[^.]*$/g, '') || 'picture'}.${kind}`;
}

async function download(model: Model, stage: Stage, output: Output): Promise<void> {
  const name = fileName(model, output);
  const renderer = inWorker(output.kind).configure(output.options);
  const notice = showProgress(`Drawing ${name}`, () => renderer.dispose());
  try {
    const camera = makeCamera(describeCamera(stage.camera));
    const picture = await stage.highlight.without(() => renderer.render(stage.inspection.scene, camera));
    save(new Blob([picture as BlobPart], { type: output.kind === 'svg' ? 'image/svg+xml' : 'image/png' }), name);
  } catch (error) {
    if (!isAborted(error)) showError(`${name} could not be drawn`, error);
  } finally {
    renderer.dispose();
    notice.close();
  }
}

function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  element('a', { href, download: name }).click();
  // Some browsers read the file only after they have asked where to put it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
