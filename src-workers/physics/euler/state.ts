import { Normal, square, Values } from '../pointwise';

export const UNKNOWNS: i32 = 4;

/** A calorically perfect gas. */
@unmanaged
export class Fluid {
  gamma!: f64;
  gasConstant!: f64;
  /** γ / (γ − 1), so that the enthalpy is this times p / ρ. */
  enthalpyFactor!: f64;
}

/** The unknowns of a cell or of one side of a face. */
@unmanaged
export class State extends Values {
  density!: f64;
  u!: f64;
  v!: f64;
  pressure!: f64;
}

/** The conserved quantities: per volume, or as a flux per area and time. */
@unmanaged
export class Conserved extends Values {
  mass!: f64;
  momentumX!: f64;
  momentumY!: f64;
  energy!: f64;
}

export function speedSquared(state: State): f64 {
  return square(state.u) + square(state.v);
}

export function normalVelocity(state: State, normal: Normal): f64 {
  return state.u * normal.x + state.v * normal.y;
}

export function soundSpeed(gas: Fluid, state: State): f64 {
  return Math.sqrt((gas.gamma * state.pressure) / state.density);
}

export function machSquared(gas: Fluid, state: State): f64 {
  return (state.density * speedSquared(state)) / (gas.gamma * state.pressure);
}

/** ρH, the total enthalpy per volume. */
export function enthalpyDensity(gas: Fluid, state: State): f64 {
  return gas.enthalpyFactor * state.pressure + 0.5 * state.density * speedSquared(state);
}

export function fastestWave(gas: Fluid, state: State): f64 {
  return Math.sqrt(speedSquared(state)) + soundSpeed(gas, state);
}

export function toConserved(gas: Fluid, state: State, conserved: Conserved): void {
  conserved.mass = state.density;
  conserved.momentumX = state.density * state.u;
  conserved.momentumY = state.density * state.v;
  conserved.energy = enthalpyDensity(gas, state) - state.pressure;
}

/** The flux of the Euler equations across a unit normal. */
export function eulerFlux(gas: Fluid, state: State, normal: Normal, flux: Conserved): void {
  const across = normalVelocity(state, normal);
  const mass = state.density * across;
  flux.mass = mass;
  flux.momentumX = mass * state.u + state.pressure * normal.x;
  flux.momentumY = mass * state.v + state.pressure * normal.y;
  flux.energy = across * enthalpyDensity(gas, state);
}
