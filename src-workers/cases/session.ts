// Case → mesh → solution → results. A session keeps its last mesh and solver for the next job.
import { createHash } from 'node:crypto';
import type { Grid } from '../../src-common/grid';
import type { RunSummary } from '../../src-common/outcome';
import type { Job, Preview, Scene, Snapshot, Solution } from '../../src-common/solution';
import { connect, type FaceMesh } from '../mesh/face-mesh';
import { hierarchyOf } from '../mesh/hierarchy';
import { FlowReader } from '../results/flow-reader';
import { FlowReport } from '../results/flow-report';
import { startingState } from '../results/transfer';
import { Machine } from '../solver/machine';
import { SteadySolver, type Observer } from '../solver/steady';
import type { Domain } from './domain';
import { domainOf } from './domains';
import { RunRecorder } from './run-recorder';
import { checkThroughFlow, previewOf, setUp, type Setup } from './setup';

/** Whoever waits for a solve. All is optional. */
export interface Audience {
  /** The case is sound and its mesh is made. */
  onStart?(scene: Scene): void;
  onProgress?(summary: RunSummary): void;
  onSnapshot?(snapshot: Snapshot): void;
  /** Called after every iteration. It may block, which lets a run be stepped. */
  hold?(snapshot: () => Snapshot): void;
  shouldStop?(): boolean;
}

interface Discretisation {
  mesh: FaceMesh;
  solver: SteadySolver;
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

export class Session {
  private readonly domain = new LastMade<{ domain: Domain; gridKey: string }>();
  private readonly discretisation = new LastMade<Discretisation>();

  constructor(private readonly kernelsFor: (equations: string) => WebAssembly.Module) {}

  preview(job: Job): Preview {
    return previewOf(this.setUp(job));
  }

  /** Throws the `InputError` that a solve would, without solving. */
  check(job: Job): void {
    checkThroughFlow(this.setUp(job));
  }

  solve(job: Job, audience: Audience = {}): Solution {
    const startedAt = performance.now();
    const setup = this.setUp(job);
    const { problem, scene } = setup;
    checkThroughFlow(setup);
    audience.onStart?.(scene);

    const { mesh, solver, reader } = this.discretise(setup);
    const recorder = new RunRecorder(
      setup,
      new FlowReport(setup, mesh.boundaryFaces, reader),
      startedAt,
    );
    const sendProgress = throttled(80, () => audience.onProgress?.(recorder.summary()));
    const sendSnapshot = throttled(80, () => audience.onSnapshot?.(recorder.snapshot()));
    const observer: Observer = {
      onIteration(iteration) {
        recorder.record(iteration);
        sendProgress();
        sendSnapshot();
        audience.hold?.(() => recorder.snapshot());
      },
      shouldStop: () => audience.shouldStop?.() ?? false,
    };
    const start = job.start && startingState(job.start, scene.grid, problem.unknownScale);
    const outcome = solver.run(problem, job.case.solver, observer, start);
    return { ...recorder.snapshot(outcome), scene, state: reader.state(problem.unknownScale) };
  }

  private setUp(job: Job): Setup {
    const key = [job.case.geometry, job.case.mesh, digestOf([...job.files.values()])];
    const { domain, gridKey } = this.domain.get(key, () => {
      const domain = domainOf(job);
      return { domain, gridKey: gridKeyOf(domain.grid) };
    });
    return setUp(job.case, domain, gridKey);
  }

  private discretise({ problem, scene }: Setup): Discretisation {
    const isWall = scene.kinds.map((kind) => kind === 'wall');
    return this.discretisation.get([scene.gridKey, problem.equations, isWall], () => {
      const mesh = connect(scene.grid);
      const machine = new Machine(this.kernelsFor(problem.equations));
      const solver = new SteadySolver(machine, hierarchyOf(mesh, scene.grid.lines), isWall);
      return { mesh, solver, reader: new FlowReader(solver.finest) };
    });
  }
}
