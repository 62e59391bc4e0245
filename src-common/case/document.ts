// A case as its file or its form holds it: only what the user wrote, and not yet checked.
import { InputError } from '../input-error';

export type CaseDocument = Record<string, unknown>;

/** The bytes of the files that a case names, by the path as the case writes it. */
export type CaseFiles = Map<string, Uint8Array>;

export type Path = readonly string[];

export function isSection(value: unknown): value is CaseDocument {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function sectionOf(value: unknown): CaseDocument {
  return isSection(value) ? value : {};
}

export function valueAt(document: unknown, path: Path): unknown {
  let value = document;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as CaseDocument)[key];
  }
  return value;
}

function replaced(holder: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = replaced(valueAt(holder, [key]), rest, value);
  if (Array.isArray(holder)) {
    if (!/^\d+$/.test(key) || Number(key) > holder.length) {
      throw new InputError(
        `A list of ${holder.length} has no place "${key}"; places count from 0.`,
      );
    }
    const list: unknown[] = [...(holder as unknown[])];
    list[Number(key)] = inner;
    return list;
  }
  const section = { ...sectionOf(holder), [key]: inner };
  if (inner === undefined) delete section[key];
  return section;
}

/** A copy with one value changed, or with its key taken out if the value is undefined. */
export function withValue(document: CaseDocument, path: Path, value: unknown): CaseDocument {
  return sectionOf(replaced(document, path, value));
}

/** A longer list of sections comes from a script, and would flood a table. */
const MOST_LISTED = 40;

function hasParts(value: unknown): value is object {
  if (!Array.isArray(value)) return isSection(value);
  return value.length <= MOST_LISTED && value.every(isSection);
}

/** Every value by its dotted path. A list counts as one value, unless it is a short one of sections. */
export function flattened(document: object, prefix = ''): Map<string, unknown> {
  const entries = Object.entries(document).flatMap(([key, value]): [string, unknown][] =>
    hasParts(value) ? [...flattened(value, `${prefix}${key}.`)] : [[prefix + key, value]],
  );
  return new Map(entries.filter(([, value]) => value !== undefined));
}

/** For each input on which the cases differ, its value in every case, or null where it has none. */
export function differencesOf(cases: object[]): Record<string, unknown[]> {
  const flat = cases.map((one) => flattened(one));
  const paths = new Set(flat.flatMap((values) => [...values.keys()]));
  // A traced path follows from the other keys of `along`.
  for (const path of paths)
    if (path === 'name' || path.startsWith('along.track.')) paths.delete(path);
  const rows = [...paths].map((path) => [path, flat.map((one) => one.get(path) ?? null)] as const);
  const differs = (values: unknown[]) => new Set(values.map((v) => JSON.stringify(v))).size > 1;
  return Object.fromEntries(rows.filter(([, values]) => differs(values)));
}
