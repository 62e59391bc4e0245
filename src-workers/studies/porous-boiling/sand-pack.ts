// Water and steam in a porous solid, after Bridge and Wetton (2007). Constants are their Table 1.
import type { Flux, Medium, PoreState } from './medium';

export const WATER = {
  liquidDensity: 1000,
  liquidViscosity: 2.5e-4,
  vapourViscosity: 2.2e-5,
  latentHeat: 2.5e6,
  gasConstant: 8.31 / 0.018,
  /** The vapour pressure is a e^(bT), equation 2.1.9. */
  a: 0.19743,
  b: 0.03525,
  /** Where that fit is within 7 % of the true saturation line. */
  fitRange: [350, 400],
} as const;

export interface Solid {
  porosity: number;
  permeability: number;
  conductivity: number;
  /** Per unit volume of the layer. */
  heatCapacity: number;
  /** The paper's δ, the scale of the capillary pressure. */
  capillaryPressure: number;
}

export function saturationPressure(temperature: number): number {
  return WATER.a * Math.exp(WATER.b * temperature);
}

export function saturatedDensity(temperature: number): number {
  return saturationPressure(temperature) / (WATER.gasConstant * temperature);
}

/** The slope of Leverett's function J(s), equation 2.1.12. It is negative everywhere. */
export function leverettSlope(s: number): number {
  return -1.417 + 2 * 2.12 * (1 - s) - 3 * 1.263 * (1 - s) ** 2;
}

/** ψ = −∫ s³ J′ ds, equation 3.5.7. Differencing it lets liquid enter a dry cell. */
function capillaryPotential(s: number): number {
  const square = s * s;
  return square * square * (0.2415 - 0.6676 * s + 0.6315 * square);
}

const cubed = (value: number) => value * value * value;

export class SandPack implements Medium {
  readonly porosity: number;
  readonly liquidDensity = WATER.liquidDensity;
  readonly saturatedDensity = saturatedDensity;

  constructor(private readonly solid: Solid) {
    this.porosity = solid.porosity;
  }

  /** The state map, equation 3.4.6. */
  findState(density: number, temperature: number, state: PoreState): void {
    const vapourDensity = Math.min(density, saturatedDensity(temperature));
    state.density = density;
    state.temperature = temperature;
    state.vapourDensity = vapourDensity;
    state.pressure = vapourDensity * WATER.gasConstant * temperature;
    state.saturation = (density - vapourDensity) / (WATER.liquidDensity - vapourDensity);
  }

  /** Equation 3.5.9. */
  energy({ temperature, vapourDensity, saturation }: PoreState): number {
    const vapour = this.porosity * vapourDensity * (1 - saturation);
    return this.solid.heatCapacity * temperature + WATER.latentHeat * vapour;
  }

  /** Equations 3.5.13 and 3.5.15, with the gravity of 3.4.3 and 3.4.4. */
  findFlux(from: PoreState, to: PoreState, distance: number, gravity: number, flux: Flux): void {
    const { permeability, conductivity, capillaryPressure } = this.solid;
    const { liquidDensity, liquidViscosity, vapourViscosity, latentHeat } = WATER;
    const s = Math.min(1, (from.saturation + to.saturation) / 2);
    const vapourDensity = (from.vapourDensity + to.vapourDensity) / 2;
    const pressureSlope = (to.pressure - from.pressure) / distance;
    const potentialSlope =
      (capillaryPotential(to.saturation) - capillaryPotential(from.saturation)) / distance;

    const onLiquid =
      cubed(s) * (pressureSlope + liquidDensity * gravity) + capillaryPressure * potentialSlope;
    const onVapour = cubed(1 - s) * (pressureSlope + vapourDensity * gravity);
    const liquid = (-liquidDensity * permeability * onLiquid) / liquidViscosity;
    const vapour = (-vapourDensity * permeability * onVapour) / vapourViscosity;
    const conducted = (conductivity * (from.temperature - to.temperature)) / distance;
    flux.mass = liquid + vapour;
    flux.heat = conducted + latentHeat * vapour;
  }
}
