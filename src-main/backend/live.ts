import type { FlowCase } from '../../src-common/case/schema';
import { InputError } from '../../src-common/input-error';
import { isAnswer } from '../../src-common/outcome';
import { isFlowJob, type AnyJob, type Job, type Solution } from '../../src-common/solution';
import { Numerics } from '../workers/numerics';
import { RunControl } from '../workers/run-control';
import { solveWarmOrCold } from './warm-start';

/** Enough for the eye while the hand moves. */
const DRAFT_ORDERS = 4;
const COARSE_CELLS = 4096;
const WARM_START = { mostSteps: 40, caveat: 'Started from the Live solution before it.' };

interface LiveResult<J extends AnyJob = AnyJob> {
  caseId: number;
  job: J;
  solution: Solution;
}

function draftOf(flowCase: FlowCase): FlowCase {
  const solver = { ...flowCase.solver, orders: Math.min(DRAFT_ORDERS, flowCase.solver.orders) };
  // Counts that are set by hand and already few are quick enough as they are.
  const { cells } = flowCase.mesh;
  const isFew =
    cells?.length === 2
      ? cells[0] * cells[1] <= COARSE_CELLS
      : flowCase.mesh.level === 'coarse' && !cells;
  return {
    ...flowCase,
    mesh: isFew ? flowCase.mesh : { ...flowCase.mesh, level: 'coarse', cells: undefined },
    solver,
  };
}

/** Solves again and again from the last solution. Drafts have their own worker, so each keeps its mesh. */
export class Live {
  private readonly drafts = new Numerics();
  private readonly settled = new Numerics();
  private control = RunControl.running();
  private drafting: Promise<unknown> = Promise.resolve();
  private last?: LiveResult<Job>;
  private keepable?: LiveResult;

  /** A draft waits for the one before it, so the window can ask ahead and the worker never idles. */
  solve(caseId: number, asked: AnyJob, isDraft: boolean): Promise<Solution> {
    if (!isDraft) return this.solveNow(caseId, asked, false);
    const solving = this.drafting.then(() => this.solveNow(caseId, asked, true));
    this.drafting = solving.catch(() => undefined);
    return solving;
  }

  private async solveNow(caseId: number, asked: AnyJob, isDraft: boolean): Promise<Solution> {
    this.control.stop();
    const control = (this.control = RunControl.running());
    this.keepable = undefined;
    if (!isFlowJob(asked)) {
      const solution = await this.settled.solve(asked, control);
      if (!control.isStopped) this.keepable = { caseId, job: asked, solution };
      return solution;
    }
    const numerics = isDraft ? this.drafts : this.settled;
    const job = { ...asked, case: isDraft ? draftOf(asked.case) : asked.case };

    const start = { ...WARM_START, from: this.startFor(caseId, job) };
    const { solution } = await solveWarmOrCold(job, start, control, async (tried) => {
      const solved = await numerics.solve(tried, control);
      return { summary: solved.summary, solution: solved };
    });
    const result = { caseId, job, solution };
    if (isAnswer(solution.summary.outcome)) this.last = result;
    if (!isDraft && !control.isStopped) this.keepable = result;
    return solution;
  }

  /** The last solution on the chosen mesh. */
  toKeep(): LiveResult {
    if (!this.keepable) throw new InputError('There is no finished Live solution to keep yet.');
    return this.keepable;
  }

  async close(): Promise<void> {
    this.control.stop();
    await this.drafting;
    this.last = this.keepable = undefined;
    await Promise.all([this.drafts.close(), this.settled.close()]);
  }

  /** The last solution, if it can be this job's first guess. */
  private startFor(caseId: number, { case: next }: Job): Solution | undefined {
    const { last } = this;
    const isAlike =
      last?.caseId === caseId &&
      last.job.case.geometry.kind === next.geometry.kind &&
      last.job.case.fluid.kind === next.fluid.kind;
    return isAlike ? last.solution : undefined;
  }
}
