// Runs set side by side, for the window, the command line and reports alike.
import { differencesOf } from './case/document';
import { describeCase, inputAt } from './case/schema';
import { csvOf, type CsvCell } from './csv';
import { counted } from './limits';
import { durationInWords } from './outcome';
import { formatNumber, formatValue, resultTitleOf } from './quantities';
import type { RunDetail, RunEntry } from './records';
import { resultsByName, resultsByQuantity, type Result } from './results';
import type { Summary } from './solution';
import { newStudy } from './studies/case';
import { baseName } from './text';
import { sizeOf, withUnit } from './units';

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

const newStudies = new Map<string, object>();

/** One document for each model, as the description of a document is made once. */
function describedStudyInput(model: string, path: string) {
  const study = newStudies.get(model) ?? newStudy(model);
  newStudies.set(model, study);
  return describedInput(study, path);
}

/** Every flow has the same lists. */
const ANY_FLOW = {};

/** Such as "State 2", for a path into a list. */
function listItemOf(anyCase: object, keys: string[]): string | undefined {
  const place = keys.findIndex((key) => /^\d+$/.test(key));
  const item = place > 0 ? inputAt(anyCase, keys.slice(0, place + 1)) : undefined;
  return item && `${item.label} ${Number(keys[place]) + 1}`;
}

/** Such as "mach 0.8, alpha 2"; a study's values have their units. */
export function changesInWords(changes: Record<string, unknown>, model?: string): string {
  const entries = Object.entries(changes);
  const set = entries.filter(([, value]) => value !== null);
  const inWords = ([path, value]: [string, unknown]) => {
    if (model === undefined || !path.startsWith('inputs.')) {
      const keys = path.split('.');
      const words = [listItemOf(ANY_FLOW, keys)?.toLowerCase(), keys.at(-1), valueInWords(value)];
      return words.filter(Boolean).join(' ');
    }
    const input = describedStudyInput(model, path);
    return `${input.label} ${input.inWords(value)}`;
  };
  return (set.length > 0 ? set : entries).map(inWords).join(', ');
}

/** What sets a run apart: the inputs that it sweeps, or those that changed for it. */
export function runInWords({ sweep, changes, model }: RunEntry): string {
  if (!sweep) return changesInWords(changes, model);
  const labels = sweep.axes.map(({ path }) => describedInput(sweep.document, path).label);
  return sweep.isRefinement ? 'Mesh refinement' : `Sweep: ${labels.join(' × ')}`;
}

/** What tells an input from others of its label: its boundary, its place in a list, or its group in a study. */
function ownerOf(anyCase: object, keys: string[]): string | undefined {
  if (keys[0] === 'boundaries') return keys[1];
  const isNested = keys[0] === 'inputs' && keys.length > 2;
  return (
    listItemOf(anyCase, keys) ?? (isNested ? inputAt(anyCase, keys.slice(0, -1))?.label : undefined)
  );
}

/** How to name and show the input at a dotted path of a case. */
export function describedInput(flowCase: object, path: string) {
  const keys = path.split('.');
  const input = inputAt(flowCase, keys);
  const owner = ownerOf(flowCase, keys);
  const prefix = owner ? `${owner}: ` : '';
  return {
    label: input ? prefix + input.label : path,
    isShown: !input?.hidden && !describeCase(flowCase)[keys[0]]?.hidden,
    inWords(value: unknown): string {
      if (input?.type === 'choice' && typeof value === 'string')
        return input.options[value] ?? value;
      if (input?.type !== 'number' || typeof value !== 'number') return valueInWords(value);
      return valueInWords(value / sizeOf(input.shownIn, input.unit), input.shownIn ?? input.unit);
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

function changeOf(name: string, first: Result, value: Result): string {
  if (typeof first !== 'number' || typeof value !== 'number') return '';
  const size = formatValue(name, Math.abs(value - first));
  return `${value < first && Number(size) !== 0 ? '−' : '+'}${size}`;
}

export function comparisonOf(
  runs: { case: object; summary: Summary }[],
): Record<'inputs' | 'results' | 'costs', ComparisonRow[]> {
  const summaries = runs.map(({ summary }) => summary);
  const inputs = Object.entries(differencesOf(runs.map((run) => run.case))).map(([key, values]) => {
    const input = describedInput(runs[values.findIndex((value) => value !== null)].case, key);
    return { key, label: input.label, values: values.map((value) => input.inWords(value)) };
  });
  const results = Object.entries(resultsByQuantity(summaries)).map(([key, values]) => ({
    key,
    label: resultTitleOf(key),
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
  // A point calculation has neither cells nor iterations.
  return {
    inputs,
    results,
    costs: costs.filter(({ values }) => values.some((value) => value !== '0')),
  };
}

/** A column for each run, with every digit. */
export function comparisonCsv(runs: RunDetail[]): string {
  const entries = runs.map(({ entry }) => entry);
  const cellOf = (value: unknown) =>
    typeof value === 'object' && value !== null ? JSON.stringify(value) : (value as CsvCell);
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
