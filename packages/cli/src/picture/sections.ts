import { Scene, type SceneNode, Section, ViewplaneError } from '@viewplane/core';
import { cutsOf, drawnPoints, visibleNodes } from '@viewplane/core/internal';
import type { SectionFlags } from '../flags/section-flags';
import type { Model } from '../input/load-model';
import { planeOf } from '../notation/section';
import type { Io } from '../output/io';

/** The model under the planes of `--section`, which are in the world. */
export function addSections(model: Model, { section: choices, up }: SectionFlags, io: Io): Model {
  if (!choices) return model;
  const scene = new Scene({ name: model.scene.name });
  scene.add(model.scene);
  const uncut = visibleNodes(scene).filter(({ kind }) => kind !== 'section');
  const [min, max] = [model.bounds.min, model.bounds.max].map((corner) =>
    corner.map((value) => Number(value.toPrecision(6))),
  );
  const extent = `the model runs from ${min} to ${max}`;
  for (const choice of choices) {
    const section = scene.add(new Section(planeOf(choice, model.bounds, up ?? model.up)));
    const cuts = [...cutsOf([...uncut, section])];
    const [left] = drawnPoints(scene, undefined, cutsOf(visibleNodes(scene)));
    if (!left) throw new ViewplaneError('invalid-option', `--section ${choice.text} leaves nothing to draw; ${extent}`);
    if (cuts.length === 0) io.warn(`--section ${choice.text} cuts nothing; ${extent}`);
    const open = cuts.filter(([, { uncapped }]) => uncapped?.length).map(([node]) => node);
    if (open.length > 0) {
      const cause = 'the cut goes through no closed solid there; --weld closes cracks';
      io.warn(`--section ${choice.text} cannot wholly cap ${listParts(open)}: ${cause}`);
    }
  }
  return { ...model, scene };
}

/** A cutter would follow hatching as it does any line, so a section for one has none unless it gives a spacing. */
export function withoutHatching(flags: SectionFlags): SectionFlags {
  return { ...flags, section: flags.section?.map((choice) => ({ ...choice, hatch: choice.hatch ?? 0 })) };
}

/** A warning is one line, so it names only so many. */
const MOST_NAMED = 8;

function listParts(nodes: readonly SceneNode[]): string {
  const names = [...new Set(nodes.map(partName))];
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

/** A node without a name goes by that of the nearest one above it. */
function partName(node: SceneNode): string {
  for (let at: SceneNode | null = node; at; at = at.parent) {
    if (at.name) return `${at === node ? '' : 'a part of '}"${at.name}"`;
  }
  return 'a part without a name';
}
