// The Euler equations of a perfect gas. Every equation set exports these names to the loops.
export {
  Conserved,
  fastestWave,
  Fluid,
  sideForce,
  State,
  sweepRate,
  toConserved,
  toState,
  UNKNOWNS,
} from './state';
export { faceFlux, Scheme } from './fluxes/index';
export { Condition } from './boundaries/condition';
export { boundaryFlux } from './boundaries/index';
export { describeState, Outputs } from './outputs';
export {
  faceFloor,
  relativeChange,
  SHOCK_SENSOR,
  shockReadiness,
  unphysicalUnknown,
} from './safeguards';

// Only the loops of `kernels/classical` ask for these.
export { classicalBoundaryFlux } from './classical/boundaries';
export { Constants, Rule } from './classical/constants';
export { classicalFlux, isShockBetween } from './classical/fluxes';
export { lapidusViscosity } from './classical/smoothing';
