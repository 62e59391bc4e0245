// What the fluids that `physics/any-fluid` solves have in common.
import { optionalNumber } from '../inputs';
import { UPWIND_SCHEMES } from '../schemes';
import type { FluidDescription } from './description';

const speed = optionalNumber({
  label: 'Speed',
  help: 'That of the oncoming flow, in place of a Mach number. An inlet then holds it.',
  unit: 'm/s',
  above: 0,
  max: 1e4,
  placeholder: 'by the other inputs',
});

export const ANY_FLUID = {
  schemes: UPWIND_SCHEMES,
  unsteadyScheme: 'hllc',
  flow: { speed },
} satisfies Partial<FluidDescription>;
