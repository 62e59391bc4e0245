// Runs set side by side, for the window, the command line and reports alike.
import { differencesOf } from './case/document';
import { describeCase, inputAt } from './case/schema';
import { csvOf } from './csv';
import { counted } from './limits';
import { durationInWords, type RunSummary } from './outcome';
import { formatNumber, formatValue, titleOf } from './quantities';
import type { RunDetail } from './records';
import { baseName } from './text';
import { withUnit } from './units';

/** Each result's value in every run, or null where a run has none. */
export function resultsByName(runs: RunSummary[]): Record<string, (number | null)[]> {
  const names = new Set(runs.flatMap(({ results }) => Object.keys(results)));
  return Object.fromEntries(
    [...names].map((name) => [name, runs.map(({ results }) => results[name] ?? null)]),
  );
}

export const NO_VALUE = '–';

function valueInWords(value: unknown, unit = ''): string {
  if (value === null || value === undefined) return NO_VALUE;
  if (typeof value === 'number') return withUnit(formatNumber(value, 6), unit);
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'string') return baseName(value);
  if (!Array.isArray(value)) return '…';
  const isShort = value.length < 4 && value.every((entry) => typeof entry === 'number');
  return isShort ? value.map((entry) => valueInWords(entry)).join(', ') : `list of ${value.length}`;
}

/** Such as "mach 0.8, alpha 2". */
export function changesInWords(changes: Record<string, unknown>): string {
  const entries = Object.entries(changes);
  const set = entries.filter(([, value]) => value !== null);
  const shown = set.length > 0 ? set : entries;
  return shown
    .map(([path, value]) => `${path.split('.').at(-1)} ${valueInWords(value)}`)
    .join(', ');
}

/** How to name and show the input at a dotted path of a case. */
export function describedInput(flowCase: object, path: string) {
  const keys = path.split('.');
  const input = inputAt(flowCase, keys);
  const prefix = keys[0] === 'boundaries' ? `${keys[1]}: ` : '';
  return {
    label: input ? prefix + input.label : path,
    isShown: !input?.hidden && !describeCase(flowCase)[keys[0]]?.hidden,
    inWords(value: unknown): string {
      if (input?.type === 'choice' && typeof value === 'string')
        return input.options[value] ?? value;
      return valueInWords(value, input?.type === 'number' ? input.unit : '');
    },
  };
}

export interface ComparisonRow {
  key: string;
  label: string;
  values: string[];
  /** Each run's difference from the first. */
  changes?: string[];
}

function changeOf(name: string, first: number | null, value: number | null): string {
  if (first === null || value === null) return '';
  const size = formatValue(name, Math.abs(value - first));
  return `${value < first && Number(size) !== 0 ? '−' : '+'}${size}`;
}

export function comparisonOf(
  runs: { case: object; summary: RunSummary }[],
): Record<'inputs' | 'results' | 'costs', ComparisonRow[]> {
  const summaries = runs.map(({ summary }) => summary);
  const inputs = Object.entries(differencesOf(runs.map((run) => run.case))).map(([key, values]) => {
    const input = describedInput(runs[values.findIndex((value) => value !== null)].case, key);
    return { key, label: input.label, values: values.map((value) => input.inWords(value)) };
  });
  const results = Object.entries(resultsByName(summaries)).map(([key, values]) => ({
    key,
    label: titleOf(key),
    values: values.map((value) => formatValue(key, value ?? NaN)),
    changes: values.map((value, k) => (k === 0 ? '' : changeOf(key, values[0], value))),
  }));
  const costs = [
    { key: 'cells', label: 'Cells', values: summaries.map(({ cells }) => counted(cells)) },
    {
      key: 'iterations',
      label: 'Iterations',
      values: summaries.map(({ iterations }) => counted(iterations)),
    },
    {
      key: 'seconds',
      label: 'Time',
      values: summaries.map(({ seconds }) => durationInWords(seconds)),
    },
  ];
  return { inputs, results, costs };
}

/** A column for each run, with every digit. */
export function comparisonCsv(runs: RunDetail[]): string {
  const entries = runs.map(({ entry }) => entry);
  const cellOf = (value: unknown) =>
    typeof value === 'object' && value !== null
      ? JSON.stringify(value)
      : (value as string | number);
  const rows = Object.entries({
    name: entries.map(({ name }) => name),
    note: entries.map(({ note }) => note),
    outcome: entries.map(({ outcome }) => outcome),
    ...differencesOf(runs.map((run) => run.case)),
    ...resultsByName(entries),
  });
  return csvOf(
    ['run', ...entries.map(({ id }) => String(id))],
    rows.map(([key, values]) => [key, ...values.map(cellOf)]),
  );
}
