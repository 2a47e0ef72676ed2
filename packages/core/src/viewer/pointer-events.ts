import { hasStrayed, type PointerInput } from '../controls/input';
import type { Hit } from '../scene/hit';
import type { MeshNode } from '../scene/mesh-node';
import type { NodeEvents, PointerButton, PointerDetails, PointerEventType } from '../scene/node-events';
import type { SceneNode } from '../scene/scene-node';
import type { PictureSize } from '../viewing/view';

interface Picture {
  readonly scene: SceneNode;
  readonly size: PictureSize;
  pick(x: number, y: number): Hit | null;
}

/** The events that a viewer has for the whole picture. */
type PictureEvent = 'click' | 'dblclick' | 'pointermove' | 'pointerleave';

/** Takes one, with a function that gives its details, since those cost a pick. */
type Tell = (type: PictureEvent, details: () => PointerDetails) => void;

/** The most milliseconds between the two clicks of a double click. */
const DOUBLE_CLICK = 500;

const HOVER: readonly PointerEventType[] = ['pointerenter', 'pointerleave'];

/** Turns pointer input into events on nodes. It follows one pointer at a time, and picks only for a listener. */
export class PointerEvents {
  readonly #picture: Picture;
  readonly #tell: Tell;
  #lastClick: { input: PointerInput; time: number } | null = null;
  #press: { down: PointerInput; isClick: boolean } | null = null;
  #last: PointerInput | null = null;
  #hovered: MeshNode | null = null;

  constructor(picture: Picture, tell: Tell) {
    this.#picture = picture;
    this.#tell = tell;
  }

  handle(input: PointerInput): void {
    const press = this.#press;
    if (press && (input.id ?? 0) !== (press.down.id ?? 0)) {
      if (input.type === 'down') press.isClick = false;
      return;
    }
    if (press && hasStrayed(press.down, input, this.#picture.size.height)) press.isClick = false;
    if (input.type !== 'move') this.#press = input.type === 'down' ? { down: input, isClick: true } : null;
    this.#last = input.type === 'leave' ? null : input;
    const pressing = input.type === 'down' || input.type === 'up' ? input : press?.down;
    const details = this.#detailsOf(input, pressing ? (pressing.button ?? 'left') : null);
    this.#hover(details);
    if (input.type !== 'leave') this.#send(`pointer${input.type}`, details);
    if (input.type === 'move' || input.type === 'leave') this.#tell(`pointer${input.type}`, details);
    if (input.type === 'up' && press?.isClick) this.#click(input, details);
  }

  #click(input: PointerInput, details: () => PointerDetails): void {
    const [last, time] = [this.#lastClick, performance.now()];
    const isLeft = (input.button ?? 'left') === 'left';
    const isSecond =
      isLeft && last && time - last.time <= DOUBLE_CLICK && !hasStrayed(last.input, input, this.#picture.size.height);
    this.#lastClick = isLeft && !isSecond ? { input, time } : null;
    for (const type of isSecond ? (['click', 'dblclick'] as const) : (['click'] as const)) {
      this.#send(type, details);
      this.#tell(type, details);
    }
  }

  /** The scene may have moved under a pointer that is still. */
  refresh(): void {
    if (this.#last) this.#hover(this.#detailsOf(this.#last, this.#press ? (this.#press.down.button ?? 'left') : null));
  }

  #detailsOf(
    { type, x, y, shift = false, ctrl = false, alt = false }: PointerInput,
    button: PointerButton | null,
  ): () => PointerDetails {
    let details: PointerDetails | undefined;
    return () => {
      details ??= { x, y, button, shift, ctrl, alt, hit: type === 'leave' ? null : this.#picture.pick(x, y) };
      return details;
    };
  }

  #hover(details: () => PointerDetails): void {
    const before = this.#hovered;
    if (!before && !this.#isHeard(HOVER)) return;
    const node = details().hit?.node ?? null;
    if (node === before) return;
    this.#hovered = node;
    before?.emit('pointerleave', details());
    node?.emit('pointerenter', details());
  }

  #send(type: PointerEventType | 'dblclick', details: () => PointerDetails): void {
    if (this.#isHeard([type])) details().hit?.node.emit(type, details());
  }

  #isHeard(types: readonly (keyof NodeEvents)[]): boolean {
    return this.#picture.scene.find((node) => types.some((type) => node.isHeard(type))) !== null;
  }
}
