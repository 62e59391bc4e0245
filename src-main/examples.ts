import { InputError } from '../src-common/input-error';
import type { Example } from '../src-common/records';
import { allStudies } from '../src-common/studies/catalogue';
import { quoted, suggest } from '../src-common/suggest';
import { baseName } from '../src-common/text';

/** Only the build reads it. */
type Thumbnail = { thumbnail?: { field?: string; set?: Record<string, unknown> } };
type Listed = Pick<Example, 'name' | 'job' | 'summary'> & Thumbnail & { case: { name: string } };

/** Each file of `resources/examples` holds examples of one model of flow, named before its first dot. */
const FILES = import.meta.glob<Listed[]>('../resources/examples/*.json', {
  eager: true,
  import: 'default',
});

export const FLOW_EXAMPLES: (Example & Thumbnail & { file: string })[] = Object.entries(
  FILES,
).flatMap(([path, listed]) => {
  const file = baseName(path).replace(/\.json$/, '');
  const [card] = file.split('.');
  return listed.map(({ case: written, ...rest }) => {
    return { ...rest, title: written.name, card, file, document: { format: 1, ...written } };
  });
});

const STUDY_EXAMPLES: Example[] = allStudies().flatMap(([model, { card = model, job, examples }]) =>
  examples.map(({ name, title, summary, along, inputs }) => {
    const document = { format: 1, name: title, model, ...(along && { along }), inputs };
    return { name, title, card, job, summary, document };
  }),
);

export const EXAMPLES = [...FLOW_EXAMPLES, ...STUDY_EXAMPLES];

export function exampleNamed(name: string): Example {
  const example = EXAMPLES.find((one) => one.name === name);
  if (example) return example;
  const names = EXAMPLES.map((one) => one.name);
  throw new InputError(`There is no example ${quoted(name)}. ${suggest(name, names)}`);
}
