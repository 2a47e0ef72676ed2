import { viewNames } from 'viewplane';
import { type CameraData, makeCamera } from '../camera/camera-data';
import { GUIDES } from '../camera/parameters';
import { FACTORIES } from '../camera/projections';
import type { Viewpoint } from '../camera/viewpoint';
import { CHOICES, RANGES, type Range } from '../choices';
import { distanceOf, type Measured } from '../inspect/inspection';
import { shortened } from '../page/words';
import type { Link } from './link';

/** No model is so large, and the square of a larger length may not be a number. */
const LARGEST = 1e30;

/** Takes what it can from a link. Whatever it cannot is left as it usually is, and has a line among the faults. */
export function readLink(text: string, models: string[]): { link: Link; faults: string[] } {
  const fields = new Fields(text);
  const choices = [
    ...Object.entries(CHOICES).map(([key, labels]) => [key, fields.choice(key, Object.keys(labels))]),
    ...Object.entries(RANGES).map(([key, range]) => [key, fields.amount(key, range)]),
  ];
  const link: Link = {
    model: fields.choice('model', models),
    file: fields.take('file', "a file's name", (name) => name || undefined),
    choices: definedOf(choices),
    viewpoint: viewpointOf(fields),
    selected: fields.list('selected', 'whole numbers', (path) => (path.every(Number.isInteger) ? path : undefined)),
    measured: fields.list('measured', 'two different points and an offset, as nine numbers', measuredOf),
  };
  return { link, faults: fields.finish() };
}

function viewpointOf(fields: Fields): Viewpoint {
  const name = fields.choice('projection', Object.keys(FACTORIES));
  const sliders = Object.entries(GUIDES[name ?? '']?.parameters ?? {}).map(([key, range]) => [
    key,
    fields.amount(`projection.${key}`, range),
  ]);
  return {
    lens: name ? { name, sliders: definedOf(sliders) } : undefined,
    view: fields.choice('view', viewNames),
    pose: fields.list('camera', 'a position, another point to look at, up, twist and zoom, as eleven numbers', poseOf),
    framed: fields.list('framed', 'a width and a height', ([width, height, ...rest]) =>
      width > 0 && height > 0 && rest.length === 0 ? { width, height } : undefined,
    ),
  };
}

function poseOf(numbers: number[]): CameraData['pose'] | undefined {
  const [position, target, up] = vectorsOf(numbers);
  const pose = { position, target, up, twist: numbers[9], zoom: numbers[10] };
  try {
    makeCamera({ projection: { name: 'perspective', options: {} }, pose }).view({ width: 1, height: 1 });
    return numbers.length === 11 ? pose : undefined;
  } catch {
    return undefined;
  }
}

function measuredOf(numbers: number[]): Measured | undefined {
  const [from, to, offset] = vectorsOf(numbers);
  return numbers.length === 9 && distanceOf({ from, to }) > 1 / LARGEST ? { from, to, offset } : undefined;
}

function vectorsOf(numbers: number[]): number[][] {
  return [0, 3, 6].map((at) => numbers.slice(at, at + 3));
}

function definedOf<Result>(entries: unknown[][]): Result {
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A link's fields. Each is taken once, so those that are left are the unknown ones. */
class Fields {
  readonly #left: URLSearchParams;
  readonly #faults: string[] = [];

  constructor(text: string) {
    this.#left = new URLSearchParams(text);
  }

  take<Value>(key: string, wanted: string, parse: (text: string) => Value | undefined): Value | undefined {
    const text = this.#left.getAll(key).at(-1);
    if (text === undefined) return undefined;
    this.#left.delete(key);
    const value = parse(text);
    if (value === undefined) this.#faults.push(`${key} must be ${wanted}, but is "${shortened(text)}".`);
    return value;
  }

  choice<Name extends string>(key: string, names: readonly Name[]): Name | undefined {
    return this.take(key, `one of ${names.join(', ')}`, (text) => names.find((name) => name === text));
  }

  list<Value>(key: string, wanted: string, parse: (numbers: number[]) => Value | undefined): Value | undefined {
    return this.take(key, wanted, (text) => {
      const numbers = text === '' ? [] : text.split(',').map((part) => (part.trim() ? Number(part) : Number.NaN));
      return numbers.every((number) => Math.abs(number) <= LARGEST) ? parse(numbers) : undefined;
    });
  }

  amount(key: string, { min, max }: Range): number | undefined {
    return this.list(key, `a number from ${min} to ${max}`, ([number, ...rest]) =>
      number >= min && number <= max && rest.length === 0 ? number : undefined,
    );
  }

  finish(): string[] {
    const unknown = [...new Set(this.#left.keys())].map((key) => `"${shortened(key)}"`);
    if (unknown.length === 0) return this.#faults;
    return [...this.#faults, `There is no such setting here: ${shortened(unknown.join(', '), 200)}.`];
  }
}
