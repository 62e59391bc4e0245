import { larger, Normal, smaller } from '../../pointwise';
import { isPreconditioned } from '../pseudo-sound';
import { copyState, Fluid, normalVelocity, soundSpeed, State } from '../state';
import { Condition } from '../../condition';

/**
 * The state at an outlet: the inner one, taken to the back pressure by a simple wave. The wave
 * cannot expand the flow past Mach 1, so a low back pressure leaves a supersonic outflow alone.
 */
export function outletState(
  gas: Fluid,
  condition: Condition,
  inner: State,
  normal: Normal,
  outer: State,
): void {
  if (isPreconditioned(gas)) {
    // The preconditioned flux across the face finds the wave that this difference sends in.
    copyState(inner, outer);
    outer.pressure = condition.backPressure - gas.basePressure;
    return;
  }
  const half = 0.5 * (gas.gamma - 1);
  const c = soundSpeed(gas, inner);
  const sonicRatio = (1 + (half * normalVelocity(inner, normal)) / c) / (1 + half);
  const wantedRatio = Math.pow(condition.backPressure / inner.pressure, half / gas.gamma);
  const ratio = larger(wantedRatio, smaller(1, sonicRatio));

  const gained = (c * (1 - ratio)) / half;
  outer.pressure = inner.pressure * Math.pow(ratio, gas.gamma / half);
  outer.density = (inner.density * outer.pressure) / (inner.pressure * ratio * ratio);
  outer.u = inner.u + gained * normal.x;
  outer.v = inner.v + gained * normal.y;
}
