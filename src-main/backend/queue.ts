import { availableParallelism } from 'node:os';
import { emptySummary } from '../../src-common/outcome';
import type { Job, Scene, Snapshot } from '../../src-common/solution';
import type { Runs } from '../project/runs';
import { Numerics } from '../workers/numerics';
import { performRun, type RunEnd } from './perform-run';

export interface QueueListener {
  /** A run has started or ended. */
  onChange(): void;
  onSnapshot(id: number, snapshot: Snapshot): void;
}

export interface ActiveRun {
  scene?: Scene;
  snapshot?: Snapshot;
  numerics: Numerics;
  stopper: AbortController;
  ended: Promise<void>;
}

/** A worker keeps its memory for the next run, unless the run was larger than this. */
const MOST_CELLS_KEPT = 100_000;

/** Runs a project's jobs in order, on all cores but one, which is left for the window. */
export class RunQueue {
  readonly active = new Map<number, ActiveRun>();
  /** Runs that ended but could not be stored. */
  readonly unsaved = new Map<number, RunEnd>();
  private readonly waiting = new Map<number, Job>();
  private readonly idle: Numerics[];

  constructor(
    private readonly runs: Runs,
    private readonly listener: QueueListener,
    workers = Math.max(1, availableParallelism() - 1),
  ) {
    this.idle = Array.from({ length: workers }, () => new Numerics());
  }

  add(id: number, job: Job): void {
    this.waiting.set(id, job);
    this.startNext();
    this.listener.onChange();
  }

  stop(id: number): void {
    this.active.get(id)?.stopper.abort();
    if (!this.waiting.delete(id)) return;
    this.runs.setSummary(id, emptySummary('stopped', 'Stopped before it began.'));
    this.listener.onChange();
  }

  /** Stops every run, waits until each is stored, and ends the workers. */
  async close(): Promise<void> {
    for (const id of [...this.waiting.keys(), ...this.active.keys()]) this.stop(id);
    await Promise.all([...this.active.values()].map(({ ended }) => ended));
    await Promise.all(this.idle.map((numerics) => numerics.close()));
  }

  private startNext(): void {
    for (const [id, job] of this.waiting) {
      const numerics = this.idle.pop();
      if (!numerics) return;
      this.waiting.delete(id);
      const run: ActiveRun = { numerics, stopper: new AbortController(), ended: Promise.resolve() };
      this.active.set(id, run);
      run.ended = this.perform(id, job, run);
    }
  }

  private async perform(id: number, job: Job, run: ActiveRun): Promise<void> {
    const end = await performRun(run.numerics, {
      job,
      stored: { runs: this.runs, id },
      signal: run.stopper.signal,
      listeners: {
        start: ({ scene }) => (run.scene = scene),
        snapshot: ({ snapshot }) => this.listener.onSnapshot(id, (run.snapshot = snapshot)),
      },
    });
    if (end.unsaved) this.unsaved.set(id, end);
    if (end.summary.cells > MOST_CELLS_KEPT) await run.numerics.close();
    this.active.delete(id);
    this.idle.push(run.numerics);
    this.startNext();
    this.listener.onChange();
  }
}
