// What a curved view should show, by casting rays at whole polygons. It shares no code with the engines.
import { parseColor } from 'viewplane';
import { crossingsOf, nearestOn, pointsOf, segmentsOf, sidesOf, worldFaces } from './brute-force';
import { depthIn } from './curved-plugins';
import { cross, dot, minus, range } from './longhand';

const dot3 = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const sizeOf = (p) => Math.sqrt(dot3(p, p));
const apart = (p, q) => Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2);

export class Oracle {
  constructor(scene, camera, { width, height }) {
    const { u, v, n, position } = camera.view({ width, height });
    const turn = (d) => [dot(u, d), dot(v, d), -dot(n, d)];
    Object.assign(this, { width, height, scale: (camera.zoom * height) / 2, projection: camera.projection });
    this.isInDepth = (z) => -z >= (camera.near ?? -Infinity) && -z <= (camera.far ?? Infinity);
    this.faces = worldFaces(scene).map((face) => {
      const [corners, normal] = [face.corners.map((p) => turn(minus(p, position))), turn(face.normal)];
      const across = minus(corners[1], corners[0]);
      const axes = [across, cross(normal, across)];
      const flat = corners.flatMap((p) => axes.map((axis) => dot(axis, p)));
      const { color = 'black', opacity = 1 } = face.node.material;
      return {
        corners,
        normal,
        axes,
        flat,
        offset: dot(normal, corners[0]),
        rgb: parseColor(color),
        opacity,
        node: face.node,
      };
    });
  }

  /** The faces along a direction, farthest first, with how many times the direction they are away. */
  hits(d) {
    const hits = [];
    for (const face of this.faces) {
      const t = face.offset / dot3(face.normal, d);
      if (
        t > 1e-9 &&
        this.isInDepth(t * d[2]) &&
        winding(face.flat, t * dot3(face.axes[0], d), t * dot3(face.axes[1], d))
      )
        hits.push({ face, t });
    }
    return hits.sort((a, b) => b.t - a.t);
  }

  sight(x, y) {
    return this.projection.sight((x - this.width / 2) / this.scale, (this.height / 2 - y) / this.scale);
  }

  /** Unlit, and premultiplied. */
  colorAt(x, y) {
    const direction = this.sight(x, y);
    return blend(direction ? this.hits(direction).map(({ face }) => face) : []);
  }

  /** Whether some point within `reach` of this one has a colour that passes a test. */
  someNear(x, y, reach, passes) {
    for (let i = 0; i < 400; i++) {
      const radius = reach * Math.min(1, Math.sqrt(i / 300));
      if (passes(this.colorAt(x + radius * Math.cos(2.4 * i), y + radius * Math.sin(2.4 * i)))) return true;
    }
    return false;
  }

  /** Null outside the domain, or past near or far. */
  imageOf(point) {
    const size = sizeOf(point);
    const direction = [point[0] / size, point[1] / size, point[2] / size];
    if (depthIn(this.projection.domain, direction) < 0 || !this.isInDepth(point[2])) return null;
    const out = [0, 0];
    this.projection.project(direction, out);
    return [this.width / 2 + out[0] * this.scale, this.height / 2 - out[1] * this.scale];
  }

  /** The images of all edges and intersections, in steps of at most a pixel. */
  lines() {
    const found = { visible: [], hidden: [] };
    const edges = new Map(
      this.faces.flatMap(({ corners }) => sidesOf(corners)).map((side) => [`${side.toSorted()}`, side]),
    );
    const crossings = this.faces.flatMap((a, i) =>
      this.faces.slice(0, i).flatMap((b) => (a.node === b.node ? [] : crossingsOf(a, b))),
    );
    for (const [p, q] of [...edges.values(), ...crossings]) this.#follow(this.#sample(p), this.#sample(q), 0, found);
    return found;
  }

  #sample(point) {
    const at = this.imageOf(point);
    const outside = at && Math.max(-at[0], -at[1], at[0] - this.width, at[1] - this.height);
    const isHidden = () => this.hits(point).some(({ t }) => t < 1 - 1e-7);
    return { point, at, outside, kind: !at || outside > 0 ? null : isHidden() ? 'hidden' : 'visible' };
  }

  #follow(a, b, depth, found) {
    const step = a.at && b.at ? apart(a.at, b.at) : Infinity;
    if (depth > 24 || (depth > 8 && !a.at && !b.at) || (depth > 4 && Math.min(a.outside, b.outside) > step)) return;
    if (depth > 2 && step < (a.kind === b.kind ? 0.7 : 0.01)) {
      if (a.kind && b.kind) found[a.kind].push([a.at, b.at]);
      return;
    }
    const [s, t] = [sizeOf(a.point), sizeOf(b.point)];
    const middle = this.#sample(a.point.map((value, k) => (value * t + b.point[k] * s) / (s + t)));
    this.#follow(a, middle, depth + 1, found);
    this.#follow(middle, b, depth + 1, found);
  }
}

function winding(ring, x, y) {
  let turns = 0;
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    if (ring[from + 1] > y === ring[to + 1] > y) continue;
    const across = ring[from] + ((y - ring[from + 1]) / (ring[to + 1] - ring[from + 1])) * (ring[to] - ring[from]);
    if (x < across) turns += ring[to + 1] > y ? 1 : -1;
  }
  return turns;
}

function blend(layers) {
  const color = [0, 0, 0, 0];
  for (const { rgb, opacity } of layers) {
    for (let k = 0; k < 4; k++) color[k] += opacity * ((k < 3 ? rgb[k] : 255) - color[k]);
  }
  return color;
}

const differ = (a, b, tolerance) => a.some((value, k) => Math.abs(value - b[k]) > tolerance);

/** Returns a function from a point to how far it is from the nearest segment, if that is under a pixel. */
export function distanceFrom(segments) {
  const cells = new Map();
  for (const segment of segments) {
    const [xs, ys] = [0, 1].map((k) => [
      Math.min(segment[0][k], segment[1][k]) - 1,
      Math.max(segment[0][k], segment[1][k]) + 1,
    ]);
    for (let i = xs[0] >> 2; i <= xs[1] >> 2; i++) {
      for (let j = ys[0] >> 2; j <= ys[1] >> 2; j++)
        cells.get(4096 * i + j)?.push(segment) ?? cells.set(4096 * i + j, [segment]);
    }
  }
  return (p) =>
    (cells.get(4096 * (p[0] >> 2) + (p[1] >> 2)) ?? []).reduce((least, s) => Math.min(least, nearestOn(s, p).off), 1);
}

const middleOf = ([p, q]) => [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2];
export const totalLength = (segments) => segments.reduce((sum, [p, q]) => sum + apart(p, q), 0);

function inSteps([p, q]) {
  const count = Math.ceil(apart(p, q));
  const at = (i) => [p[0] + (i / count) * (q[0] - p[0]), p[1] + (i / count) * (q[1] - p[1])];
  return range(count).map((i) => [at(i), at(i + 1)]);
}

/**
 * Compares a dashed line drawing, in pixels. `error` is the farthest that a true line is from a drawn one or the other
 * way about, `wrong` is the length that is of the wrong kind, and `excess` the length that is drawn twice.
 */
export function compareLines(drawing, truth) {
  const drawn = Object.fromEntries(
    Object.entries(drawing.lines).map(([kind, lines]) => [kind, segmentsOf(lines).flatMap(inSteps)]),
  );
  const isWithin = ([x, y]) => Math.min(x, y, drawing.width - x, drawing.height - y) > 0.2;
  const result = { error: 0, wrong: 0, excess: 0 };
  for (const [one, other, sign] of [
    [drawn, truth, 1],
    [truth, drawn, -1],
  ]) {
    const [toVisible, toHidden] = [distanceFrom(other.visible), distanceFrom(other.hidden)];
    for (const kind of ['visible', 'hidden']) {
      // A curve that grazes the frame may be just in the picture, or just out.
      for (const step of one[kind].filter((part) => isWithin(middleOf(part)))) {
        const [visible, hidden] = [toVisible(middleOf(step)), toHidden(middleOf(step))];
        result.error = Math.max(result.error, Math.min(visible, hidden));
        // A hidden line gives way to a visible one that runs over it.
        if (kind === 'visible' ? visible > 0.2 : hidden > 0.2 && sign > 0) result.wrong += apart(...step);
      }
      result.excess += sign * totalLength(one[kind]);
    }
  }
  return result;
}

/** The points at which a Drawing's fills have a colour that is nowhere to be seen within 0.2 px. */
export function wrongFills({ fills }, oracle, points) {
  const layers = fills.map((fill) => ({ ...fill, rgb: parseColor(fill.color) }));
  return points.filter(([x, y]) => {
    const drawn = blend(layers.filter(({ rings }) => rings.reduce((sum, ring) => sum + winding(ring, x, y), 0) !== 0));
    const isSame = (color) => !differ(color, drawn, 2);
    const isInside = x > 0 && y > 0 && x < oracle.width && y < oracle.height;
    return isInside && !isSame(oracle.colorAt(x, y)) && !oracle.someNear(x, y, 0.2, isSame);
  });
}

/** Points a little to each side of a Drawing's outlines, where an error would show first. */
export function besideOutlines({ fills }, most) {
  const sides = fills
    .flatMap(({ rings }) => rings.flatMap((ring) => sidesOf(pointsOf(ring))))
    .filter((side) => apart(...side) > 2);
  return sides
    .filter((_, i) => i % Math.ceil(sides.length / most) === 0)
    .flatMap(([p, q]) => {
      const [[x, y], length] = [middleOf([p, q]), apart(p, q)];
      return [-0.08, 0.08].map((off) => [x + (off * (q[1] - p[1])) / length, y - (off * (q[0] - p[0])) / length]);
    });
}

/** The pixels that have a wrong colour, although no other colour is within `reach` of their centres. */
export function wrongPixels({ width, height, data }, oracle, reach, tolerance) {
  oracle.centres ??= range(width * height).map((i) => oracle.colorAt((i % width) + 0.5, Math.floor(i / width) + 0.5));
  const wrong = [];
  oracle.centres.forEach((wanted, i) => {
    const found = [0, 1, 2, 3].map((k) => (data[4 * i + k] * (k < 3 ? data[4 * i + 3] : 255)) / 255);
    if (!differ(found, wanted, tolerance)) return;
    const [x, y] = [i % width, Math.floor(i / width)];
    if (!oracle.someNear(x + 0.5, y + 0.5, reach, (color) => differ(color, wanted, 0.01)))
      wrong.push({ x, y, found, wanted });
  });
  return wrong;
}
