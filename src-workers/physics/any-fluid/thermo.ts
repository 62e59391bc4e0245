// All that a flux needs of an equation of state, as one value that stays in a register.

export type Thermo = v128;

/** `overSound2` is ∂ρ/∂p at constant entropy and composition; 0 if the fluid is incompressible. */
export function thermo(density: f64, overSound2: f64): Thermo {
  return f64x2(density, overSound2);
}

export function densityIn(both: Thermo): f64 {
  return f64x2.extract_lane(both, 0);
}

export function overSound2In(both: Thermo): f64 {
  return f64x2.extract_lane(both, 1);
}
