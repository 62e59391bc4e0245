// Case → mesh → solution → results. A session keeps its last mesh and solver for the next job.
import { availableParallelism } from 'node:os';
import { cellTotalOf, hasSameTopology } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import { wallAngleOf } from '../../src-common/case/geometries/surroundings';
import { isInTime, type FlowCase } from '../../src-common/case/schema';
import { isSolidAlone } from '../../src-common/case/solids';
import { isWarmStart, type Job, type Preview, type Solution } from '../../src-common/solution';
import { flowModelOf } from '../models/flow/index';
import type { KernelsFor, Setup } from '../problem/flow-model';
import { digestOf, faceMeshOf, gridKeyOf, Numerics } from './numerics';
import defer * as adapting from './adapt/adapt';
import defer * as solids from './solid-alone';
import type { Method } from '../solver/drivers';
import { MeshKernels } from '../runtime/mesh-kernels';
import { Runtime } from '../runtime/runtime';
import { checkSolvable } from './setup/checks';
import type { Domain } from '../problem/domain';
import { domainOf } from '../domains/index';
import defer * as markers from '../domains/common/markers';
import defer * as jet from '../domains/jet/domain';
import { cellsAskedFor, checkMemory } from './setup/memory';
import { withMarching } from './setup/pace';
import { Run, type Listeners } from './run';
import { previewOf, setUp } from './setup/setup';
import { standOffOf } from '../domains/common/stand-off';
import { mayCluster } from '../domains/common/stations';
import { secondOrderDistanceOf } from './setup/still-fluid';
import { threadsFor } from './setup/threads';
import { wallLayersOf } from '../domains/common/wall-layers';
import { solveRun, solveUntested } from './solve';
import { turbulenceOf } from '../../src-common/case/turbulence/index';

export type { Listeners };

/** Remembers what it made for the last key. */
class LastMade<T> {
  private made?: { key: string; value: T };

  get last(): T | undefined {
    return this.made?.value;
  }

  get(key: unknown, make: () => T, drop?: (old: T) => void): T {
    const text = JSON.stringify(key);
    if (this.made?.key !== text) {
      // Lets go of the old one first, as two large meshes may not fit in memory.
      if (this.made) drop?.(this.made.value);
      this.made = undefined;
      this.made = { key: text, value: make() };
    }
    return this.made.value;
  }
}

/** The memory of a mesh of over so many cells is not kept for one of under this share of them. */
const LARGE = { cells: 100_000, share: 1 / 8 };

/** The next discretisation takes this one's memory, or else the garbage collector does. */
function release({ driver: { finest } }: Numerics, nextCells: number): void {
  if (finest.cellCount <= LARGE.cells || nextCells >= LARGE.share * finest.cellCount)
    finest.runtime.mesh.release();
}

/** A run that an earlier release stopped may be on a mesh that this one makes otherwise. */
function onThisMesh(job: Job, { scene, warnings }: Setup): Job {
  const { resume, ...fresh } = job;
  if (!resume || resume.scene.gridKey === scene.gridKey) return job;
  const cause = 'This run was begun on another mesh than its case now gives';
  if (isInTime(job.case))
    throw new InputError(`${cause}, so it cannot go on in time. Run its case again.`);
  warnings.push(`${cause}, so it starts anew from the flow that it had.`);
  return { ...fresh, start: { grid: resume.scene.grid, state: resume.state } };
}

export class Session {
  private readonly domain = new LastMade<{ domain: Domain; gridKey: string }>();
  private readonly numerics = new LastMade<Numerics>();
  private second?: Session;

  constructor(
    private readonly kernelsFor: KernelsFor,
    /** The bytes that a run may use. */
    private readonly memory?: number,
  ) {}

  /** For a second mesh, while the first stays in memory. */
  get apart(): Session {
    return (this.second ??= new Session(this.kernelsFor));
  }

  preview(job: Job): Preview {
    return previewOf(this.solidAlone(job) ?? this.setUp(job));
  }

  /** What the mesher has measured of the shape. */
  factsOf(job: Job): Domain['facts'] {
    return this.meshed(job).domain.facts;
  }

  /** Throws the `InputError` that a solve would, without solving. */
  check(job: Job): void {
    const solid = this.solidAlone(job);
    if (solid) return solid.check();
    const setup = this.setUp(job);
    this.checkCase(job, setup);
    if (setup.scene.kinds.includes('periodic')) faceMeshOf(setup);
  }

  /** `lead` takes the run through its outer loops. */
  solve(job: Job, listeners: Listeners = {}, lead = solveRun): Solution {
    const startedAt = performance.now();
    const solid = this.solidAlone(job);
    if (solid) {
      solid.check();
      listeners.onStart?.(solid.scene);
      return solid.solve(startedAt);
    }
    const setup = this.setUp(job);
    this.checkCase(job, setup);
    listeners.onStart?.(setup.scene);
    const { adapt } = job.case.mesh;
    if (adapt) return adapting.solveAdapting(this, job, setup, adapt, listeners);
    return this.solveOn(job, setup, listeners, lead, startedAt);
  }

  /** On a set-up that has been checked. */
  solveOn<T>(
    job: Job,
    setup: Setup,
    listeners: Listeners,
    lead: (run: Run) => T,
    startedAt = performance.now(),
  ): T {
    const threads = threadsFor(job.case, cellTotalOf(setup.scene.grid), availableParallelism());
    const numerics = this.discretise(setup, threads, isWarmStart(job));
    const run = new Run(
      onThisMesh(job, setup),
      setup,
      numerics,
      this.kernelsFor,
      listeners,
      startedAt,
    );
    run.solveApart = (other) =>
      this.apart.solve(other, { shouldStop: listeners.shouldStop }, solveUntested);
    return numerics.driver.finest.runtime.withThreads(threads, () => lead(run));
  }

  setUp(job: Job): Setup {
    const { flowModel, domain, gridKey } = this.meshed(job);
    const flowCase = withMarching(job.case, flowModel, domain);
    if (flowCase === job.case) return setUp(flowCase, flowModel, domain, gridKey);
    checkMemory(flowCase, cellTotalOf(domain.grid), this.memory);
    return setUp(flowCase, flowModelOf(flowCase, this.kernelsFor), domain, gridKey);
  }

  checkFits(flowCase: FlowCase, cells: number): void {
    checkMemory(flowCase, cells, this.memory);
  }

  private checkCase(job: Job, setup: Setup): void {
    checkSolvable(setup);
    const { adapt } = job.case.mesh;
    if (!adapt) return;
    adapting.checkAdaptable(setup);
    this.checkFits(setup.flowCase, adapt.maxCells);
  }

  private solidAlone(job: Job): solids.SolidAlone | undefined {
    if (!isSolidAlone(job.case.physics)) return undefined;
    const { domain, gridKey } = this.meshed(job);
    return new solids.SolidAlone(job.case, domain, gridKey);
  }

  private meshed(asked: Job) {
    const job = { ...asked, flowModel: flowModelOf(asked.case, this.kernelsFor) };
    const key = [
      job.case.geometry,
      job.case.mesh,
      wallLayersOf(job),
      wallAngleOf(job.case),
      job.case.geometry.kind === 'jet' && jet.jetReachOf(job),
      mayCluster(job.case),
      standOffOf(job),
      ['mesh', 'outline'].includes(job.case.geometry.kind) && markers.boundaryHintsOf(job.case),
      digestOf([...job.files.values()]),
    ];
    const { domain, gridKey } = this.domain.get(key, () => {
      checkMemory(job.case, cellsAskedFor(job.case), this.memory);
      const domain = domainOf(job);
      return { domain, gridKey: gridKeyOf(domain.grid) };
    });
    checkMemory(job.case, cellTotalOf(domain.grid), this.memory);
    return { flowModel: job.flowModel, domain, gridKey };
  }

  /** A layout made for other points changes the last digits, so only a warm start may keep it. */
  private discretise(setup: Setup, threads: number, mayMove = false): Numerics {
    const { flowCase, domain, problem, scene } = setup;
    const { marching, scheme, timeScheme } = flowCase.solver;
    const method: Method = {
      marching,
      timeScheme,
      scheme: marching === 'explicit' ? scheme : undefined,
      isUnsteady: flowCase.time.end !== undefined,
      kinds: scene.kinds,
      gravity: problem.gravity,
      unevenWalls: problem.conditions.flatMap((one, k) => (one.temperatureGradient ? [k] : [])),
      zonedWalls: problem.solidZones?.map(({ wall }) => wall),
      secondOrderDistance: secondOrderDistanceOf(setup),
      threads,
      isAlgebraic: turbulenceOf(flowCase.physics.viscosity).isAlgebraic ?? false,
    };
    const { laidOutOn } = this.numerics.last ?? {};
    const isKept = mayMove && laidOutOn && hasSameTopology(laidOutOn.grid, scene.grid);
    const key = [(isKept ? laidOutOn : scene).gridKey, domain.weighting, problem.equations, method];
    const make = () =>
      new Numerics(
        new Runtime(
          this.kernelsFor(problem.equations),
          MeshKernels.take(scene.grid.spanwise ? 3 : 2),
        ),
        setup,
        method,
      );
    const numerics = this.numerics.get(key, make, (old) => release(old, cellTotalOf(scene.grid)));
    numerics.moveTo(setup);
    return numerics;
  }
}
