// A command that solves one short case has no use for a worker, whose start would add a sixth to it.
import { setImmediate } from 'node:timers/promises';
import { isInTime } from '../../src-common/case/schema';
import { isFlowJob, type AnyJob, type Job, type Solution } from '../../src-common/solution';
import { cellsAskedFor } from '../../src-workers/run/setup/memory';
import { Numerics, type SolveListeners } from './numerics';
import type { RunControl } from './run-control';
import defer * as here from './tasks';
import type { Tasks } from './tasks';

const MOST = { cells: 40_000, fileBytes: 4e6 };
/** Jets, cascades and drawn outlines often take seconds. */
const QUICK = ['airfoil', 'section', 'bump', 'channel', 'duct', 'mesh'];

/** Steady inviscid flow of a perfect gas on a usual mesh, which takes under a second if it converges. */
export function isShort(job: AnyJob): boolean {
  if (!isFlowJob(job)) return false;
  const { geometry, solver, physics, fluid, mesh } = job.case;
  return (
    QUICK.includes(geometry.kind) &&
    !isInTime(job.case) &&
    solver.marching === 'implicit' &&
    physics.viscosity === 'none' &&
    fluid.kind === 'perfect-gas' &&
    mesh.level !== 'fine' &&
    !mesh.adapt &&
    // A section's count is that round its walls, and tells little of its cells.
    !(geometry.kind === 'section' && mesh.cells) &&
    cellsAskedFor(job.case) <= MOST.cells &&
    [...job.files.values()].every(({ length }) => length <= MOST.fileBytes)
  );
}

/** Works in the caller's thread. That hears no Ctrl-C meanwhile, so a solve that lasts is left to a worker. */
export class ShortRunNumerics extends Numerics {
  constructor(private readonly mostMilliseconds = 2000) {
    super();
  }

  override async call<Name extends keyof Tasks>(
    task: Name,
    ...args: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    if (task === 'solve') return super.call(task, ...args);
    return (here.tasks[task] as (...args: unknown[]) => never)(...args);
  }

  override async solve(
    job: Job,
    control: RunControl,
    listeners?: SolveListeners,
  ): Promise<Solution> {
    const most = this.mostMilliseconds;
    const [began, used] = [Date.now(), process.cpuUsage()];
    // By processor time, which a busy machine does not stretch; the clock is quicker to read.
    const hasLasted = () => Date.now() - began > most && process.cpuUsage(used).user > 1000 * most;
    const progress = listeners?.progress;
    let isOverdue = false;
    const solution = here.solveFlow(job, {
      onProgress: progress && ((summary) => progress({ kind: 'progress', summary })),
      shouldStop: () => (isOverdue = hasLasted()),
    });
    if (!isOverdue) return solution;
    // A signal that has come is heard within two turns of the event loop.
    await setImmediate(await setImmediate());
    // It begins again, so that its answer does not depend on the clock.
    return control.isStopped ? solution : super.solve(job, control, listeners);
  }
}
