// The one contract between the window and the backend, in every host.
import * as z from 'zod';
import type { CaseDocument } from './case/document';
import type { Point } from './grid';
import { LIMITS } from './limits';
import type {
  CaseEntry,
  Example,
  MeasurementEntry,
  ProjectInfo,
  RunDetail,
  RunEntry,
} from './records';
import type { Preview, Scene, Snapshot } from './solution';

const id = z.int().positive();
const path = z.string().min(1).max(4096);
const document = z.record(z.string(), z.unknown());
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
/** A file on the backend's machine, or one dropped on the window. */
const source = z.union([
  z.object({ path }),
  z.object({ name: path, bytes, map: bytes.optional() }),
]);
/** The keys of the grids that the window already has, which are then left out of the reply. */
const knownGrids = z.array(z.string()).max(64);
const runLabels = z
  .object({
    name: z.string().max(LIMITS.nameLength),
    note: z.string().max(LIMITS.noteLength),
    starred: z.boolean(),
  })
  .partial();

const sweptValue = z.union([z.number(), z.string().max(4096)]);
const axis = z.object({ path, values: z.array(sweptValue).max(LIMITS.sweepPoints) });
const word = z.string().max(200).optional();
const slurm = z.object({ partition: word, account: word, time: word }).optional();

/** Each method's one argument. The backend checks it before anything else. */
export const METHODS = {
  workspace: z.object({}),
  openProject: z.object({ path: path.optional(), create: z.boolean() }),
  listFolder: z.object({ path: path.optional() }),
  importFile: z.object({ source }),
  setPreference: z.object({ key: z.string().max(200), value: z.string().max(2000) }),

  createCase: z.object({ document }),
  saveCase: z.object({ id, document }),
  attachFile: z.object({ id, source }),
  deleteCase: z.object({ id, deleted: z.boolean() }),
  caseFromRun: z.object({ id }),
  /** The document with another choice for one key of its `fluid`. */
  changeFluid: z.object({ id, document, key: z.string().max(100), value: z.string().max(100) }),
  preview: z.object({ id, document, knownGrids }),
  exportMesh: z.object({ id, document, extension: z.string().max(20) }),

  startRun: z.object({ id, document, stepped: z.boolean() }),
  startSweep: z.object({ id, document, axes: z.array(axis).max(2), slurm }),
  /** Solves a stored run's case on a family of meshes. */
  refineRun: z.object({ id }),
  /** The path through a point of a flow that a study would follow. */
  tracePath: z.object({ id, x: z.number().optional(), y: z.number().optional() }),
  /** Lets a stepped run take one more iteration, or all the rest. */
  stepRun: z.object({ id, toEnd: z.boolean() }),
  stopRun: z.object({ id }),
  resumeRun: z.object({ id }),
  /** Copies a run into another project, which is made if need be. */
  copyRun: z.object({ id, path }),
  run: z.object({ id, knownGrids }),
  labelRun: z.object({ id, labels: runLabels }),
  deleteRuns: z.object({ ids: z.array(id), deleted: z.boolean() }),
  difference: z.object({ base: id, other: id, field: z.string(), time: z.number().optional() }),
  exportRun: z.object({ id, file: z.string() }),
  report: z.object({ ids: z.array(id).min(1).max(LIMITS.comparedRuns) }),

  /** `id` is the case's; `quantity` is what the values are, unless the file's headings say. */
  addMeasurement: z.object({ id, source, quantity: z.string().max(100) }),
  deleteMeasurement: z.object({ id, deleted: z.boolean() }),

  solveLive: z.object({ id, document, draft: z.boolean(), knownGrids }),
  keepLive: z.object({}),
  endLive: z.object({}),
};

export type MethodName = keyof typeof METHODS;
export type Argument<M extends MethodName> = z.output<(typeof METHODS)[M]>;
export type FileSource = z.output<typeof source>;

export interface Contents {
  project: ProjectInfo;
  cases: CaseEntry[];
  /** Oldest first. */
  runs: RunEntry[];
  measurements: MeasurementEntry[];
}

export interface Workspace extends Contents {
  recents: ProjectInfo[];
  examples: Example[];
  /** The theme and the panels' sizes. */
  preferences: Record<string, string>;
  version: string;
}

export interface Folder {
  path: string;
  parent?: string;
  separator: string;
  entries: { name: string; isFolder: boolean }[];
}

/** A value whose scene may come without its grid. */
export type Lean<T extends { scene?: Scene }> = Omit<T, 'scene'> & {
  scene?: Omit<Scene, 'grid'> & Partial<Pick<Scene, 'grid'>>;
};

export interface LiveSolution {
  scene: Scene;
  snapshot: Snapshot;
}

export interface Results {
  workspace: Workspace;
  openProject: Workspace;
  listFolder: Folder;
  /** The new case, or none if the file was a project and is now open. */
  importFile: { caseId?: number };
  setPreference: void;
  createCase: number;
  saveCase: void;
  /** The name by which the case can now refer to the file. */
  attachFile: string;
  deleteCase: void;
  caseFromRun: number;
  /** The notes say what else had to change. */
  changeFluid: { document: CaseDocument; notes: string[] };
  preview: Lean<Preview>;
  exportMesh: string;
  startRun: number;
  startSweep: number;
  refineRun: number;
  tracePath: { point: Point; line: Point[] };
  stepRun: void;
  stopRun: void;
  resumeRun: void;
  copyRun: void;
  run: Lean<RunDetail>;
  labelRun: void;
  deleteRuns: void;
  difference: Float32Array;
  /** One file as it is, or several in a zip file. */
  exportRun: { name: string; bytes: Uint8Array };
  report: string;
  addMeasurement: { quantity: string; warnings: string[] };
  deleteMeasurement: void;
  solveLive: Lean<LiveSolution>;
  keepLive: number;
  endLive: void;
}

export type Backend = {
  [M in MethodName]: (argument: Argument<M>) => Results[M] | Promise<Results[M]>;
};

/** What the backend tells the window unasked. Each is sent only once the last has been taken. */
export interface WindowEvents {
  contentsChanged(contents: Contents): void;
  progress(update: { id: number; snapshot: Snapshot }): void;
}
