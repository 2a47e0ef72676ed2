import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { IGES_PATCH, igesFile } from '../../../../tests/support/cad-files';
import { bytesOf, refusalOf } from '../../../../tests/support/model-files';
import { fakeWorkers } from '../../../../tests/support/workers';
import { loadInWorker, serveLoader } from '../index';
import { load } from '../node';
import { Reading } from '../reading/reading';
import { startThread } from './threads';

const folder = mkdtempSync(join(tmpdir(), 'viewplane-occt-'));
afterAll(() => rmSync(folder, { recursive: true }));

const bytes = bytesOf(igesFile([IGES_PATCH]));

/** A stand-in for occt-import-js, whose one call runs `body`. */
function fakeOcct(body) {
  const occt = mkdtempSync(join(folder, 'dist-'));
  writeFileSync(join(occt, 'occt-import-js.js'), `module.exports = async () => ({ ReadFile() { ${body} } });`);
  return occt;
}
const refusal = (body, options) => refusalOf(() => load(bytes, { occt: fakeOcct(body), ...options }));
/** Calls `act` once the thread says that it has started, which is at a fifth of the way. */
const onceStarted = (act) => ({ onProgress: ({ done }) => done >= Math.floor(bytes.length / 5) && act() });

test('a signal ends a call that would never return', async () => {
  const control = new AbortController();
  expect(await refusal('for (;;);', { signal: control.signal, ...onceStarted(() => control.abort()) })).toMatch(
    /^aborted/,
  );
});

test('without a signal, such a call is given up in the end', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const expire = () => timers.mock.calls.find(([, delay]) => delay >= 60_000)[0]();
  expect(await refusal('for (;;);', onceStarted(expire))).toMatch(/still at work after 60 seconds/);
});

test('a call that outgrows the limit on elements is ended on the way', async () => {
  const body = 'new WebAssembly.Memory({ initial: 1 }).grow(2000); for (;;);';
  expect(await refusal(body, { limits: { elements: 1000 } })).toMatch(/^too-large .*limits.elements/);
});

test.each([
  ['return { success: false };', /^invalid-file .*found no shape/],
  ['throw new Error("unreachable\\n at wasm");', /^invalid-file .*IGES file \(unreachable\); export it again$/],
  ['process.exit(3);', /^invalid-file .*thread has ended/],
  ['syntax error', /^unsupported .*did not start from .*occt-import-js.js/],
])('%s is one line', async (body, message) => expect(await refusal(body)).toMatch(message));

test('where the package is nowhere, the error says what to install', () => {
  const absent = { createRequire: () => ({ resolve: (name) => require.resolve(`${name}-absent`) }) };
  const node = { getBuiltinModule: (name) => (name === 'node:module' ? absent : require(name)) };
  expect(() => startThread({ node }, 'STEP', new Reading({}))).toThrow(
    /^model: STEP needs .*"npm install occt-import-js"/,
  );
});

test.runIf(process.getBuiltinModule)("a worker's loader uses its own occt, unless the page gives one", async () => {
  const throwing = (word) => fakeOcct(`throw new Error('${word}');`);
  const { start } = fakeWorkers((port) => serveLoader({ port, occt: throwing('worker') }));
  expect(await refusalOf(() => loadInWorker(bytes, { worker: start }))).toMatch(/\(worker\)/);
  expect(await refusalOf(() => loadInWorker(bytes, { worker: start, occt: throwing('page') }))).toMatch(/\(page\)/);
});
