import type { Mesh } from '../mesh/mesh';
import { Body } from '../section/body';
import { type Solids, solidsOf } from '../topology/solids';
import { stitchedOf } from '../topology/stitch';
import type { Cut, DraftPiece } from './cut';
import type { MeshNode } from './mesh-node';
import type { SceneNode } from './scene-node';
import type { Section } from './section';
import { type SectionPlane, sectionPlanesOf } from './section-planes';

/** A result for some nodes, and the planes that it is for. */
interface Known<T> {
  readonly sectionPlanes: readonly SectionPlane[];
  readonly results: readonly T[];
}

/** What is kept for the nodes that are cut together. */
interface Memory {
  readonly body: Body;
  cuts?: Known<Cut | null>;
  drafts?: Known<DraftPiece[]>;
}

/** Cuts a scene, and keeps each result until a mesh, or its place against a plane, changes. */
export class Cutter {
  /** By the first node of a body. */
  readonly #memories = new WeakMap<SceneNode, Memory>();

  cut(nodes: readonly SceneNode[], sections: readonly Section[]): Map<SceneNode, Cut> {
    return this.#eachBody(nodes, sections, (memory, sectionPlanes) => {
      if (!holds(memory.cuts, sectionPlanes)) memory.cuts = { sectionPlanes, results: memory.body.cut(sectionPlanes) };
      memory.drafts = undefined;
      return memory.cuts?.results ?? [];
    });
  }

  draft(nodes: readonly SceneNode[], sections: readonly Section[]): Map<SceneNode, DraftPiece[]> {
    return this.#eachBody<DraftPiece[]>(nodes, sections, (memory, sectionPlanes, meshes) => {
      const { body, cuts, drafts } = memory;
      if (cuts && holds(cuts, sectionPlanes)) return cuts.results.map((cut) => cut && [{ mesh: cut.mesh, cut }]);
      if (!holds(drafts, sectionPlanes))
        memory.drafts = { sectionPlanes, results: draftPieces(body, meshes, sectionPlanes) };
      return memory.drafts?.results ?? [];
    });
  }

  /** `work` gives a result, or null, for each mesh of a body. */
  #eachBody<T>(
    nodes: readonly SceneNode[],
    sections: readonly Section[],
    work: (memory: Memory, sectionPlanes: readonly SectionPlane[], meshes: readonly Mesh[]) => readonly (T | null)[],
  ): Map<SceneNode, T> {
    const sectionPlanes = sectionPlanesOf(nodes, sections);
    const results = new Map<SceneNode, T>();
    for (const members of groupNodes(sectionPlanes, sections)) {
      const meshes = members.map(({ mesh }) => mesh);
      const known = this.#memories.get(members[0]);
      const memory = known?.body.isMadeOf(meshes) ? known : { body: new Body(meshes) };
      this.#memories.set(members[0], memory);
      work(memory, sectionPlanes.get(members[0]) as SectionPlane[], meshes).forEach((result, i) => {
        if (result) results.set(members[i], result);
      });
    }
    return results;
  }
}

/** For each mesh, the whole of it and then its caps in each plane, which the other planes clip. */
function draftPieces(body: Body, meshes: readonly Mesh[], sectionPlanes: readonly SectionPlane[]): DraftPiece[][] {
  const clipPlanes = sectionPlanes.map(({ plane }) => plane);
  const caps = clipPlanes.map((plane) => body.draftCaps(plane));
  return meshes.map((mesh, i) => [
    { mesh, clipPlanes },
    ...caps.flatMap(({ [i]: cap }, k) =>
      cap ? { mesh: cap, isCap: true, clipPlanes: clipPlanes.toSpliced(k, 1) } : [],
    ),
  ]);
}

function holds(known: Known<unknown> | undefined, sectionPlanes: readonly SectionPlane[]): boolean {
  return known !== undefined && samePlanes(known.sectionPlanes, sectionPlanes);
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
