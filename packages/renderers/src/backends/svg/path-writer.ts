import { grown } from '../../geometry/grown';

// The ASCII codes of M, l, z, the space, the minus sign, the point and 0.
const MOVE = 77;
const LINE = 108;
const CLOSE = 122;
const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Two numbers of up to 16 digits, with their signs, points and a verb. */
const LONGEST_STEP = 40;

/** A number of fewer grains than this is at most four characters, and nearly every step across a fine mesh is one. */
const SHORT = 1000;

/**
 * Writes path data to two decimals, or three. Steps are relative, which is a third shorter, and are taken between
 * rounded points, so the error does not add up. It fills bytes, since joining small strings is several times slower.
 */
export class PathWriter {
  #bytes = new Uint8Array(1 << 16);
  #length = 0;
  readonly #decoder = new TextDecoder();
  /** How many of the last decimal make 1. */
  readonly #stepsPerUnit: number;
  /** The characters of each short number that has been written, with the first in the lowest byte, or 0. */
  readonly #spelt = new Int32Array(SHORT);

  constructor(decimals: 2 | 3 = 2) {
    this.#stepsPerUnit = 10 ** decimals;
  }

  /**
   * Adds flat x and y as a subpath, in `step`s of the last decimal. Points that round to the one before are left out.
   */
  add(points: readonly number[], close: boolean, step = 1): void {
    const scale = this.#stepsPerUnit / step;
    const start = this.#length;
    this.#bytes = grown(this.#bytes, start + LONGEST_STEP * (points.length / 2 + 1));
    const firstX = round(points[0], scale);
    const firstY = round(points[1], scale);
    let end = points.length;
    while (close && end > 2 && round(points[end - 2], scale) === firstX && round(points[end - 1], scale) === firstY)
      end -= 2;
    this.#bytes[this.#length++] = MOVE;
    this.#number(step * firstX, 0);
    this.#number(step * firstY, 1);
    let parted = 0;
    for (let at = 2, x = firstX, y = firstY; at < end; at += 2) {
      const dx = round(points[at], scale) - x;
      const dy = round(points[at + 1], scale) - y;
      if (dx === 0 && dy === 0) continue;
      if (parted === 0) this.#bytes[this.#length++] = LINE;
      this.#number(step * dx, parted);
      this.#number(step * dy, 1);
      parted = 1;
      x += dx;
      y += dy;
    }
    if (close) this.#bytes[this.#length++] = CLOSE;
    if (parted === 0) this.#length = start;
  }

  /** All that was added since the last call. */
  flush(): string {
    if (this.#length === 0) return '';
    const text = this.#decoder.decode(this.#bytes.subarray(0, this.#length));
    this.#length = 0;
    return text;
  }

  /**
   * With `parted` 1, a space goes before a number that has no minus sign. The signs are random, so nothing branches on
   * them.
   */
  #number(grains: number, parted: number): void {
    const bytes = this.#bytes;
    const isNegative = +(grains < 0);
    bytes[this.#length] = SPACE + (MINUS - SPACE) * isNegative;
    const at = this.#length + (isNegative | parted);
    const size = Math.abs(grains);
    const word = size < SHORT ? this.#spelt[size | 0] : 0;
    if (word === 0) this.#spell(size, at);
    else {
      bytes[at] = word;
      bytes[at + 1] = word >> 8;
      bytes[at + 2] = word >> 16;
      bytes[at + 3] = word >> 24;
      this.#length = at + 4 - (Math.clz32(word) >> 3);
    }
  }

  #spell(size: number, start: number): void {
    const bytes = this.#bytes;
    const whole = Math.floor(size / this.#stepsPerUnit);
    const fraction = (size - this.#stepsPerUnit * whole) | 0;
    let at = start;
    if (whole > 0 || fraction === 0) {
      for (let power = 1; power <= whole || power === 1; power *= 10) at++;
      for (let rest = whole, digit = at - 1; digit >= start; digit--) {
        const tens = Math.floor(rest / 10);
        bytes[digit] = ZERO + rest - 10 * tens;
        rest = tens;
      }
    }
    if (fraction > 0) bytes[at++] = POINT;
    for (let rest = fraction, place = (this.#stepsPerUnit / 10) | 0; rest > 0; rest %= place, place = (place / 10) | 0)
      bytes[at++] = ZERO + ((rest / place) | 0);
    this.#length = at;
    for (let i = at - 1; size < SHORT && i >= start; i--) this.#spelt[size] = (this.#spelt[size] << 8) | bytes[i];
  }
}

function round(value: number, scale: number): number {
  return Math.floor(scale * value + 0.5);
}
