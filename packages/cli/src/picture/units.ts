import type { Bounds, Camera, SceneNode } from '@viewplane/core';
import { MILLIMETRES, subtract } from '@viewplane/core/internal';
import type { Units } from '@viewplane/renderers';
import type { PaperFlags } from '../flags/paper-flags';
import type { Model, ModelPart } from '../input/load-model';
import type { Io } from '../output/io';

/** In mm. A whole model outside these lengths is far more often in another unit than really of that size. */
const SHORTEST = 1;
const LONGEST = 300_000;

/** A file that has something to draw. */
interface Measured extends ModelPart {
  /** The longest side of its box, in its own coordinates. */
  readonly length: number;
}

/**
 * The model with its unit, for a drawing to scale. `--units` speaks for all files. Without it, each is in its format's
 * unit, or else in mm, as it would be alone, and the later ones are scaled in place to the unit of the first.
 */
export function settleUnits(model: Model, flags: PaperFlags, io: Io): Model {
  if (flags.units) return { ...model, units: flags.units };
  const parts = model.parts.flatMap((part): Measured[] => {
    const bounds = model.parts.length === 1 ? model.bounds : part.root.worldBounds();
    return bounds ? [{ ...part, length: Math.max(...subtract(bounds.max, bounds.min)) }] : [];
  });
  for (const part of parts) checkLength(part, io);
  const units = unitsOf(parts[0]);
  const others = parts.filter((part) => unitsOf(part) !== units);
  if (others.length === 0) return { ...model, units };
  const list = parts.map((part) => `${part.name} in ${unitsOf(part)}`).join(', ');
  io.note(`Read ${list}; coordinates in flags are in ${units}, and --units reads all the files in one unit`);
  for (const part of others) rescale(part.root, MILLIMETRES[unitsOf(part)] / MILLIMETRES[units]);
  return { ...model, units, bounds: model.scene.worldBounds() as Bounds };
}

function unitsOf({ units }: ModelPart): Units {
  return units ?? 'mm';
}

function checkLength(part: Measured, io: Io): void {
  const { name, length } = part;
  const units = unitsOf(part);
  const millimetres = length * MILLIMETRES[units];
  const likely = millimetres < SHORTEST ? 'm' : millimetres > LONGEST ? 'mm' : units;
  if (length === 0 || likely === units) return;
  const reason = part.units ? `its unit is ${units}` : `its format has no unit, so it is read in ${units}`;
  const size = `${Number(length.toPrecision(3))} ${units}`;
  io.warn(`${name}: ${reason}, which makes it ${size} long; if it is in ${likely}, add --units ${likely}`);
}

/** About the world's origin. A camera's depth limits are lengths in the world, which no parent scales. */
function rescale(root: SceneNode, factor: number): void {
  root.matrix = root.matrix.map((value, i) => (i % 4 === 3 ? value : factor * value));
  root.traverse((node) => {
    if (node.kind !== 'camera') return;
    const camera = node as Camera;
    const { near, far } = camera;
    camera.near = near && factor * near;
    camera.far = far && factor * far;
  });
}
