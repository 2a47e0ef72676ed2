import { checkDirection, checkNumber, checkOptions, checkVector, invalid } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import { column, fromColumns, identity, invert, type Mat4, transformDirection, transformPoint } from '../math/matrices';
import { add, addScaled, length, normalize, subtract, type Vec3, type Vec4, type VectorLike } from '../math/vectors';
import { type Axes, axesOf, checkAffine, checkQuaternion, decompose, type Pose } from '../scene/pose';
import { SceneNode } from '../scene/scene-node';
import { type CameraOptions, SETTINGS, type ViewDirection, type ViewPlaneOptions } from './camera-options';
import { type FitOptions, fitCamera } from './fit';
import { backOf, orient, twistOf } from './orientation';
import { checkProjectionShape, type Projection } from './projection';
import { type PictureSize, View } from './view';

/** A node that looks down its own −z at a target. Moving it keeps it on the target; turning it moves the target. */
export class Camera extends SceneNode {
  #projection: Projection;
  #target: Readonly<Vec3> = [0, 0, 0];
  #up: Readonly<Vec3> = [0, 1, 0];
  #twist = 0;
  #zoom = 1;
  #near?: number;
  #far?: number;

  constructor(options: CameraOptions) {
    checkOptions('Camera', options, [...SETTINGS, 'position', 'target']);
    const { name, visible, materialOverride, userData } = options;
    super({ name, visible, materialOverride, userData });
    this.#projection = checkProjectionShape('Camera: projection', options.projection);
    this.up = options.up ?? this.#up;
    this.twist = options.twist ?? 0;
    this.zoom = options.zoom ?? 1;
    this.near = options.near;
    this.far = options.far;
    this.target = options.target ?? this.#target;
    this.position = options.position ?? [0, 0, 5];
  }

  /** The textbooks' synthetic camera: a reference point, a view-plane normal, an up vector and a twist. */
  static fromViewPlane(options: ViewPlaneOptions): Camera {
    checkOptions('Camera.fromViewPlane', options, [...SETTINGS, 'referencePoint', 'normal', 'distance']);
    const { referencePoint, normal, distance, ...settings } = options;
    const position = checkVector('Camera: referencePoint', referencePoint, 3);
    const gaze = checkDirection('Camera: normal', normal);
    const reach = checkNumber('Camera: distance', distance ?? length(gaze), { above: 0 });
    return new Camera({ ...settings, position, target: addScaled(position, normalize(gaze), reach) });
  }

  override get kind(): 'camera' {
    return 'camera';
  }

  get projection(): Projection {
    return this.#projection;
  }

  set projection(projection: Projection) {
    this.#projection = checkProjectionShape('Camera: projection', projection);
    this.changed('projection');
  }

  override get position(): Readonly<Vec3> {
    return super.position;
  }

  override set position(position: VectorLike) {
    this.#aim(checkVector('Camera: position', position, 3), 'position');
  }

  get target(): Readonly<Vec3> {
    return this.#target;
  }

  set target(target: VectorLike) {
    this.#target = Object.freeze(checkVector('Camera: target', target, 3));
    this.#aim(this.position, 'target');
  }

  get up(): Readonly<Vec3> {
    return this.#up;
  }

  set up(up: VectorLike) {
    this.#up = Object.freeze(checkDirection('Camera: up', up));
    this.#aim(this.position, 'up');
  }

  get twist(): number {
    return this.#twist;
  }

  set twist(twist: number) {
    this.#twist = checkNumber('Camera: twist', twist);
    this.#aim(this.position, 'twist');
  }

  /** To the target. Setting it moves the camera along its gaze. */
  get distance(): number {
    return length(subtract(this.position, this.#target));
  }

  set distance(distance: number) {
    const reach = checkNumber('Camera: distance', distance, { above: 0 });
    this.position = addScaled(this.#target, column(this.matrix, 2), reach);
  }

  get zoom(): number {
    return this.#zoom;
  }

  set zoom(zoom: number) {
    this.#zoom = checkNumber('Camera: zoom', zoom, { above: 0 });
    this.changed('zoom');
  }

  get near(): number | undefined {
    return this.#near;
  }

  set near(near: number | undefined) {
    this.#near = near === undefined ? undefined : checkNumber('Camera: near', near);
    this.changed('near');
  }

  get far(): number | undefined {
    return this.#far;
  }

  set far(far: number | undefined) {
    this.#far = far === undefined ? undefined : checkNumber('Camera: far', far);
    this.changed('far');
  }

  override get rotation(): Readonly<Vec3> {
    return super.rotation;
  }

  override set rotation(rotation: VectorLike) {
    this.#adopt(fromColumns(...axesOf(checkVector('Camera: rotation', rotation, 3)), this.position), 'rotation');
  }

  override get quaternion(): Readonly<Vec4> {
    return super.quaternion;
  }

  override set quaternion(quaternion: VectorLike) {
    this.#adopt(fromColumns(...axesOf(checkQuaternion('Camera: quaternion', quaternion)), this.position), 'quaternion');
  }

  override get scale(): Readonly<Vec3> {
    return Object.freeze([1, 1, 1]);
  }

  override set scale(_scale: VectorLike | number) {
    throw new ViewplaneError('invalid-camera', 'Camera: a camera has no scale; set zoom instead');
  }

  /** Setting it takes the position and the rotation, and ignores any scale. */
  override get matrix(): Mat4 {
    return super.matrix;
  }

  override set matrix(matrix: VectorLike) {
    this.#adopt(checkAffine('Camera: matrix', matrix), 'matrix');
  }

  override get pose(): Pose {
    return { position: [...this.position] };
  }

  /** Moves around the target, at the same distance, to look from a side such as a standard view. */
  lookFrom(view: ViewDirection): this {
    if (typeof view === 'string') throw invalid('lookFrom: the view', "a direction, such as standardView('top')", view);
    checkOptions('lookFrom', view, ['direction', 'up']);
    const direction = normalize(checkDirection('lookFrom: direction', view.direction));
    if (view.up) this.up = view.up;
    this.#twist = 0;
    this.position = addScaled(this.#target, direction, this.distance || 1);
    return this;
  }

  /** Slides the camera and its target together, in the world's units, along the picture's right and up. */
  pan(right: number, up: number): this {
    const slide = [...checkVector('pan: the distances', [right, up], 2), 0];
    const inWorld = transformDirection(fromColumns(...this.#worldAxes(), [0, 0, 0]), slide);
    const step = transformDirection(invert(this.parent?.worldMatrix ?? identity()) ?? identity(), inWorld);
    this.#target = Object.freeze(add(this.#target, step));
    this.position = add(this.position, step);
    return this;
  }

  /**
   * Frames all that is visible from `root` down, and keeps the direction. It moves the camera and its target,
   * and sets `zoom` to 1 unless the projection has a window of fixed size.
   */
  fit(root: SceneNode, options: FitOptions): this {
    fitCamera(this, root, options);
    return this;
  }

  view(size: PictureSize): View {
    if (this.#near !== undefined && this.#far !== undefined && this.#near >= this.#far) {
      throw new ViewplaneError('invalid-camera', `Camera: near (${this.#near}) must be less than far (${this.#far})`);
    }
    const axes = this.#worldAxes();
    const world = this.worldMatrix;
    const distance = this.distance * length(column(world, 2));
    if (distance === 0) {
      throw new ViewplaneError('invalid-camera', 'Camera: it is at its target, so it has no gaze; move one of them');
    }
    const up = transformDirection(this.parent?.worldMatrix ?? identity(), this.#up);
    const { projection, zoom, near, far } = this;
    return new View({ position: column(world, 3), axes, up, distance, projection, zoom, near, far }, size);
  }

  protected override toOptions(): object {
    const { projection, target, up, twist, zoom, near, far } = this;
    return { ...super.toOptions(), projection, target, up, twist, zoom, near, far };
  }

  /** @internal */
  protected override carryToParent(toNewParent: Mat4): void {
    const position = transformPoint(toNewParent, this.position);
    this.#target = Object.freeze(transformPoint(toNewParent, this.#target));
    this.#up = Object.freeze(transformDirection(toNewParent, this.#up));
    const top = transformDirection(toNewParent, column(this.matrix, 1));
    this.#twist = twistOf(backOf(position, this.#target, this.#up), this.#up, top);
    this.position = position;
  }

  /** Square and right-handed, even where a parent is sheared or mirrored. */
  #worldAxes(): Axes {
    const world = this.worldMatrix;
    if (invert(world)) return orient(column(world, 2), column(world, 1), 0);
    const cure = 'give that node some size, or attach the camera elsewhere';
    throw new ViewplaneError('invalid-camera', `Camera: it rides on a node that a scale of zero flattens; ${cure}`);
  }

  #adopt(matrix: Mat4, property: string): void {
    const [, top, back] = decompose(matrix).axes;
    this.#target = Object.freeze(addScaled(column(matrix, 3), back, -(this.distance || 1)));
    this.#twist = twistOf(backOf(column(matrix, 3), this.#target, this.#up), this.#up, top);
    this.#aim(column(matrix, 3), property);
  }

  #aim(position: Readonly<Vec3>, property: string): void {
    const back = backOf(position, this.#target, this.#up);
    // Position and target are set one at a time, so they may meet on the way.
    const axes = orient(length(back) > 0 ? back : column(this.matrix, 2), this.#up, this.#twist);
    this.placeByMatrix(fromColumns(...axes, position), property);
  }
}
