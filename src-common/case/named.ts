// Inputs that the user names: a map of sections, and a reference to one of its names.
import * as z from 'zod';
import { InputError } from '../input-error';
import { quoted } from '../suggest';
import { isSection } from './document';
import {
  described,
  descriptionOf,
  readText,
  readWith,
  shown,
  type GroupInput,
  type Input,
} from './inputs';

const LONGEST_NAME = 32;
/** A name becomes part of dotted paths, of columns' headings and of fields' names. */
const NAME = /^\p{L}[\p{L}\p{N} _-]*$/u;

/** Why a map cannot have these names, reading on from the map's own name. */
export function faultOfNames(names: string[]): string | undefined {
  const odd = names.find((name) => !NAME.test(name) || name.length > LONGEST_NAME);
  if (odd !== undefined) {
    const rule = `A name is a letter, then up to ${LONGEST_NAME - 1} letters, digits, spaces, - or _`;
    return `cannot name one ${quoted(odd)}. ${rule}.`;
  }
  const lower = names.map((name) => name.toLowerCase());
  const twice = names.find((_, k) => lower.indexOf(lower[k]) < k);
  return twice && `names ${quoted(twice)} twice.`;
}

/** `item` is a group; each section of the map is read by it. */
export function map<Values>(
  options: Omit<Extract<Input, { type: 'map' }>, 'type' | 'item'>,
  item: z.ZodType<Values>,
) {
  const whole = readWith((value) => {
    if (!isSection(value))
      throw new InputError(`must be a section of names in { }, not ${shown(value)}.`);
    const names = Object.keys(value);
    if (names.length < 1 || names.length > options.most)
      throw new InputError(`must have from 1 to ${options.most} names, not ${names.length}.`);
    const fault = faultOfNames(names);
    if (fault) throw new InputError(fault);
    return value;
  });
  const schema = whole.pipe(z.record(z.string(), item)).prefault(options.default);
  return described(schema, { ...options, type: 'map', item: descriptionOf(item) as GroupInput });
}

/** Whoever uses the name checks it, as it may be one that the case itself gives. */
export function optionalName(options: Omit<Extract<Input, { type: 'name' }>, 'type'>) {
  const schema = readWith((value) => readText(value, LONGEST_NAME)).optional();
  return described(schema, { ...options, type: 'name' });
}
