// A channel's wall or a duct's area: one table of two columns, whose x runs one way.
import { counted, LIMITS } from '../../src-common/limits';
import { parseQuantity, type Unit } from '../../src-common/units';
import { checkFirstRow, readTables, refuse, type Row, type Table } from './table';

export interface WallTable {
  /** In SI units, with x rising. */
  points: number[][];
  warnings: string[];
}

const UNIT_IN_BRACKETS = /[([]\s*([^()[\]]{1,8}?)\s*[)\]]/g;
const UNIT_AFTER_NAME = /[_/ ]((?:[mcµu]?m|in|ft)(?:\^?2|²)?)(?![\p{L}\d])/gu;
const X_SECOND = /^[\s#"]*(y|r|radius|area|a|h|height)\b.*[\s,;|"]x\b/i;

function sizeOf(unit: string): number | undefined {
  for (const base of ['m', 'm²'] satisfies Unit[]) {
    try {
      return parseQuantity(`1 ${unit.replace('^', '')}`, base);
    } catch {
      // Not a unit of this kind.
    }
  }
  return undefined;
}

/** Each column's factor to SI, from a heading such as `x (mm), y (mm)`. */
function scalesOf(heading: string, name: string, warnings: string[]): number[] {
  const bracketed = [...heading.matchAll(UNIT_IN_BRACKETS)];
  const found = bracketed.length > 0 ? bracketed : [...heading.matchAll(UNIT_AFTER_NAME)];
  // "in" is more often a word than an inch.
  const units = found
    .filter(([whole]) => whole !== ' in')
    .map(([, unit]) => unit)
    .filter(sizeOf);
  if (units.every((unit) => sizeOf(unit) === 1)) return [1, 1];
  if (units.length < 2) {
    refuse(
      name,
      undefined,
      `the heading gives ${units[0]} for only one column. Name the unit of both, or use metres`,
    );
  }
  warnings.push(`${name} is in ${units[0]} and ${units[1]}, and was converted.`);
  return units.slice(0, 2).map((unit) => sizeOf(unit) ?? 1);
}

/** Leaves out a leading count of the points, a column that numbers the rows, and a z that is 0. */
function pairsOf({ rows: all }: Table, name: string): Row[] {
  const hasCount = all[0].values.length === 1 && all[0].values[0] === all.length - 1;
  const rows = hasCount ? all.slice(1) : all;
  const isBlank = rows.every(({ values }) => Number.isNaN(values[0]));
  const isCounter = rows.every(
    ({ values }, k) => values.length > 2 && values[0] === rows[0].values[0] + k,
  );
  const isFlat = rows.every(({ values }) => values.length === 3 && values[2] === 0);
  const first = isBlank || (isCounter && !isFlat && rows[0].values[0] <= 1) ? 1 : 0;
  return rows.map(({ line, values }) => {
    const pair = isFlat && first === 0 ? values.slice(0, 2) : values.slice(first);
    if (pair.length !== 2 || pair.some(Number.isNaN)) {
      refuse(
        name,
        line,
        `a point needs two numbers, and this row has ${values.filter(Number.isFinite).length}`,
      );
    }
    return { line, values: pair };
  });
}

export function readWall(bytes: Uint8Array, name: string): WallTable {
  const tables = readTables(bytes, name);
  if (tables.length === 0)
    refuse(
      name,
      undefined,
      'there are no rows of numbers alone. A wall is two columns: x, and y or the area',
    );
  if (tables.length > 1)
    refuse(name, tables[1].rows[0].line, 'a second table begins here, but a wall is one table');
  const warnings: string[] = [];
  const heading = tables[0].headings.at(-1) ?? '';
  checkFirstRow(tables[0], name, 2);
  const scales = scalesOf(heading, name, warnings);
  const order = X_SECOND.test(heading) ? [1, 0] : [0, 1];
  const rows = pairsOf(tables[0], name)
    .map(({ line, values }) => ({ line, values: order.map((k) => values[k] * scales[k]) }))
    .filter(
      ({ values }, k, all) => k === 0 || values.some((value, n) => value !== all[k - 1].values[n]),
    );
  if (rows.length < 2 || rows.length > LIMITS.outlinePoints) {
    refuse(
      name,
      undefined,
      `a wall has from 2 to ${counted(LIMITS.outlinePoints)} points, not ${counted(rows.length)}`,
    );
  }

  const sign = Math.sign(rows[rows.length - 1].values[0] - rows[0].values[0]);
  const back = rows.find(
    ({ values }, k) => k > 0 && sign * (values[0] - rows[k - 1].values[0]) <= 0,
  );
  if (back)
    refuse(
      name,
      back.line,
      `x must keep running one way, but stops or turns back at ${back.values[0]}`,
    );
  const points = rows.map(({ values }) => values);
  return { points: sign < 0 ? points.reverse() : points, warnings };
}
