import { Normal } from '../../pointwise';
import { Conserved, Fluid, State } from '../state';
import { hllc } from './hllc';
import { roe } from './roe';

/** Named as in a case's `solver.scheme`. */
export enum Scheme {
  roe,
  hllc,
}

/** `smoothness` is 1 in smooth flow and falls to 0 in a shock. */
export function faceFlux(
  scheme: Scheme,
  gas: Fluid,
  left: State,
  right: State,
  normal: Normal,
  smoothness: f64,
  flux: Conserved,
): void {
  if (scheme == Scheme.roe) roe(gas, left, right, normal, smoothness, flux);
  else if (scheme == Scheme.hllc) hllc(gas, left, right, normal, smoothness, flux);
  else unreachable();
}
