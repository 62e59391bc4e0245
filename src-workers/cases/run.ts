// One solve of a case on its discretisation, with whoever watches it.
import type { FreeStream } from '../../src-common/case/flows';
import type { RunOutcome, RunSummary } from '../../src-common/outcome';
import type { Job, Position, Scene, Snapshot, Solution } from '../../src-common/solution';
import { mediumOf } from '../media/index';
import type { KernelsFor, Setup } from '../media/medium';
import type { FlowReader } from '../results/flow-reader';
import { FlowReport, type ReportedMesh } from '../results/flow-report';
import { startingState } from '../results/transfer';
import type { Driver, Observer, Task } from '../solver/driver';
import { settled } from '../solver/hydrostatic';
import { copyOf } from '../solver/position';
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
    const start = this.firstGuess();
    const isTrimmed = 'targetCL' in flow && flow.targetCL !== undefined;
    const outcome = isTrimmed ? this.trim(flow, start) : this.drive(solver.orders, start);
    return this.solutionAt(outcome.kind === 'converged' ? this.ifStable(outcome) : outcome);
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
    const isWarm = this.job.start !== undefined && flowCase.solver.startFrom === undefined;
    return { problem, settings, time: flowCase.time, observer, start, isWarm, position };
  }

  private drive(orders: number, start?: Float64Array): RunOutcome {
    return this.discretisation.driver.run(this.task(orders, start));
  }

  /** Newton's method also finds steady flows that would never last. Past stall, time must tell. */
  private ifStable(converged: RunOutcome): RunOutcome {
    const { driver, reader } = this.discretisation;
    const { flowCase, problem, domain } = this.setup;
    if (flowCase.physics.viscosity === 'none' || !domain.body || !driver.disturb) return converged;
    if (flowCase.solver.orders < LEAST_TESTED_ORDERS) return converged;
    const separatedAt = stallPlaceOf(this.setup, this.report().inFull().results);
    if (separatedAt === undefined) return converged;

    const steady = reader.state(problem).values;
    const dragSwing = this.recorder.swing('CD', 2);
    const step = (TIME_STEP * domain.body.length) / viscousStreamOf(this.setup).speed;
    driver.disturb(this.task(flowCase.solver.orders), step, SETTLING_STEPS + SWING_STEPS);
    if (this.observer.shouldStop()) return { kind: 'stopped' };
    if (this.recorder.swing('CL', SWING_STEPS) > LEAST_SWING) {
      const { finest } = driver;
      return {
        kind: 'stalled',
        cause: 'no progress',
        at: finest.centreOf(finest.worstCell()),
        separatedAt,
      };
    }
    this.position.newton.iteration = Number(this.position.newton.iteration) + 1;
    const restored = this.drive(flowCase.solver.orders, steady);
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
    return new FlowReport(this.setup, this.discretisation.mesh, this.discretisation.reader);
  }

  private solutionAt(outcome?: RunOutcome): Solution {
    return {
      ...this.recorder.snapshot(outcome, true),
      scene: this.setup.scene,
      state: this.discretisation.reader.state(this.setup.problem),
      position: copyOf(this.position),
    };
  }
}
