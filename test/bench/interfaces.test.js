import { expect, test } from 'vitest';
import { storedRunOf } from '../support/examples.js';
import { median, report } from '../support/figures.js';
import { departureOf } from '../support/interfaces.js';
import { solve } from '../support/solve.js';

const STEPS = 200;
const GASES = { air: {}, helium: { gamma: 1.667 } };

/** A round blast in a box, of one material into another. */
function blastOf(fluid, outer, inner, physics = {}) {
  const where = { centre: [0.5, 0.5], radius: 0.2 };
  return {
    geometry: { kind: 'box' },
    fluid,
    physics,
    initial: [
      { ...outer, pressure: 1e5 },
      { ...inner, where, pressure: 3e5 },
    ],
    mesh: { cells: [128, 128] },
    time: { end: 1, snapshots: 1 },
    solver: { threads: 1, maxIterations: STEPS },
  };
}

function gasesBy(changes) {
  const fluid = { kind: 'two-material', materials: GASES, ...changes };
  return blastOf(fluid, { material: 'air', density: 1.2 }, { material: 'helium', density: 0.5 });
}

test('cell updates per second of materials on one grid', () => {
  const waterAir = [{ kind: 'water-air' }, { material: 'water' }, { material: 'air' }];
  const cases = Object.entries({
    'perfect gas': blastOf({}, {}, {}),
    α: gasesBy({}),
    'α, four materials': gasesBy({ materials: { ...GASES, argon: {}, neon: {} } }),
    'modified α': gasesBy({ model: 'modified-alpha' }),
    'unified equilibrium': gasesBy({ model: 'unified-equilibrium' }),
    'water and air': blastOf(...waterAir),
    'water and air, gravity': blastOf(...waterAir, { gravity: 9.81 }),
  });
  const rateOf = ([, document]) => {
    const { summary } = solve(document);
    expect(summary.iterations).toBe(STEPS);
    return (summary.cells * STEPS) / summary.seconds;
  };
  const rounds = Array.from({ length: 3 }, () => cases.map(rateOf));
  const rates = cases.map((_, k) => median(rounds.map((round) => round[k])));
  cases.forEach(([name], k) => {
    report(`${name}, million cell updates per second`, rates[k] / 1e6);
    report(`${name}, over the perfect gas`, rates[k] / rates[0]);
  });
});

test.each([
  ['helium-bubble', 'heliumMass'],
  ['underwater-blast', undefined],
  ['sloshing-tank', 'waterMass'],
  ['sloshing-period', 'waterMass'],
  ['dam-break', 'waterMass'],
])('the example %s on two cores', async (name, kept) => {
  const { summary, history } = await storedRunOf(name);
  expect(summary.outcome).toBe('finished');
  if (kept) expect(departureOf(history[kept])).toBeLessThan(1e-9);
  report(`${name}, seconds`, summary.seconds, 'under 120');
});
