import { larger, Normal, smaller, square } from '../../pointwise';
import { Fluid, normalVelocity, soundSpeed, State } from '../state';
import { Condition } from './condition';

/**
 * The state at a subsonic inlet: the reservoir's total pressure, total temperature and direction,
 * at the speed that keeps the Riemann invariant arriving from inside. It chokes at Mach 1.
 */
export function inletState(
  gas: Fluid,
  condition: Condition,
  inner: State,
  normal: Normal,
  outer: State,
): void {
  const half = 0.5 * (gas.gamma - 1);
  const c02 = gas.gamma * gas.gasConstant * condition.totalTemperature;
  const invariant = soundSpeed(gas, inner) + half * normalVelocity(inner, normal);
  const inward = -(condition.directionX * normal.x + condition.directionY * normal.y);

  // c = invariant + half·inward·q and c² + half·q² = c0² make a quadratic in the speed q.
  const a = half * (1 + half * square(inward));
  const b = half * inward * invariant;
  const root = Math.sqrt(larger(0, b * b + a * (c02 - square(invariant))));
  const speed = smaller((root - b) / a, Math.sqrt(c02 / (1 + half)));

  const cooling = 1 - (half * square(larger(0, speed))) / c02;
  outer.pressure = condition.totalPressure * Math.pow(cooling, gas.enthalpyFactor);
  outer.density = (gas.gamma * outer.pressure) / (c02 * cooling);
  outer.u = speed * condition.directionX;
  outer.v = speed * condition.directionY;
}
