import type { Contents } from '../../src-common/api';
import type { CaseDocument } from '../../src-common/case/document';
import { readCase } from '../../src-common/case/schema';
import type { RunDetail, RunEntry } from '../../src-common/records';
import { jobOf, type AnyJob, type Solution } from '../../src-common/solution';
import { Project } from '../project/project';
import { Live } from './live';
import { RunQueue, type QueueListener } from './queue';
import { SweepQueue } from './sweep-queue';
import { projectInfoOf } from './user-data';

/** How often to look for the writes of another process, in ms. */
const WATCH_INTERVAL = 500;

/** A project with the runs and the Live session that are working on it. */
export class OpenProject {
  readonly project: Project;
  readonly queue: RunQueue;
  readonly sweeps: SweepQueue;
  readonly live = new Live();
  private readonly watch: NodeJS.Timeout;

  constructor(path: string, create: boolean, listener: QueueListener) {
    this.project = new Project(path, { create });
    this.queue = new RunQueue(this.project.runs, listener);
    this.sweeps = new SweepQueue(() => listener.onChange());
    let seen = this.foreignState();
    this.watch = setInterval(() => {
      const now = this.foreignState();
      if (now !== seen) listener.onChange();
      seen = now;
    }, WATCH_INTERVAL);
  }

  contents(): Contents {
    const { path, cases, runs, measurements } = this.project;
    return {
      project: projectInfoOf(path),
      cases: cases.list(),
      measurements: measurements.list(),
      runs: runs.list().map((entry) => this.asInMemory(entry)),
    };
  }

  /** Stops a run or a sweep; false if this process has no such. */
  stop(id: number): boolean {
    const isQueued = this.queue.controlOf(id) !== undefined;
    this.queue.stop(id);
    return this.sweeps.stop(id) || isQueued;
  }

  jobOf(caseId: number, document: CaseDocument): AnyJob {
    const checked = readCase(document);
    return this.project.joins.traced(jobOf(checked, this.project.cases.files(caseId, checked)));
  }

  flowOf(id: number): Solution {
    return this.queue.unsaved.get(id)?.solution ?? this.project.runs.flowOf(id);
  }

  detailOf(id: number): RunDetail {
    const { runs } = this.project;
    const known = { entry: this.asInMemory(runs.entry(id)), case: runs.inputs(id) };
    const active = this.queue.active.get(id);
    if (active) return { ...known, scene: active.scene, snapshot: active.snapshot };
    const solution = this.queue.unsaved.get(id)?.solution ?? runs.solution(id);
    return solution ? { ...known, ...shownPartOf(solution) } : known;
  }

  async close(): Promise<void> {
    clearInterval(this.watch);
    await Promise.all([this.queue.close(), this.sweeps.close(), this.live.close()]);
    try {
      this.project.purgeDeleted();
    } catch {
      // What was deleted stays hidden, and goes at the next close that can write.
    }
    this.project.close();
  }

  private asInMemory(entry: RunEntry): RunEntry {
    const end = this.queue.unsaved.get(entry.id);
    if (!end)
      return this.queue.controlOf(entry.id)?.isStepped ? { ...entry, stepped: true } : entry;
    const warning = `This run is not saved: ${end.unsaved} To keep it, export it or copy it to another project.`;
    return { ...entry, ...end.summary, warnings: [warning, ...end.summary.warnings] };
  }

  /** Changes when another process writes, or dies during a run. */
  private foreignState(): string {
    try {
      return `${this.project.store.foreignVersion()} ${this.project.runs.interruptedCount()}`;
    } catch {
      return 'unreadable';
    }
  }
}

/** The window has no use for the solver's own state. */
export function shownPartOf(solution: Solution) {
  const { scene, summary, history, gauges, frames, reference, caveats, plots } = solution;
  return { scene, snapshot: { summary, history, gauges, frames, reference, caveats, plots } };
}
