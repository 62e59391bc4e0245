// The modified Osher scheme, equations 2.10 and 2.11: the flux of the state that stands on the face.
import { BoundaryKind, Condition } from '../../../../kernels/physics/condition';
import {
  isMirror,
  normalVelocity,
  setOutside,
  setPush,
  takeAcross,
} from '../../interfaces/physics/shared';
import {
  larger,
  Normal,
  smaller,
  square,
  Values,
  Vector,
} from '../../../../kernels/physics/pointwise';
import { densityAt, slowing, sonicPressure, soundAt, starPressure } from './simple-waves';
import { AIR_FRACTION, boundedFractionsOf, Conserved, FLOW_UNKNOWNS, State } from './state';
import {
  Both,
  compressibilities,
  densities,
  Fluid,
  ofAir,
  rootAt,
  scaled,
  sumOf,
  times,
} from './tait';
import {
  densitiesOn,
  impedanceOf,
  isClose,
  isStrong,
  Sound,
  soundOf,
  soundOn,
  Tangent,
} from './tangent';

export enum Scheme {
  osher,
}

/** Keeps the surface two or three cells thick. */
export function faceSteepening(unknown: i32): f64 {
  return unknown == AIR_FRACTION ? 2 : 1;
}

/** `state` gives the velocity along the face. */
function setFlux(
  masses: Both,
  state: State,
  across: f64,
  pressure: f64,
  normal: Normal,
  flux: Conserved,
): void {
  const kick = across - normalVelocity(state, normal);
  flux.mass = sumOf(masses) * across;
  flux.airMass = ofAir(masses) * across;
  flux.momentumX = flux.mass * (state.u + kick * normal.x) + pressure * normal.x;
  flux.momentumY = flux.mass * (state.v + kick * normal.y) + pressure * normal.y;
}

/** Sets the flux where a wave is strong, and returns the star pressure. @outOfLine */
function strongFlux(
  fluid: Fluid,
  left: State,
  right: State,
  ofLeft: Both,
  ofRight: Both,
  guess: f64,
  normal: Normal,
  flux: Conserved,
): f64 {
  const acrossLeft = normalVelocity(left, normal);
  const closing = acrossLeft - normalVelocity(right, normal);
  const star = starPressure(fluid, ofLeft, left.pressure, ofRight, right.pressure, closing, guess);
  const contact = acrossLeft - slowing(fluid, ofLeft, left.pressure, star);

  // From here on, speeds count toward the face from the side that the contact leaves on it.
  const way: f64 = contact >= 0 ? 1 : -1;
  const state = contact >= 0 ? left : right;
  const shares = contact >= 0 ? ofLeft : ofRight;
  const speed = way * normalVelocity(state, normal);
  const head = speed - soundAt(fluid, shares, state.pressure);
  const tail = way * contact - soundAt(fluid, shares, star);
  let pressure = head + tail > 0 ? state.pressure : star;
  if (head < 0 && tail > 0) pressure = sonicPressure(fluid, shares, speed, state.pressure, star);
  const across = way * (speed - slowing(fluid, shares, state.pressure, pressure));
  setFlux(
    scaled(shares, densityAt(fluid, shares, pressure)),
    state,
    across,
    pressure,
    normal,
    flux,
  );
  return star;
}

/**
 * The share of the star pressure that comes of a jump in velocity, `push`, damps slow flow as if it
 * were sound. This is what is to be taken off, so that the share `mach` is left (Rieper 2011). In
 * sound the pressure jumps by twice the push, and then nothing is taken.
 */
function lowMachRelief(push: f64, pressureJump: f64, mach: f64): f64 {
  const size = Math.abs(push);
  const relief = larger(0, size - larger(mach * size, Math.abs(pressureJump)));
  return push > 0 ? relief : -relief;
}

/** From each side's densities and sound. Sets the flux, and returns the star pressure. */
function osherWith(
  fluid: Fluid,
  left: State,
  right: State,
  densitiesLeft: Both,
  densitiesRight: Both,
  soundLeft: Sound,
  soundRight: Sound,
  normal: Normal,
  flux: Conserved,
): f64 {
  const massesLeft = times(boundedFractionsOf(left), densitiesLeft);
  const massesRight = times(boundedFractionsOf(right), densitiesRight);
  const impedanceLeft = impedanceOf(soundLeft);
  const impedanceRight = impedanceOf(soundRight);
  const acrossLeft = normalVelocity(left, normal);
  const acrossRight = normalVelocity(right, normal);
  const impulse = left.pressure - right.pressure + impedanceRight * (acrossRight - acrossLeft);
  const kick = impulse / (impedanceLeft + impedanceRight);
  const star = left.pressure - impedanceLeft * kick;
  if (isStrong(soundLeft, star - left.pressure) || isStrong(soundRight, star - right.pressure)) {
    const ofLeft = scaled(massesLeft, 1.0 / sumOf(massesLeft));
    const ofRight = scaled(massesRight, 1.0 / sumOf(massesRight));
    return strongFlux(fluid, left, right, ofLeft, ofRight, star, normal, flux);
  }

  const contact = acrossLeft + kick;
  const isFromLeft = contact >= 0;
  const state = isFromLeft ? left : right;
  const masses = isFromLeft ? massesLeft : massesRight;
  const across = isFromLeft ? acrossLeft : acrossRight;
  const impedance = isFromLeft ? impedanceLeft : impedanceRight;
  if (Math.abs(contact + across) * sumOf(masses) > 2 * impedance) {
    setFlux(masses, state, across, state.pressure, normal, flux);
  } else {
    const squeeze = 1 + (star - state.pressure) * (sumOf(masses) / square(impedance));
    const push =
      (impedanceLeft * impedanceRight * (acrossLeft - acrossRight)) /
      (impedanceLeft + impedanceRight);
    const mach = ((Math.abs(acrossLeft) + Math.abs(acrossRight)) * sumOf(masses)) / impedance;
    const pressure = star - lowMachRelief(push, left.pressure - right.pressure, mach);
    setFlux(scaled(masses, squeeze), state, contact, pressure, normal, flux);
  }
  return star;
}

/** @outOfLine */
function osher(fluid: Fluid, left: State, right: State, normal: Normal, flux: Conserved): f64 {
  const rootLeft = rootAt(fluid, left.pressure);
  const rootRight = rootAt(fluid, right.pressure);
  const ofLeft = densities(fluid, left.pressure, rootLeft);
  const ofRight = densities(fluid, right.pressure, rootRight);
  const soundLeft = soundOf(left, ofLeft, compressibilities(fluid, left.pressure, rootLeft));
  const soundRight = soundOf(right, ofRight, compressibilities(fluid, right.pressure, rootRight));
  return osherWith(fluid, left, right, ofLeft, ofRight, soundLeft, soundRight, normal, flux);
}

/**
 * The air in the cells of a smeared surface is one body with the air beyond, but one velocity would
 * trap it, as a spring between sheets of water. So it also seeps toward the lower pressure, as fast
 * as the time step allows. The unevenness of the fractions tells a surface from a true mixture.
 */
function ventAir(
  fluid: Fluid,
  left: State,
  right: State,
  a: Tangent,
  b: Tangent,
  flux: Conserved,
): void {
  const least = smaller(a.fraction, b.fraction);
  if (least <= 0) return;
  const open = least * (1 - least / larger(a.fraction, b.fraction));
  const packing = f64x2.pmin(
    times(a.densities, a.compressibilities),
    times(b.densities, b.compressibilities),
  );
  const vented = open * fluid.ventSpeed * ofAir(packing) * (left.pressure - right.pressure);
  const from = vented > 0 ? left : right;
  flux.mass += vented;
  flux.airMass += vented;
  flux.momentumX += vented * from.u;
  flux.momentumY += vented * from.v;
}

export function preparedFlux(
  _scheme: Scheme,
  fluid: Fluid,
  left: State,
  right: State,
  ofLeft: Values,
  ofRight: Values,
  normal: Normal,
  _smoothness: f64,
  flux: Conserved,
): void {
  const nearLeft = changetype<Tangent>(ofLeft);
  const nearRight = changetype<Tangent>(ofRight);
  if (isClose(nearLeft, left.pressure) && isClose(nearRight, right.pressure)) {
    osherWith(
      fluid,
      left,
      right,
      densitiesOn(nearLeft, left.pressure),
      densitiesOn(nearRight, right.pressure),
      soundOn(nearLeft, left),
      soundOn(nearRight, right),
      normal,
      flux,
    );
  } else osher(fluid, left, right, normal, flux);
  ventAir(fluid, left, right, nearLeft, nearRight, flux);
}

export function faceFlux(
  _scheme: Scheme,
  fluid: Fluid,
  left: State,
  right: State,
  normal: Normal,
  _smoothness: f64,
  flux: Conserved,
): void {
  osher(fluid, left, right, normal, flux);
}

/** Writes the flux out through a boundary face, and in `outer` the state that the condition sets. */
export function boundaryFlux(
  fluid: Fluid,
  condition: Condition,
  inner: State,
  normal: Normal,
  _position: Vector,
  _wallForce: Vector,
  outer: State,
  flux: Conserved,
): void {
  const isHeld = condition.kind == BoundaryKind.farfield;
  for (let k = 0; k < FLOW_UNKNOWNS; k++) outer[k] = isHeld ? condition.stream[k] : inner[k];
  setOutside(condition, normal, outer);
  const star = osher(fluid, inner, outer, normal, flux);
  if (!isMirror(condition)) return;
  takeAcross(outer, normalVelocity(outer, normal), normal);
  outer.pressure = star;
  flux.mass = 0;
  flux.airMass = 0;
  setPush(star, normal.x, normal.y, flux);
}
