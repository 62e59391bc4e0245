import { describe, expect, test } from 'vitest';
import { FLUIDS } from '../../src-common/case/fluids/index';
import { readCase } from '../../src-common/case/schema';
import { newCase } from '../../src-common/case/variations';
import { SUBSTANCE_TITLES } from '../../src-common/fluid-names';
import { changeFluid } from '../../src-main/backend/fluid-change';
import { FLOW_EXAMPLES } from '../../src-main/examples';
import { jobOf, session, solve } from '../support/solve.js';

const CELLS = { duct: [100], tube: [100], airfoil: [64, 16], channel: [48, 12] };

const check = (document) => session.check(jobOf(document));
const changed = (document, key, value) => changeFluid(document, [key, value], check);
const smallCase = (kind) => ({ ...newCase(kind), mesh: { cells: CELLS[kind] } });

function expectAnswer(document) {
  const { outcome, verdict } = solve(document).summary;
  expect(outcome, verdict).toMatch(/converged|finished/);
}

describe('choosing another fluid', () => {
  describe.each(Object.keys(FLUIDS))('%s', (kind) => {
    test.each(Object.keys(CELLS))(
      'leaves a new %s that runs, and so does going back',
      async (shape) => {
        const before = smallCase(shape);
        const { document } = await changed(before, 'kind', kind);
        expect(readCase(document).fluid.kind).toBe(kind);
        // The examples are run elsewhere.
        if (document.mesh === before.mesh) expectAnswer(document);
        check((await changed(document, 'kind', 'perfect-gas')).document);
      },
    );
  });

  test.each(Object.keys(SUBSTANCE_TITLES))('real %s runs in a new duct', async (name) => {
    const real = await changed(smallCase('duct'), 'kind', 'real');
    expectAnswer((await changed(real.document, 'name', name)).document);
  });

  test('leaves each fluid’s first example sound with any other fluid', async () => {
    const firsts = Object.keys(FLUIDS).flatMap(
      (kind) => FLOW_EXAMPLES.find(({ document }) => document.fluid?.kind === kind) ?? [],
    );
    for (const { name, document } of firsts) {
      for (const kind of Object.keys(FLUIDS)) {
        const after = await changed(document, 'kind', kind);
        expect.soft(() => check(after.document), `${name} with ${kind}`).not.toThrow();
      }
    }
  });

  test('keeps the pressure ratio, and says what it resets', async () => {
    const flow = { totalPressure: '2 bar', backPressure: '1.5 bar' };
    const nozzle = { ...smallCase('channel'), flow, physics: { viscosity: 'k-epsilon' } };
    const { document, notes } = await changed(nozzle, 'kind', 'bubbly-nitrogen');
    expect(document.flow.backPressure / document.flow.totalPressure).toBe(0.75);
    expect(notes.join()).toMatch(/moved to 1500 kPa and 110 K.*Viscosity is reset/);
  });

  test('of the same kind leaves a state that the user has set', async () => {
    const flow = { totalPressure: 1e7, totalTemperature: 280 };
    const line = { ...smallCase('duct'), fluid: { kind: 'real' }, flow };
    expect((await changed(line, 'name', 'co2')).document.flow).toEqual(flow);
  });
});
