import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { FLUIDS } from '../../src-common/case/fluids/index';
import { caseJsonSchema } from '../../src-common/case/json-schema';
import { readCase } from '../../src-common/case/schema';
import { newCase } from '../../src-common/case/variations';
import { EXAMPLES } from '../../src-main/examples';

const validate = new Ajv({ strict: false, code: { optimize: false } }).compile(caseJsonSchema());

function faultsOf(document) {
  return validate(JSON.parse(JSON.stringify(document))) ? [] : validate.errors.slice(0, 1);
}

test('the schema takes every example, as written and with its defaults filled in', () => {
  for (const { name, document } of EXAMPLES)
    expect([document, readCase(document)].flatMap(faultsOf), name).toEqual([]);
});

test.each(Object.keys(FLUIDS))('the schema has the keys of %s, and no other fluid’s', (kind) => {
  for (const geometry of ['airfoil', 'duct'])
    expect(faultsOf(readCase({ ...newCase(geometry), fluid: { kind } }))).toEqual([]);
  const foreign = kind === 'incompressible' ? 'gamma' : 'cp';
  expect(faultsOf({ fluid: { kind, [foreign]: 2 } })).toHaveLength(1);
});
