import { checkNumber, checkOptions, checkString, invalid } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import { checkScene } from '../scene/drawn-points';
import type { SceneNode } from '../scene/scene-node';
import { type FlatKeyframes, type Keyframes, readKeyframes, sampleKeyframes } from './keyframes';
import { type Rig, rigAbove } from './rig';

/** The keyframes of one property of one node. */
export interface Track extends Keyframes {
  readonly node: SceneNode;
}

export interface ClipOptions {
  name?: string;
  tracks: readonly Track[];
  /** In seconds: by default the time of the last key. */
  duration?: number;
}

type FlatTrack = Track & FlatKeyframes;

const TRACK_KEYS = ['node', 'property', 'times', 'values', 'interpolation', 'inTangents', 'outTangents'];

/** Keyframed motion of some nodes. `pose` shows any moment of it, and `viewer.play` runs it. */
export class Clip {
  readonly name: string;
  /** In seconds. */
  readonly duration: number;
  readonly #tracks: readonly FlatTrack[];
  readonly #rigs: ReadonlySet<Rig | undefined>;
  #rest: readonly (readonly number[])[];
  #time = 0;

  constructor(options: ClipOptions) {
    checkOptions('Clip', options, ['name', 'tracks', 'duration']);
    if (!Array.isArray(options.tracks)) throw invalid('Clip: tracks', 'a list of tracks', options.tracks);
    const tracks = Object.freeze(options.tracks.map((track, i) => readTrack(`Clip: tracks[${i}]`, track)));
    const end = tracks.reduce((latest, { times }) => Math.max(latest, times[times.length - 1]), 0);
    this.name = checkString('Clip: name', options.name ?? '');
    this.duration = checkNumber('Clip: duration', options.duration ?? end, { min: 0 });
    this.#tracks = tracks;
    this.#rigs = new Set(tracks.map(({ node }) => rigAbove(node)));
    this.#rest = tracks.map(({ node, property }) => (property === 'weights' ? weightsOf(node) : node[property]));
  }

  /** With their tables flat. */
  get tracks(): readonly Track[] {
    return this.#tracks;
  }

  /** The seconds of the last pose. */
  get time(): number {
    return this.#time;
  }

  /** Sets the nodes as they are at a time, and bends their meshes to match. Outside the clip, its ends hold. */
  pose(seconds: number): void {
    this.#time = Math.max(0, Math.min(this.duration, checkNumber('Clip.pose: the time', seconds)));
    this.#assign(this.#tracks.map((track) => sampleKeyframes(track, this.#time)));
  }

  /** Puts back what the clip changes, as it was when the clip was made or loaded. */
  reset(): void {
    this.#time = 0;
    this.#assign(this.#rest);
  }

  /** @internal The clips of a loaded model, whose nodes may have moved since it was read. */
  static ofRig({ data, nodes }: Rig): Clip[] {
    if (data.fault) throw new ViewplaneError('invalid-file', data.fault);
    return data.clips.map(({ name, duration, tracks }) => {
      const own = tracks.map(({ node, rest: _, ...keyframes }) => ({ ...keyframes, node: nodes[node] }));
      const clip = new Clip({ name, duration, tracks: own });
      clip.#rest = tracks.map(({ rest }) => rest);
      return clip;
    });
  }

  #assign(values: readonly (readonly number[])[]): void {
    const weights = new Map<SceneNode, readonly number[]>();
    for (const [i, { node, property }] of this.#tracks.entries()) {
      if (property === 'weights') weights.set(node, values[i]);
      // Setting a camera's position would also turn it, to keep its target.
      else if (property === 'position' && node.kind === 'camera')
        node.matrix = [...node.matrix.slice(0, 12), ...values[i], 1];
      else node[property] = values[i];
    }
    for (const rig of this.#rigs) rig?.bend(weights);
  }
}

/** The clips of a loaded model, or of all the models under a node. It throws where a file's animations are malformed. */
export function clipsOf(model: SceneNode): Clip[] {
  checkScene('clipsOf: the model', model);
  const clips: Clip[] = [];
  model.traverse((node) => {
    const rig = node.nodeAttachment as Rig | undefined;
    if (!rig) return;
    rig.clips ??= Clip.ofRig(rig);
    for (const clip of rig.clips) clips.push(clip as Clip);
  });
  return clips;
}

function readTrack(place: string, track: Track): FlatTrack {
  checkOptions(place, track, TRACK_KEYS);
  const { node, property } = track;
  checkScene(`${place}.node`, node);
  if (property === 'scale' && node.kind === 'camera')
    throw invalid(`${place}.property`, 'one that a camera has', property);
  const targets = property === 'weights' ? weightsOf(node).length : 0;
  return Object.freeze({ node, ...readKeyframes(`${place}.`, track, targets) });
}

function weightsOf(node: SceneNode): readonly number[] {
  return rigAbove(node)?.weightsOf(node) ?? [];
}
