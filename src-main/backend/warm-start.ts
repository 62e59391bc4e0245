// Live mode and sweeps start each solve from the last, and fall back on a cold start.
import { isAnswer } from '../../src-common/outcome';
import { isFlowJob, type AnyJob, type Job, type Solution } from '../../src-common/solution';
import type { RunControl } from '../workers/run-control';
import type { RunEnd } from './perform-run';

export interface WarmStart {
  from?: Solution;
  /** Newton's method has lost its way after this many steps, unless the case has its own limit. */
  mostSteps: number;
  /** Tells the user where the run started. */
  caveat: string;
}

function warmed(job: Job, { scene, state }: Solution, mostSteps: number): Job {
  const { marching, maxIterations } = job.case.solver;
  const limit = maxIterations ?? (marching === 'implicit' ? mostSteps : undefined);
  const solver = { ...job.case.solver, maxIterations: limit };
  return { ...job, case: { ...job.case, solver }, start: { grid: scene.grid, state } };
}

export async function solveWarmOrCold<End extends RunEnd>(
  job: AnyJob,
  { from, mostSteps, caveat }: WarmStart,
  control: RunControl,
  solve: (job: AnyJob) => Promise<End>,
): Promise<End> {
  // An unsteady run has its own start, and so has one that names a run.
  if (!from || !isFlowJob(job) || job.case.time.end !== undefined || job.start) return solve(job);
  const end = await solve(warmed(job, from, mostSteps));
  const { summary, solution } = end;
  if (!solution || !(isAnswer(summary.outcome) || control.isStopped)) return solve(job);
  return { ...end, solution: { ...solution, caveats: [...solution.caveats, caveat] } };
}
