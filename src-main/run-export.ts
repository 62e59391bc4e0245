// A run as files, for `--out`, `export` and the window alike.
import { join } from 'node:path';
import type { FlowCase } from '../src-common/case/schema';
import { EXPORTS, exportsOf } from '../src-common/exports';
import { InputError } from '../src-common/input-error';
import type { Solution } from '../src-common/solution';
import { quoted } from '../src-common/suggest';
import { writeOutput } from './files';
import { VERSION } from './installation';
import type { Project } from './project/project';
import type { Numerics } from './workers/numerics';

export interface ExportedRun {
  id?: number;
  case: FlowCase;
  solution: Solution;
}

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export async function runFile(numerics: Numerics, run: ExportedRun, file: string): Promise<string> {
  const name = exportsOf(run.solution.scene).find((known) => known === file);
  if (!name) throw new InputError(`This run has no file ${quoted(file)}.`);
  if (name === 'summary.json') return asJson({ id: run.id, ...run.solution.summary });
  if (name === 'case.json') return asJson(run.case);
  return numerics.call('solutionFile', run.solution, name);
}

/** Returns the names of the files written. */
export async function writeRunFiles(
  numerics: Numerics,
  run: ExportedRun,
  folder: string,
): Promise<string[]> {
  const names = exportsOf(run.solution.scene).filter((name) => EXPORTS[name].isUsual);
  for (const name of names) writeOutput(join(folder, name), await runFile(numerics, run, name));
  return names;
}

/** One HTML file of stored runs, with their cases' measurements. */
export function reportOf(
  numerics: Numerics,
  project: Project,
  ids: number[],
  flowOf = (id: number) => project.runs.flowOf(id),
): Promise<string> {
  const entries = ids.map((id) => project.runs.entry(id));
  return numerics.call('report', {
    runs: entries.map(({ id, name, note }) => ({
      label: `Run ${id}`,
      name,
      note,
      case: project.runs.inputs(id),
      solution: flowOf(id),
    })),
    measurements: project.measurements
      .list()
      .filter(({ caseId }) => entries.some((entry) => entry.caseId === caseId)),
    version: VERSION,
  });
}
