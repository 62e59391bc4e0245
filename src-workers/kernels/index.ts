// What a compiled module offers the drivers. `solver/kernels.ts` gives the same list its types.
export { boundaryFlux, faceFlux } from '../physics/carried';
export { DIFFUSES, UNKNOWNS } from '../physics/equations';
export {
  brakeCarried,
  clearRows,
  copyRows,
  describeStates,
  findUnphysical,
  limitCarried,
  limitChanges,
  sumSquares,
} from './cells';
export { computeGradients, computeSteepness, reviewOrder, senseShocks } from './gradients';
export { addWeightJacobians, addWeights, computeDepartures, findHydrostaticSlope } from './gravity';
export {
  addBoundaryJacobians,
  addFaceJacobians,
  addSideJacobians,
  addTimeJacobians,
  computeInertia,
} from './jacobian';
export { addAndDot, clearVectors, dot, moveAlong, normalise, weighDifference } from './krylov';
export {
  coarsenMatrix,
  factorMatrix,
  resetMatrix,
  restrict,
  sweepBack,
  sweepForward,
} from './matrix';
export { addReactionJacobians, addReactions, brakeReactions, relaxCells } from './reactions';
export { KAPPA } from './reconstruction';
export { addBoundaryFluxes, addFaceFluxes } from './residual';
export { addSideForces, addTimeTerm, moveTimeTarget } from './sources';
export { advance, beginStep, largestChange, setGlobalStep, setLocalSteps } from './march';
export { addSourceJacobians } from './source-jacobian';
export { addSources } from './viscous';

/** Memory below this address holds the module's constants. */
export function firstFreeAddress(): usize {
  return __heap_base;
}

// JavaScript fills and copies shared memory element by element; these do it in bulk.
export function clear(at: usize, bytes: usize): void {
  memory.fill(at, 0, bytes);
}

export function copy(from: usize, to: usize, bytes: usize): void {
  memory.copy(to, from, bytes);
}
