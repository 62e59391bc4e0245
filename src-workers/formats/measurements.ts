// Measured values along x, such as a wind tunnel's pressure coefficients.
import { counted, LIMITS } from '../../src-common/limits';
import { symbolOf } from '../../src-common/quantities';
import type { Measurement } from '../../src-common/records';
import { baseName } from '../../src-common/text';
import { measuredIn } from './measured-quantities';
import { cellsOf, checkFirstRow, readTables, refuse, type Table } from './table';

const MOST_SERIES = 24;
const PER_CENT = /%|per ?cent/i;

/** The headings of the columns of numbers, if some line above gives one for each. */
function columnHeadings({ headings, rows }: Table): string[] | undefined {
  const lists = headings.map((heading) =>
    cellsOf(heading.replace(/^[#!%]\s*|^variables\s*=/i, '')),
  );
  const named = lists.findLast((cells) => cells.some((cell) => /^x(?![a-z])/i.test(cell)));
  return named && named.length >= rows[0].values.length
    ? named.slice(-rows[0].values.length)
    : undefined;
}

function seriesOf(
  table: Table,
  headings: string[] | undefined,
  name: string,
  otherwise: string,
): Omit<Measurement, 'name'> {
  const width = table.rows[0].values.length;
  const known = headings?.map((heading) => measuredIn(heading)?.quantity) ?? [];
  const xColumn = Math.max(0, headings?.findIndex((heading) => /^x(?![a-z])/i.test(heading)) ?? 0);
  const named = known.includes(otherwise) ? known.indexOf(otherwise) : known.findIndex(Boolean);
  if (named < 0 && width !== 2) {
    refuse(
      name,
      table.rows[0].line,
      `there are ${width} columns. Head one x and one Cp, or keep only two`,
    );
  }
  const column = named < 0 ? 1 - xColumn : named;
  const uneven = table.rows.find(({ values }) => values.length > width);
  if (uneven) refuse(name, uneven.line, `the row has more than the ${width} values of the first`);

  const rows = table.rows.filter(({ values }) => Number.isFinite(values[xColumn] + values[column]));
  const xScale = PER_CENT.test(headings?.[xColumn] ?? '')
    ? 0.01
    : /\bmm\b|_mm$/i.test(headings?.[xColumn] ?? '')
      ? 0.001
      : 1;
  const heading = headings?.[column] ?? '';
  const factor = measuredIn(heading)?.factor ?? (heading.startsWith('-') ? -1 : 1);
  return {
    quantity: known[column] ?? otherwise,
    x: rows.map(({ values }) => xScale * values[xColumn]),
    values: rows.map(({ values }) => factor * values[column]),
  };
}

/** Rows of a quantity's name, x and a value make a table for each name; `upper` or `lower` does not. */
function byQuantity(
  table: Table,
  headings: string[] | undefined,
  name: string,
): [Table, string[] | undefined][] {
  const labels = [...new Set(table.rows.map(({ label = '' }) => label.toLowerCase()))];
  if (table.rows[0].values.length !== 2 || !labels.some(measuredIn)) return [[table, headings]];
  const unknown = table.rows.find(({ label = '' }) => !measuredIn(label));
  if (unknown)
    refuse(name, unknown.line, 'the row does not begin with a known quantity, as others do');
  return labels.map((label) => [
    { ...table, rows: table.rows.filter((row) => row.label?.toLowerCase() === label) },
    headings?.map((heading) => (/^x(?![a-z])/i.test(heading) ? heading : label)) ?? ['x', label],
  ]);
}

/** One series for each table. `otherwise` is the quantity of a column whose heading does not tell. */
export function readMeasurements(
  bytes: Uint8Array,
  name: string,
  otherwise: string,
): { series: Measurement[]; warnings: string[] } {
  const tables = readTables(bytes, name, { labelled: true }).filter(
    ({ rows }) => rows[0].values.length > 1,
  );
  const rows = tables.reduce((count, table) => count + table.rows.length, 0);
  if (rows === 0) refuse(name, undefined, 'there is no table of x and measured values');
  if (rows > LIMITS.outlinePoints || tables.length > MOST_SERIES) {
    refuse(
      name,
      undefined,
      `measurements may have ${MOST_SERIES} tables and ${counted(LIMITS.outlinePoints)} rows at most`,
    );
  }
  const stem = baseName(name).replace(/\.\w+$/, '');
  const warnings = new Set<string>();
  let headings: string[] | undefined;
  const series = tables.flatMap((table, k) => {
    const [{ values, label }] = table.rows;
    checkFirstRow(table, name, values.length + (label ? 1 : 0));
    headings = columnHeadings(table) ?? headings;
    const zone = table.headings
      .map((heading) => /\bt\s*=\s*"(.*)"/i.exec(heading)?.[1])
      .findLast(Boolean);
    const title = (zone ?? (tables.length > 1 ? `${stem} ${k + 1}` : stem)).slice(
      0,
      LIMITS.nameLength,
    );
    return byQuantity(table, headings, name).map(([part, named]) => {
      const read = seriesOf(part, named, name, otherwise);
      if (read.x.length < part.rows.length)
        warnings.add(`${baseName(name)} has rows with a value missing, which are left out.`);
      if (!named?.some(measuredIn)) {
        warnings.add(
          `${baseName(name)} does not name its quantity, so it is taken as ${symbolOf(otherwise)}.`,
        );
      }
      return { name: title, ...read };
    });
  });
  return { series, warnings: [...warnings] };
}
