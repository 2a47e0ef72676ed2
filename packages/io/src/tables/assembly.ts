import { type Mat4, type Material, type Mesh, MeshNode, SceneNode } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';

/** A part or a subassembly, which a file defines once and may place many times. */
export interface Definition {
  name: string;
  mesh?: Mesh;
  /** It also holds for whatever is inside and has none. */
  material?: Material;
  children: Instance[];
}

export interface Instance {
  definition: Definition;
  matrix?: Mat4;
  /** In place of the definition's. */
  name?: string;
  /** For a definition that has none. */
  material?: Material;
  visible?: boolean;
}

/** What a definition comes to once every instance in it is a node. */
interface Size {
  nodes: number;
  depth: number;
  faces: number;
}

const NODES_IN_A_SLICE = 1 << 12;

/** Refuses an assembly that holds itself, or that would expand past the limits. It takes one step for each instance. */
export function checkAssembly(definitions: Iterable<Definition>, reading: Reading): void {
  // A definition is null here from when it is entered until it is measured.
  const sizes = new Map<Definition, Size | null>();
  const path: { definition: Definition; next: number }[] = [];
  const enter = (definition: Definition): void => {
    if (sizes.get(definition) === null) {
      const name = definition.name ? describe(definition.name) : 'a part';
      throw reading.error(`${name} is a component of itself; export the file again`);
    }
    if (sizes.has(definition)) return;
    sizes.set(definition, null);
    path.push({ definition, next: 0 });
  };
  for (const start of definitions) {
    enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const child = step.definition.children[step.next++];
      if (child) enter(child.definition);
      else {
        sizes.set(step.definition, measure(step.definition, sizes, reading));
        path.pop();
      }
    }
  }
}

function measure({ mesh, children }: Definition, sizes: Map<Definition, Size | null>, reading: Reading): Size {
  const size = { nodes: 0, depth: 0, faces: mesh?.faceCount ?? 0 };
  for (const { definition } of children) {
    const { nodes, depth, faces } = sizes.get(definition) as Size;
    size.nodes += nodes + 1;
    size.depth = Math.max(size.depth, depth + 1);
    size.faces += faces;
  }
  reading.limit('depth', size.depth, 'levels of nested components');
  reading.limit('nodes', size.nodes, 'nodes, once its components are placed');
  reading.limit('elements', size.faces, 'faces, once its components are placed');
  return size;
}

/** A node for each instance, after `checkAssembly`. Those of one definition share its mesh. */
export function* expandAssembly(top: Instance, reading: Reading): Work<SceneNode> {
  checkAssembly([top.definition], reading);
  const rows = [{ instance: top, parent: -1, material: top.definition.material }];
  const nodes: SceneNode[] = [];
  for (const { instance, material } of rows) {
    const { definition, matrix, visible, name = definition.name } = instance;
    const { mesh, children } = definition;
    for (const child of children) {
      const own = child.definition.material ?? child.material;
      rows.push({ instance: child, parent: nodes.length, material: own ?? material });
    }
    const options = { name, matrix, visible };
    nodes.push(mesh ? new MeshNode({ ...options, mesh, material }) : new SceneNode(options));
    if (nodes.length % NODES_IN_A_SLICE === 0) yield reading.checkSignal();
  }
  for (let row = 1; row < rows.length; row++) {
    nodes[rows[row].parent].add(nodes[row]);
    if (row % NODES_IN_A_SLICE === 0) yield reading.checkSignal();
  }
  return nodes[0];
}
