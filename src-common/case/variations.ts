// Every input that a kind of case can have, for the JSON Schema and the reference.
import { sectionOf, withValue, type CaseDocument, type Path } from './document';
import { GEOMETRIES, type GeometryKind } from './geometries';
import type { GeometryDescription } from './geometries/description';
import type { GroupInput, Input } from './inputs';
import { describeCase } from './schema';

type Inputs = Record<string, Input>;

export function newCase(kind: GeometryKind, name?: unknown): CaseDocument {
  const { start = {} }: GeometryDescription = GEOMETRIES[kind];
  return { format: 1, name, ...start, geometry: { ...sectionOf(start.geometry), kind } };
}

/** The document with each of its choices and variants changed, one at a time. */
function neighboursOf(document: CaseDocument, inputs: Inputs, parent: Path = []): CaseDocument[] {
  return Object.entries(inputs).flatMap(([key, input]) => {
    const path = [...parent, key];
    const withEach = (values: unknown[]) => values.map((value) => withValue(document, path, value));
    if (input.type === 'choice')
      return ['geometry.kind', 'model'].includes(path.join('.'))
        ? []
        : withEach(Object.keys(input.options));
    if (input.type !== 'group') return [];
    return [
      ...withEach((input.variants ?? []).map(({ start }) => start)),
      ...neighboursOf(document, input.children, path),
    ];
  });
}

function mergedGroup(known: GroupInput, more: GroupInput): GroupInput {
  return { ...known, children: merged(known.children, more.children) };
}

function merged(known: Inputs, more: Inputs): Inputs {
  const all = { ...known };
  for (const [key, input] of Object.entries(more)) {
    const earlier = Object.hasOwn(known, key) ? known[key] : input;
    if (earlier.type === 'group' && input.type === 'group') all[key] = mergedGroup(earlier, input);
    else if (earlier.type === 'list' && input.type === 'list')
      all[key] = { ...earlier, item: mergedGroup(earlier.item, input.item) };
    else all[key] = earlier;
  }
  return all;
}

/** Those of a new case or study, and of all that one choice turns it into. */
export function allInputsOf(...documents: CaseDocument[]): Inputs {
  return documents
    .flatMap((document) => [document, ...neighboursOf(document, describeCase(document))])
    .map(describeCase)
    .reduce(merged);
}
