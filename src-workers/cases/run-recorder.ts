import { cellCountOf } from '../../src-common/grid';
import {
  progressInWords,
  verdictOf,
  type RunOutcome,
  type RunSummary,
} from '../../src-common/outcome';
import type { Frame, Snapshot } from '../../src-common/solution';
import type { FlowReport } from '../results/flow-report';
import { History } from '../results/history';
import type { Iteration } from '../solver/driver';
import type { Setup } from './setup';

/** The rows of the history over which the drag's swing is reported. */
const SWING_ROWS = { converged: 2, stalled: 20 };

/** Keeps a run's history and its frames, and turns the flow as it stands into a snapshot. */
export class RunRecorder {
  private readonly history: History;
  private readonly frames: Frame[];
  private latest: Iteration = { iteration: 0, residual: 1, cfl: 0 };

  constructor(
    private readonly setup: Setup,
    private readonly report: FlowReport,
    private readonly startedAt: number,
    earlier?: Snapshot,
  ) {
    this.history = new History(earlier?.history);
    // The last frame of a run that was cut short is where it stood, not one of its snapshots.
    this.frames = earlier?.frames.slice(0, -1) ?? [];
    this.startedAt -= 1000 * (earlier?.summary.seconds ?? 0);
  }

  record(iteration: Iteration): void {
    this.latest = iteration;
    const isNew = !this.history.has(iteration.iteration);
    if (isNew && this.history.wants(iteration.iteration)) this.history.add(this.latestRow());
  }

  keepFrame(time: number): void {
    this.frames.push(this.report.inFull(time).frame);
  }

  /** Without an outcome, the run is still going. */
  summary(outcome?: RunOutcome, results = this.report.monitors()): RunSummary {
    const { iteration, residual, time } = this.latest;
    const counts = {
      iterations: iteration,
      ordersDropped: -Math.log10(residual) || 0,
      seconds: (performance.now() - this.startedAt) / 1000,
    };
    const progress = { ...counts, time };
    const going = `Solving: iteration ${iteration}, ${progressInWords(progress)}.`;
    return {
      outcome: outcome?.kind ?? 'running',
      ...counts,
      cells: cellCountOf(this.setup.scene.grid),
      warnings: this.setup.warnings,
      results,
      verdict: outcome ? verdictOf(this.withDragSwing(outcome), progress) : going,
      place: outcome && 'at' in outcome ? outcome.at : undefined,
    };
  }

  /** While a run is going, its earlier frames are left out unless asked for. */
  snapshot(outcome?: RunOutcome, hasAllFrames = outcome !== undefined): Snapshot {
    const { iteration, time = 0 } = this.latest;
    const { results, frame } = this.report.inFull(this.latest.time);
    const earlier = hasAllFrames ? this.frames.filter((kept) => (kept.time ?? 0) < time) : [];
    return {
      summary: this.summary(outcome, results),
      history: this.history.columns(this.history.has(iteration) ? undefined : this.latestRow()),
      frames: [...earlier, frame],
      reference: this.report.reference(),
      caveats: this.report.caveats(),
    };
  }

  private latestRow(): Record<string, number> {
    return { ...this.latest, ...this.report.monitors() };
  }

  private withDragSwing(outcome: RunOutcome): RunOutcome {
    if (outcome.kind !== 'converged' && outcome.kind !== 'stalled') return outcome;
    return { ...outcome, dragSwing: this.history.swing('CD', SWING_ROWS[outcome.kind]) };
  }
}
