import { type Projection, type ProjectionFactory, ViewplaneError } from '@viewplane/core';
import { describe, invalid, isList, printable, suggest } from '@viewplane/core/internal';
import type { ParseOptions } from './options';

export type Projections = Readonly<Record<string, ProjectionFactory>>;

export interface ParseSceneOptions extends ParseOptions {
  /** Makes the cameras' projections, by name: `projections` from viewplane, with any of a plugin's. */
  projections?: Projections;
}

export function checkProjections(place: string, projections: Projections = {}): Projections {
  const isRecord = typeof projections === 'object' && projections !== null && !isList(projections);
  if (!isRecord || !Object.values(projections).every((factory) => typeof factory === 'function')) {
    throw invalid(`${place}: projections`, 'a record of functions that make projections', projections);
  }
  return projections;
}

/** A projection that saves back as `name` and `options`, whether or not it is known. `owner` names the file. */
export function makeProjection(
  name: string,
  options: Readonly<Record<string, unknown>>,
  projections: Projections,
  owner: string,
): Projection {
  if (!Object.hasOwn(projections, name)) return standIn(name, options, Object.keys(projections), owner);
  const made = projections[name]({ ...options });
  if (typeof made !== 'object' || made === null || (made.name === name && made.options)) return made;
  // The methods are bound, since they may be those of a class.
  if ('matrix' in made) return { ...made, name, options, matrix: made.matrix.bind(made) };
  const unproject = made.unproject && { unproject: made.unproject.bind(made) };
  return { ...made, name, options, domain: made.domain, project: made.project?.bind(made), ...unproject };
}

function standIn(name: string, options: Readonly<Record<string, unknown>>, known: string[], owner: string): Projection {
  return {
    name,
    options,
    matrix() {
      const cure =
        known.length > 0
          ? `${suggest(name, known)} (a plugin's must be passed in projections, or with --plugin)`
          : 'pass { projections } from viewplane when reading the file';
      const message = `${owner}: the camera's projection ${describe(name)} is not known; ${cure}`;
      throw new ViewplaneError('unknown-projection', printable(message));
    },
  };
}
