import { number } from '../inputs';
import { ANY_FLUID } from './any-fluid';
import type { FluidDescription } from './description';

/** The defaults are water's at 20 °C. */
const inputs = {
  density: number({
    label: 'Density',
    help: 'The same at any pressure and temperature.',
    unit: 'kg/m³',
    min: 1e-6,
    max: 1e5,
    default: 998.2,
  }),
  cp: number({
    label: 'Specific heat',
    help: 'cp in h = cp T + p / ρ.',
    unit: 'J/(kg K)',
    min: 1e-3,
    max: 1e6,
    default: 4184,
  }),
  viscosity: number({
    label: 'Viscosity',
    help: 'For viscous flow. A Reynolds number, if one is given, takes its place.',
    unit: 'Pa s',
    above: 0,
    max: 1e6,
    default: 1.002e-3,
    advanced: true,
  }),
  prandtl: number({
    label: 'Prandtl number',
    help: 'Gives the conductivity in viscous flow.',
    min: 0.001,
    max: 1e5,
    default: 7,
    advanced: true,
  }),
};

export const incompressible = {
  ...ANY_FLUID,
  title: 'Incompressible',
  inputs,
  usual: { pressure: 1e5, temperature: 293.15, speed: 3 },
  marching: 'implicit',
  withoutState: ['density'],
} satisfies FluidDescription;
