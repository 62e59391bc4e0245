// The files that `--out` and `export` write for a run.
import { csvOf, csvOfColumns, rowsOf } from '../../src-common/csv';
import type { ExportName } from '../../src-common/exports';
import type { Curve, Frame, Solution } from '../../src-common/solution';
import { writeVtu } from './vtu';

function surfaceCsv(curves: Curve[]): string {
  const names = Object.keys(curves[0]?.columns ?? {});
  const rows = curves.flatMap(({ boundary, columns }) =>
    rowsOf(columns).map((row) => [boundary, ...row]),
  );
  return csvOf(['boundary', ...names], rows);
}

type SolutionFile = Exclude<ExportName, 'summary.json' | 'case.json'>;

const WRITERS: Record<SolutionFile, (solution: Solution, last: Frame) => string> = {
  'history.csv': ({ history }) => csvOfColumns(history),
  'profile.csv': (_, { curves }) => csvOfColumns(curves[0].columns),
  'surface.csv': (_, { curves }) => surfaceCsv(curves.filter(({ exact }) => !exact)),
  'field.vtu': ({ scene }, { fields }) => writeVtu(scene.grid, fields),
};

export function solutionFile(solution: Solution, name: SolutionFile): string {
  return WRITERS[name](solution, solution.frames[solution.frames.length - 1]);
}
