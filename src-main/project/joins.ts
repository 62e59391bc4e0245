// Joins studies to the flow runs of a project.
import { InputError } from '../../src-common/input-error';
import { isFlowJob, type AnyJob } from '../../src-common/solution';
import { isTraced } from '../../src-common/studies/along';
import { isStudy } from '../../src-common/studies/description';
import { SourceFlow } from '../../src-workers/studies/join';
import type { Runs } from './runs';

export class Joins {
  /** A slider or a sweep asks for the same flow again and again. */
  private last?: { key: string; flow: SourceFlow };

  constructor(private readonly runs: Runs) {}

  /** The job with the path that its `along.run` asks for written into its case. */
  traced(job: AnyJob): AnyJob {
    if (isFlowJob(job)) return job;
    const { along } = job.case;
    if (along?.run === undefined || isTraced(along)) return job;
    return { ...job, case: this.flowOf(along.run).joined(job.case) };
  }

  flowOf(id: number): SourceFlow {
    try {
      const key = `${id} ${this.runs.entry(id).created}`;
      if (this.last?.key !== key) this.last = { key, flow: this.read(id) };
      return this.last.flow;
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, 'along.run') : error;
    }
  }

  private read(id: number): SourceFlow {
    const inputs = this.runs.inputs(id);
    if (isStudy(inputs)) throw new InputError(`Run ${id} is a study, not a flow.`);
    return new SourceFlow(`run ${id}`, inputs, this.runs.flowOf(id));
  }
}
