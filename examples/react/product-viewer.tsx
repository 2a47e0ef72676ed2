import { type ReactNode, useEffect, useState } from 'react';
import type { Hit, SceneNode, Viewer } from 'viewplane';
import 'viewplane/element';

const BACK_ENDS = ['canvas', 'svg', 'webgl', 'terminal'] as const;

type Spot = { part: SceneNode; point: string };
const spotOf = ({ node, point }: Hit): Spot => ({ part: node, point: node.worldToLocal(point).join() });

function useTint(part: SceneNode | undefined, color: string): void {
  useEffect(() => {
    if (!part) return;
    part.materialOverride = { color };
    return () => {
      part.materialOverride = undefined;
    };
  }, [part, color]);
}

export function ProductViewer(model: { src: string; alt: string }): ReactNode {
  const [viewer, setViewer] = useState<Viewer | null>(null);
  const [hovered, setHovered] = useState<SceneNode>();
  const [selected, select] = useState<Spot | null>();
  const [explode, setExplode] = useState('0');
  const [cut, setCut] = useState('100');
  const [backEnd, setBackEnd] = useState(0);

  useEffect(() => viewer?.on('pointermove', ({ hit }) => setHovered(hit?.node)), [viewer]);
  useEffect(() => viewer?.on('pointerleave', () => setHovered(undefined)), [viewer]);
  useEffect(() => viewer?.on('click', ({ hit }) => select(hit && spotOf(hit))), [viewer]);
  useTint(hovered === selected?.part ? undefined : hovered, 'khaki');
  useTint(selected?.part, 'tomato');

  const choices = { explode, section: cut === '100' ? null : `z=${cut}%`, backEnd: BACK_ENDS[backEnd] };
  return (
    <>
      <viewplane-viewer {...model} {...choices} onload={(event) => setViewer(event.target.viewer)}>
        {selected && (
          <b data-node={selected.part.name} data-point={selected.point}>
            {selected.part.name}
          </b>
        )}
      </viewplane-viewer>
      <form>
        <label>
          Explode{' '}
          <input type="range" max="1" step="0.01" value={explode} onChange={(e) => setExplode(e.target.value)} />
        </label>
        <label>
          Section <input type="range" min="10" value={cut} onChange={(e) => setCut(e.target.value)} />
        </label>
        <select aria-label="Back-end" onChange={(e) => setBackEnd(e.target.selectedIndex)}>
          {BACK_ENDS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </form>
    </>
  );
}
