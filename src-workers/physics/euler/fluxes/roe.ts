import { Normal } from '../../pointwise';
import { Conserved, enthalpyDensity, Fluid, normalVelocity, State } from '../state';
import { acousticWidth, convectiveWidth, roundedSpeed } from './entropy-fix';

/** Roe (1981): the mean flux, less each wave of the linearised jump times its speed. */
export function roe(
  gas: Fluid,
  left: State,
  right: State,
  normal: Normal,
  smoothness: f64,
  flux: Conserved,
): void {
  const nx = normal.x;
  const ny = normal.y;
  const acrossLeft = normalVelocity(left, normal);
  const acrossRight = normalVelocity(right, normal);
  const enthalpyLeft = enthalpyDensity(gas, left);
  const enthalpyRight = enthalpyDensity(gas, right);

  // The averages weighted by √ρ, arranged to need one root and one division.
  const density = Math.sqrt(left.density * right.density);
  const share = 1.0 / (density * (left.density + right.density + 2 * density));
  const perMassLeft = share * (density + right.density);
  const perMassRight = share * (density + left.density);
  const weightLeft = perMassLeft * left.density;
  const weightRight = perMassRight * right.density;
  const u = weightLeft * left.u + weightRight * right.u;
  const v = weightLeft * left.v + weightRight * right.v;
  const enthalpy = perMassLeft * enthalpyLeft + perMassRight * enthalpyRight;
  const kinetic = 0.5 * (u * u + v * v);
  const across = u * nx + v * ny;
  const c2 = (gas.gamma - 1) * (enthalpy - kinetic);
  const c = Math.sqrt(c2);
  const overC2 = 1.0 / c2;
  const overC = c * overC2;

  const acoustic = acousticWidth(smoothness);
  const convective = convectiveWidth(smoothness);
  const overWidths = (0.5 / (acoustic * convective)) * overC;
  const slowSpeed = roundedSpeed(across - c, acoustic * c, convective * overWidths);
  const fastSpeed = roundedSpeed(across + c, acoustic * c, convective * overWidths);
  const flowSpeed = roundedSpeed(across, convective * c, acoustic * overWidths);

  // With the shear and entropy waves gathered into the jump of the conserved quantities.
  const pressureJump = right.pressure - left.pressure;
  const acrossJump = density * (acrossRight - acrossLeft);
  const meanExcess = 0.5 * (fastSpeed + slowSpeed) - flowSpeed;
  const halfSpread = 0.5 * (fastSpeed - slowSpeed) * overC;
  const compression = meanExcess * pressureJump * overC2 + halfSpread * acrossJump;
  const push = halfSpread * pressureJump + meanExcess * acrossJump;

  const carriedLeft = acrossLeft + flowSpeed;
  const carriedRight = acrossRight - flowSpeed;
  const massLeft = left.density * carriedLeft;
  const massRight = right.density * carriedRight;
  const pressure = left.pressure + right.pressure - push;
  const momentumX = massLeft * left.u + massRight * right.u + pressure * nx;
  const momentumY = massLeft * left.v + massRight * right.v + pressure * ny;
  const energy = enthalpyLeft * carriedLeft + enthalpyRight * carriedRight;
  flux.mass = 0.5 * (massLeft + massRight - compression);
  flux.momentumX = 0.5 * (momentumX - compression * u);
  flux.momentumY = 0.5 * (momentumY - compression * v);
  flux.energy = 0.5 * (energy + flowSpeed * pressureJump - compression * enthalpy - push * across);
}
