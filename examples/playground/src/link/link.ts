import type { Viewpoint } from '../camera/viewpoint';
import type { Choices } from '../choices';
import type { Measured } from '../inspect/inspection';

/** What an address says after its `#`: only what differs from the page as it opens. */
export interface Link {
  /** A built-in model's key. */
  model?: string;
  /** The name of the user's own model, which a link cannot carry. */
  file?: string;
  choices: Partial<Choices>;
  viewpoint: Viewpoint;
  /** The selected node, as the number of a child at each level down from the root. */
  selected?: number[];
  measured?: Measured;
}

export function writeLink({ model, file, choices, viewpoint, selected, measured }: Link): string {
  const { lens, view, pose, framed } = viewpoint;
  const sliders = Object.entries(lens?.sliders ?? {}).map(([key, value]) => [`projection.${key}`, value]);
  const fields = {
    model,
    file,
    ...choices,
    selected,
    measured: measured && [measured.from, measured.to, measured.offset].flat(),
    projection: lens?.name,
    ...Object.fromEntries(sliders),
    view,
    camera: pose && [pose.position, pose.target, pose.up, pose.twist, pose.zoom].flat(),
    framed: framed && [framed.width, framed.height],
  };
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  // Commas are safe there, and lists are easier to read with them.
  return `${new URLSearchParams(given.map(([key, value]) => [key, `${value}`]))}`.replaceAll('%2C', ',');
}
