// Picks the rows of an airfoil file that are points of its outline.
import { counted, LIMITS } from '../../src-common/limits';
import { cellsOf, readTables, refuse, type Row, type Table } from './table';

export interface FilePoint {
  x: number;
  y: number;
  line: number;
}

export interface AirfoilRows {
  title?: string;
  points: FilePoint[];
  /** A Lednicer file's line of point counts. */
  counts?: { upper: number; lower: number; line: number };
  warnings: string[];
}

/** Fewer rows than this, set apart by text, are taken for part of a heading or a note. */
const SHORTEST_TABLE = 3;
const ELEMENT_SEPARATOR = 999;

function isConstructionLine(table: Table): boolean {
  return table.headings.some((heading) => /^"?(camber|chord|mean) ?line/i.test(heading));
}

function outlineTables(tables: Table[], name: string, warnings: string[]): Table[] {
  const long = tables.filter(({ rows }) => rows.length >= SHORTEST_TABLE);
  const kept = long.filter((table, k) => k === 0 || !isConstructionLine(table));
  if (kept.length === 0) refuse(name, undefined, 'there is no table of x and y coordinates');
  const spans = ({ rows }: Table) => Math.abs(rows[0].values[0] - rows[rows.length - 1].values[0]);
  const isLoop = (table: Table) =>
    table.rows.some(
      ({ values }) => Math.abs(values[0] - table.rows[0].values[0]) > 2 * spans(table),
    );
  if (kept.length > 2 || (kept.length === 2 && isLoop(kept[0]) && isLoop(kept[1]))) {
    refuse(name, kept[1].rows[0].line, 'there is more than one outline; keep one in a file');
  }
  for (const table of tables.slice(tables.indexOf(kept[0]))) {
    if (kept.includes(table)) continue;
    warnings.push(`The numbers from line ${table.rows[0].line} on are not the outline; left out.`);
  }
  return kept;
}

/** The columns headed x and y if there are such, and otherwise the first two that vary. */
function columnsOf(table: Table, rows: Row[], name: string): [number, number] {
  const sample = rows[rows.length >> 1];
  const width = sample.values.length;
  const headings = cellsOf(table.headings.at(-1)?.replace(/^[#!%]/, '') ?? '');
  const headed = (axis: string) =>
    headings.findIndex((heading) => new RegExp(`^${axis}(?![a-z])`, 'i').test(heading));
  const [x, y] = [headed('x'), headed('y') < 0 ? headed('z') : headed('y')];
  if (headings.length === width && x >= 0 && y >= 0) return [x, y];

  const varies = (column: number) =>
    rows.some(
      ({ values }) => values.length === width && !Object.is(values[column], sample.values[column]),
    );
  const isIndex = (column: number) =>
    width > 2 && rows.every(({ values }, k) => values[column] === rows[0].values[column] + k);
  const varying = [...sample.values.keys()].filter((column) => varies(column) && !isIndex(column));
  if (varying.length !== 2) {
    const cause = `${varying.length} columns vary, but an outline has two, x and y`;
    refuse(name, sample.line, `${cause}; this is not an airfoil's coordinates`);
  }
  return [varying[0], varying[1]];
}

/** The span of x, by a measure that a few wild values do not move. */
function usualSpan(points: FilePoint[]): { low: number; high: number } {
  const xs = points.map(({ x }) => x).sort((a, b) => a - b);
  const trimmed = xs.length < 10 ? 0 : 2;
  return { low: xs[trimmed], high: xs[xs.length - 1 - trimmed] };
}

/** Two whole numbers, far from the point that follows them, which is at the nose. */
function isCountLine(points: FilePoint[]): boolean {
  const [{ x, y }, next, ...rest] = points;
  const { low, high } = usualSpan([next, ...rest]);
  const areCounts = Number.isInteger(x) && Number.isInteger(y) && x > 1 && y >= 0;
  if (!areCounts) return false;
  return y > 1 && x + y === points.length - 1 ? true : next.x < low + 0.1 * (high - low);
}

function withoutStrays(points: FilePoint[], name: string, warnings: string[]): FilePoint[] {
  const { low, high } = usualSpan(points);
  return points.filter(({ x, line }, k) => {
    if (x < high + 2 * (high - low) && x > low - 2 * (high - low)) return true;
    if (k > 0 && k < points.length - 1) refuse(name, line, `x = ${x} lies far off the outline`);
    warnings.push(`The point at line ${line} has x = ${x}, far off the outline; left out.`);
    return false;
  });
}

/** Drops the lines of numbers that lead the points: a lone count, or the domain of an MSES file. */
function withoutPreamble(rows: Row[], headings: string[], name: string, warnings: string[]): Row[] {
  const width = rows[rows.length >> 1].values.length;
  const isPreamble = ({ values }: Row) => values.length === 1 || values.length > width + 1;
  const first = Math.max(
    0,
    rows.findIndex((row) => !isPreamble(row)),
  );
  const stated = headings.map((heading) => /^\s*(\d+)\s+NumCoords/i.exec(heading)).find(Boolean);
  if (!stated) return rows.slice(first);
  if (Number(stated[1]) !== rows.length) {
    refuse(name, rows.at(-1)?.line, `NumCoords is ${stated[1]}, but there are ${rows.length} rows`);
  }
  warnings.push(
    `The AeroDyn reference point at line ${rows[0].line} is not on the outline; left out.`,
  );
  return rows.slice(1);
}

export function readAirfoilRows(bytes: Uint8Array, name: string): AirfoilRows {
  const warnings: string[] = [];
  const all = readTables(bytes, name);
  const tables = outlineTables(all, name, warnings);
  const { headings } = all[0];
  const rows = withoutPreamble(
    tables.flatMap((table) => table.rows),
    headings,
    name,
    warnings,
  );
  if (rows.length > LIMITS.outlinePoints) {
    refuse(name, undefined, `an outline may have at most ${counted(LIMITS.outlinePoints)} points`);
  }
  const separator = rows.find(({ values }) =>
    values.slice(0, 2).every((v) => v === ELEMENT_SEPARATOR),
  );
  if (separator)
    refuse(name, separator.line, 'this row parts several elements; keep one in a file');

  const [xColumn, yColumn] = columnsOf(tables[0], rows, name);
  const short = rows.find(({ values }) => values.length <= Math.max(xColumn, yColumn));
  if (short) refuse(name, short.line, 'the row lacks a coordinate');
  let points = rows.map(({ values, line }) => ({ x: values[xColumn], y: values[yColumn], line }));
  const isBlank = ({ x, y }: FilePoint) => Number.isNaN(x + y);
  const blanks = points.filter(isBlank).map(({ line }) => line);
  if (blanks.length > 0)
    warnings.push(`Rows without a value are left out: line ${blanks.slice(0, 9).join(', ')}.`);
  points = points.filter((point) => !isBlank(point));
  if (points.length < 4) refuse(name, undefined, 'an outline needs at least four points');

  const [{ x: upper, y: lower, line }] = points;
  const counts = isCountLine(points) ? { upper, lower, line } : undefined;
  points = withoutStrays(counts ? points.slice(1) : points, name, warnings);
  return { title: headings.find((heading) => /^\w/.test(heading)), points, counts, warnings };
}
