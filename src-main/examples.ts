import { InputError } from '../src-common/input-error';
import type { Example } from '../src-common/records';
import { quoted, suggest } from '../src-common/suggest';
import aerodynamics from '../resources/examples/aerodynamics.json';
import eulerSchemes from '../resources/examples/euler-schemes.json';

type Listed = Pick<Example, 'name' | 'job' | 'summary'> & { case: { name: string } };

/** Each file of `resources/examples` holds the examples of one model. */
const BY_CARD: Record<string, Listed[]> = { aerodynamics, 'euler-schemes': eulerSchemes };

export const EXAMPLES: Example[] = Object.entries(BY_CARD).flatMap(([card, listed]) =>
  listed.map(({ case: written, name, job, summary }) => {
    return { name, title: written.name, card, job, summary, document: { format: 1, ...written } };
  }),
);

export function exampleNamed(name: string): Example {
  const example = EXAMPLES.find((one) => one.name === name);
  if (example) return example;
  const names = EXAMPLES.map((one) => one.name);
  throw new InputError(`There is no example ${quoted(name)}. ${suggest(name, names)}`);
}
