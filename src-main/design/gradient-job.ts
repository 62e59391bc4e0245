// A job that also asks for gradients, for the command, the library and the window alike.
import type { CaseDocument } from '../../src-common/case/document';
import type { GradientRequest } from '../../src-common/design/gradients';
import { checkDifferentiable } from '../../src-common/design/requests';
import { numericInputsOf, variationsOf } from '../../src-common/design/variations';
import { InputError } from '../../src-common/input-error';
import type { AnyJob, Job } from '../../src-common/solution';
import type { Numerics } from '../workers/numerics';

export interface Asked extends Pick<GradientRequest, 'alongWalls' | 'isRough'> {
  of: readonly string[];
  /** Without it, by every number of the case that has a derivative. */
  by?: string[];
}

/** Names may also be parted by commas. */
function each(names: readonly string[]): string[] {
  const parted = names.flatMap((name) => name.split(',').map((one) => one.trim()));
  return [...new Set(parted.filter(Boolean))];
}

/** `document` is the job's case as it was written, so that a default which follows an input still does. */
export async function withGradient(
  numerics: Numerics,
  { case: checked, files }: AnyJob,
  document: CaseDocument,
  { by: paths, alongWalls, isRough, ...asked }: Asked,
): Promise<Job> {
  const of = each(asked.of);
  if (of.length === 0) throw new InputError('A gradient needs the name of a result, such as CD.');
  checkDifferentiable(checked, of);
  const job = { case: checked, files };
  const facts = await numerics.call('facts', job);
  const varied = { document, case: checked, facts };
  const ifAny = (path: string) => {
    try {
      return variationsOf(varied, [path]);
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  };
  const by = paths ? variationsOf(varied, each(paths)) : numericInputsOf(varied).flatMap(ifAny);
  return { ...job, gradient: { of, by, alongWalls, isRough } };
}
