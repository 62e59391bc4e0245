import { Normal } from '../../pointwise';
import { Conserved, Fluid, normalVelocity, State } from '../state';
import { hll } from './hll';
import { hllc } from './hllc';
import { roe } from './roe';

/** All but the last are named as in a case's `solver.scheme`. */
export enum Scheme {
  roe,
  hllc,
  hll,
  /** Roe's flux for unsteady flow, which leaves the strongest expansions to HLLC. */
  guardedRoe,
}

/** Whether Roe's linearisation would lose half the pressure, and so may give a negative one. */
function isTornApart(gas: Fluid, left: State, right: State, normal: Normal): bool {
  const parting = normalVelocity(right, normal) - normalVelocity(left, normal);
  const impact = gas.gamma * (left.density + right.density) * parting * Math.abs(parting);
  return impact > left.pressure + right.pressure;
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
  if (
    scheme == Scheme.roe ||
    (scheme == Scheme.guardedRoe && !isTornApart(gas, left, right, normal))
  ) {
    roe(gas, left, right, normal, smoothness, flux);
  } else if (scheme == Scheme.hll) {
    hll(gas, left, right, normal, smoothness, flux);
  } else {
    hllc(gas, left, right, normal, smoothness, flux);
  }
}
