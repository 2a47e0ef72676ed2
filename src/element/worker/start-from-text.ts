// Bundlers disagree on workers: esbuild has no notion of one, and Vite by default refuses one that imports lazily, or
// joins all of its decoders into one file. So the package carries the worker's modules as text, which any bundler
// splits as it does other lazy imports, and the page links them.
import { messageOf } from '@viewplane/core/internal';
import { scriptUrl, type Task, workerOf } from './task';

/** Each module's URL, which lasts as long as the page, as a module does. */
const linked = new Map<string, Promise<string>>();

/** In the modules' text, `importModule` stands where each dynamic `import` was. */
const BOOTSTRAP = `
  self.importModule = (name) =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => (data.url ? resolve(import(data.url)) : reject(new Error(data.failure)));
      postMessage({ wantedModule: name }, [port2]);
    });
  importModule('element-worker.js').catch(reportError);`;

export function startFromText(task: Task): Worker {
  const worker = workerOf(BOOTSTRAP, task);
  worker.addEventListener('message', ({ data, ports }) => {
    if (data?.wantedModule === undefined) return;
    link(data.wantedModule).then(
      (url) => ports[0].postMessage({ url }),
      (error) => ports[0].postMessage({ failure: messageOf(error) }),
    );
  });
  return worker;
}

function link(name: string): Promise<string> {
  const url = linked.get(name) ?? linkAnew(name);
  linked.set(name, url);
  url.catch(() => linked.delete(name));
  return url;
}

async function linkAnew(name: string): Promise<string> {
  const { default: modules } = await import('./worker-modules.js');
  const { imports, source } = (await modules[name]()).default;
  const urls = await Promise.all(imports.map(link));
  return scriptUrl(imports.reduce((text, used, i) => text.replaceAll(`"./${used}"`, `"${urls[i]}"`), source));
}
