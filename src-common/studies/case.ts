// A study as a case: the keys that follow its heading.
import { onlyIf } from '../case/applicable';
import { sectionOf, type CaseDocument } from '../case/document';
import { described, group, readChoice, readWith, type Shape } from '../case/inputs';
import { InputError } from '../input-error';
import { listed, quoted } from '../suggest';
import { alongInput, alongProblem } from './along';
import { allStudies, MODELS, studyNamed } from './catalogue';
import type {
  Along,
  AlongDescription,
  InputProblem,
  StudyCase,
  StudyDescription,
} from './description';

/** The description that a document names, if it names a known one. */
export function studyOf(document: object): StudyDescription | undefined {
  const { model } = sectionOf(document);
  return typeof model === 'string' ? studyNamed(model.toLowerCase()) : undefined;
}

export function newStudy(model: string, name?: string): CaseDocument {
  return { format: 1, name, model, inputs: {} };
}

export function joinableStudies(): [model: string, along: AlongDescription][] {
  return allStudies().flatMap(([model, { along }]) => (along ? [[model, along]] : []));
}

export function newJoin(model: string, along: Along): CaseDocument {
  const description = studyOf({ model })?.along;
  if (!description) {
    const models = joinableStudies().map(([name]) => name);
    throw new InputError(
      `${quoted(model)} is no study that follows a flow; ${listed(models)} are.`,
    );
  }
  const name = `${description.title} along run ${along.run}`;
  return { format: 1, name, model, along, inputs: { ...description.start } };
}

function joinedShape(study: StudyDescription, along: AlongDescription, written: CaseDocument) {
  const all = study.inputs(written, true);
  const supplied = Object.fromEntries(along.supplies.map((key) => [key, all[key]]));
  return { along: alongInput(along), inputs: inputsGroup({ ...all, ...onlyIf(false, supplied) }) };
}

function inputsGroup(inputs: Shape) {
  return group({ label: 'Inputs', help: '' }, inputs);
}

/** Under an unknown model the inputs have faults too, but that of the model comes first. */
export function studyShape(document: CaseDocument): Shape {
  const model = described(
    readWith((value) => readChoice(value, MODELS)),
    {
      type: 'choice',
      label: 'Study',
      help: 'The model to solve.',
      options: Object.fromEntries(allStudies().map(([name, { title }]) => [name, title])),
      hidden: true,
    },
  );
  const [study, written] = [studyOf(document), sectionOf(document.inputs)];
  if (study?.along && document.along !== undefined)
    return { model, ...joinedShape(study, study.along, written) };
  return { model, inputs: inputsGroup(study?.inputs(written) ?? {}) };
}

/** What is left to fill in and to check once each input is sound by itself. */
export function completedStudy(
  read: StudyCase,
): { case: StudyCase } | { problems: InputProblem[] } {
  const study = studyOf(read);
  const astray = read.along && study?.along && alongProblem(read.along, study.along);
  if (astray) return { problems: [{ ...astray, path: `along.${astray.path}` }] };
  const inputs = study?.complete?.(read.inputs) ?? read.inputs;
  const problem = study?.check?.(inputs);
  if (problem) return { problems: [{ ...problem, path: `inputs.${problem.path}` }] };
  return { case: { ...read, inputs } };
}

export function isQuick(studyCase: StudyCase): boolean {
  return studyOf(studyCase)?.isQuick(studyCase.inputs) ?? false;
}
