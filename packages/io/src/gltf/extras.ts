import type { UserData } from '@viewplane/core';

/** The `extras` of some of a file's objects, later ones winning. Any that are no object go under that name. */
export function userDataOf(...owners: ({ extras?: unknown } | undefined)[]): UserData {
  const entries = owners.flatMap((owner): [string, unknown][] => {
    const extras = structuredClone(owner?.extras);
    if (extras === undefined || extras === null) return [];
    return typeof extras === 'object' && !Array.isArray(extras) ? Object.entries(extras) : [['extras', extras]];
  });
  return Object.fromEntries(entries);
}
