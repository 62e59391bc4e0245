import { larger, Normal } from '../../pointwise';
import { Conserved, Fluid, normalVelocity, State } from '../state';

/** A slip wall. Its pressure is that of Roe's flux between the inner state and its mirror image. */
export function slipWall(
  gas: Fluid,
  inner: State,
  normal: Normal,
  onWall: State,
  flux: Conserved,
): void {
  const across = normalVelocity(inner, normal);
  const c2 = (gas.gamma * inner.pressure) / inner.density;
  const roeSoundSpeed = Math.sqrt(c2 + 0.5 * (gas.gamma - 1) * across * across);
  const impact = inner.density * across * (across + roeSoundSpeed);
  const pressure = larger(inner.pressure + impact, 0.01 * inner.pressure);

  onWall.density = inner.density;
  onWall.u = inner.u - across * normal.x;
  onWall.v = inner.v - across * normal.y;
  onWall.pressure = pressure;

  flux.mass = 0;
  flux.momentumX = pressure * normal.x;
  flux.momentumY = pressure * normal.y;
  flux.energy = 0;
}
