// Geometry written out the slow, plain way, to check the library against.
import fc from 'fast-check';
import { expect } from 'vitest';

export const plus = (a, b) => a.map((x, i) => x + b[i]);
export const minus = (a, b) => a.map((x, i) => x - b[i]);
export const times = (a, factor) => a.map((x) => x * factor);
export const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
export const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
export const norm = (a) => Math.hypot(...a);
export const unit = (a) => times(a, 1 / norm(a));
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const sin = (angle) => Math.sin((angle * Math.PI) / 180);
export const cos = (angle) => Math.cos((angle * Math.PI) / 180);
export const tan = (angle) => Math.tan((angle * Math.PI) / 180);

/** `Array.from` takes ten times as long, and this is in the oracles' inner loops. */
export function range(count) {
  const numbers = [];
  for (let i = 0; i + 1 <= count; i++) numbers.push(i);
  return numbers;
}

/** A column-major matrix, from its rows as a book prints them. */
export const fromRows = (...rows) => range(16).map((i) => rows[i % 4][i >> 2]);
export const product = (a, b) => range(16).map((i) => sum(range(4).map((k) => a[4 * k + (i % 4)] * b[(i & 12) + k])));
export const apply = (m, p, w = 1) =>
  range(3).map((i) => m[i] * p[0] + m[4 + i] * p[1] + m[8 + i] * p[2] + m[12 + i] * w);

/** Rodrigues' formula. */
export function rotate(p, axis, angle) {
  const k = unit(axis);
  return plus(plus(times(p, cos(angle)), times(cross(k, p), sin(angle))), times(k, dot(k, p) * (1 - cos(angle))));
}

/** Scales, turns about x, y and z in that order, and then moves. */
export function poseMatrix({ position = [0, 0, 0], rotation = [0, 0, 0], scale = [1, 1, 1] }) {
  const axes = range(3).map((k) => range(3).map((i) => Number(i === k)));
  const turn = (p) => axes.reduce((turned, axis, k) => rotate(turned, axis, rotation[k]), p);
  return [...axes.flatMap((axis, k) => [...turn(times(axis, scale[k])), 0]), ...position, 1];
}

export const verticesOf = (mesh) => range(mesh.vertexCount).map((i) => mesh.vertex(i));

/** Each triangle's normal, as long as its area. */
export function triangleAreas(mesh) {
  return range(mesh.triangles.count).map((t) => {
    const [a, b, c] = range(3).map((k) => mesh.vertex(mesh.triangles.vertices[3 * t + k]));
    return times(cross(minus(b, a), minus(c, a)), 0.5);
  });
}

/** By the divergence theorem, from the polygons alone. It is negative for a solid that is inside out. */
export function volumeOf(mesh) {
  const cones = range(mesh.faceCount).flatMap((face) => {
    const corners = mesh.face(face).vertices.map((i) => mesh.vertex(i));
    return corners.slice(2).map((corner, k) => dot(corners[0], cross(corners[k + 1], corner)) / 6);
  });
  return sum(cones);
}

/** Compares numbers, or nested lists of them. */
export function expectNear(actual, expected, tolerance = 1e-9) {
  const [found, wanted] = [actual, expected].map((value) => (ArrayBuffer.isView(value) ? [...value] : [value].flat(3)));
  const near = (x, i) => typeof x === 'number' && Math.abs(x - wanted[i]) <= tolerance;
  if (found.length !== wanted.length || !found.every(near)) {
    expect.fail(`expected [${found}] to be within ${tolerance} of [${wanted}]`);
  }
}

export function expectRefusal(action, code, message) {
  expect(action).toThrow(expect.objectContaining({ name: 'ViewplaneError', code }));
  expect(action).toThrow(message);
}

/** Evenly spread, where `fc.double` crowds around zero. */
export const between = (min, max) => fc.integer({ min: 0, max: 100_000 }).map((i) => min + ((max - min) * i) / 100_000);
export const triple = (part) => fc.tuple(part, part, part);
export const anyPoint = triple(between(-5, 5));
export const anyDirection = anyPoint.filter((p) => norm(p) > 0.5);
export const anyRotation = triple(fc.oneof(between(-180, 180), fc.constantFrom(0, 90, -90, 180)));
export const anyScale = triple(fc.oneof(between(0.5, 2), between(-2, -0.5)));
export const anyPose = fc.record({ position: anyPoint, rotation: anyRotation, scale: anyScale });
