// A scene that one thread makes and another keeps, with the tables that fitting and picking would otherwise build there.
import { Rig, type RigData } from '../animation/rig';
import { boundsOf } from '../math/bounds';
import { type Mesh, meshBoundsOf } from '../mesh/mesh';
import { pointRunsOf, sortedPointRuns } from '../mesh/point-runs';
import { quantizationOf } from '../mesh/quantization';
import { castTablesOf } from '../picking/caster';
import type { SceneNode } from '../scene/scene-node';
import type { UserData } from '../scene/user-data';
import type { Projection } from '../viewing/projection';
import { type Change, ChangeTracker } from './changes';
import type { Recipe } from './recipes';
import { Replica } from './replica';
import type { Answer } from './serve';
import { Recorder } from './snapshot';

/** A mesh of fewer vertices builds those tables in well under a millisecond. */
const FEW_VERTICES = 256;

type Part =
  | Change
  | { owner: number; userData: UserData }
  | { rig: RigData; nodes: number[] }
  | ({ prepared: number } & ReturnType<typeof prepare>);

export function handOver(root: SceneNode): Answer {
  const recorder = new Recorder();
  const nodes = recorder.take(root);
  function* parts(): Generator<Part> {
    yield* new ChangeTracker(recorder).changesTo(nodes);
    for (const [owner, { node }] of nodes)
      if (Object.keys(node.userData).length > 0) yield { owner, userData: node.userData };
    for (const mesh of new Set([...nodes.values()].map(({ options }) => options.mesh)))
      if (mesh && mesh.vertexCount >= FEW_VERTICES) yield { prepared: recorder.idOf(mesh), ...prepare(mesh) };
    for (const { node } of nodes.values()) {
      const rig = node.nodeAttachment as Rig | undefined;
      if (rig) yield { rig: rig.data, nodes: rig.nodes.map((each) => recorder.idOf(each)) };
    }
  }
  return { parts: parts(), result: recorder.idOf(root) };
}

function prepare(mesh: Mesh) {
  const { mesh: _, ...cast } = mesh.derived(castTablesOf);
  return { bounds: mesh.bounds, steps: mesh.derived(quantizationOf), runs: sortedPointRuns(mesh), cast };
}

/** The other end of `handOver`: `part` takes each of its parts, and then `root` takes its result. */
export function takeOver(makeProjection: (recipe: Recipe) => Projection): {
  part(part: Part): void;
  root(result: unknown): SceneNode;
} {
  const replica = new Replica(makeProjection);
  return {
    part(part) {
      if ('owner' in part) return void Object.assign(replica.get(part.owner), { userData: part.userData });
      if ('rig' in part) {
        const nodes = part.nodes.map((id) => replica.get<SceneNode>(id));
        nodes[0].nodeAttachment = new Rig(part.rig, nodes);
        return;
      }
      if (!('prepared' in part)) return replica.apply(part);
      const mesh = replica.get<Mesh>(part.prepared);
      const { bounds, steps, runs, cast } = part;
      mesh.setDerived(meshBoundsOf, bounds && boundsOf([Float64Array.of(...bounds.min, ...bounds.max)]));
      mesh.setDerived(quantizationOf, steps);
      mesh.setDerived(pointRunsOf, runs);
      mesh.setDerived(castTablesOf, { ...cast, mesh });
    },
    root: (id) => replica.get(id as number),
  };
}
