import { describe } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import type { Vec3 } from '../math/vectors';
import { LinearLens } from '../viewing/linear-lens';
import type { LinearProjection, ProjectionContext } from '../viewing/projection';

/** For a camera that is level, tilted, rolled, and looking straight down and up. */
const UPS: Vec3[] = [
  [0, 1, 0],
  [0, 0.8, 0.6],
  [0.6, 0.8, 0],
  [0, 0, 1],
  [0, 0, -1],
];

/** The first fault only, since each hides those after it. Where the plainest camera has none, it names the camera. */
export function* linearFaults(projection: LinearProjection): Generator<string> {
  const contexts = UPS.flatMap((up) =>
    [5, 0.01, 2000].flatMap((distance) => [4 / 3, 1, 0.3].map((aspect) => ({ aspect, distance, up }))),
  );
  for (const context of contexts) {
    const fault = faultIn(projection, context);
    if (!fault) continue;
    const { aspect, distance, up } = context;
    const where = `where aspect is ${Number(aspect.toFixed(2))}, distance is ${distance} and up is ${describe(up)}, `;
    yield context === contexts[0] ? fault : where + fault;
    return;
  }
}

function faultIn(projection: LinearProjection, context: ProjectionContext): string | undefined {
  try {
    const [lens, again] = [0, 1].map(() => new LinearLens(projection, { ...context, up: [...context.up] }));
    if (`${[lens.x, lens.y, lens.w]}` !== `${[again.x, again.y, again.w]}`) {
      return 'matrix() gives another result when it is asked again; make it depend on its context alone';
    }
    if (!lens.project([0, 0, -context.distance])) {
      return 'the target is behind its eye, as in a reverse perspective, which cannot be drawn; the camera looks down −z, so the target is at (0, 0, −distance)';
    }
  } catch (error) {
    if (!(error instanceof ViewplaneError)) throw error;
    return error.message.replace(`projection ${describe(projection.name)}: `, '');
  }
}
