// How a back-end's result crosses from the worker to the page.
import { SceneNode } from '../scene/scene-node';
import { mapLeaves } from './map-leaves';
import type { Replica } from './replica';
import type { Answer } from './serve';
import type { Snapshot } from './snapshot';

/** The key of the object that stands for a node. */
const NODE = 'viewplane:node';

export function isCanvas(value: unknown): value is OffscreenCanvas {
  return typeof (value as OffscreenCanvas | null)?.getContext === 'function';
}

export async function postPicture(picture: unknown, replica: Replica): Promise<Answer> {
  if (isCanvas(picture) && typeof createImageBitmap === 'function') {
    // Transferring the canvas's own bitmap would clear it behind the back-end's back.
    const bitmap = await createImageBitmap(picture);
    return { result: { bitmap }, transfer: [bitmap] };
  }
  const toId = (value: object): unknown => (value instanceof SceneNode ? { [NODE]: replica.idOf(value) } : undefined);
  return { result: { picture: mapLeaves(picture, toId) } };
}

/** A picture that names nodes, as a Drawing does, gets the page's own. */
export function receivePicture(picture: unknown, nodes: Snapshot): unknown {
  return mapLeaves(picture, (value) => (NODE in value ? nodes.get(value[NODE] as number)?.node : undefined));
}
