// Suggestive contours, after DeCarlo, Finkelstein, Rusinkiewicz and Santella: where a silhouette would appear if the eye
// moved a little. There the radial curvature, which is that along the line of sight, is zero and grows toward the eye.
import { addScaled, cross, dot, length, normalize, scale, subtract, type Vec3, vectorAt } from '../../math/vectors';
import { around } from '../../topology/triangle-neighbours';
import type { EdgeView } from '../edge-finder';
import { diffuse, type SmoothMesh } from './smooth-mesh';
import type { Stroke } from './strokes';
import { traceZeroSet, vectorAlong, zeroAlong } from './zero-set';

/** Curvature is noisier than normals, so it is averaged for so many further rounds. */
const ROUNDS = 6;

/**
 * How fast the radial curvature must grow, as a share of the surface's mean square curvature: somewhere on a line, and all
 * along it. Two thresholds keep a line from breaking up where it is near one.
 */
const GROWTH = { somewhere: 0.9, throughout: 0.2 };

/** It is added to the integral of that square, so that a surface which is all but flat gets no lines. It is a sphere's. */
const LEAST_BENDING = 8 * Math.PI;

/** The cosine between normal and line of sight above which the least turn of the eye would swing a line about. */
const HEAD_ON = 0.9;

/** In pixels. */
const SHORTEST = 12;

export class SuggestiveContours {
  readonly #mesh: SmoothMesh;
  /** For each vertex, the second fundamental form as a symmetric matrix: xx, yy, zz, xy, yz and zx. */
  readonly #forms: Float64Array;
  readonly #meanSquare: number;
  readonly #radial: Float64Array;

  constructor(mesh: SmoothMesh) {
    const { corners, normals } = mesh;
    const forms = new Float64Array(2 * normals.length);
    const weights = new Float64Array(normals.length / 3);
    for (let at = 0; at < corners.length; at += 3) {
      const { slopes, area } = slopesOf(mesh, at);
      const derivative = (i: number, j: number): number =>
        slopes[0][j] * normals[3 * corners[at] + i] +
        slopes[1][j] * normals[3 * corners[at + 1] + i] +
        slopes[2][j] * normals[3 * corners[at + 2] + i];
      for (let corner = at; corner < at + 3 && area > 0; corner++) weights[corners[corner]] += area;
      for (let k = 0; k < 6 && area > 0; k++) {
        const j = k < 3 ? k : (k + 1) % 3;
        const part = (area * (derivative(k % 3, j) + derivative(j, k % 3))) / 2;
        for (let corner = at; corner < at + 3; corner++) forms[6 * corners[corner] + k] += part;
      }
    }
    for (let at = 0; at < forms.length; at++) forms[at] /= weights[Math.floor(at / 6)] || 1;
    diffuse(mesh, forms, 6, ROUNDS);
    this.#mesh = mesh;
    this.#forms = forms;
    const squares = forms.reduce(
      (sum, part, at) => sum + weights[Math.floor(at / 6)] * (at % 6 < 3 ? 1 : 2) * part ** 2,
      0,
    );
    this.#meanSquare = (squares + 3 * LEAST_BENDING) / weights.reduce((sum, weight) => sum + weight, 0);
    this.#radial = new Float64Array(weights.length);
  }

  trace(view: EdgeView, add: (stroke: Stroke) => void): void {
    const mesh = this.#mesh;
    this.#findRadialCurvature(view);
    for (const sides of traceZeroSet(mesh, this.#radial)) {
      const found = sides.map((side) => this.#sample(side, view));
      const start =
        sides[0] === sides.at(-1)
          ? Math.max(
              found.findIndex(({ growth }) => !(growth > GROWTH.throughout)),
              0,
            )
          : 0;
      const samples = start > 0 ? found.slice(start, -1).concat(found.slice(0, start + 1)) : found;
      for (let first = 0, i = 0; i <= samples.length; i++) {
        if (samples[i]?.growth > GROWTH.throughout) continue;
        const run = samples.slice(first, i);
        first = i + 1;
        if (run.some(({ growth }) => growth > GROWTH.somewhere) && pixelsAlong(run, view) >= SHORTEST)
          add({ points: run.flatMap(({ position }) => position), sides: run.map(({ side }) => side) });
      }
    }
  }

  /** It is left times the square of the sine between normal and line of sight, which keeps it smooth where that is 0. */
  #findRadialCurvature({ eye }: EdgeView): void {
    const { positions: p, normals: n } = this.#mesh;
    const f = this.#forms;
    const radial = this.#radial;
    for (let vertex = 0, at = 0; vertex < radial.length; vertex++, at += 3) {
      let x = eye[0] - eye[3] * p[at];
      let y = eye[1] - eye[3] * p[at + 1];
      let z = eye[2] - eye[3] * p[at + 2];
      const square = x * x + y * y + z * z;
      const product = x * n[at] + y * n[at + 1] + z * n[at + 2];
      x -= product * n[at];
      y -= product * n[at + 1];
      z -= product * n[at + 2];
      const straight = f[2 * at] * x * x + f[2 * at + 1] * y * y + f[2 * at + 2] * z * z;
      radial[vertex] =
        (straight + 2 * (f[2 * at + 3] * x * y + f[2 * at + 4] * y * z + f[2 * at + 5] * z * x)) / square;
    }
  }

  #sample(side: number, { eye }: EdgeView): Sample {
    const mesh = this.#mesh;
    const share = zeroAlong(mesh, this.#radial, side);
    const position = vectorAlong(mesh, mesh.positions, side, share);
    const normal = normalize(vectorAlong(mesh, mesh.normals, side, share));
    const toEye = normalize(addScaled([eye[0], eye[1], eye[2]], position, -eye[3]));
    const cosine = dot(normal, toEye);
    if (!(cosine > 0 && cosine < HEAD_ON)) return { side, position, toEye, growth: 0 };
    const way = normalize(addScaled(toEye, normal, -cosine));
    const growthIn = (own: number): number =>
      slopesOf(mesh, own).slopes.reduce(
        (sum, slope, k) => sum + dot(slope, way) * this.#radial[mesh.corners[around(own, k)]],
        0,
      );
    const other = mesh.across[side] < 0 ? side : mesh.across[side];
    return { side, position, toEye, growth: (growthIn(side) + growthIn(other)) / (2 * this.#meanSquare) };
  }
}

interface Sample {
  readonly side: number;
  readonly position: Vec3;
  readonly toEye: Vec3;
  /** As in `GROWTH`, or 0 where no line may be. */
  readonly growth: number;
}

/** The gradients of a triangle's barycentric coordinates, from one of its corners on, and its area. */
function slopesOf({ corners, positions }: SmoothMesh, corner: number): { slopes: Vec3[]; area: number } {
  const a = vectorAt(positions, corners[corner]);
  const b = vectorAt(positions, corners[around(corner, 1)]);
  const c = vectorAt(positions, corners[around(corner, 2)]);
  const normal = cross(subtract(b, a), subtract(c, a));
  const inverse = scale(normal, 1 / dot(normal, normal));
  const slopes = [cross(inverse, subtract(c, b)), cross(inverse, subtract(a, c)), cross(inverse, subtract(b, a))];
  return { slopes, area: length(normal) / 2 };
}

function pixelsAlong(run: readonly Sample[], view: EdgeView): number {
  let pixels = 0;
  for (let i = 1; i < run.length; i++) {
    const step = subtract(run[i].position, run[i - 1].position);
    pixels += length(cross(step, run[i].toEye)) / view.pixelNear(run[i].position, length(step));
  }
  return pixels;
}
