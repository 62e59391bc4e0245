// Between the unknowns and the conserved quantities, and what else concerns a cell alone.
import {
  describeMotion,
  MotionOutputs,
  setSidePush,
  sweptBy,
} from '../../interfaces/physics/shared';
import {
  larger,
  Sides,
  smaller,
  Span,
  square,
  Values,
  Vector,
} from '../../../../kernels/physics/pointwise';
import { AIR_FRACTION, boundedFractionsOf, Conserved, fractionsOf, State } from './state';
import {
  Both,
  compressibilities,
  curvatures,
  densities,
  Fluid,
  ofAir,
  ofWater,
  rootAt,
  sumOf,
  times,
} from './tait';
import { Tangent } from './tangent';

const MOST_TRIALS: i32 = 80;
/** The share of a cell that the last step of the search for its pressure may leave unfilled. */
const ROUND_OFF: f64 = 1e-16;
/** Less air than this, in kg/m³, is dropped: numbers near the smallest are very slow to work with. */
const LEAST_AIR: f64 = 1e-40;

@unmanaged
export class Outputs extends MotionOutputs {
  waterFraction!: f64;
}

function massesOf(fluid: Fluid, state: State): Both {
  return times(fractionsOf(state), densities(fluid, state.pressure, rootAt(fluid, state.pressure)));
}

/** Wood's. */
function soundSpeedOf(fluid: Fluid, state: State): f64 {
  const root = rootAt(fluid, state.pressure);
  const fractions = boundedFractionsOf(state);
  const density = sumOf(times(fractions, densities(fluid, state.pressure, root)));
  return (
    1.0 /
    Math.sqrt(density * sumOf(times(fractions, compressibilities(fluid, state.pressure, root))))
  );
}

export function toConserved(fluid: Fluid, state: State, conserved: Conserved): void {
  const masses = massesOf(fluid, state);
  conserved.mass = sumOf(masses);
  conserved.momentumX = conserved.mass * state.u;
  conserved.momentumY = conserved.mass * state.v;
  conserved.airMass = ofAir(masses);
}

function massesIn(conserved: Conserved): Both {
  const air = conserved.airMass < LEAST_AIR ? 0 : conserved.airMass;
  return f64x2(conserved.mass - air, air);
}

/** A step of Chebyshev's method from Newton's, which is `rise`. `bend` is as in `toState`. */
function curvedRise(rise: f64, bend: f64, stiffness: f64): f64 {
  return rise + 0.5 * smaller(bend * stiffness, Math.abs(rise));
}

/** The first trial of the search below, for which the cell has all that it needs. */
export function guessState(
  _fluid: Fluid,
  conserved: Conserved,
  values: Values,
  state: State,
): void {
  const tangent = changetype<Tangent>(values);
  const fractions = f64x2.div(massesIn(conserved), tangent.densities);
  const stiffness = 1.0 / sumOf(times(fractions, tangent.compressibilities));
  const rise = (sumOf(fractions) - 1) * stiffness;
  const bend = square(rise) * sumOf(times(fractions, curvatures(tangent.compressibilities)));
  state.pressure = tangent.pressure + curvedRise(rise, bend, stiffness);
}

/** Equation 3.11: the pressure at which the two masses fill the cell, by Chebyshev's method from the last. */
export function toState(fluid: Fluid, conserved: Conserved, state: State): void {
  const masses = massesIn(conserved);
  const volume = 1.0 / conserved.mass;
  state.u = conserved.momentumX * volume;
  state.v = conserved.momentumY * volume;
  let pressure = state.pressure;
  state.pressure = NaN;
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const root = rootAt(fluid, pressure);
    const fractions = f64x2.div(masses, densities(fluid, pressure, root));
    const compressibility = compressibilities(fluid, pressure, root);
    const stiffness = 1.0 / sumOf(times(fractions, compressibility));
    const rise = (sumOf(fractions) - 1) * stiffness;
    const bend = square(rise) * sumOf(times(fractions, curvatures(compressibility)));
    if (bend < ROUND_OFF) {
      state.pressure = pressure + rise;
      state[AIR_FRACTION] = ofAir(fractions) * larger(0, 1 - rise * ofAir(compressibility));
      return;
    }
    pressure += curvedRise(rise, bend, stiffness);
  }
}

/** The first unknown that is not physical, or −1. */
export function unphysicalUnknown(fluid: Fluid, state: State): i32 {
  if (!isFinite(state.pressure)) return 3;
  if (!(state[AIR_FRACTION] <= 1 || sumOf(massesOf(fluid, state)) > 0)) return AIR_FRACTION;
  if (!isFinite(state.u)) return 1;
  return isFinite(state.v) ? -1 : 2;
}

export function sweepRate(fluid: Fluid, state: State, span: Span): f64 {
  const isMixed = state[AIR_FRACTION] > 0 && state[AIR_FRACTION] < 1;
  return sweptBy(state, larger(soundSpeedOf(fluid, state), isMixed ? fluid.ventSpeed : 0), span);
}

export function sideForce(
  _fluid: Fluid,
  state: State,
  sides: Sides,
  _upwinding: f64,
  force: Conserved,
): void {
  force.mass = 0;
  force.airMass = 0;
  setSidePush(state, sides, force);
}

export function setHydrostaticSlope(fluid: Fluid, state: State, slope: State): void {
  slope.pressure = sumOf(massesOf(fluid, state));
}

export function addWeight(
  _fluid: Fluid,
  _state: State,
  density: f64,
  gravity: Vector,
  source: Conserved,
): void {
  source.momentumX += density * gravity.x;
  source.momentumY += density * gravity.y;
}

export function describeState(fluid: Fluid, state: State, outputs: Outputs): void {
  describeMotion(state, sumOf(massesOf(fluid, state)), soundSpeedOf(fluid, state), outputs);
  outputs.waterFraction = ofWater(boundedFractionsOf(state));
}
