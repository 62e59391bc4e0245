// The entry of a worker thread: the numerics, offered through comlink.
import { readFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { replyOf } from '../../src-common/input-error';
import type { RunSummary } from '../../src-common/outcome';
import type { Measurement } from '../../src-common/records';
import type { Job, Scene, Snapshot, Solution } from '../../src-common/solution';
import { caseFile } from '../../src-workers/cases/case-files';
import { Session } from '../../src-workers/cases/session';
import type { FigureName } from '../../src-workers/formats/figures';
import { inspectFile } from '../../src-workers/formats/inspect';
import { readMeasurements } from '../../src-workers/formats/measurements';
import type { Report } from '../../src-workers/formats/report';
import { solutionFile } from '../../src-workers/formats/run-files';
import { fieldDifference } from '../../src-workers/results/transfer';
import { builtPath } from '../installation';
import { pacedCheckpoints } from './checkpoint-pace';
import { availableMemory } from './memory';
import { RunControl } from './run-control';

export type SolveEvent =
  | { kind: 'start'; scene: Scene }
  | { kind: 'progress'; summary: RunSummary }
  | { kind: 'snapshot'; snapshot: Snapshot }
  | { kind: 'checkpoint'; solution: Solution };

export interface SolveOptions {
  /** Those of a `RunControl`. */
  flags: Int32Array;
  wanted: SolveEvent['kind'][];
}

const modules = new Map<string, WebAssembly.Module>();

function kernelsFor(equations: string): WebAssembly.Module {
  const module =
    modules.get(equations) ??
    new WebAssembly.Module(readFileSync(builtPath('kernels', `${equations}.wasm`)));
  modules.set(equations, module);
  return module;
}

const session = new Session(kernelsFor, availableMemory());

function solve(job: Job, { flags, wanted }: SolveOptions): Solution {
  const control = new RunControl(flags);
  const whenDue = pacedCheckpoints(control);
  let steps = 0;
  // Events share the port of the replies, so that none can arrive after the result.
  const send = (event: SolveEvent) => parentPort?.postMessage({ event });
  const when = <T>(kind: SolveEvent['kind'], listener: T) =>
    wanted.includes(kind) ? listener : undefined;
  return session.solve(job, {
    onStart: when('start', (scene) => send({ kind: 'start', scene })),
    onProgress: when('progress', (summary) => send({ kind: 'progress', summary })),
    onSnapshot: when('snapshot', (snapshot) => send({ kind: 'snapshot', snapshot })),
    offerCheckpoint: when('checkpoint', (make) =>
      whenDue(() => send({ kind: 'checkpoint', solution: make() })),
    ),
    hold(snapshot) {
      if (!control.isStepped) return;
      send({ kind: 'snapshot', snapshot: snapshot() });
      control.awaitTurn(steps++);
    },
    shouldStop: () => control.isStopped,
  });
}

/** What a solve does not need is loaded on demand, as start-up counts in short runs. */
const tasks = {
  solve,
  preview: (job: Job) => session.preview(job),
  check: (job: Job) => session.check(job),
  inspect: inspectFile,
  readMeasurements,
  caseFile: (job: Job, name: string) => caseFile(session, job, name),
  report: async (report: Report) =>
    (await import('../../src-workers/formats/report')).writeReport(report),
  solutionFile,
  figureFile: async (name: FigureName, solution: Solution, measurements: Measurement[]) =>
    (await import('../../src-workers/formats/figures')).figureFile(name, solution, measurements),
  zip: async (files: Record<string, Uint8Array>): Promise<Uint8Array> =>
    (await import('fflate')).zipSync(files, { level: 3 }),
  difference: fieldDifference,
};

export type Tasks = typeof tasks;

/** Failures cross as data, as an error would lose its class and its path on the way. */
function perform(task: keyof Tasks, args: unknown[]) {
  return replyOf(() => (tasks[task] as (...args: unknown[]) => unknown)(...args));
}

export type Perform = typeof perform;

if (parentPort) expose(perform, nodeEndpoint(parentPort));
