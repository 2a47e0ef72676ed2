import type { Mesh } from '../mesh/mesh';
import { Body } from '../section/body';
import { type Solids, solidsOf } from '../topology/solids';
import { stitchedOf } from '../topology/stitch';
import type { Cut } from './cut';
import type { MeshNode } from './mesh-node';
import type { SceneNode } from './scene-node';
import type { Section } from './section';
import { type SectionPlane, sectionPlanesOf } from './section-planes';

/** The cuts of some nodes, and all that they depend on. */
interface Memory {
  readonly body: Body;
  readonly sectionPlanes: readonly SectionPlane[];
  readonly cuts: readonly (Cut | null)[];
}

/** Cuts a scene, and keeps each result until a mesh, or its place against a plane, changes. */
export class Cutter {
  /** By the first node of a body. */
  readonly #memories = new WeakMap<SceneNode, Memory>();

  cut(nodes: readonly SceneNode[], sections: readonly Section[]): Map<SceneNode, Cut> {
    const sectionPlanes = sectionPlanesOf(nodes, sections);
    const cuts = new Map<SceneNode, Cut>();
    for (const members of groupNodes(sectionPlanes, sections)) {
      const meshes = members.map(({ mesh }) => mesh);
      this.#recall(members[0], meshes, sectionPlanes.get(members[0]) as SectionPlane[]).forEach((cut, i) => {
        if (cut) cuts.set(members[i], cut);
      });
    }
    return cuts;
  }

  #recall(key: SceneNode, meshes: readonly Mesh[], sectionPlanes: readonly SectionPlane[]): Memory['cuts'] {
    const known = this.#memories.get(key);
    const body = known?.body.isMadeOf(meshes) ? known.body : new Body(meshes);
    if (body === known?.body && samePlanes(known.sectionPlanes, sectionPlanes)) return known.cuts;
    const cuts = body.cut(sectionPlanes);
    this.#memories.set(key, { body, sectionPlanes, cuts });
    return cuts;
  }
}

function samePlanes(before: readonly SectionPlane[], now: readonly SectionPlane[]): boolean {
  const isSame = ({ section, plane }: SectionPlane, i: number): boolean =>
    section === before[i].section && plane.every((value, k) => value === before[i].plane[k]);
  return before.length === now.length && now.every(isSame);
}

/**
 * The nodes that are cut together. A file's groups may share out one solid's faces, or hold its cavity, so meshes that
 * are no solids by themselves join the others that stand in the same place under the same sections.
 */
function groupNodes(sectionPlanes: ReadonlyMap<SceneNode, SectionPlane[]>, sections: readonly Section[]): MeshNode[][] {
  const nodes = [...sectionPlanes.keys()].filter((node): node is MeshNode => node.kind === 'mesh');
  const solidsIn = ({ mesh }: MeshNode): Solids => mesh.derived(stitchedOf).mesh.derived(solidsOf);
  const isWhole = (node: MeshNode): boolean => solidsIn(node).isClosed;
  const isInsideOut = (node: MeshNode): boolean => isWhole(node) && solidsIn(node).isInsideOut;
  if (nodes.every((node) => isWhole(node) && !isInsideOut(node))) return nodes.map((node) => [node]);
  const places = new Map<string, MeshNode[]>();
  for (const node of nodes) {
    const place = `${node.worldMatrix} ${sectionPlanes.get(node)?.map(({ section }) => sections.indexOf(section))}`;
    const fellows = places.get(place) ?? [];
    places.set(place, fellows);
    fellows.push(node);
  }
  return [...places.values()].flatMap((fellows) => {
    if (fellows.some(isInsideOut)) return [fellows];
    const open = fellows.filter((node) => !isWhole(node));
    return [...fellows.filter(isWhole).map((node) => [node]), ...(open.length > 0 ? [open] : [])];
  });
}
