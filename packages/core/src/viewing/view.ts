import { checkDirection, checkNumber, checkVector } from '../input/checks';
import { fromColumns, type Mat4, normalMatrix, transformDirection, transformPoint } from '../math/matrices';
import { PARALLEL, ROUNDING } from '../math/tolerances';
import {
  addScaled,
  dot,
  length,
  normalize,
  scale,
  subtract,
  type Vec2,
  type Vec3,
  type Vec4,
  type VectorLike,
} from '../math/vectors';
import type { Axes } from '../scene/pose';
import { clipMatrixOf, type DepthRange } from './clip-matrix';
import { CurvedLens } from './curved-lens';
import type { Lens, Ray } from './lens';
import { combine, head, LinearLens } from './linear-lens';
import type { Projection } from './projection';

export interface PictureSize {
  width: number;
  height: number;
  /** A pixel's width over its height: 1 by default, and less for a terminal's cells. */
  pixelAspect?: number;
}

export interface VanishingPoint {
  axis: 'x' | 'y' | 'z';
  /** In picture coordinates. It may lie outside the picture. */
  point: Vec2;
}

/** A camera's state in the world. */
export interface Viewpoint {
  position: Vec3;
  /** Of camera space, so the gaze is against the last. */
  axes: Axes;
  up: Vec3;
  distance: number;
  projection: Projection;
  zoom: number;
  near: number | undefined;
  far: number | undefined;
}

/** One camera at one picture size, fixed at the moment of `camera.view(size)`. */
export class View {
  readonly width: number;
  readonly height: number;
  readonly pixelAspect: number;
  readonly projection: Projection;
  readonly zoom: number;
  /** Limits on n, where the camera has them. */
  readonly near: number | undefined;
  readonly far: number | undefined;
  /** The camera's place in the world, and its distance from the target. */
  readonly position: Readonly<Vec3>;
  readonly distance: number;
  /** The camera's axes in the world: right, up, and along the gaze. */
  readonly u: Readonly<Vec3>;
  readonly v: Readonly<Vec3>;
  readonly n: Readonly<Vec3>;
  /** @internal The camera's `up`, of unit length, in camera space. */
  readonly upright: Readonly<Vec3>;
  /** @internal */
  readonly lens: Lens;
  readonly #toWorld: Mat4;
  /** Pixels for each unit of the picture plane. */
  readonly #scale: Vec2;

  /** @internal */
  constructor({ position, axes, up, distance, projection, zoom, near, far }: Viewpoint, size: PictureSize) {
    this.width = checkNumber('view: width', size?.width, { above: 0 });
    this.height = checkNumber('view: height', size.height, { above: 0 });
    this.pixelAspect = checkNumber('view: pixelAspect', size.pixelAspect ?? 1, { above: 0 });
    this.projection = projection;
    this.zoom = zoom;
    this.near = near;
    this.far = far;
    this.position = position;
    this.distance = distance;
    [this.u, this.v, this.n] = [axes[0], axes[1], subtract([0, 0, 0], axes[2])];
    this.#toWorld = fromColumns(...axes, position);
    this.#scale = [(zoom * this.height) / 2 / this.pixelAspect, (zoom * this.height) / 2];
    this.upright = this.#turn(normalize(up));
    const context = { aspect: this.aspect, distance, up: this.upright as Vec3 };
    this.lens = 'matrix' in projection ? new LinearLens(projection, context) : new CurvedLens(projection);
  }

  /** The picture's true width over its height. */
  get aspect(): number {
    return (this.width * this.pixelAspect) / this.height;
  }

  /** From the world to camera space. For a scene far from the origin, `modelMatrix` keeps more digits. */
  get matrix(): Mat4 {
    return this.modelMatrix(fromColumns([1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0]));
  }

  /** Where the sight lines meet, in the world: (x, y, z, 1), or (x, y, z, 0) toward the viewer of a parallel view. */
  get eye(): Vec4 {
    const { eye } = this.lens;
    return [...addScaled(transformDirection(this.#toWorld, eye), this.position, eye[3]), eye[3]];
  }

  /** From a node's space to camera space, given its world matrix. */
  modelMatrix(world: Mat4): Mat4 {
    const [x, y, z, at] = [0, 4, 8, 12].map((i): Vec3 => [world[i], world[i + 1], world[i + 2]]);
    return fromColumns(this.#turn(x), this.#turn(y), this.#turn(z), this.#turn(subtract(at, this.position)));
  }

  /**
   * From camera space to OpenGL's clip space, where x, y and z run from −w to w, y is up and z grows with depth.
   * Null under a curved projection. `range` replaces the camera's `near` and `far`.
   */
  clipMatrix(range: DepthRange = {}): Mat4 | null {
    if (!(this.lens instanceof LinearLens)) return null;
    return clipMatrixOf(this.lens, [this.zoom / this.aspect, this.zoom], this, range);
  }

  /** A world point as (right, up, ahead) from the camera: camera space with z negated. */
  toUvn(point: VectorLike): Vec3 {
    const [x, y, z] = this.#toCamera(checkVector('toUvn: point', point, 3));
    return [x, y, 0 - z];
  }

  fromUvn(uvn: VectorLike): Vec3 {
    const [u, v, n] = checkVector('fromUvn: point', uvn, 3);
    return transformPoint(this.#toWorld, [u, v, -n]);
  }

  /**
   * A world point as [x, y, depth]: pixels from the top left, and the distance along `ray(x, y)`.
   * Null where it has no image: behind the eye, outside the projection's domain, or past `near` or `far`.
   */
  project(point: VectorLike): Vec3 | null {
    const local = this.#toCamera(checkVector('project: point', point, 3));
    const image = this.lens.project(local);
    if (!image || -local[2] < (this.near ?? -Infinity) || -local[2] > (this.far ?? Infinity)) return null;
    const { eye } = this.lens;
    return [...this.#toPixels(image), eye[3] === 0 ? -local[2] / eye[2] : length(subtract(local, head(eye)))];
  }

  /**
   * The sight line of a picture point, or null where there is none. It starts at the eye. In a parallel view
   * it starts level with the camera, and what lies before its origin can be seen too.
   */
  ray(x: number, y: number): Ray | null {
    const ray = this.lens.sightLine(this.toWindow([x, y]));
    if (!ray) return null;
    return {
      origin: transformPoint(this.#toWorld, ray.origin),
      direction: transformDirection(this.#toWorld, ray.direction),
    };
  }

  /** From the window, on the picture plane, to the viewport, in pixels from the top left. */
  toViewport(point: VectorLike): Vec2 {
    return this.#toPixels(checkVector('toViewport: point', point, 2));
  }

  toWindow(pixel: VectorLike): Vec2 {
    const [x, y] = checkVector('toWindow: pixel', pixel, 2);
    return [(x - this.width / 2) / this.#scale[0], (this.height / 2 - y) / this.#scale[1]];
  }

  /** Whether the eye is on the outer side of a plane (a, b, c, d): in the world, or in the space of a `worldMatrix`. */
  isFacing(plane: VectorLike, worldMatrix?: Mat4): boolean {
    const equation = checkVector('isFacing: plane', plane, 4) as Vec4;
    const given = head(equation);
    const model = worldMatrix ? this.modelMatrix(checkVector('isFacing: worldMatrix', worldMatrix, 16)) : this.matrix;
    const normal = transformDirection(normalMatrix(model), given);
    const onPlane = transformPoint(model, scale(given, -equation[3] / dot(given, given)));
    const toEye = addScaled(head(this.lens.eye), onPlane, -this.lens.eye[3]);
    // From a finite eye, `onPlane` may be far away, so anything looser than rounding would swallow real heights.
    const edgeOn = this.lens.eye[3] === 0 ? PARALLEL : ROUNDING;
    return dot(normal, toEye) > edgeOn * length(normal) * length(toEye);
  }

  /** Where lines along a world direction meet in the picture, or null where their images are parallel. */
  vanishingPoint(direction: VectorLike): Vec2 | null {
    const image = this.lens.vanish(this.#turn(checkDirection('vanishingPoint: direction', direction)));
    return image && this.#toPixels(image);
  }

  /** Those of the world's axes. Their number makes the picture a one-, two- or three-point perspective. */
  principalVanishingPoints(): VanishingPoint[] {
    return (['x', 'y', 'z'] as const).flatMap((axis, k) => {
      const point = this.vanishingPoint([0, 1, 2].map((i) => Number(i === k)));
      return point ? [{ axis, point }] : [];
    });
  }

  /** @internal The rows that take camera space to homogeneous pixels, or null under a curved projection. */
  pixelRows(): [x: Vec4, y: Vec4, w: Vec4] | null {
    if (!(this.lens instanceof LinearLens)) return null;
    const { x, y, w } = this.lens;
    return [combine(x, this.#scale[0], w, this.width / 2), combine(y, -this.#scale[1], w, this.height / 2), w];
  }

  #toPixels([x, y]: Vec2): Vec2 {
    return [this.width / 2 + x * this.#scale[0], this.height / 2 - y * this.#scale[1]];
  }

  #turn(direction: Vec3): Vec3 {
    return [dot(this.u, direction), dot(this.v, direction), 0 - dot(this.n, direction)];
  }

  #toCamera(point: Vec3): Vec3 {
    return this.#turn(subtract(point, this.position));
  }
}
