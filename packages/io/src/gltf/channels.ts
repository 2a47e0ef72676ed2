import type { GLTF } from '@gltf-transform/core';
import type { Keyframes } from '@viewplane/core';
import { describe, readKeyframes } from '@viewplane/core/internal';
import { pickRows, sequence } from '../tables/raw-mesh';
import { type Accessors, rowsOf } from './accessors';
import type { GltfFile } from './gltf-file';

/** For each path, our property and the numbers in a row of its accessor. */
const PATHS = {
  translation: ['position', 3],
  rotation: ['quaternion', 4],
  scale: ['scale', 3],
  weights: ['weights', 1],
} as const;

const INTERPOLATIONS = { STEP: 'step', LINEAR: 'linear', CUBICSPLINE: 'cubic' } as const;

export interface Channel {
  /** Its number in the file. */
  node: number;
  keyframes: ReturnType<typeof readKeyframes>;
}

/** The channels of one animation, less those for which an extension gives the target. */
export function readChannels(file: GltfFile, accessors: Accessors, index: number): Channel[] {
  const { channels, samplers } = file.list('animations')[index];
  return channels.flatMap(({ sampler, target }, c) => {
    const path = `animations[${index}].channels[${c}]`;
    if (target.node === undefined || (target.path as string) === 'pointer') {
      file.tally('unsupported', "an animation of something other than a node's pose or morph weights was left out");
      return [];
    }
    const targets = targetCount(file, file.entry('nodes', target.node, `${path}.target.node`));
    const [property, width] = choose(file, `${path}.target.path`, target.path, PATHS);
    if (sampler >= samplers.length)
      throw file.context.error(`${path}.sampler is ${sampler}, which is none of its ${samplers.length} samplers`);
    const keys = readSampler(file, accessors, samplers[sampler], `animations[${index}].samplers[${sampler}]`, width);
    return { node: target.node, keyframes: file.build(path, () => readKeyframes('', { ...keys, property }, targets)) };
  });
}

/** How many morph targets a node's mesh has. */
export function targetCount(file: GltfFile, { mesh }: GLTF.INode): number {
  const primitives = file.list('meshes')[mesh ?? -1]?.primitives ?? [];
  return primitives.reduce((most, { targets = [] }) => Math.max(most, targets.length), 0);
}

function readSampler(
  file: GltfFile,
  accessors: Accessors,
  sampler: GLTF.IAnimationSampler,
  path: string,
  width: number,
): Omit<Keyframes, 'property'> {
  const interpolation = choose(file, `${path}.interpolation`, sampler.interpolation ?? 'LINEAR', INTERPOLATIONS);
  const input = accessors(sampler.input, `${path}.input`, 1);
  const output = accessors(sampler.output, `${path}.output`, width);
  // Any number of channels can use one sampler, and each gets a copy.
  file.spend(input.getCount() + output.getCount());
  const [times, values] = [rowsOf(input), rowsOf(output)];
  if (interpolation !== 'cubic' || times.length === 0) return { interpolation, times, values };
  if (output.getCount() % (3 * times.length) !== 0) {
    const needed = `CUBICSPLINE needs a value between two tangents for each of the ${times.length} times`;
    throw file.context.error(`${path}.output has ${output.getCount()} rows, but ${needed}`);
  }
  const third = (k: number): Float64Array => {
    const rows = sequence(times.length, 3).map((row) => row + k);
    return pickRows(values, rows, values.length / (3 * times.length));
  };
  return { interpolation, times, inTangents: third(0), values: third(1), outTangents: third(2) };
}

function choose<T extends object>(file: GltfFile, path: string, given: string, choices: T): T[keyof T] {
  if (Object.hasOwn(choices, given)) return choices[given as keyof T];
  throw file.context.error(`${path} cannot be ${describe(given)}; glTF has ${Object.keys(choices).join(', ')}`);
}
