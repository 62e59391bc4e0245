// One solve of a case on its discretisation, with whoever watches it.
import type { FreeStream } from '../../src-common/case/flows';
import type { RunOutcome, RunSummary, Unrest } from '../../src-common/outcome';
import type { Job, Position, Scene, Snapshot, Solution } from '../../src-common/solution';
import { mediumOf } from '../media/index';
import type { KernelsFor, Setup } from '../media/medium';
import type { FlowReader } from '../results/flow-reader';
import { FlowReport, type ReportedMesh } from '../results/flow-report';
import { startingState } from '../results/transfer';
import type { Driver, Observer, Task } from '../solver/driver';
import { settled } from '../solver/hydrostatic';
import { copyOf } from '../solver/position';
import { baselineOf } from './baseline';
import { LiftTrim } from './lift-trim';
import { RunRecorder } from './run-recorder';
import { setUp } from './setup';
import { viscousStreamOf } from './viscosity';
import { stallPlaceOf } from './viscous-checks';

/** A rough run, such as one that follows a slider, is not tested for stability. */
const LEAST_TESTED_ORDERS = 5;
/** In chords travelled; a stalled section sheds a pair of vortices in 2 to 3. */
const TIME_STEP = 0.25;
const SETTLING_STEPS = 50;
const SWING_STEPS = 20;
/** A disturbance has lasted if the lift coefficient still swings by this much. */
const LEAST_SWING = 0.01;
/** A duct that its fluid may set oscillating is followed in steps of this share of its passing time. */
const UNREST = { step: 0.08, steps: 160, watched: 40 };
/** It oscillates if its mass flow swings by this share, and by this much of what it did before. */
const LASTING = { swing: 2e-3, kept: 0.8 };

/** Whoever waits for a solve. All is optional. */
export interface Audience {
  /** The case is sound and its mesh is made. */
  onStart?(scene: Scene): void;
  onProgress?(summary: RunSummary): void;
  onSnapshot?(snapshot: Snapshot): void;
  /** Called after every iteration. It may block, which lets a run be stepped. */
  hold?(snapshot: () => Snapshot): void;
  /** Called after every iteration with the means to make a solution that the run can resume from. */
  offerCheckpoint?(make: () => Solution): void;
  shouldStop?(): boolean;
}

export interface Discretisation {
  mesh: ReportedMesh;
  driver: Driver;
  reader: FlowReader;
}

/** Runs `work` at most once in `interval` ms, and so seldom that it takes under a tenth of the time. */
function throttled(interval: number, work: () => void): () => void {
  let due = 0;
  return () => {
    const start = performance.now();
    if (start < due) return;
    work();
    const end = performance.now();
    due = end + Math.max(interval, 10 * (end - start));
  };
}

export class Run {
  private readonly recorder: RunRecorder;
  private readonly position: Position;
  private readonly warned: Map<string, string>;
  private readonly observer: Observer;

  constructor(
    private readonly job: Job,
    private setup: Setup,
    private readonly discretisation: Discretisation,
    private readonly kernelsFor: KernelsFor,
    audience: Audience,
    startedAt: number,
  ) {
    this.position = copyOf(job.resume?.position ?? {});
    this.warned = new Map(Object.entries(job.resume?.warned ?? {}));
    const recorder = new RunRecorder(setup, this.report(), startedAt, this.position, job.resume);
    const sendProgress = throttled(80, () => audience.onProgress?.(recorder.summary()));
    const sendSnapshot = throttled(80, () => audience.onSnapshot?.(recorder.snapshot()));
    this.recorder = recorder;
    this.observer = {
      onIteration: (iteration) => {
        recorder.record(iteration);
        sendProgress();
        sendSnapshot();
        audience.offerCheckpoint?.(() => this.solutionAt());
        audience.hold?.(() => recorder.snapshot());
      },
      onMoment: (moment) => recorder.keepFrame(moment),
      shouldStop: () => audience.shouldStop?.() ?? false,
    };
  }

  solve(): Solution {
    const { flow, solver } = this.job.case;
    if (solver.orders >= LEAST_TESTED_ORDERS) {
      const { setup, discretisation, kernelsFor, observer } = this;
      setup.baseline = baselineOf(setup, discretisation, kernelsFor, () => observer.shouldStop());
    }
    const start = this.firstGuess();
    const isTrimmed = 'targetCL' in flow && flow.targetCL !== undefined;
    const outcome = isTrimmed ? this.trim(flow, start) : this.drive(solver.orders, start);
    const tested = outcome.kind === 'converged' ? this.ifStable(outcome) : outcome;
    return this.solutionAt(this.withUnrest(tested));
  }

  private firstGuess(): Float64Array | undefined {
    const { case: flowCase, resume, start } = this.job;
    if (resume) return resume.state.values;
    // A guess would change an unsteady run's answer, so that starts from another only if it says so.
    const mayGuess = flowCase.time.end === undefined || flowCase.solver.startFrom !== undefined;
    if (!start || !mayGuess) return undefined;
    const { unknowns, typical: scale, uniform } = this.setup.problem;
    return startingState(start, this.setup.scene.grid, { unknowns, scale, uniform });
  }

  private task(orders: number, start?: Float64Array): Task {
    const { observer, position } = this;
    const { flowCase } = this.setup;
    const problem = settled(this.setup.problem, this.discretisation.driver.finest);
    const settings = { ...flowCase.solver, orders };
    // Only Live mode gives a start that its case does not name. Any other run must repeat exactly.
    const isLive = this.job.start !== undefined && flowCase.solver.startFrom === undefined;
    const isWarm = isLive && !this.setup.baseline;
    return { problem, settings, time: flowCase.time, observer, start, isWarm, position };
  }

  private drive(orders: number, start?: Float64Array): RunOutcome {
    return this.discretisation.driver.run(this.task(orders, start));
  }

  /** Newton's method also finds steady flows that would never last. Past stall, time must tell. */
  private ifStable(converged: RunOutcome): RunOutcome {
    const { driver } = this.discretisation;
    const { flowCase, domain } = this.setup;
    if (flowCase.physics.viscosity === 'none' || !domain.body || !driver.disturb) return converged;
    if (flowCase.solver.orders < LEAST_TESTED_ORDERS) return converged;
    const separatedAt = stallPlaceOf(this.setup, this.report().inFull().results);
    if (separatedAt === undefined) return converged;

    const step = (TIME_STEP * domain.body.length) / viscousStreamOf(this.setup).speed;
    const swings = () => this.recorder.swing('CL', SWING_STEPS) > LEAST_SWING;
    return this.afterDisturbance(step, SETTLING_STEPS + SWING_STEPS, swings, { separatedAt });
  }

  /** Adds the fluid's own doubt of a steady flow. Only in a duct is it cheap to settle that in time. */
  private withUnrest(outcome: RunOutcome): RunOutcome {
    const { flowCase, scene } = this.setup;
    const hasStalled = outcome.kind === 'stalled' && outcome.cause === 'no progress';
    if (flowCase.time.end !== undefined || flowCase.solver.orders < LEAST_TESTED_ORDERS)
      return outcome;
    if (outcome.kind !== 'converged' && !hasStalled) return outcome;
    const unrest = this.report().unrest(hasStalled);
    if (!unrest) return outcome;
    if (hasStalled || !scene.oneDimensional) return { ...outcome, unrest };

    const swings = () => {
      const [late, whole] = [1, 2].map((k) =>
        this.recorder.swing('massImbalance', k * UNREST.watched),
      );
      return late > LASTING.swing && late > LASTING.kept * whole;
    };
    return this.afterDisturbance(UNREST.step * unrest.passingTime, UNREST.steps, swings, {
      unrest,
    });
  }

  /** Follows the disturbed flow in time. Unless it still `swings` then, the steady one is restored. */
  private afterDisturbance(
    seconds: number,
    steps: number,
    swings: () => boolean,
    reason: { separatedAt: number } | { unrest: Unrest },
  ): RunOutcome {
    const { driver, reader } = this.discretisation;
    const { orders } = this.setup.flowCase.solver;
    const steady = reader.state(this.setup.problem).values;
    const dragSwing = 'separatedAt' in reason ? this.recorder.swing('CD', 2) : undefined;
    driver.disturb?.(this.task(orders), seconds, steps);
    if (this.observer.shouldStop()) return { kind: 'stopped' };
    if (swings()) {
      const { finest } = driver;
      return {
        kind: 'stalled',
        cause: 'no progress',
        at: finest.centreOf(finest.worstCell()),
        ...reason,
      };
    }
    this.position.newton.iteration = Number(this.position.newton.iteration) + 1;
    const restored = this.drive(orders, steady);
    return restored.kind === 'converged' ? { ...restored, dragSwing } : restored;
  }

  private trim(flow: FreeStream, firstGuess?: Float64Array): RunOutcome {
    const { targetCL = 0 } = flow;
    const { position, job } = this;
    const trim = new LiftTrim(targetCL, flow, job.case.solver.orders, position);
    for (let start = firstGuess; ;) {
      const { domain, scene } = this.setup;
      const turned = { ...job.case, flow: { ...flow, alpha: trim.alpha } };
      this.setup = setUp(turned, mediumOf(turned, this.kernelsFor), domain, scene.gridKey);
      const report = this.report();
      this.recorder.follow(this.setup, report);
      const outcome = this.drive(trim.orders, start);
      if (outcome.kind !== 'converged') return outcome;
      const search = trim.take(report.monitors().CL);
      if (search === 'found') return outcome;
      if (search === 'out of reach')
        return { kind: 'failed', cause: this.outOfReach(targetCL, report) };
      start = this.discretisation.reader.state(this.setup.problem).values;
      // The next solve counts on, but chooses its first step afresh.
      if ('newton' in position) delete position.newton.cfl;
    }
  }

  private outOfReach(target: number, report: FlowReport): string {
    const { CL, alpha } = report.monitors();
    const last = `The search ended at ${alpha.toFixed(2)}°, with CL = ${CL.toFixed(4)}`;
    return `flow.targetCL, ${target}, seems more than this section can give. ${last}; that flow is kept.`;
  }

  private report(): FlowReport {
    const { mesh, reader } = this.discretisation;
    return new FlowReport(this.setup, mesh, reader, this.warned);
  }

  private solutionAt(outcome?: RunOutcome): Solution {
    return {
      ...this.recorder.snapshot(outcome, true),
      scene: this.setup.scene,
      state: this.discretisation.reader.state(this.setup.problem),
      position: copyOf(this.position),
      warned: Object.fromEntries(this.warned),
    };
  }
}
