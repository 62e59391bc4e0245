import { number, type Shape, type ValuesOf } from './inputs';

const perfectGas = {
  gamma: number({
    label: 'Ratio of specific heats',
    help: 'γ: 1.4 for air, 1.667 for a monatomic gas.',
    min: 1.01,
    max: 3,
    default: 1.4,
  }),
  gasConstant: number({
    label: 'Gas constant',
    help: 'R in p = ρRT.',
    unit: 'J/(kg K)',
    min: 1e-3,
    max: 1e5,
    default: 287.058,
  }),
};

export const FLUIDS = {
  'perfect-gas': { title: 'Perfect gas', inputs: perfectGas },
} satisfies Record<string, { title: string; inputs: Shape }>;

export type FluidKind = keyof typeof FLUIDS;

export type Fluid = {
  [K in FluidKind]: { kind: K } & ValuesOf<(typeof FLUIDS)[K]['inputs']>;
}[FluidKind];
