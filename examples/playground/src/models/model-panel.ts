import { byId } from '../page/elements';
import { clearMessages, showError, showProgress, showWarnings } from '../page/notices';
import { counted } from '../page/words';
import { opened, type Store } from '../store';
import { BUILT_IN, builtInModel } from './built-in';
import { listenForDrops } from './drop-zone';
import type { Model } from './model';
import { mainFile, openFiles } from './open-files';

const STAGES = { read: 'Reading the file', parse: 'Building the tables' };

/** The latest choice wins, and a file that fails leaves the last good model in place. */
export function showModelPanel(store: Store): void {
  const [list, picker] = [byId<HTMLSelectElement>('model'), byId<HTMLInputElement>('files')];
  const ownOption = new Option('', '');
  let ownModel: Model;
  let opening = new AbortController();

  const supersede = (): AbortController => {
    opening.abort();
    opening = new AbortController();
    clearMessages();
    return opening;
  };

  async function open(files: File[]): Promise<void> {
    if (files.length === 0) return showError('Nothing to open', 'The folder has no files in it.');
    const task = supersede();
    const name = mainFile(files.map((file) => file.name));
    const notice = showProgress(`Opening ${name}`, () => task.abort());
    try {
      const { model, warnings } = await openFiles(files, task.signal, ({ stage, done, total }) =>
        notice.update(STAGES[stage], total ? done / total : undefined),
      );
      ownModel = model;
      list.add(Object.assign(ownOption, { text: name }));
      store.set(opened(model));
      if (warnings.length > 0) showWarnings(`${name} opened with ${counted(warnings.length, 'warning')}`, warnings);
    } catch (error) {
      if (!task.signal.aborted) showError(`${name} could not be opened`, error);
    } finally {
      notice.close();
    }
  }

  list.append(...Object.entries(BUILT_IN).map(([key, { label }]) => new Option(label, key)));
  store.watch(['model'], ({ model }) => {
    list.value = model.builtIn ?? ownOption.value;
  });
  list.onchange = () => {
    supersede();
    store.set(opened(ownOption.selected ? ownModel : builtInModel(list.value)));
  };
  byId('open').onclick = () => picker.click();
  picker.onchange = () => {
    if (picker.files?.length) open([...picker.files]);
    // Otherwise the same file, once mended, could not be chosen again.
    picker.value = '';
  };
  listenForDrops(open);
}
