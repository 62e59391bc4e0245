import { number } from '../inputs';
import { CLASSICAL_SCHEMES, UPWIND_SCHEMES } from '../schemes';
import type { FluidDescription } from './description';

const inputs = {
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

export const perfectGas = {
  title: 'Perfect gas',
  inputs,
  schemes: [...UPWIND_SCHEMES, 'pfvs', ...CLASSICAL_SCHEMES],
  usesSutherland: true,
} satisfies FluidDescription;
