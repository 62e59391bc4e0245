// `runs`, `compare` and `export`.
import { changesInWords, inputInWords, resultsByName } from '../../src-common/comparison';
import { differencesOf } from '../../src-common/case/document';
import { InputError } from '../../src-common/input-error';
import { formatValue, quantityOf, titleOf } from '../../src-common/quantities';
import { caseNameOf } from '../../src-common/records';
import { withProject } from '../project/project';
import { writeRunFiles } from '../run-export';
import type { Numerics } from '../workers/numerics';
import { print, tableOf, type OutputOptions } from './terminal';

export type ExportOptions = OutputOptions & { out: string };

export function runs(path: string, options: OutputOptions): Promise<void> {
  return withProject(path, (project) => {
    const names = new Map(
      project.cases.list().map(({ id, document }) => [id, caseNameOf(document)]),
    );
    const entries = project.runs
      .list()
      .map((entry) => ({ ...entry, case: names.get(entry.caseId) ?? '' }));
    print(options, entries, () => {
      if (entries.length === 0) return 'The project has no runs.';
      const shown = Object.keys(resultsByName(entries)).filter((name) => quantityOf(name).headline);
      const rows = entries.map((entry) => [
        String(entry.id),
        new Date(entry.created).toLocaleString('sv').slice(0, 16),
        entry.case,
        entry.outcome,
        ...shown.map((name) => formatValue(name, entry.results[name])),
        entry.name || changesInWords(entry.changes),
      ]);
      return tableOf([
        ['Run', 'Time', 'Case', 'Outcome', ...shown.map(titleOf), 'Name or change'],
        ...rows,
      ]);
    });
  });
}

export function compare(path: string, ids: number[], options: OutputOptions): Promise<void> {
  if (ids.length < 2) throw new InputError('compare needs at least two run numbers.');
  return withProject(path, (project) => {
    const differences = differencesOf(ids.map((id) => project.runs.inputs(id)));
    const entries = ids.map((id) => project.runs.entry(id));
    const results = resultsByName(entries);
    print(options, { ids, differences, results }, () =>
      tableOf([
        ['Run', ...ids.map(String)],
        ['Outcome', ...entries.map(({ outcome }) => outcome)],
        ...Object.entries(differences).map(([key, values]) => [
          key,
          ...values.map((value) => inputInWords(value)),
        ]),
        ...Object.entries(results).map(([name, values]) => [
          titleOf(name),
          ...values.map((value) => formatValue(name, value ?? NaN)),
        ]),
      ]),
    );
  });
}

export function exportRun(
  numerics: Numerics,
  path: string,
  id: number,
  options: ExportOptions,
): Promise<void> {
  return withProject(path, async ({ runs }) => {
    const files = await writeRunFiles(
      numerics,
      { id, case: runs.inputs(id), solution: runs.flowOf(id) },
      options.out,
    );
    print(options, { id, files }, () => `Wrote ${files.join(', ')} to ${options.out}.`);
  });
}
