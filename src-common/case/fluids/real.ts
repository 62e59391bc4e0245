import { EQUATION_TITLES, SUBSTANCE_TITLES } from '../../fluid-names';
import { choice, toggle } from '../inputs';
import { ANY_FLUID } from './any-fluid';
import type { FluidDescription } from './description';

const name = choice({
  label: 'Substance',
  help: 'A pure one. Its liquid and vapour stay in equilibrium, at one velocity.',
  options: SUBSTANCE_TITLES,
  default: 'nitrogen',
});

const equation = choice({
  label: 'Equation',
  help: 'Either is good for a gas and rough for a liquid.',
  options: { soave: EQUATION_TITLES.soave, 'peng-robinson': EQUATION_TITLES['peng-robinson'] },
  default: 'soave',
});

const condensation = toggle({
  label: 'Condensation',
  help: 'Off, the steam stays a dry gas however cold it gets.',
  default: true,
});

export const real = {
  ...ANY_FLUID,
  title: 'Real fluid',
  inputs: { name },
} satisfies FluidDescription;

export const cubic = {
  ...ANY_FLUID,
  title: 'Cubic equation of state',
  inputs: { name, equation },
} satisfies FluidDescription;

export const wetSteam = {
  ...ANY_FLUID,
  title: 'Wet steam, in equilibrium',
  inputs: { condensation },
} satisfies FluidDescription;
