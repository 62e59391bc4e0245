// Runs set side by side, for the window and the command line alike.
import type { RunSummary } from './outcome';
import { formatNumber } from './quantities';
import { baseName } from './text';
import { withUnit } from './units';

/** Each result's value in every run, or null where a run has none. */
export function resultsByName(runs: RunSummary[]): Record<string, (number | null)[]> {
  const names = new Set(runs.flatMap(({ results }) => Object.keys(results)));
  return Object.fromEntries(
    [...names].map((name) => [name, runs.map(({ results }) => results[name] ?? null)]),
  );
}

export function inputInWords(value: unknown, unit = ''): string {
  if (value === null || value === undefined) return '–';
  if (typeof value === 'number') return withUnit(formatNumber(value, 6), unit);
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'string') return baseName(value);
  if (!Array.isArray(value)) return '…';
  const isFlat = value.every((entry) => typeof entry === 'number');
  return isFlat ? value.map((entry) => inputInWords(entry)).join(', ') : `list of ${value.length}`;
}

/** Such as "mach 0.8, alpha 2". */
export function changesInWords(changes: Record<string, unknown>): string {
  const entries = Object.entries(changes);
  const set = entries.filter(([, value]) => value !== null);
  const shown = set.length > 0 ? set : entries;
  return shown
    .map(([path, value]) => `${path.split('.').at(-1)} ${inputInWords(value)}`)
    .join(', ');
}
