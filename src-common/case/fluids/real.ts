import { EQUATION_TITLES, SUBSTANCE_TITLES } from '../../fluid-names';
import type { CaseDocument } from '../document';
import { choice, toggle } from '../inputs';
import { ANY_FLUID } from './any-fluid';
import type { FluidDescription, UsualState } from './description';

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

/** Dry in the reservoir, and wet once it is supersonic. */
export const STEAM = { pressure: 1e5, temperature: 400 };

/** A gas that stays within its equation's range through a nozzle. The others do from room air's state. */
const WARM_GASES: Partial<Record<string, UsualState>> = {
  water: { pressure: 1e6, temperature: 600 },
  co2: { pressure: 1e5, temperature: 450 },
};

const usual = ({ name }: CaseDocument) => WARM_GASES[String(name)];

export const real = {
  ...ANY_FLUID,
  title: 'Real fluid',
  inputs: { name },
  mayFlash: true,
  usual,
} satisfies FluidDescription;

export const cubic = {
  ...ANY_FLUID,
  title: 'Cubic equation of state',
  inputs: { name, equation },
  mayFlash: true,
  usual,
} satisfies FluidDescription;

export const wetSteam = {
  ...ANY_FLUID,
  title: 'Wet steam, in equilibrium',
  inputs: { condensation },
  usual: STEAM,
} satisfies FluidDescription;
