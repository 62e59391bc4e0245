// All that the numerics can be asked.
import { parentPort } from 'node:worker_threads';
import { bytesOf, standIn } from '../../src-common/frames';
import { InputError } from '../../src-common/input-error';
import {
  isFlowJob,
  withoutGrid,
  type AnyJob,
  type Frame,
  type Job,
  type Scene,
  type Snapshot,
  type Solution,
  type Summary,
} from '../../src-common/solution';
import { Session, type Listeners } from '../../src-workers/run/session';
import defer * as section from '../../src-workers/domains/section/domain';
import defer * as drawings from '../../src-workers/io/drawing/drawing';
import type { figureFile } from '../../src-workers/io/results/figures';
import type { inspectFile } from '../../src-workers/io/inspect';
import type { readMeasurements } from '../../src-workers/io/measurements';
import type { plotFiles } from '../../src-workers/io/results/plot-files';
import type { Report } from '../../src-workers/io/results/report';
import type { solutionFile } from '../../src-workers/io/results/run-files';
import type { writeSweepReport } from '../../src-workers/io/results/sweep-report';
import defer * as target from '../../src-workers/io/target';
import defer * as gradient from '../../src-workers/run/gradient/gradient';
import defer * as transfer from '../../src-workers/post/sampling/transfer';
import type { StudyListeners } from '../../src-workers/studies/run';
import { pacedCheckpoints } from './checkpoint-pace';
import { FramesInFlight } from './frames-in-flight';
import { kernelsFor } from './kernels';
import { availableMemory } from './memory';
import { RunControl } from './run-control';

export type SolveEvent =
  | { kind: 'start'; scene: Scene }
  | { kind: 'progress'; summary: Summary }
  | { kind: 'snapshot'; snapshot: Snapshot }
  | { kind: 'frame'; frame: Frame }
  /** Its grid is that of the start. */
  | { kind: 'checkpoint'; solution: Omit<Solution, 'scene'>; scene: Omit<Scene, 'grid'> | Scene };

interface SolveOptions {
  /** Comes back with each event. */
  serial: number;
  /** Those of a `RunControl`. */
  flags: Int32Array;
  wanted: SolveEvent['kind'][];
  /** The count of frames that a resumed run has, and the size of a `FramesInFlight`. */
  frames: { count: number; inFlight: Int32Array };
}

const session = new Session(kernelsFor, availableMemory());

export function solveFlow(job: Job, listeners: Listeners): Solution {
  if (job.gradient) return gradient.solveWithGradients(session, job, job.gradient, listeners);
  return session.solve(job, listeners);
}

const studies = () => import('../../src-workers/studies/run');
const exampleFlows = () => import('../example-flows');

function meshed(job: AnyJob): Job {
  if (isFlowJob(job)) return job;
  throw new InputError(`The study ${job.case.model} has no mesh to make.`);
}

async function solve(
  job: AnyJob,
  { serial, flags, wanted, frames }: SolveOptions,
): Promise<Solution> {
  const control = new RunControl(flags);
  const whenDue = pacedCheckpoints(control);
  const inFlight = new FramesInFlight(frames.inFlight);
  let steps = 0;
  // Events share the port of the replies, so that none can arrive after the result.
  const send = (event: SolveEvent) => parentPort?.postMessage({ event, serial });
  const when = <T>(kind: SolveEvent['kind'], listener: T) =>
    wanted.includes(kind) ? listener : undefined;
  // Any other run's grid was sent as it began.
  const adapts = isFlowJob(job) && job.case.mesh.adapt !== undefined;
  const listeners: Listeners & StudyListeners = {
    onStart: when('start', (scene) => send({ kind: 'start', scene })),
    onProgress: when('progress', (summary: Summary) => send({ kind: 'progress', summary })),
    onSnapshot: when('snapshot', (snapshot) => send({ kind: 'snapshot', snapshot })),
    offerCheckpoint: when('checkpoint', (make) =>
      whenDue(() => {
        const { scene, ...solution } = make();
        send({ kind: 'checkpoint', solution, scene: adapts ? scene : withoutGrid(scene) });
      }),
    ),
    putAway(frame) {
      inFlight.send(bytesOf(frame));
      send({ kind: 'frame', frame });
      return standIn(frame, frames.count++);
    },
    hold(snapshot) {
      if (!control.isStepped) return;
      send({ kind: 'snapshot', snapshot: snapshot() });
      control.awaitTurn(steps++);
    },
    shouldStop: () => control.isStopped,
  };
  if (isFlowJob(job)) return solveFlow(job, listeners);
  const solveJoined = (flow: Job) => session.solve(flow, { shouldStop: () => control.isStopped });
  const study = job.case.along
    ? (await exampleFlows()).joinedToExample(job.case, solveJoined)
    : job.case;
  return (await studies()).runStudy(study, listeners);
}

async function check(job: AnyJob): Promise<void> {
  if (isFlowJob(job)) return session.check(job);
  const example = job.case.along?.example;
  if (example !== undefined) (await exampleFlows()).flowExampleNamed(example);
  await (await studies()).checkStudy(job.case);
}

/** What a solve does not need is loaded on demand, as start-up counts in short runs. */
export const tasks = {
  solve,
  preview: (job: AnyJob) => session.preview(meshed(job)),
  facts: (job: Job) => session.factsOf(job),
  check,
  inspect: async (...args: Parameters<typeof inspectFile>) =>
    (await import('../../src-workers/io/inspect')).inspectFile(...args),
  rigging: (job: AnyJob) => section.riggingOf(meshed(job)),
  readDrawing: (...args: Parameters<typeof drawings.readDrawing>) => drawings.readDrawing(...args),
  holdsMeasurements: async (bytes: Uint8Array, name: string) =>
    (await import('../../src-workers/io/inspect')).holdsMeasurements(bytes, name),
  readMeasurements: async (...args: Parameters<typeof readMeasurements>) =>
    (await import('../../src-workers/io/measurements')).readMeasurements(...args),
  caseFile: async (job: AnyJob, name: string) =>
    (await import('../../src-workers/run/case-files')).caseFile(session, meshed(job), name),
  wallFiles: async (job: AnyJob, stem: string) =>
    (await import('../../src-workers/run/case-files')).wallFiles(session, meshed(job), stem),
  designable: (job: Job) => session.setUp(job).domain.designable?.(),
  readTarget: (bytes: Uint8Array, name: string) => target.readTarget(bytes, name),
  report: async (report: Report) =>
    (await import('../../src-workers/io/results/report')).writeReport(report),
  sweepReport: async (...args: Parameters<typeof writeSweepReport>) =>
    (await import('../../src-workers/io/results/sweep-report')).writeSweepReport(...args),
  solutionFile: async (...args: Parameters<typeof solutionFile>) =>
    (await import('../../src-workers/io/results/run-files')).solutionFile(...args),
  figureFile: async (...args: Parameters<typeof figureFile>) =>
    (await import('../../src-workers/io/results/figures')).figureFile(...args),
  plotFiles: async (...args: Parameters<typeof plotFiles>) =>
    (await import('../../src-workers/io/results/plot-files')).plotFiles(...args),
  zip: async (files: Record<string, Uint8Array>): Promise<Uint8Array> =>
    (await import('fflate')).zipSync(files, { level: 3 }),
  difference: (...args: Parameters<typeof transfer.fieldDifference>) =>
    transfer.fieldDifference(...args),
};

export type Tasks = typeof tasks;
