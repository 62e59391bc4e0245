// The `mesh`, `physics` and `solver` sections.
import { choice, number, optionalNumber, optionalNumbers, type ValuesOf } from './inputs';

export const meshInputs = {
  level: choice({
    label: 'Level',
    help: 'About 4,000, 16,000 or 65,000 cells.',
    options: { coarse: 'Coarse', medium: 'Medium', fine: 'Fine' },
    default: 'medium',
    replaces: 'cells',
  }),
  cells: optionalNumbers(
    {
      label: 'Cells',
      help: 'The counts along and across the flow, in place of a level.',
      item: { integer: true, min: 4, max: 1e6 },
      placeholder: 'by level',
      advanced: true,
    },
    ['along', 'across'],
    1,
  ),
};

export const physicsInputs = {
  viscosity: choice({
    label: 'Viscosity',
    help: 'Without viscosity, the Euler equations are solved.',
    options: { none: 'None' },
    default: 'none',
  }),
};

export const solverInputs = {
  scheme: choice({
    label: 'Scheme',
    help: 'The flux between cells.',
    options: { roe: 'Roe', hllc: 'HLLC' },
    default: 'roe',
  }),
  marching: choice({
    label: 'Marching',
    help: 'Implicit marching is Newton’s method with a pseudo-time step.',
    options: { implicit: 'Implicit' },
    default: 'implicit',
  }),
  order: number({
    label: 'Order in space',
    help: '2 for results; 1 shows what first order smears.',
    integer: true,
    min: 1,
    max: 2,
    default: 2,
  }),
  cfl: optionalNumber({
    label: 'CFL number',
    help: 'Fixes the step, and turns off the coarse start and all recovery from a bad step.',
    above: 0,
    max: 1e12,
    placeholder: 'automatic',
  }),
  orders: number({
    label: 'Residual drop',
    help: 'The orders of magnitude by which the density residual must fall.',
    min: 1,
    max: 16,
    default: 8,
  }),
  maxIterations: optionalNumber({
    label: 'Iteration limit',
    help: 'The run ends as stalled after this many iterations.',
    integer: true,
    min: 1,
    max: 1e8,
    placeholder: 'automatic',
  }),
  threads: optionalNumber({
    label: 'Threads',
    help: 'The most threads that this run may use.',
    integer: true,
    min: 1,
    max: 1024,
    hidden: true,
  }),
  startFrom: optionalNumber({
    label: 'Start from run',
    help: 'The number of a stored run whose flow is the first guess.',
    integer: true,
    min: 1,
    placeholder: 'cold start',
  }),
};

export type MeshSettings = ValuesOf<typeof meshInputs>;
export type PhysicsSettings = ValuesOf<typeof physicsInputs>;
export type SolverSettings = ValuesOf<typeof solverInputs>;
