// The cases to either side of a case, one pair for each number by which a gradient is asked.
import { flattened, valueAt, withValue, type CaseDocument, type Path } from '../case/document';
import type { Input, NumberInput } from '../case/inputs';
import { checkCase, describeCase, inputAt, withInput, type FlowCase } from '../case/schema';
import { InputError } from '../input-error';
import { counted, LIMITS } from '../limits';
import { quoted, suggest } from '../suggest';
import type { Variation } from './gradients';

/** As a share of the size over which the input changes the flow. */
const STEP = 1e-4;
/** That size for an angle, in degrees, and the least for a plain number that may have either sign. */
const ANGLE = 10;
const SIGNED = 0.1;
/** These set how a flow is solved, and not what it is. */
const NUMERICS = ['format', 'mesh', 'solver', 'time', 'initial', 'design'];

/** A case as it was written and as it was read, with what its mesher measured of its shape. */
export interface Varied {
  document: CaseDocument;
  case: FlowCase;
  facts: Record<string, number>;
}

function refuse(path: Path, cause: string): never {
  throw new InputError(`${path.join('.')} ${cause}.`, path.join('.'));
}

/** The input that a path leads to or into, and the rest of the path: places in its list. */
function inputOn(document: CaseDocument, path: Path): [Input, Path, number[]] {
  const end = path.findLastIndex((_, k) => inputAt(document, path.slice(0, k + 1))) + 1;
  const input = end > 0 ? inputAt(document, path.slice(0, end)) : undefined;
  const rest = path.slice(end);
  if (input && rest.every((key) => /^\d+$/.test(key)))
    return [input, path.slice(0, end), rest.map(Number)];
  const known = input && 'children' in input ? input.children : end === 0 && describeCase(document);
  const cause = `has no key ${quoted(path[end])}. ${suggest(path[end], Object.keys(known || {}))}`;
  throw new InputError(`${path.slice(0, end).join('.') || 'The case'} ${cause}`, path.join('.'));
}

/** Each number within a list, however deep, with its place. */
function numbersIn(value: unknown, place: number[] = []): [number[], number][] {
  if (typeof value === 'number') return [[place, value]];
  return Array.isArray(value) ? value.flatMap((inner, k) => numbersIn(inner, [...place, k])) : [];
}

/** A pressure or a temperature drives a slow flow by its difference from another. */
function nearestGapOf({ document, case: checked }: Varied, unit: string, value: number): number {
  const gaps = [...flattened(checked)].map(([path, other]) => {
    const input = typeof other === 'number' ? inputAt(document, path.split('.')) : undefined;
    return input?.type === 'number' && input.unit === unit ? Math.abs(Number(other) - value) : 0;
  });
  return Math.min(Math.abs(value), ...gaps.filter((gap) => gap > 0));
}

function sizeOf(varied: Varied, input: NumberInput, value: number, whole: unknown): number {
  const { unit = '', min = input.above ?? -Infinity, max = Infinity } = input;
  if (unit === '°') return ANGLE;
  if (unit === 'Pa' || unit === 'K') return nearestGapOf(varied, unit, value) || 1;
  if (min >= 0 && value !== 0) return value;
  if (unit === '') return Math.max(Math.abs(value), SIGNED * Math.min(1, max));
  const numbers = numbersIn(whole).map(([, one]) => one);
  const extent = Math.max(...numbers) - Math.min(...numbers) || Math.abs(value) || 1;
  return SIGNED * Math.min(extent, max);
}

/** One point of many bends its wall over about a tenth of their spacing. */
function spacingOf({ type }: Input, whole: unknown): number {
  if (type !== 'points' || !Array.isArray(whole)) return Infinity;
  const along = (whole as number[][]).map(([x]) => x);
  return (SIGNED * (Math.max(...along) - Math.min(...along))) / along.length || Infinity;
}

function numberInputOf(input: Input, place: number[]): NumberInput | undefined {
  if (input.type === 'number') return input;
  if (input.type === 'numbers') return input.item;
  return input.type === 'points' ? input.columns[place[1]] : undefined;
}

/** One number of a case. */
interface Adjustable {
  /** Within what its path names, where that is a list. */
  place: number[];
  input: NumberInput;
  value: number;
  /** The size over which it changes the flow. */
  size: number;
  set: (document: CaseDocument, value: number) => CaseDocument;
}

function numbersAt(varied: Varied, written: string): Adjustable[] {
  const { document, case: checked, facts } = varied;
  const [input, path, within] = inputOn(document, written.split('.'));
  const measured = path[0] === 'geometry' && path.length === 2 ? facts[path[1]] : undefined;
  const whole = valueAt(checked, path) ?? measured;
  if (!['number', 'numbers', 'points'].includes(input.type)) refuse(path, 'is not a number');
  if (typeof whole === 'string') refuse(path, `is ${quoted(whole)}. Give its points as numbers`);
  const numbers = numbersIn(valueAt(whole, within.map(String)));
  if (numbers.length === 0) refuse(written.split('.'), 'has no value in this case. Give it one');
  if (numbers.length > LIMITS.gradientInputs) refuseSize(numbers.length);

  return numbers.map(([place, value]) => {
    const keys = [...within, ...place];
    const number = numberInputOf(input, keys);
    if (!number || number.integer) refuse(path, 'is a count, and so has no derivative');
    // A target lift stays, though an angle that a user sets would displace it.
    const setWhole = path.join('.') === 'flow.alpha' ? withValue : withInput;
    const set = (changed: CaseDocument, moved: number) => {
      const now = { list: changed === document ? whole : (valueAt(changed, path) ?? whole) };
      return setWhole(changed, path, withValue(now, ['list', ...keys.map(String)], moved).list);
    };
    const size = Math.min(sizeOf(varied, number, value, whole), spacingOf(input, whole));
    return { place, input: number, value, size, set };
  });
}

/** The one number that a dotted path names. */
export function numberAt(varied: Varied, path: string): Adjustable {
  const [number] = numbersAt(varied, path);
  if (number.place.length > 0)
    refuse(path.split('.'), `is a list. Name a place in it, as ${path}.0`);
  return number;
}

/**
 * Checking a case costs more than a derivative does. So a list is checked once to each side, with all
 * its numbers moved. If that changes nothing else, each variation is made in the case as it was read.
 */
function variationsAsRead(varied: Varied, path: string, numbers: Adjustable[]) {
  const { document, case: checked } = varied;
  const [, list] = inputOn(document, path.split('.'));
  const moved = (some: Adjustable[], step: number) =>
    some.reduce<FlowCase & CaseDocument>(
      (from, { place, value, size }) => ({
        ...from,
        ...withValue(from, [...path.split('.'), ...place.map(String)], value + step * size),
      }),
      { ...checked },
    );
  const isPlain = [-STEP, STEP].every((step) => {
    const expected = moved(numbers, step);
    const read = checkCase(withInput(document, list, valueAt(expected, list)), document);
    return !read.problems && JSON.stringify(read.case) === JSON.stringify(expected);
  });
  if (!isPlain) return undefined;
  return numbers.map((number): Variation => {
    const [below, above] = [-STEP, STEP].map((step) => moved([number], step));
    return { path, place: number.place, below, above, span: 2 * STEP * number.size };
  });
}

function variationsBy(varied: Varied, path: string): Variation[] {
  const numbers = numbersAt(varied, path);
  const asRead = numbers.length > 1 && variationsAsRead(varied, path, numbers);
  if (asRead) return asRead;
  return numbers.map(({ place, value, size, set }) => {
    // No default follows a number in a list.
    const like = place.length > 0 ? varied.document : undefined;
    const sideAt = (shift: number) => ({
      shift,
      read: checkCase(set(varied.document, value + shift), like),
    });
    const [low, high] = [-STEP * size, STEP * size]
      .map(sideAt)
      .map((side) => (side.read.problems ? sideAt(0) : side));
    if (low.read.problems || high.read.problems || low.shift === high.shift)
      refuse(path.split('.'), 'cannot be moved either way in this case');
    const [below, above] = [low.read.case, high.read.case] as FlowCase[];
    return { path, place, below, above, span: high.shift - low.shift };
  });
}

function refuseSize(count: number): never {
  const limit = counted(LIMITS.gradientInputs);
  throw new InputError(`A gradient by ${counted(count)} numbers is over the limit of ${limit}.`);
}

/** `paths` are dotted, and each is of a number, of a list of them, or of a place in such a list. */
export function variationsOf(varied: Varied, paths: string[]): Variation[] {
  const all: Variation[] = [];
  for (const path of new Set(paths)) {
    if (all.push(...variationsBy(varied, path)) > LIMITS.gradientInputs) refuseSize(all.length);
  }
  return all;
}

/** The path of every single number that describes the case's flow, its shape or its fluid. */
export function numericInputsOf({ document, case: checked, facts }: Varied): string[] {
  const measured = Object.keys(facts).map((name) => `geometry.${name}`);
  const numbers = [...flattened(checked)].filter(([, value]) => typeof value === 'number');
  const isTrimmed = valueAt(checked, ['flow', 'targetCL']) !== undefined;
  return [...new Set([...numbers.map(([path]) => path), ...measured])].filter((path) => {
    const keys = path.split('.');
    const input = NUMERICS.includes(keys[0]) ? undefined : inputAt(document, keys);
    const isGuess = isTrimmed && path === 'flow.alpha';
    return input?.type === 'number' && !input.integer && !input.hidden && !isGuess;
  });
}
