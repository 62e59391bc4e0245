// What every driver is given, and whom it tells.
import type { SolverSettings } from '../../src-common/case/numerics';
import type { TimeSettings } from '../../src-common/case/time';
import type { RunOutcome } from '../../src-common/outcome';
import type { SolverState } from '../../src-common/solution';
import type { FlowProblem } from '../problem/flow-problem';
import type { Discretisation } from './discretisation/discretisation';
import type { Gmres } from './linear/gmres';
import type { Multigrid } from './linear/multigrid';
import type { MovingMesh } from './unsteady/moving-mesh';

export interface Iteration {
  iteration: number;
  /** In an unsteady run, in seconds. */
  time?: number;
  /** The residual over that of the uniform flow; in an unsteady run, over that of the first flow. */
  residual: number;
  cfl: number;
}

export interface Observer {
  /** Called for the first guess and after each step, with the finest level's boundary fluxes set. */
  onIteration(state: Iteration): void;
  /** The finest level holds the flow at one of the times that an unsteady run keeps. */
  onMoment(time: number): void;
  shouldStop(): boolean;
}

/** Parameters of the residual that follow the flow from step to step. */
export interface Steering {
  /** That of the problem, as it now stands. */
  readonly intermittency: Float64Array;
  /**
   * Moves them for a flow whose residual has this fall, and keeps that residual up to date. Returns
   * how far they were from settled, as a fall that must converge with the flow's.
   */
  review(level: Discretisation, fall: number): number;
}

export interface Task {
  problem: FlowProblem;
  settings: SolverSettings;
  time: TimeSettings;
  observer: Observer;
  steering?: Steering;
  /** Another run's unknowns for each cell, in the mesh's own numbering, in place of a cold start. */
  start?: Float64Array;
  /** True where `start` is this driver's own last flow or near it, so that its factors may serve. */
  isWarm?: boolean;
  /** Where the points move. Only backward differences follow them. */
  movingMesh?: MovingMesh;
  /** Empty in a new run. In a resumed one, `start` is the flow that goes with it. */
  solverState: SolverState;
}

/** What a driver lends for other linear systems on its finest level. */
export interface LinearTools {
  level: Discretisation;
  multigrid: Multigrid;
  gmres: Gmres;
}

export interface Driver {
  readonly finest: Discretisation;
  run(task: Task): RunOutcome;
  /** A steady driver's twin, which follows the flow in time on the same level. */
  inTime?(scheme?: SolverSettings['timeScheme']): Driver;
  /** Gains about three more orders on the converged flow, with all of the residual's parameters held. */
  polish?(): void;
  /** The borrower may spoil the factors. */
  linearTools?(): LinearTools;
  /** The next coarser level, with its own answer to the problem just solved, if it finds one. */
  onCoarser?(problem: FlowProblem): Discretisation | undefined;
}
