// From the text of the element's attributes, which is worded as the command's flags are, to what it stands for.
import { type EdgeFinder, ViewplaneError } from '@viewplane/core';
import { checkColor, checkProjectionShape, invalid } from '@viewplane/core/internal';
import { projections, viewNames } from '@viewplane/projections';
import { checkName } from '../../packages/cli/src/notation/names';
import { numberIn } from '../../packages/cli/src/notation/numbers';
import { type ChosenProjection, chooseProjection } from '../../packages/cli/src/notation/projection';
import { parseSection } from '../../packages/cli/src/notation/section';
import { parseChoice } from '../../packages/cli/src/notation/settings';
import { parseUp } from '../../packages/cli/src/notation/sides';
import { UsageError } from '../../packages/cli/src/usage-error';
import type { BackEndChoice } from './back-ends/back-end';
import { SHOWN_BACK_ENDS } from './back-ends/built-in';
import type { ViewplaneViewerAttributes } from './public-types';

type Reader<Value> = (place: string, text: string) => Value;

/** Seconds for a turntable's turn. */
const PERIOD = 20;

const asText: Reader<string> = (_, text) => text;

function oneOf<const Name extends string>(names: readonly Name[]): Reader<Name> {
  return (place, text) => checkName(place, text, names);
}

/** For an attribute that needs no value. Some frameworks write a boolean as its name. */
function switchOr<Value>(read: Reader<Value>, on: Value): Reader<Value | undefined> {
  return (place, text) => (text === 'false' ? undefined : text === '' || text === 'true' ? on : read(place, text));
}

/** By the name of each attribute's property. */
const READERS = {
  src: asText,
  alt: asText,
  poster: asText,
  occt: asText,
  loading: oneOf(['lazy', 'eager']),
  projection: (place, text): ChosenProjection => chooseProjection(place, parseChoice(place, text), projections),
  view: oneOf(viewNames),
  up: parseUp,
  look: oneOf(['technical', 'ink', 'toon', 'blueprint', 'studio']),
  fill: oneOf(['smooth', 'flat', 'unlit', 'none']),
  edges: oneOf(['surface', 'feature', 'all', 'none']) as Reader<'surface' | 'feature' | 'all' | 'none' | EdgeFinder>,
  hiddenLines: oneOf(['remove', 'dashed', 'show']),
  crease: numberIn({ min: 0, max: 180 }),
  background: checkColor,
  lineColor: checkColor,
  lineWidth: numberIn({ min: 0 }),
  outlineWidth: numberIn({ min: 0 }),
  shadows: (place, text) => checkName(place, text || 'true', ['true', 'false']) === 'true',
  backEnd: oneOf(SHOWN_BACK_ENDS) as Reader<BackEndChoice>,
  section: (place, text) => text.split(';').map((plane) => parseSection(place, plane)),
  explode: numberIn({ min: 0 }),
  turntable: switchOr(numberIn({ above: 0 }), PERIOD),
  clip: switchOr(asText, '0'),
} satisfies Record<keyof ViewplaneViewerAttributes, Reader<unknown>>;

export type Key = keyof typeof READERS;

/** What is absent has its default. */
export type Choices = { readonly [K in Key]?: ReturnType<(typeof READERS)[K]> };

export const KEYS = Object.keys(READERS) as Key[];

/** These mean something when they are empty. Any other is then as good as absent. */
const SWITCHES: readonly Key[] = ['shadows', 'turntable', 'clip'];

export function attributeOf(key: Key): string {
  return key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** `given` is an attribute's text, or a plugin's value from its property. */
export function readChoice(key: Key, given: string | object | null): Choices[Key] {
  const place = `<viewplane-viewer> ${attributeOf(key)}`;
  if (given === null) return undefined;
  if (typeof given !== 'string') return readPlugin(place, key, given);
  const text = given.trim();
  try {
    return text || SWITCHES.includes(key) ? READERS[key](place, text) : undefined;
  } catch (cause) {
    throw cause instanceof UsageError ? new ViewplaneError('invalid-option', cause.message, { cause }) : cause;
  }
}

export function takesPlugin(key: Key): boolean {
  return key === 'projection' || key === 'backEnd' || key === 'edges';
}

function readPlugin(place: string, key: Key, value: object): Choices[Key] {
  const has = (method: string): boolean => typeof Reflect.get(value, method) === 'function';
  if (key === 'projection') return { projection: checkProjectionShape(place, value as never), hasWindow: false };
  if (key === 'edges' ? has('find') : has('render') || typeof value === 'function') return value as never;
  throw invalid(place, key === 'edges' ? 'an edge finder' : "a renderer, or one of a plugin's renderers", value);
}

/** Whether the element's workers can draw it. A plugin's projection or edge finder is code that they do not have. */
export function isBuiltIn({ projection, edges }: Choices): boolean {
  return Object.hasOwn(projections, projection?.projection.name ?? 'perspective') && typeof edges !== 'object';
}
