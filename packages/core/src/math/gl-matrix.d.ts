// gl-matrix's main entry groups its functions in namespaces, of which a bundler keeps every member: 10 kB gzipped.
// Its own files can be shaken, but have no types. Plain arrays as outputs keep the results in float64.

declare module 'gl-matrix/esm/mat3.js' {
  export function fromQuat(out: number[], quaternion: readonly number[]): number[];
}

declare module 'gl-matrix/esm/mat4.js' {
  export function invert(out: number[], m: readonly number[]): number[] | null;
  export function multiply(out: number[], a: readonly number[], b: readonly number[]): number[];
}

declare module 'gl-matrix/esm/quat.js' {
  export function fromMat3(out: number[], m: readonly number[]): number[];
  export function normalize(out: number[], quaternion: readonly number[]): number[];
  export function slerp(out: number[], from: readonly number[], to: readonly number[], share: number): number[];
}
