// The constants of the five classical schemes, with the values of Stanescu (1994).
import { choice, number, optionalNumber, toggle } from './inputs';

const WEIGHT = { min: 0, max: 1 } as const;

export function dissipationInputs(k2: number, usualK2: number) {
  return {
    k2: number({
      label: 'Shock dissipation k2',
      help: 'The weight of the second differences, which the pressure switches on at shocks.',
      min: 0,
      max: 10,
      default: usualK2,
    }),
    k4: number({
      label: 'Background dissipation k4',
      help: 'The weight of the fourth differences in smooth flow; k2 / 64 unless it is set.',
      min: 0,
      max: 1,
      default: k2 / 64,
    }),
  };
}

export function reachInputs(along: 'always' | 'shocks') {
  return {
    dissipationAlong: choice({
      label: 'Dissipation along the flow',
      help: 'Across the flow it always acts. MacCormack and α can do without it along smooth flow.',
      options: { always: 'Always', shocks: 'Once a shock forms', never: 'Never' },
      default: along,
    }),
  };
}

export const alphaInputs = {
  alpha1: number({
    label: 'Supersonic weight α1',
    help: 'The upstream cell’s share of every face value in supersonic flow.',
    ...WEIGHT,
    default: 0.775,
  }),
  alpha2: number({
    label: 'Subsonic weight α2',
    help: 'The upstream cell’s share of the density and velocity in subsonic flow.',
    ...WEIGHT,
    default: 0.75,
  }),
  alpha3: number({
    label: 'Pressure weight α3',
    help: 'The upstream cell’s share of the pressure in subsonic flow; stable at 1 − α2.',
    ...WEIGHT,
    default: 0.25,
  }),
  weighEnthalpy: toggle({
    label: 'Weight the enthalpy',
    help: 'Weights the total enthalpy itself, which converges faster but less accurately.',
    default: false,
  }),
};

export const maccormackInputs = {
  lapidus: number({
    label: 'Smoothing C',
    help: 'The weight of Lapidus’s viscosity; smooth flow needs none.',
    min: 0,
    max: 10,
    default: 0.5,
  }),
};

export function hybridInputs(isUnsteady: boolean) {
  return {
    switch: choice({
      label: 'Switch',
      help: 'Finds shocks by the density: by its jump over the largest, or by uneven jumps.',
      options: { jump: 'Largest jump (5.19)', unevenness: 'Unevenness (5.21)' },
      default: isUnsteady ? 'jump' : 'unevenness',
    }),
    exponent: number({
      label: 'Switch exponent m',
      help: 'A larger one keeps Godunov’s flux closer to the shocks.',
      integer: true,
      min: 1,
      max: 16,
      default: 4,
    }),
    chi: number({
      label: 'Switch factor χ',
      help: 'Godunov’s share at the largest jump, for that switch.',
      min: 0,
      max: 100,
      default: 1,
    }),
    densityThreshold: number({
      label: 'Switch threshold',
      help: 'Unevenness is ignored where the jumps are below this share of the total density.',
      min: 0,
      max: 1,
      default: 0.003,
    }),
    growFrom: optionalNumber({
      label: 'Switch only grows from step',
      help: 'Stops the switch from flickering once the start of a steady run has passed.',
      integer: true,
      min: 1,
      max: 1e8,
      placeholder: 'automatic',
    }),
  };
}

export const classicalInputs = {
  inflow: choice({
    label: 'Inlet takes from inside',
    help: 'The pressure is the thesis’s choice, and is unstable at low Mach numbers.',
    options: { invariant: 'Riemann invariant', pressure: 'Pressure' },
    default: 'invariant',
  }),
};

export const startInputs = {
  gentleSteps: number({
    label: 'Gentle first steps',
    help: 'These take a low CFL number, even if a stable one is fixed, to get past the first jump.',
    integer: true,
    min: 0,
    max: 1e6,
    default: 10,
  }),
};
