import * as z from 'zod';
import { described, descriptionOf, type Shape } from './inputs';

export type Optional<S extends Shape> = { [K in keyof S]: z.ZodOptional<S[K]> };

/**
 * Inputs that only some cases use. Elsewhere they are still checked, but hidden and left out of
 * the resolved case, so that one case file serves every scheme.
 */
export function onlyIf<S extends Shape>(applies: boolean, shape: S): Optional<S> {
  const unused = (schema: z.ZodType) =>
    described(schema.transform(() => undefined).optional(), {
      ...descriptionOf(schema),
      hidden: true,
    });
  const entries = Object.entries(shape).map(([key, schema]) => [
    key,
    applies ? schema : unused(schema),
  ]);
  return Object.fromEntries(entries) as Optional<S>;
}
