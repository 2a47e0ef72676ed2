import { Scene, type SceneNode } from '@viewplane/core';
import type { RendererOptions } from '../pipeline/settings';
import type { Snapshot } from './snapshot';
import { CURVED, extras, hiddenPart, label, PARALLEL, SIZE, type Specimen, specimen } from './specimen';

/** Makes a renderer of the back-end under test, and returns what draws with it. */
export type Subject = (changes?: RendererOptions) => (shown: Specimen) => Promise<Snapshot>;

/** A result's format is unknown, so a trial asks only whether two results are the same, and looks for stray words. */
interface Trial {
  /** For the message, if the back-end throws. */
  readonly given: string;
  /** Returns the fault, where there is one. */
  run(subject: Subject): Promise<string | undefined>;
}

function changed(change: (shown: Specimen) => unknown, ...more: SceneNode[]): Specimen {
  const shown = specimen(...more);
  change(shown);
  return shown;
}

async function draws(subject: Subject): Promise<string | undefined> {
  const first = await subject()(specimen());
  if (first.kind === 'nothing')
    return 'render() returns nothing; return the picture, or give checkRenderer a `read` that fetches it';
  if (first.text !== (await subject()(specimen())).text) {
    return 'the same scene gives another result each time; leave out dates, counters and random names';
  }
  if (first.text === (await subject()(changed(({ cube }) => cube.parent?.remove(cube)))).text) {
    return 'a cube gives the same result as an empty scene; if the result is no text, bytes or plain data, give checkRenderer a `read`';
  }
}

/** A change that must show, also to a renderer that has drawn the scene as it was. */
function follows(what: string, change: (shown: Specimen) => unknown): Trial {
  return {
    given: `a change of ${what}`,
    async run(subject) {
      const [render, shown] = [subject(), specimen()];
      const before = await render(shown);
      change(shown);
      const [kept, fresh] = [await render(shown), await subject()(changed(change))];
      if (fresh.text === before.text)
        return `it ignores a change of ${what}; draw through the engines, or a camera's view`;
      if (kept.text !== fresh.text) {
        return `after a change of ${what}, its second picture differs from a new renderer's; keep nothing from one render() to the next`;
      }
    },
  };
}

/** A scene that must be drawn without a word that only a slip can leave. */
function copes(given: string, shown: () => Specimen, options?: RendererOptions): Trial {
  return {
    given,
    async run(subject) {
      const slip = /NaN|Infinity|undefined|\[object Object\]/.exec(wordsOf(await subject(options)(shown())))?.[0];
      return slip && `given ${given}, its result holds "${slip}"`;
    },
  };
}

/** Any short word turns up by chance in binary data or in Base64, so those are not searched. */
function wordsOf({ kind, text }: Snapshot): string {
  return kind === 'bytes' && text.includes('\0') ? '' : text.replace(/[\d+/?-~]{64,}/g, '');
}

async function heedsSize(subject: Subject): Promise<string | undefined> {
  const larger = await subject({ width: 2 * SIZE.width, height: 2 * SIZE.height })(specimen());
  if (larger.text === (await subject()(specimen())).text) return 'it ignores the width and height in its options';
}

async function hides(subject: Subject): Promise<string | undefined> {
  const plain = await subject()(specimen());
  const unseen = changed(
    ({ scene }) => Object.assign(scene.children[1], { position: [2, 0, 0], visible: false }),
    hiddenPart(),
  );
  if (plain.text !== (await subject()(unseen)).text)
    return 'it draws a node whose `visible` is false; draw through the engines';
  if (plain.text !== (await subject()(specimen(hiddenPart()))).text) {
    return 'a part that is wholly behind another changes its result; draw through the engines, which leave out what is hidden';
  }
}

async function heedsStyle(subject: Subject): Promise<string | undefined> {
  const styles: RendererOptions[] = [{ hidden: 'show' }, { edges: 'none' }, { fill: 'none' }];
  const plain = await subject()(specimen());
  for (const style of styles) if (plain.text !== (await subject(style)(specimen())).text) return;
  return 'it ignores `fill`, `edges` and `hidden` in its options; pass them on to whatever draws';
}

async function leavesAlone(subject: Subject): Promise<string | undefined> {
  const shown = specimen(...extras());
  const state = (): string => {
    const { scene, camera } = shown;
    const nodes = [scene, camera, ...scene.children];
    return JSON.stringify([
      camera.zoom,
      camera.projection.name,
      shown.cube.material,
      nodes.map((node) => [node.visible, node.worldMatrix]),
    ]);
  };
  const before = state();
  await subject()(shown);
  if (state() !== before) return 'render() changes the scene or the camera; it may only read them';
}

async function escapes(subject: Subject): Promise<string | undefined> {
  const [tag, control] = ['<b>&', '\u001b]0;\u0003'];
  const shown = specimen(label(`a${tag}${control}z`));
  shown.cube.name = `a${tag}z`;
  const { kind, text } = await subject()(shown);
  if (kind !== 'data' && text.trimStart().startsWith('<') && text.includes(tag)) {
    return `a label or a name with "${tag}" in it becomes markup; escape users' text`;
  }
  if (kind !== 'data' && text.includes(control))
    return "a label's control characters reach its result; leave them out, or escape them";
}

const withCamera =
  (settings: object): ((shown: Specimen) => unknown) =>
  ({ camera }) =>
    Object.assign(camera, settings);

export const TRIALS: readonly Trial[] = [
  { given: 'a cube', run: draws },
  follows("a node's pose", ({ cube }) => Object.assign(cube, { rotation: [30, 0, 40], scale: 0.6 })),
  follows("the camera's position", withCamera({ position: [-4, 1, 5] })),
  follows('the projection to a parallel one', withCamera({ projection: PARALLEL })),
  follows('the projection to a curved one', withCamera({ projection: CURVED })),
  { given: 'another size', run: heedsSize },
  { given: 'another style', run: heedsStyle },
  { given: 'a hidden part', run: hides },
  { given: 'glass, a marker and a label', run: leavesAlone },
  { given: 'a label with markup and control characters', run: escapes },
  copes('an empty scene', () => ({ ...specimen(), scene: new Scene() })),
  copes('a camera inside a solid', () => changed(withCamera({ position: [0.2, 0.1, 0.5] }))),
  copes('smooth shading, dashes and a background', () => specimen(...extras()), {
    fill: 'smooth',
    hidden: 'dashed',
    background: 'ivory',
  }),
  copes('lines alone', () => specimen(...extras()), { fill: 'none', hidden: 'show' }),
  copes('fills alone', () => specimen(...extras()), { fill: 'unlit', edges: 'none' }),
];
