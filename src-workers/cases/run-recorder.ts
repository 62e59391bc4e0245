import { cellCountOf } from '../../src-common/grid';
import { verdictOf, type RunOutcome, type RunSummary } from '../../src-common/outcome';
import type { Snapshot } from '../../src-common/solution';
import type { FlowReport } from '../results/flow-report';
import { History } from '../results/history';
import type { Iteration } from '../solver/steady';
import type { Setup } from './setup';

/** The steps over which the drag's swing is reported. */
const SWING_STEPS = { converged: 2, stalled: 20 };

/** Keeps a run's history, and turns the flow as it stands into a snapshot. */
export class RunRecorder {
  private readonly history = new History();

  constructor(
    private readonly setup: Setup,
    private readonly report: FlowReport,
    private readonly startedAt: number,
  ) {}

  record(iteration: Iteration): void {
    this.history.add({ ...iteration, ...this.report.monitors() });
  }

  /** Without an outcome, the run is still going. */
  summary(outcome?: RunOutcome, results = this.report.monitors()): RunSummary {
    const progress = {
      iterations: this.history.latest('iteration') ?? 0,
      ordersDropped: -Math.log10(this.history.latest('residual') ?? 1) || 0,
      seconds: (performance.now() - this.startedAt) / 1000,
    };
    const going = `Solving: iteration ${progress.iterations}, residual down ${Math.max(0, progress.ordersDropped).toFixed(1)} orders.`;
    return {
      outcome: outcome?.kind ?? 'running',
      ...progress,
      cells: cellCountOf(this.setup.scene.grid),
      warnings: this.setup.warnings,
      results,
      verdict: outcome ? verdictOf(this.withDragSwing(outcome), progress) : going,
      place: outcome && 'at' in outcome ? outcome.at : undefined,
    };
  }

  snapshot(outcome?: RunOutcome): Snapshot {
    const { results, frame } = this.report.inFull();
    return {
      summary: this.summary(outcome, results),
      history: this.history.columns(),
      frames: [frame],
      reference: this.report.reference(),
      caveats: this.report.caveats(),
    };
  }

  private withDragSwing(outcome: RunOutcome): RunOutcome {
    if (outcome.kind !== 'converged' && outcome.kind !== 'stalled') return outcome;
    return { ...outcome, dragSwing: this.history.swing('CD', SWING_STEPS[outcome.kind]) };
  }
}
