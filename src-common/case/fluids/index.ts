import type { ValuesOf } from '../inputs';
import { bubblyNitrogen } from './bubbly-nitrogen';
import { co2Air } from './co2-air';
import { condensingSteam, moistAir } from './condensing';
import { cavitatingWater } from './cavitating-water';
import { incompressible } from './incompressible';
import { twoMaterial, waterAir } from './interfaces';
import { mist } from './mist';
import { perfectGas } from './perfect-gas';
import { cubic, real, wetSteam } from './real';

export const FLUIDS = {
  'perfect-gas': perfectGas,
  incompressible,
  cubic,
  real,
  'wet-steam': wetSteam,
  'condensing-steam': condensingSteam,
  'moist-air': moistAir,
  'bubbly-nitrogen': bubblyNitrogen,
  'co2-air': co2Air,
  mist,
  'cavitating-water': cavitatingWater,
  'two-material': twoMaterial,
  'water-air': waterAir,
};

export type FluidKind = keyof typeof FLUIDS;

export type FluidOf<Kinds extends FluidKind> = {
  [K in Kinds]: { kind: K } & ValuesOf<(typeof FLUIDS)[K]['inputs']>;
}[Kinds];

export type Fluid = FluidOf<FluidKind>;
