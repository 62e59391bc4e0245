// The maps whose sections the user names, as a form edits them.
import { sectionOf, valueAt, withValue, type CaseDocument, type Path } from './document';
import { inputAt } from './schema';

/** A map as it is written, or else its default. */
export function namedSections(document: CaseDocument, path: Path): CaseDocument {
  const input = inputAt(document, path);
  return sectionOf(valueAt(document, path) ?? (input?.type === 'map' ? input.default : undefined));
}

/** The section keeps its place, and the states of `initial` that name it follow. */
export function withRenamed(
  document: CaseDocument,
  path: Path,
  old: string,
  name: string,
): CaseDocument {
  const sections = Object.entries(namedSections(document, path)).map(([key, section]) => [
    key === old ? name : key,
    section,
  ]);
  const renamed = withValue(document, path, Object.fromEntries(sections));
  if (!Array.isArray(document.initial)) return renamed;
  const namesIt = (key: string, value: unknown) => {
    const input = inputAt(document, ['initial', '0', key]);
    const refers =
      input?.type === 'name' && 'path' in input.among && input.among.path.join() === path.join();
    return refers && String(value).toLowerCase() === old.toLowerCase();
  };
  const initial = document.initial.map((state) =>
    Object.fromEntries(
      Object.entries(sectionOf(state)).map(([key, value]) => [
        key,
        namesIt(key, value) ? name : value,
      ]),
    ),
  );
  return { ...renamed, initial };
}
