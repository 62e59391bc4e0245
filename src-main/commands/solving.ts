// What the commands that solve have in common.
import { InputError } from '../../src-common/input-error';
import { LIMITS } from '../../src-common/limits';
import { formatWithUnit, quantityOf } from '../../src-common/quantities';
import type { Measurement } from '../../src-common/records';
import { isFlowJob, type AnyJob } from '../../src-common/solution';
import { isTraced } from '../../src-common/studies/along';
import { readInput } from '../files';
import type { Numerics } from '../workers/numerics';
import { warn, type OutputOptions } from './terminal';

export interface RunOptions extends OutputOptions {
  set: string[];
  out?: string;
  also?: string[];
  measured?: string;
  project?: string;
}

export function valueRows(values: Record<string, number | boolean>): string[][] {
  return Object.entries(values).map(([name, value]) => [
    quantityOf(name).label,
    formatWithUnit(name, value),
  ]);
}

/** The key by which the job names a stored run that it needs, if it does. */
function runKeyOf(job: AnyJob): string | undefined {
  if (isFlowJob(job))
    return job.case.solver.startFrom === undefined ? undefined : 'solver.startFrom';
  const { along } = job.case;
  return along?.run === undefined || isTraced(along) ? undefined : 'along.run';
}

export function startsFromRun(job: AnyJob): boolean {
  return runKeyOf(job) !== undefined;
}

export function checkStart(job: AnyJob, { project }: RunOptions): void {
  if (!startsFromRun(job) || project) return;
  throw new InputError(`${runKeyOf(job)} names a stored run, so --project must name its project.`);
}

export async function readMeasured(numerics: Numerics, path: string): Promise<Measurement[]> {
  const { series, warnings } = await numerics.call(
    'readMeasurements',
    readInput(path, LIMITS.tableFileBytes),
    path,
    'cp',
  );
  warn(warnings);
  return series;
}
