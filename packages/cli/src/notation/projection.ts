import { checkOptions, type Projection, type ProjectionFactory, ViewplaneError } from '@viewplane/core';
import { invalid, messageOf } from '@viewplane/core/internal';
import { asUsage, UsageError } from '../usage-error';
import { checkName } from './names';
import type { Choice, Settings } from './settings';
import { respell, watchOptions } from './watch-options';

export interface ChosenProjection {
  projection: Projection;
  /** Whether the user gave the window's size, which a fit must then leave alone. */
  hasWindow: boolean;
}

const WINDOW_OPTIONS = ['width', 'height', 'left', 'right', 'bottom', 'top'];

export function chooseProjection(
  place: string,
  choice: Choice,
  projections: Readonly<Record<string, ProjectionFactory>>,
): ChosenProjection {
  const name = checkName(place, choice.name, Object.keys(projections));
  const factory = projections[name];
  const known = optionsRead(factory);
  const options = respell(name, choice.options, known);
  const projection = make(name, factory, options);
  asUsage(() => checkOptions(name, options, [...new Set([...known, ...optionsRead(factory, options)])]));
  return { projection, hasWindow: WINDOW_OPTIONS.some((key) => key in options) };
}

/** The options that a projection looks at, in being made and used once. */
export function optionsRead(factory: ProjectionFactory, options: Settings = {}): string[] {
  const keys = new Set<string>();
  try {
    const projection = factory(watchOptions({ ...options }, keys));
    if ('matrix' in projection) projection.matrix({ aspect: 1, distance: 1, up: [0, 1, 0] });
    else projection.project([0, 0, -1], [0, 0]);
    return [...keys];
  } catch {
    // It stopped early, so it may yet want any of those that it was given.
    return [...new Set([...keys, ...Object.keys(options)])];
  }
}

function make(name: string, factory: ProjectionFactory, options: Settings): Projection {
  let projection: Projection;
  try {
    projection = factory(options);
  } catch (cause) {
    throw new UsageError(cause instanceof ViewplaneError ? cause.message : `${name}: ${messageOf(cause)}`, { cause });
  }
  const { matrix, project } = (projection ?? {}) as { matrix?: unknown; project?: unknown };
  if (typeof (matrix ?? project) === 'function' && typeof projection.name === 'string') return projection;
  throw invalid(`the result of the projection ${name}`, '{ name, matrix } or { name, domain, project }', projection);
}
