import { checkOptions, type EdgeFinder, type Frame, type FrameMesh, type Material } from '@viewplane/core';
import { invalid, meshMaterialsOf } from '@viewplane/core/internal';
import { type ResolvedLights, resolveLights } from '../shading/lighting';
import { inkOf, plainInkOf, type ResolvedMaterial, resolveMaterial, restyle } from '../shading/palette';
import { readStyle, STYLE_KEYS, type Style, type StyleOptions } from '../shading/style';

export interface ResolvedMesh extends FrameMesh {
  /**
   * The node's, and then one for each of the mesh's own. A face has the one at `mesh.faceMaterials[face] + 1`, or 0.
   */
  readonly materials: readonly ResolvedMaterial[];
}

/** A Frame with every default filled in, as the built-in engines draw it. */
export interface ResolvedFrame extends Frame {
  readonly meshes: readonly ResolvedMesh[];
  readonly lighting: ResolvedLights;
  /** Where the options gave an edge finder, `edges` is `feature` here, for a back-end that cannot use one. */
  readonly style: Style & { readonly edges: 'feature' | 'all' | 'none' };
  readonly edgeFinder?: EdgeFinder;
  /** `#rrggbb`, for the labels and markers that have no colour. */
  readonly plainInk: string;
}

/** For a back-end that settles visibility by itself, and should still look like the others. */
export function resolveFrame(frame: Frame, options: StyleOptions = {}): ResolvedFrame {
  if (!frame?.view || !Array.isArray(frame.meshes))
    throw invalid('resolveFrame: the frame', 'the result of createFrame', frame);
  checkOptions('resolveFrame', options, STYLE_KEYS);
  const style = readStyle('resolveFrame', options);
  const plainInk = plainInkOf(style);
  // Many nodes share one material, and reading its colours is most of the work.
  const shared = new Map<Material, ResolvedMaterial>();
  const meshes = frame.meshes.map((item: FrameMesh): ResolvedMesh => {
    const { material, override } = item;
    const resolve = (given: Material): ResolvedMaterial =>
      resolveMaterial(restyle(given, override, style), style, plainInk);
    const own = shared.get(material) ?? resolve(material);
    shared.set(material, own);
    return { ...item, materials: [own, ...meshMaterialsOf(item).map(resolve)] };
  });
  const { edges } = style;
  const lines =
    typeof edges === 'string'
      ? { style: { ...style, edges } }
      : { style: { ...style, edges: 'feature' as const }, edgeFinder: edges };
  return { ...frame, meshes, lighting: resolveLights(frame, style), ...lines, plainInk: inkOf(plainInk).color };
}
