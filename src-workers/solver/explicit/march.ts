import type { Spans } from '../../mesh/metrics/spans';
import type { Address } from '../../runtime/kernels';
import type { Discretisation } from '../discretisation/discretisation';

/** One stage of a scheme in Butcher's form; `advance` in the kernels says what each number does. */
export type Stage = readonly [weight: number, latest: number, summed: number];

/** The flow as a step began, the length of that step in each cell, and its stages' work space. */
export class March {
  readonly at: Address;
  readonly before: Address;
  /** The conserved quantities from which the stages start. */
  readonly origin: Address;
  /** The step's net flux out of each cell, once its last stage is done. */
  readonly sum: Address;
  /** For the residual of a stage. */
  readonly work: Address;
  /** The length of this step over that of a whole one, where it was cut short. */
  share = 1;
  /** This step's CFL number. */
  cfl = 0;
  private unitStep = 0;

  constructor(
    readonly level: Discretisation,
    /** Asked again whenever the points move. */
    spansNow: () => Spans,
    isExplicit = true,
  ) {
    const { runtime, cellCount } = level;
    this.before = runtime.rows(cellCount);
    this.origin = runtime.rows(cellCount);
    this.sum = runtime.rows(cellCount);
    this.work = runtime.rows(cellCount);
    const spans = runtime.records('Span', cellCount);
    level.source.keep(() => runtime.writeColumns('Span', spans, spansNow()));
    this.at = runtime.record('March', {
      level: level.at,
      spans,
      isExplicit: Number(isExplicit),
      sweep: runtime.allocate(8 * cellCount),
      pace: runtime.allocate(8 * cellCount),
      origin: this.origin,
      conserved: runtime.rows(cellCount),
      sum: this.sum,
    });
  }

  /** Notes where the step begins, and returns its length at a CFL number of 1. */
  begin(): number {
    const { level } = this;
    level.copyRows(level.states, this.before);
    return this.setOrigin();
  }

  /** The stages start from the flow as it now stands, but `rewind` still goes back to `begin`. */
  setOrigin(): number {
    const { level } = this;
    return (this.unitStep = 1 / level.parts.largest('beginStep', this.at, level.states));
  }

  rewind(): void {
    this.level.copyRows(this.before, this.level.states);
  }

  setGlobalStep(step: number, share: number): void {
    this.level.parts.run('setGlobalStep', this.at, step);
    this.level.clearRows(this.sum);
    this.cfl = step / this.unitStep;
    this.share = share;
  }

  setLocalSteps(cfl: number, share: number): void {
    this.level.parts.run('setLocalSteps', this.at, cfl);
    this.level.clearRows(this.sum);
    this.cfl = cfl;
    this.share = share;
  }

  advance(residual: Address, stage: Stage): void {
    const { parts, states } = this.level;
    parts.run('advance', this.at, residual, stage[0], stage[1], stage[2], states);
  }

  /** Stages that each need a residual. The first is left on the level, as the measure of steadiness. */
  takeStages(stages: Stage[], evaluate: (residual: Address) => void): void {
    for (let k = 0; k < stages.length; k++) {
      const residual = k === 0 ? this.level.residual : this.work;
      evaluate(residual);
      this.advance(residual, stages[k]);
    }
  }
}
