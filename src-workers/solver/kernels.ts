/** A place in the shared memory. */
export type Address = number;

type Loop<Arguments extends unknown[], Result = void> = (...args: Arguments) => Result;
type At = Address;

/** The exports of a compiled equation set; `kernels/` documents each. */
export interface Kernels {
  UNKNOWNS: WebAssembly.Global;
  KAPPA: WebAssembly.Global;
  firstFreeAddress: Loop<[], At>;
  clear: Loop<[at: At, bytes: number]>;
  copy: Loop<[from: At, to: At, bytes: number]>;

  computeGradients: Loop<[level: At, states: At]>;
  senseShocks: Loop<[level: At, states: At]>;
  addFaceFluxes: Loop<[level: At, states: At, residual: At, scratch: At]>;
  addBoundaryFluxes: Loop<[level: At, states: At, residual: At, scratch: At]>;

  addFaceJacobians: Loop<[level: At, states: At, matrix: At, scratch: At]>;
  addBoundaryJacobians: Loop<[level: At, states: At, matrix: At, scratch: At]>;
  computeInertia: Loop<[level: At, states: At, cfl: number, inertia: At, scratch: At]>;
  coarsenMatrix: Loop<[matrix: At, coarser: At]>;
  factorMatrix: Loop<[matrix: At, scratch: At]>;
  restrict: Loop<[matrix: At, fine: At, coarse: At]>;
  sweepForward: Loop<[matrix: At, right: At, coarse: At, work: At]>;
  sweepBack: Loop<[matrix: At, work: At, coarse: At, solution: At]>;

  dot: Loop<[a: At, b: At, quads: number], number>;
  addAndDot: Loop<[target: At, factor: number, vector: At, next: At, quads: number], number>;
  normalise: Loop<[level: At, vector: At, factor: number, rowWeight: At, unweighted: At]>;
  moveAlong: Loop<[level: At, states: At, direction: At, step: number, moved: At]>;
  weighDifference: Loop<
    [
      level: At,
      moved: At,
      base: At,
      factor: number,
      inertia: At,
      direction: At,
      share: number,
      rowWeight: At,
      result: At,
    ]
  >;

  limitChanges: Loop<[level: At, states: At, changes: At, limit: number, scratch: At], number>;
  findUnphysical: Loop<[states: At, count: number], number>;
  sumSquares: Loop<[residual: At, count: number, sums: At]>;
  describeStates: Loop<[fluid: At, states: At, count: number, outputs: At]>;
}
