// The entry of a worker thread: the numerics, offered through comlink.
import { readFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { FileKind } from '../../src-common/case/inputs';
import type { Grid } from '../../src-common/grid';
import { replyOf } from '../../src-common/input-error';
import type { RunSummary } from '../../src-common/outcome';
import type { Job, Scene, Snapshot, Solution } from '../../src-common/solution';
import { Session } from '../../src-workers/cases/session';
import { inspectFile } from '../../src-workers/formats/inspect';
import { writeMesh } from '../../src-workers/formats/mesh';
import { solutionFile } from '../../src-workers/formats/run-files';
import { fieldDifference, type FieldOnGrid } from '../../src-workers/results/transfer';
import { builtPath } from '../installation';

export type SolveEvent =
  | { kind: 'start'; scene: Scene }
  | { kind: 'progress'; summary: RunSummary }
  | { kind: 'snapshot'; snapshot: Snapshot };

/** A solve is synchronous and hears no message, so it is stopped through `stopFlag`. */
export interface SolveOptions {
  stopFlag: Int32Array;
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

const session = new Session(kernelsFor);

function solve(job: Job, { stopFlag, wanted }: SolveOptions): Solution {
  // Events share the port of the replies, so that none can arrive after the result.
  const send = (event: SolveEvent) => parentPort?.postMessage({ event });
  const when = <T>(kind: SolveEvent['kind'], listener: T) =>
    wanted.includes(kind) ? listener : undefined;
  return session.solve(job, {
    onStart: when('start', (scene) => send({ kind: 'start', scene })),
    onProgress: when('progress', (summary) => send({ kind: 'progress', summary })),
    onSnapshot: when('snapshot', (snapshot) => send({ kind: 'snapshot', snapshot })),
    shouldStop: () => Atomics.load(stopFlag, 0) !== 0,
  });
}

const tasks = {
  solve,
  preview: (job: Job) => session.preview(job),
  check: (job: Job) => session.check(job),
  inspect: (bytes: Uint8Array, name: string, as?: FileKind) => inspectFile(bytes, name, as),
  writeMesh: (grid: Grid, name: string) => writeMesh(grid, name),
  solutionFile,
  difference: (base: FieldOnGrid, other: FieldOnGrid) => fieldDifference(base, other),
};

export type Tasks = typeof tasks;

/** Failures cross as data, as an error would lose its class and its path on the way. */
function perform(task: keyof Tasks, args: unknown[]) {
  return replyOf(() => (tasks[task] as (...args: unknown[]) => unknown)(...args));
}

export type Perform = typeof perform;

if (parentPort) expose(perform, nodeEndpoint(parentPort));
