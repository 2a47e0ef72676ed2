/** The millimetres in each unit of length that a model or a page may have. */
export const MILLIMETRES = { mm: 1, cm: 10, m: 1000, in: 25.4 } as const;
