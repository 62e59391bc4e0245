// Case → mesh → solution → results. A session keeps its last mesh and solver for the next job.
import { createHash } from 'node:crypto';
import { cellCountOf, type Grid } from '../../src-common/grid';
import type { RunOutcome, RunSummary } from '../../src-common/outcome';
import type { Job, Preview, Scene, Snapshot, Solution } from '../../src-common/solution';
import type { FaceMesh } from '../mesh/face-mesh';
import { joinPeriodic } from '../mesh/periodic';
import { weightedMesh } from '../mesh/weighting';
import { FlowReader } from '../results/flow-reader';
import { FlowReport } from '../results/flow-report';
import { startingState } from '../results/transfer';
import type { Driver, Observer } from '../solver/driver';
import { driverFor, type Method } from '../solver/drivers';
import { Machine } from '../solver/machine';
import { copyOf } from '../solver/position';
import { checkSolvable } from './checks';
import type { Domain } from './domain';
import { domainOf } from './domains';
import { cellsAskedFor, checkMemory } from './memory';
import { RunRecorder } from './run-recorder';
import { previewOf, setUp, type Setup } from './setup';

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

interface Discretisation {
  mesh: FaceMesh;
  driver: Driver;
  reader: FlowReader;
}

/** Remembers what it made for the last key. */
class LastMade<T> {
  private made?: { key: string; value: T };

  get(key: unknown, make: () => T): T {
    const text = JSON.stringify(key);
    if (this.made?.key !== text) {
      // Lets go of the old one first, as two large meshes may not fit in memory.
      this.made = undefined;
      this.made = { key: text, value: make() };
    }
    return this.made.value;
  }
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

function digestOf(parts: (string | NodeJS.ArrayBufferView)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

function gridKeyOf({ points, cellPoints, boundaries }: Grid): string {
  return digestOf([points, cellPoints, ...boundaries.flatMap(({ name, edges }) => [name, edges])]);
}

function faceMeshOf({ domain: { grid, weighting }, scene }: Setup): FaceMesh {
  const names = grid.boundaries.map(({ name }, index) => [index, name] as const);
  const periodic = new Map(names.filter(([index]) => scene.kinds[index] === 'periodic'));
  return joinPeriodic(weightedMesh(grid, weighting), periodic);
}

export class Session {
  private readonly domain = new LastMade<{ domain: Domain; gridKey: string }>();
  private readonly discretisation = new LastMade<Discretisation>();

  constructor(
    private readonly kernelsFor: (equations: string) => WebAssembly.Module,
    /** The bytes that a run may use. */
    private readonly memory?: number,
  ) {}

  preview(job: Job): Preview {
    return previewOf(this.setUp(job));
  }

  /** Throws the `InputError` that a solve would, without solving. */
  check(job: Job): void {
    const setup = this.setUp(job);
    checkSolvable(setup);
    if (setup.scene.kinds.includes('periodic')) faceMeshOf(setup);
  }

  solve(job: Job, audience: Audience = {}): Solution {
    const startedAt = performance.now();
    const setup = this.setUp(job);
    const { problem, scene } = setup;
    const { solver: settings, time } = job.case;
    checkSolvable(setup);
    audience.onStart?.(scene);

    const { mesh, driver, reader } = this.discretise(setup);
    const recorder = new RunRecorder(
      setup,
      new FlowReport(setup, mesh, reader),
      startedAt,
      job.resume,
    );
    const position = copyOf(job.resume?.position ?? {});
    const solutionAt = (outcome?: RunOutcome): Solution => ({
      ...recorder.snapshot(outcome, true),
      scene,
      state: reader.state(problem.unknownScale),
      position: copyOf(position),
    });
    const sendProgress = throttled(80, () => audience.onProgress?.(recorder.summary()));
    const sendSnapshot = throttled(80, () => audience.onSnapshot?.(recorder.snapshot()));
    const observer: Observer = {
      onIteration(iteration) {
        recorder.record(iteration);
        sendProgress();
        sendSnapshot();
        audience.offerCheckpoint?.(solutionAt);
        audience.hold?.(() => recorder.snapshot());
      },
      onMoment: (moment) => recorder.keepFrame(moment),
      shouldStop: () => audience.shouldStop?.() ?? false,
    };
    // A guess would change an unsteady run's answer, so that starts from another only if it says so.
    const from = time.end === undefined || settings.startFrom !== undefined ? job.start : undefined;
    const start =
      job.resume?.state.values ?? (from && startingState(from, scene.grid, problem.unknownScale));
    return solutionAt(driver.run({ problem, settings, time, observer, start, position }));
  }

  private setUp(job: Job): Setup {
    const key = [job.case.geometry, job.case.mesh, digestOf([...job.files.values()])];
    const { domain, gridKey } = this.domain.get(key, () => {
      checkMemory(job.case, cellsAskedFor(job.case), this.memory);
      const domain = domainOf(job);
      return { domain, gridKey: gridKeyOf(domain.grid) };
    });
    checkMemory(job.case, cellCountOf(domain.grid), this.memory);
    return setUp(job.case, domain, gridKey);
  }

  private discretise(setup: Setup): Discretisation {
    const { flowCase, domain, problem, scene } = setup;
    const { marching, scheme } = flowCase.solver;
    const method: Method = {
      marching,
      scheme: marching === 'explicit' ? scheme : undefined,
      isUnsteady: flowCase.time.end !== undefined,
      kinds: scene.kinds,
    };
    const key = [scene.gridKey, domain.weighting, problem.equations, method];
    return this.discretisation.get(key, () => {
      const mesh = faceMeshOf(setup);
      const machine = new Machine(this.kernelsFor(problem.equations));
      const driver = driverFor(machine, mesh, scene.grid.lines, method);
      return { mesh, driver, reader: new FlowReader(driver.finest) };
    });
  }
}
