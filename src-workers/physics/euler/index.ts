// The Euler equations of a perfect gas. Every equation set exports these names to the loops.
export { Conserved, fastestWave, Fluid, State, toConserved, UNKNOWNS } from './state';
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
