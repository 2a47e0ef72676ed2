import { checkBoolean, checkNumber, checkOptions, checkVector, invalid } from '../input/checks';
import { cosDegrees, sinDegrees } from '../math/angles';
import type { Vec2, VectorLike } from '../math/vectors';
import { checkScene } from '../scene/drawn-points';
import type { SceneNode } from '../scene/scene-node';
import type { Camera } from '../viewing/camera';
import type { PictureSize } from '../viewing/view';
import { axesOfCamera, type Bearing, bearingOf, stanceAt } from './bearing';
import { type Gesture, Gestures } from './gestures';
import { carry, dragInCamera, type Grip, gripAt, isZoomLocked } from './grip';
import { checkInput, type Input } from './input';
import { type ControlLimits, type Limits, readLimits, turnWithin } from './limits';

/** What the controls work on. They read it afresh each time, so it may change. A Viewer is one. */
export interface ControlSubject {
  readonly camera: Camera;
  readonly size: PictureSize;
  /** With a scene, they hold the surface under the cursor. Without, they hold a point as deep as the target. */
  readonly scene?: SceneNode;
}

export interface OrbitControlsOptions {
  /** While it is false, `handle` does nothing. */
  enabled?: boolean;
  /** Each lets input make one kind of move, and is true by default. What the controls do not take is the page's. */
  orbit?: boolean;
  pan?: boolean;
  zoom?: boolean;
  /** Seconds in which the camera makes up 63% of its lag behind the input. With 0, the default, it has none. */
  damping?: number;
  /** Degrees for a drag as long as the picture is high: 240 by default. */
  orbitSpeed?: number;
  limits?: ControlLimits;
}

/** What is left of a glide when it is finished at once: in degrees, in pixels, and as the logarithm of a zoom. */
const REST = { turn: 0.02, slide: 0.05, zoom: 2e-4 };

/** Orbits, pans and zooms a camera, alike under every projection. */
export class OrbitControls {
  /** @internal Called when input has asked for a move. */
  onGesture?: () => void;
  /** @internal */
  onConfigure?: () => void;
  /** @internal Whether pans and zooms pick the surface to hold, or hold a point as deep as the target. */
  holdsSurface = true;

  readonly #subject: ControlSubject;
  readonly #gestures = new Gestures();
  #options: Readonly<OrbitControlsOptions> = {};
  #settings = readSettings({});
  /** What has been asked for, and not yet done. */
  #turn: Vec2 = [0, 0];
  #hold: { grip: Grip; at: Vec2; slide: Vec2; zoom: number } | null = null;
  /** −1 for a drag that began upside down, so that the scene still follows the pointer. */
  #upright = 1;

  constructor(subject: ControlSubject, options: OrbitControlsOptions = {}) {
    if (typeof subject?.camera?.view !== 'function' || !subject.size)
      throw invalid('OrbitControls: the subject', '{ camera, size, scene }', subject);
    if (subject.scene !== undefined) checkScene('OrbitControls: scene', subject.scene);
    this.#subject = subject;
    this.configure(options);
  }

  get options(): Readonly<OrbitControlsOptions> {
    return this.#options;
  }

  /** Changes some options and keeps the rest. `undefined` restores a default. A refusal changes nothing. */
  configure(changes: OrbitControlsOptions): this {
    checkOptions('OrbitControls', changes, ['enabled', 'orbit', 'pan', 'zoom', 'damping', 'orbitSpeed', 'limits']);
    const options = Object.freeze({ ...this.#options, ...changes });
    this.#settings = readSettings(options);
    this.#options = options;
    if (!this.#settings.enabled) this.#gestures.clear();
    this.onConfigure?.();
    return this;
  }

  /** @internal The touches that are left to the page, as CSS names them. One finger orbits, and two pan and zoom. Without zoom, a swipe up or down scrolls, as the wheel does. */
  get touchAction(): string {
    const { enabled, orbit, pan, zoom } = this.#settings;
    if (!enabled) return 'auto';
    return (
      [!orbit && 'pan-x', !(orbit && zoom) && 'pan-y', !pan && !zoom && 'pinch-zoom'].filter(Boolean).join(' ') ||
      'none'
    );
  }

  /** Whether the camera is still catching up with the input, so that `update` has work to do. */
  get isMoving(): boolean {
    return this.#turn.some(Boolean) || (this.#hold !== null && [...this.#hold.slide, this.#hold.zoom].some(Boolean));
  }

  /** Acts on input, and returns whether it asked for a move. With damping, `update` makes the move. */
  handle(input: Input): boolean {
    checkInput('OrbitControls.handle', input);
    const asked = this.#settings.enabled ? this.#gestures.read(input, this.#subject.size) : null;
    const gesture = asked && this.#allow(asked);
    if (!gesture) return false;
    this.onGesture?.();
    if (gesture.kind === 'turn') this.#askTurn(gesture);
    else this.#askCarry(gesture);
    if (this.#settings.damping === 0) this.#advance(1);
    return true;
  }

  /** Lets time pass, and returns `isMoving`. The path is the same at any frame rate. */
  update(seconds: number): boolean {
    checkNumber('OrbitControls.update: seconds', seconds, { min: 0 });
    const { damping } = this.#settings;
    const left = damping > 0 ? Math.exp(-seconds / damping) : 0;
    const { slide = [0, 0], zoom = 0 } = this.#hold ?? {};
    const lag = Math.max(
      Math.hypot(...this.#turn) / REST.turn,
      Math.hypot(...slide) / REST.slide,
      Math.abs(zoom) / REST.zoom,
    );
    this.#advance(left * lag < 1 ? 1 : 1 - left);
    return this.isMoving;
  }

  /** Ends a glide where it is. */
  stop(): void {
    this.#turn = [0, 0];
    this.#hold = null;
  }

  /** Moves the camera around its target at once: degrees to its right, and up. */
  orbit(azimuth: number, elevation: number): void {
    checkVector('orbit: the angles', [azimuth, elevation], 2);
    const { camera } = this.#subject;
    const { limits } = this.#settings;
    const from = this.#bearing;
    const to = {
      azimuth: turnWithin(limits.azimuth, from.azimuth, azimuth),
      elevation: turnWithin(limits.elevation, from.elevation, elevation),
      roll: from.roll,
    };
    const { position, twist } = stanceAt(to, camera.up, camera.target, camera.distance);
    Object.assign(camera, { position }, twist !== camera.twist && { twist });
  }

  /** Takes what is at one point of the picture to another, at once. */
  pan(from: VectorLike, to: VectorLike): void {
    this.#carryNow(checkVector('pan: from', from, 2), checkVector('pan: to', to, 2), 1);
  }

  /** Magnifies about a point of the picture, at once: its centre by default. */
  zoom(factor: number, at?: VectorLike): void {
    const pixel = at === undefined ? this.#center : checkVector('zoom: the point', at, 2);
    this.#carryNow(pixel, pixel, checkNumber('zoom: factor', factor, { above: 0 }));
  }

  get #bearing(): Bearing {
    return bearingOf(axesOfCamera(this.#subject.camera), this.#subject.camera.up);
  }

  get #center(): Vec2 {
    const { width, height } = this.#subject.size;
    return [width / 2, height / 2];
  }

  /** Outside a round picture there is nothing to hold, so the centre stands in. */
  #grab(pixel: Vec2, holdsSurface = true): { grip: Grip; at: Vec2 } | null {
    const { camera, size, scene } = this.#subject;
    for (const at of [pixel, this.#center]) {
      const grip = gripAt(camera.view(size), at, holdsSurface && this.holdsSurface ? scene : undefined);
      if (grip) return { grip, at };
    }
    return null;
  }

  #carryNow(from: Vec2, to: Vec2, factor: number): void {
    const { camera, size } = this.#subject;
    const held = this.#grab(from);
    if (!held) return;
    const goal: Vec2 = [held.at[0] + to[0] - from[0], held.at[1] + to[1] - from[1]];
    carry(camera, size, held.grip, goal, factor, this.#settings.limits);
  }

  /** The part of a gesture that the options let through. */
  #allow(gesture: Gesture): Gesture | null {
    const { orbit, pan, zoom, limits } = this.#settings;
    if (gesture.kind === 'turn') return orbit ? gesture : null;
    const { camera, size } = this.#subject;
    const { from, to, factor } = gesture;
    const zooms = factor !== 1 && zoom && !isZoomLocked(camera.view(size), limits);
    const pans = pan && (factor === 1 || from[0] !== to[0] || from[1] !== to[1]);
    if (!zooms && !pans) return null;
    // Zooming about any point but the target would slide the camera.
    const held = pan ? { from, to } : { from: this.#center, to: this.#center };
    return { ...gesture, ...held, factor: zooms ? factor : 1 };
  }

  #askTurn({ by, starts }: Gesture & { kind: 'turn' }): void {
    const { camera, size } = this.#subject;
    const { elevation, roll } = this.#bearing;
    if (starts) this.#upright = Math.abs(elevation) > 90 + REST.turn ? -1 : 1;
    const [right, up] = dragInCamera(camera.view(size), by);
    const [cos, sin] = [cosDegrees(roll), sinDegrees(roll)].map((part) => part * this.#settings.orbitSpeed);
    this.#turn[0] -= (right * cos - up * sin) * this.#upright;
    this.#turn[1] -= right * sin + up * cos;
  }

  #askCarry({ from, to, factor, starts }: Gesture & { kind: 'carry' }): void {
    const { slide = [0, 0], zoom = 0 } = this.#hold ?? {};
    const held = starts || !this.#hold ? this.#grab(from, this.#settings.pan) : this.#hold;
    this.#hold = held && {
      ...held,
      slide: [slide[0] + to[0] - from[0], slide[1] + to[1] - from[1]],
      zoom: Math.max(-100, Math.min(100, zoom + Math.log(factor))),
    };
  }

  /** Does a share of what is left to do. */
  #advance(share: number): void {
    if (share === 0) return;
    const split = ([x, y]: Vec2): [now: Vec2, later: Vec2] => [
      [x * share, y * share],
      [x * (1 - share), y * (1 - share)],
    ];
    const [turn, turnLater] = split(this.#turn);
    this.#turn = turnLater;
    if (turn.some(Boolean)) this.orbit(...turn);
    const hold = this.#hold;
    if (!hold || ![...hold.slide, hold.zoom].some(Boolean)) return;
    const { camera, size } = this.#subject;
    const [slide, slideLater] = split(hold.slide);
    const factor = Math.exp(hold.zoom * share);
    hold.at = [hold.at[0] + slide[0], hold.at[1] + slide[1]];
    hold.slide = slideLater;
    hold.zoom *= 1 - share;
    hold.grip = carry(camera, size, hold.grip, hold.at, factor, this.#settings.limits);
  }
}

function readSettings(
  options: OrbitControlsOptions,
): Required<Omit<OrbitControlsOptions, 'limits'>> & { limits: Limits } {
  return {
    enabled: checkBoolean('OrbitControls: enabled', options.enabled ?? true),
    orbit: checkBoolean('OrbitControls: orbit', options.orbit ?? true),
    pan: checkBoolean('OrbitControls: pan', options.pan ?? true),
    zoom: checkBoolean('OrbitControls: zoom', options.zoom ?? true),
    damping: checkNumber('OrbitControls: damping', options.damping ?? 0, { min: 0 }),
    orbitSpeed: checkNumber('OrbitControls: orbitSpeed', options.orbitSpeed ?? 240),
    limits: readLimits('OrbitControls: limits', options.limits ?? {}),
  };
}
