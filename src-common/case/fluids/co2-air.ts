import { choice, number, optionalNumber } from '../inputs';
import { ANY_FLUID } from './any-fluid';
import type { FluidDescription } from './description';

const inputs = {
  equation: choice({
    label: 'Equation',
    help: 'The composite one has gas, liquid and solid. The other two are for comparison.',
    options: { composite: 'Composite', 'peng-robinson': 'Peng–Robinson', 'ideal-gas': 'Ideal gas' },
    default: 'composite',
  }),
  relaxationTime: number({
    label: 'Relaxation time',
    help: 'τ: how long the CO₂ takes to condense or to vaporise. At 0 it stays in equilibrium.',
    unit: 's',
    min: 0,
    max: 1e3,
    default: 0,
  }),
};

const co2Fraction = number({
  label: 'CO₂ fraction',
  help: 'By mass: 1 is pure CO₂, and 0 is dry air.',
  min: 0,
  max: 1,
  default: 1,
});

export const saturatedSupply = optionalNumber({
  label: 'Condensed fraction',
  help: 'Makes the CO₂ saturated at its pressure, with this share liquid or solid. The temperature is then not used.',
  min: 0,
  max: 1,
  placeholder: 'by the temperature',
});

export const co2Air = {
  ...ANY_FLUID,
  title: 'Pure CO₂ in air',
  inputs,
  schemes: ['hll', 'hllc', 'roe'],
  unsteadyScheme: 'hll',
  flow: { ...ANY_FLUID.flow, condensedFraction: saturatedSupply },
  state: { co2Fraction },
  quantities: {
    co2Fraction: { label: 'CO₂ fraction' },
    condensedFraction: { label: 'Condensed share of the CO₂', symbol: 'Condensed share' },
    solidFraction: { label: 'Solid fraction', decimals: 3, headline: true },
    exitCondensedFraction: { label: 'Condensed share at the exit', decimals: 3 },
    exitSolidFraction: { label: 'Solid fraction at the exit', decimals: 3, headline: true },
  },
} satisfies FluidDescription;
