import { onlyIf } from '../../case/applicable';
import { choice, number, toggle } from '../../case/inputs';
import {
  BINARY,
  BINARY_AFTER,
  CARD,
  CLASSICAL_RANGE,
  conventionInput,
  JOB,
  latticeSolverInput,
  MOST_LATTICE_SPECIES,
  NUCLEATION_QUANTITIES,
  perSpecies,
  QUINARY,
  QUINARY_AFTER,
  zetaInput,
} from '../condensation';
import { describeStudy, type InputsOf } from '../description';
import { speciesOfPulse, stateInputs, stateProblem, writtenChoice } from '../pulse';

export const PULSE_METHODS = {
  'phase-paths': 'Phase paths',
  'becker-doring': 'Becker–Döring',
  'diffusion-flux': 'Diffusion flux',
  'supercritical-flux': 'Diffusion flux, supercritical',
};

const HUMID_AIR = { moleFractions: { water: 4e-3 }, convention: 'classical' };

const study = describeStudy({
  title: 'Nucleation pulse',
  summary: 'The number, sizes and liquid of the droplets that a pulse of low pressure leaves.',
  range: `${CLASSICAL_RANGE} It leaves out latent heat, and overstates growth once droplets near the mean free path.`,
  card: CARD,
  job: JOB,
  inputs(written, followsFlow) {
    const method = writtenChoice(written.method, 'phase-paths');
    return {
      method: choice({
        label: 'Method',
        help:
          'Phase paths take any number of species, and the stationary diffusion flux one. ' +
          'The Becker–Döring equations, which both approximate, take up to three and are slow.',
        options: PULSE_METHODS,
        default: 'phase-paths',
      }),
      ...onlyIf(method !== 'becker-doring', {
        compare: toggle({
          label: 'Beside Becker–Döring',
          help: 'Also solves the Becker–Döring equations, and draws them as the reference.',
          default: false,
        }),
      }),
      convention: conventionInput(),
      ...stateInputs(followsFlow ? { ...written, given: 'tables' } : written),
      steps: number({
        label: 'Time steps',
        help: 'In each stage, or over the whole of the tables. Each launches one phase path.',
        integer: true,
        min: 10,
        max: 5000,
        default: 400,
        advanced: true,
      }),
      ...onlyIf(method === 'phase-paths', {
        zeta: zetaInput(),
        growthLaw: choice({
          label: 'Growth law',
          help: 'Attachment less detachment, or its linear form in ∇g, which holds near the saddle.',
          options: { discrete: 'Discrete', linear: 'Linear' },
          default: 'discrete',
          advanced: true,
        }),
      }),
      ...onlyIf(method === 'becker-doring' || Boolean(written.compare), {
        coarseness: number({
          label: 'Lattice coarseness',
          help: 'Sizes near n are grouped in sections this many times √n wide. With 0, every size is solved.',
          min: 0,
          max: 2,
          default: 0.4,
          advanced: true,
        }),
        solver: latticeSolverInput(),
      }),
    };
  },
  check(inputs) {
    const problem = stateProblem(inputs);
    if (problem) return problem;
    const { method, compare } = inputs;
    const species = speciesOfPulse(inputs).length;
    if (method.endsWith('flux') && species > 1) {
      return { path: 'method', predicate: `takes one species, not ${species}. Use "phase-paths".` };
    }
    if ((compare || method === 'becker-doring') && species > MOST_LATTICE_SPECIES) {
      const predicate = `needs a lattice, which takes at most ${MOST_LATTICE_SPECIES} species, not ${species}.`;
      return { path: compare ? 'compare' : 'method', predicate };
    }
    return undefined;
  },
  isQuick: () => false,
  quantities: {
    dropletNumber: {
      label: 'Droplets at the end',
      symbol: 'Droplets',
      unit: 'm⁻³',
      headline: true,
    },
    meanRadius: {
      label: 'Mean radius at the end',
      symbol: 'Mean radius',
      unit: 'm',
      shownIn: 'nm',
      decimals: 2,
      headline: true,
    },
    peakNumber: { label: 'Most droplets at any time', symbol: 'Peak droplets', unit: 'm⁻³' },
    evaporated: {
      label: 'Share of the peak that is lost',
      symbol: 'Lost',
      percent: true,
      decimals: 1,
    },
    liquidMass: { label: 'Liquid at the end', symbol: 'Liquid', unit: 'kg/m³' },
    ...perSpecies('Liquid', (label) => ({ label: `Liquid ${label.toLowerCase()}`, unit: 'kg/m³' })),
    referenceNumber: {
      label: 'Droplets at the end by Becker–Döring',
      symbol: 'Droplets, B–D',
      unit: 'm⁻³',
    },
    referenceLiquid: {
      label: 'Liquid at the end by Becker–Döring',
      symbol: 'Liquid, B–D',
      unit: 'kg/m³',
    },
    timeLag: {
      label: 'Lag of Becker–Döring at its peak',
      symbol: 'Lag of B–D',
      unit: 's',
      shownIn: 'µs',
      decimals: 2,
    },
    ...NUCLEATION_QUANTITIES,
    log10Rate: { label: 'log₁₀ of the greatest rate in m⁻³ s⁻¹', symbol: 'log₁₀ J', decimals: 2 },
    finalLog10Rate: { label: 'log₁₀ of the rate at the end', symbol: 'Final log₁₀ J', decimals: 2 },
    finalSaturation: {
      label: 'Sum of the activities at the end',
      symbol: 'Final saturation',
      decimals: 3,
    },
    finalCriticalSize: {
      label: 'Critical size at the end',
      symbol: 'Final critical size',
      decimals: 1,
    },
    peakRatePosition: { label: 'Rate is greatest at', unit: 'm', decimals: 4 },
    transitTime: { label: 'Time on the path', unit: 's', shownIn: 'µs', decimals: 1 },
    time: { label: 'Time', unit: 'µs' },
  },
  along: {
    title: 'Droplet spectrum',
    summary: 'The droplets that a trace of vapour would form in this flow, without changing it.',
    reads: ['pressure', 'temperature'],
    supplies: ['given', 'pressures', 'temperatures', 'pulse', 'growth'],
    start: HUMID_AIR,
  },
  examples: [
    {
      name: 'pulse-binary',
      title: 'Pulse in two alcohols',
      summary: '50 µs of nucleation and 250 µs of growth, by phase paths.',
      inputs: {
        pulse: { duration: 50e-6, ...BINARY },
        growth: { duration: 250e-6, ...BINARY_AFTER },
      },
      thumbnail: { steps: 100 },
    },
    {
      name: 'pulse-binary-short',
      title: 'Short pulse, two methods',
      summary: 'Phase paths beside the Becker–Döring equations, which lag them.',
      inputs: {
        compare: true,
        steps: 200,
        pulse: { duration: 15e-6, ...BINARY },
        growth: { duration: 5e-6, ...BINARY_AFTER },
      },
      thumbnail: { steps: 15, coarseness: 1 },
    },
    {
      name: 'pulse-quinary',
      title: 'Pulse in five alcohols',
      summary: 'Far beyond any lattice, but hardly more work for phase paths.',
      inputs: {
        pulse: { duration: 50e-6, ...QUINARY },
        growth: { duration: 250e-6, ...QUINARY_AFTER },
      },
      thumbnail: { steps: 100 },
    },
    {
      name: 'pulse-water',
      title: 'Pulse in water vapour',
      summary: 'The stationary diffusion flux model beside the Becker–Döring equations.',
      inputs: {
        method: 'diffusion-flux',
        compare: true,
        convention: 'classical',
        given: 'pressures',
        moleFractions: { water: 7e-3 },
        pulse: { duration: 50e-6, pressure: 77e3, temperature: 240 },
        growth: { duration: 250e-6, pressure: 115.5e3, temperature: 270 },
      },
      thumbnail: { steps: 100, compare: false },
    },
    {
      name: 'streamline-droplets',
      title: 'Droplets along a streamline',
      summary: 'A trace of water nucleates in the air of a supersonic nozzle.',
      along: { example: 'cold-nozzle', x: 0.04, y: 0.003 },
      inputs: HUMID_AIR,
      thumbnail: { steps: 200 },
    },
  ],
});

export type PulseInputs = InputsOf<typeof study>;

export default study;
