// Barotropic water and air, in the terms of `water-air/physics`.
import type { FluidOf } from '../../../../src-common/case/fluids/index';
import { InputError } from '../../../../src-common/input-error';
import type { Mixture } from '../interfaces/mixture';
import type { FlowModels } from '../../../problem/flow-model';
import { interfaces } from '../interfaces/flow-model';

const REFERENCE_PRESSURE = 1e5;
const NAMES = ['water', 'air'];
const [WATER, AIR] = [0, 1];
/** As the kernels have it: below this compression, a fluid's volume goes on along its tangent. */
const THINNEST = 1e-6;

let roots: Float64Array | undefined;

/** As the kernels' `Fluid` describes it. It is made once, and so stored once. */
function rootTable(): Float64Array {
  roots ??= new Float64Array(2 * 64 * 128).map((_, place) => {
    const row = place >> 1;
    const middle = 2 ** ((row >> 7) - 20) * (1 + ((row % 128) + 0.5) / 128);
    return middle ** (place % 2 === 0 ? -1 : -1 / 7);
  });
  return roots;
}

/** Tait's law, with the B that gives this sound speed at the reference pressure. */
function taitOf(gamma: number, density: number, soundSpeed: number) {
  const softness = gamma / (density * soundSpeed ** 2);
  const densityAt = (pressure: number) => {
    const compression = 1 + softness * (pressure - REFERENCE_PRESSURE);
    const lawful = Math.max(THINNEST, compression);
    // Every cell asks at every step, and `**` takes twice as long.
    const packing = Math.exp(Math.log(lawful) / gamma);
    return (density * packing) / (1 + (lawful - compression) / (gamma * THINNEST));
  };
  return { gamma, density, softness, stiffness: 1 / softness - REFERENCE_PRESSURE, densityAt };
}

export function waterAir({ waterSoundSpeed, airSoundSpeed }: FluidOf<'water-air'>): Mixture {
  const laws = [taitOf(7, 1000, waterSoundSpeed), taitOf(1.4, 1.2, airSoundSpeed)];
  const [water, air] = laws;
  return {
    names: NAMES,
    followed: WATER,
    leadingField: 'waterFraction',
    equations: 'water-air',
    fluid: {
      referencePressure: REFERENCE_PRESSURE,
      roots: rootTable(),
      ...{ waterSoundSpeed, waterDensity: water.density, waterSoftness: water.softness },
      ...{ airSoundSpeed, airDensity: air.density, airSoftness: air.softness },
    },
    fluidFrom(initial) {
      const has = (air: number) => initial.some((value, k) => k % 4 === 0 && value === air);
      return { ventSpeed: Math.max(has(0) ? waterSoundSpeed : 0, has(1) ? airSoundSpeed : 0) };
    },
    unknowns: ['air fraction', 'u', 'v', 'pressure'],
    beneath: {
      fractions: [0, 1],
      densities: laws.map(({ density }) => density),
      u: 0,
      v: 0,
      pressure: REFERENCE_PRESSURE,
    },
    softness: laws.map(({ gamma, softness }) => softness / gamma),
    check({ fractions, pressure }, path) {
      const empty = laws.findIndex(
        ({ stiffness }, k) => fractions[k] > 0 && pressure + stiffness <= 0,
      );
      if (empty < 0) return;
      const least = `${Number((-laws[empty].stiffness).toPrecision(6))} Pa`;
      const cause = `must be above ${least}, where ${NAMES[empty]} of this sound speed has no density left`;
      throw new InputError(`${path}.pressure ${cause}.`, `${path}.pressure`);
    },
    unknownsOf: ({ fractions, u, v, pressure }) => [fractions[AIR], u, v, pressure],
    massIn(unknowns, at, material) {
      const fraction = material === AIR ? unknowns[at] : 1 - unknowns[at];
      return fraction && fraction * laws[material].densityAt(unknowns[at + 3]);
    },
    sideOf(material, { u, pressure }) {
      const { gamma, stiffness, densityAt } = laws[material];
      return {
        gamma,
        stiffness,
        density: densityAt(pressure),
        velocity: u,
        pressure,
        isBarotropic: true,
      };
    },
    hasLiquid: true,
    caveats: [
      'Density follows from pressure alone, so strong shocks heat nothing. There is no surface tension and no cavitation.',
    ],
  };
}

export const models: FlowModels = { 'water-air': interfaces(waterAir) };
