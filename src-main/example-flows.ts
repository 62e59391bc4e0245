// Joins a study to the flow of an example, which is solved first.
import { readCase } from '../src-common/case/schema';
import { InputError } from '../src-common/input-error';
import type { Job, Solution } from '../src-common/solution';
import { isTraced } from '../src-common/studies/along';
import { isStudy, type StudyCase } from '../src-common/studies/description';
import { quoted } from '../src-common/suggest';
import { SourceFlow } from '../src-workers/studies/join';
import { exampleNamed } from './examples';

/** A slider or a sweep asks for the same flow again and again. */
let last: { name: string; flow: SourceFlow } | undefined;

export function flowExampleNamed(name: string): Job {
  const checked = readCase(exampleNamed(name).document);
  if (!isStudy(checked)) return { case: checked, files: new Map() };
  throw new InputError(`The example ${quoted(name)} is a study, not a flow.`, 'along.example');
}

/** The study as it came, if it names no example or the flow is stopped. */
export function joinedToExample(study: StudyCase, solve: (job: Job) => Solution): StudyCase {
  const { along } = study;
  if (along?.example === undefined || isTraced(along)) return study;
  const name = along.example;
  if (last?.name !== name) {
    const job = flowExampleNamed(name);
    const solution = solve(job);
    if (solution.summary.outcome === 'stopped') return study;
    last = { name, flow: new SourceFlow(`the example ${name}`, job.case, solution) };
  }
  return last.flow.joined(study);
}
