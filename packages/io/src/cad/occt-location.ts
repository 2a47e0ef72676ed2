import { invalid } from '@viewplane/core/internal';

/** Where `occt-import-js.js` and `occt-import-js.wasm` are: their folder, or each one's own URL. */
export type OcctLocation = string | URL | { script: string | URL; wasm: string | URL };

const isPlace = (value: unknown): value is string | URL =>
  (typeof value === 'string' && value !== '') || value instanceof URL;

export function checkOcctLocation(place: string, given: OcctLocation | undefined): void {
  if (given === undefined || isPlace(given) || (isPlace(given?.script) && isPlace(given.wasm))) return;
  throw invalid(place, "the URL of occt-import-js's dist folder, or { script, wasm }", given);
}

/** As plain strings, which can be posted. Relative ones are taken from the page, or in a worker from its script. */
export function occtFiles(given: OcctLocation): { script: string; wasm: string } {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  const resolve = (place: string | URL): string =>
    URL.canParse(place, base) && base ? new URL(place, base).href : `${place}`;
  if (!isPlace(given)) return { script: resolve(given.script), wasm: resolve(given.wasm) };
  const stem = `${`${given}`.replace(/\/$/, '')}/occt-import-js`;
  return { script: resolve(`${stem}.js`), wasm: resolve(`${stem}.wasm`) };
}
