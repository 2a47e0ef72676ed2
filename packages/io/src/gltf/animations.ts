import { type Mesh, type MeshNode, type SceneNode, ViewplaneError } from '@viewplane/core';
import { type ClipData, type DeformedMesh, type Deformer, Rig } from '@viewplane/core/internal';
import type { Accessors } from './accessors';
import { type Channel, readChannels, targetCount } from './channels';
import type { GltfFile } from './gltf-file';
import type { Meshes } from './meshes';
import type { BuiltNode } from './nodes';
import { checkShape } from './shape';

/** A file whose scene has been built. */
interface Model {
  file: GltfFile;
  accessors: Accessors;
  meshes: Meshes;
  built: ReadonlyMap<number, BuiltNode>;
}

/** Gives a node's place in the rig's list, and adds it to that if it is new. */
type Numbering = (node: SceneNode) => number;

/** Hangs the file's animations on its root, for `clipsOf`. It changes no node and no mesh. */
export function attachAnimations(root: SceneNode, model: Model): void {
  const { file, accessors, built } = model;
  const numbers = new Map([[root, 0]]);
  const numberOf: Numbering = (node) => numbers.get(node) ?? numbers.set(node, numbers.size).size - 1;
  try {
    checkShape(file.json, file.context, 'animations');
    const animations = file.list('animations').map((_, index) => readChannels(file, accessors, index));
    const clips = animations
      .map((channels, index) => clipOf(file.list('animations')[index].name ?? '', channels, model, numberOf))
      .filter(({ tracks }) => tracks.length > 0);
    if (clips.length === 0) return;
    const morphs = animations.flat().filter(({ keyframes }) => keyframes.property === 'weights');
    const morphed = new Set(morphs.map(({ node }) => node));
    const deformers = [...built]
      .filter(([index, { joints }]) => joints.length > 0 || morphed.has(index))
      .map(([index]) => deformerOf(index, model, numberOf));
    root.nodeAttachment = new Rig({ clips, deformers }, [...numbers.keys()]);
  } catch (error) {
    if (!(error instanceof ViewplaneError) || error.code !== 'invalid-file') throw error;
    const cause = error.message.slice(file.context.error('').message.length);
    file.context.warn('bad-animation', `the animations were left out, since ${cause}`);
    root.nodeAttachment = new Rig({ clips: [], deformers: [], fault: error.message }, [root]);
  }
}

/** A channel for a node outside the scene, or for a camera's scale, changes no picture, but it still takes its time. */
function clipOf(name: string, channels: readonly Channel[], model: Model, numberOf: Numbering): ClipData {
  const duration = channels.reduce((end, { keyframes: { times } }) => Math.max(end, times[times.length - 1]), 0);
  const tracks = channels.flatMap(({ node: index, keyframes }) => {
    const node = model.built.get(index)?.node;
    const { property } = keyframes;
    if (!node || (node.kind === 'camera' && property === 'scale')) return [];
    const rest = property === 'weights' ? storedWeights(model.file, index) : node[property];
    return { ...keyframes, node: numberOf(node), rest };
  });
  return { name, duration, tracks };
}

function deformerOf(index: number, { file, meshes, built }: Model, numberOf: Numbering): Deformer {
  const { node, meshNodes, joints } = built.get(index) as BuiltNode;
  const users = new Map<Mesh, MeshNode[]>(meshNodes.map(({ mesh }) => [mesh, []]));
  for (const user of meshNodes) users.get(user.mesh)?.push(user);
  const deformed = [...users].map(([mesh, nodes]): DeformedMesh => {
    const { faces, edges, points, uvs, uvIndices, vertexColors, faceMaterials } = mesh;
    const tables = { faces, edges, points, uvs, uvIndices, vertexColors, faceMaterials };
    return { nodes: nodes.map(numberOf), tables, shapes: meshes.bindShapesOf(mesh) };
  });
  const shapes = deformed.flatMap(({ shapes }) => shapes);
  // The faces at a vertex that is not finite have been left out already, with a warning.
  for (const { positions } of shapes)
    for (const [i, x] of positions.entries()) if (!Number.isFinite(x)) positions[i] = 0;
  const tables = [
    ...shapes.flatMap(({ targets, influences }) => [...targets, ...influences.map(({ weights }) => weights)]),
    ...joints.map(({ inverseBind }) => inverseBind),
  ];
  if (tables.some((table) => table && !table.every(Number.isFinite)))
    throw file.context.error(`nodes[${index}] has a skin or a morph target with a number that is NaN or infinite`);
  return {
    node: numberOf(node),
    weights: storedWeights(file, index),
    joints: joints.map((joint) => ({ ...joint, node: joint.node && numberOf(joint.node) })),
    meshes: deformed,
  };
}

function storedWeights(file: GltfFile, index: number): number[] {
  const node = file.list('nodes')[index];
  const given = node.weights ?? file.list('meshes')[node.mesh as number].weights;
  return Array.from({ length: targetCount(file, node) }, (_, t) => given?.[t] ?? 0);
}
