import type { Material } from '../look/material';
import type { SceneNode } from './scene-node';

/** The override that reaches each of some nodes, which come parents first. An outer one wins over an inner one. */
export function overridesOf(nodes: readonly SceneNode[]): ReadonlyMap<SceneNode | null, Material> {
  const overrides = new Map<SceneNode | null, Material>();
  for (const node of nodes) {
    const own = node.materialOverride;
    const outer = overrides.size > 0 ? overrides.get(node.parent) : undefined;
    const override = own && outer ? applyOverride(own, outer) : (outer ?? own);
    if (override) overrides.set(node, override);
  }
  return overrides;
}

/** A colour also takes the place of the texture and the emission, which would otherwise darken it or outshine it. */
export function applyOverride(material: Material, override: Material | undefined): Material {
  if (!override) return material;
  const { texture: _, emissive: __, ...plain } = material;
  return { ...(override.color === undefined ? material : plain), ...override };
}
