// Implicit steps in time by the second-order backward difference (BDF2), in dual time. A step is
// one stage, guessed from the last two.
import { limitUpdate, LEAST_KEPT, sharesWithin } from '../steady/update-limiting';
import type { Task } from '../driver';
import type { Fault, Discretisation } from '../discretisation/discretisation';
import type { Newton } from '../steady/newton';
import type { MovingMesh } from './moving-mesh';
import { partOf } from '../solver-state';
import { StepControl } from '../steady/step-control';
import type { Scheme, Stepper } from '../explicit/scheme';

/** Most steps yield to a few of Newton's, taken whole. The rest are marched in pseudo-time. */
const BOLD = { cfl: 1e4, isFixed: true, mostSteps: 15, bearableFall: 0.1 };
const WARY = { cfl: 30, isFixed: false, mostSteps: 30, bearableFall: 0.5 };
type Manner = typeof BOLD;

/**
 * A step is solved once its residual is this share of the flow's rate of change. With no sound, a
 * small error in volume moves a whole duct's pressure, and by more as the steps shorten.
 */
const INNER_FALL = 0.002;
const LINEAR_FALL = 0.05;
/** The formula is unstable where steps keep growing by 1 + √2, so such a step starts afresh. */
const MOST_GROWTH = 2.4;
/** Where the flow hardly changes, a residual of this share of the fluxes is borne. */
const NEARLY_STEADY = 1e-4;
const ROUND_OFF = 1e-12;

export const BACKWARD: Scheme = {
  courant: { steady: 1, unsteady: 2, first: 0.5, limit: Infinity },
  turn: 0.12,
};

/** The flow and the cells' volumes as a step began, and that step's length. */
type Memory = Record<'states' | 'conserved' | 'volumes', Float64Array> & { seconds: number };

export class BackwardDifference implements Stepper {
  private readonly level: Discretisation;
  private readonly target: number;
  private readonly meanPerimeter: number;
  private fluxScale: number[] = [];
  private movingMesh?: MovingMesh;
  private last: Memory;
  private tried: Memory;

  constructor(private readonly newton: Newton) {
    const level = (this.level = newton.level);
    const { runtime, cellCount, perimeter } = level;
    this.target = runtime.rows(cellCount);
    this.meanPerimeter = perimeter.reduce((sum, length) => sum + length) / cellCount;
    [this.last, this.tried] = [this.emptyMemory(), this.emptyMemory()];
  }

  prepare({ problem, solverState, movingMesh }: Task): void {
    this.level.runtime.write('Discretisation', this.level.at, { timeTarget: this.target });
    this.movingMesh = movingMesh;
    this.fluxScale = problem.fluxScale.slice(0, this.level.runtime.fieldsOf('Conserved').length);
    this.last = partOf(solverState, 'backward', this.emptyMemory());
  }

  step(seconds: number): Fault | undefined {
    const { level } = this;
    const growth = seconds / this.last.seconds;
    const ratio = growth <= MOST_GROWTH ? growth : 0;
    this.remember(seconds);
    const share = ratio ** 2 / (1 + 2 * ratio);
    const weight = (1 + 2 * ratio) / ((1 + ratio) * seconds);
    this.movingMesh?.advance(seconds, weight, share);
    this.setTarget(share);
    level.setTimeWeight(weight);
    const fault = this.solve(ratio);
    level.setTimeWeight(0);
    if (fault) this.movingMesh?.rewind();
    return fault;
  }

  accept(): void {
    const { last, tried } = this;
    last.states.set(tried.states);
    last.conserved.set(tried.conserved);
    last.volumes.set(tried.volumes);
    last.seconds = tried.seconds;
    this.movingMesh?.accept();
  }

  private emptyMemory(): Memory {
    const rows = () => new Float64Array(this.level.cellCount * this.level.runtime.rowLength);
    return {
      states: rows(),
      conserved: rows(),
      volumes: this.level.source.volume.slice(),
      seconds: 0,
    };
  }

  private remember(seconds: number): void {
    const { level, tried } = this;
    level.clearRows(this.target);
    level.parts.run('moveTimeTarget', level.at, level.states, 1);
    tried.states.set(level.rowsAt(level.states));
    tried.conserved.set(level.rowsAt(this.target));
    tried.volumes.set(level.source.volume);
    tried.seconds = seconds;
  }

  /**
   * Takes the target on by this share of the last step's change, as far as that is physical. It is
   * the amount in a cell that goes on so, and the cell's volume may change too.
   */
  private setTarget(share: number): void {
    const { level, last, tried, fluxScale } = this;
    const { rowLength, unknowns } = level.runtime;
    const shares = sharesWithin(level, [last.states, tried.states], share);
    const target = level.rowsAt(this.target);
    for (let cell = 0; cell < shares.length; cell++) {
      const volume = tried.volumes[cell] + share * (tried.volumes[cell] - last.volumes[cell]);
      const onward = shares[cell] * (last.volumes[cell] / volume);
      const squeeze = volume / level.source.volume[cell];
      for (let k = 0, at = cell * rowLength; k < unknowns; k++, at++) {
        const present = target[at];
        target[at] += onward * (present - last.conserved[at]);
        if (k >= fluxScale.length && present > 0)
          target[at] = Math.max(target[at], LEAST_KEPT * present);
        target[at] *= squeeze;
      }
    }
  }

  /** Moves the flow on as it last moved. An unknown with a kink is too fickle for that. */
  private predict(ratio: number): void {
    const { level, last, tried } = this;
    const { limits } = level.problem;
    const { rowLength, unknowns } = level.runtime;
    const states = level.rowsAt(level.states);
    for (let unknown = 0; unknown < unknowns; unknown++) {
      if (limits.some((one) => one.unknown === unknown && one.kink)) continue;
      for (let k = unknown; k < states.length; k += rowLength)
        states[k] += ratio * (states[k] - last.states[k]);
    }
    limitUpdate(level, tried.states, states);
    if (level.faultIn(level.states)) states.set(tried.states);
  }

  private solve(ratio: number): Fault | undefined {
    const { level } = this;
    level.evaluate();
    const rate = this.residualSize();
    if (ratio > 0) {
      this.predict(ratio);
      level.evaluate();
    }
    if (this.iterate(BOLD, rate)) return undefined;
    level.rowsAt(level.states).set(this.tried.states);
    level.evaluate();
    if (this.iterate(WARY, rate)) return undefined;
    return level.worstFault();
  }

  /** Returns whether the flow that it leaves will do. */
  private iterate({ cfl, isFixed, mostSteps, bearableFall }: Manner, rate: number): boolean {
    const control = new StepControl(cfl, isFixed);
    for (let inner = 0; inner < mostSteps; inner++) {
      if (this.newton.step(control, LINEAR_FALL) && control.isHopeless) return false;
      if (this.residualSize() <= INNER_FALL * rate + ROUND_OFF) return true;
    }
    return this.residualSize() <= Math.max(bearableFall * rate, NEARLY_STEADY);
  }

  /** That of the mean flow. Turbulence may lag by a step without harm. */
  private residualSize(): number {
    const sizes = this.level.residualSizes();
    return Math.hypot(...this.fluxScale.map((scale, k) => sizes[k] / scale)) / this.meanPerimeter;
  }
}
