import { describe, expect, test } from 'vitest';
import { expectWithin } from '../support/figures.js';
import {
  example,
  isPhysical,
  loneDropletRates,
  meanOver,
  PERIODIC,
  profileOf,
  ROOM,
  shockOnLayer,
  totalsOf,
  tube,
} from '../support/mist.js';
import { solve } from '../support/solve.js';

function expectNear(value, expected, share) {
  expectWithin(value, expected, share * Math.abs(expected));
}

function expectConserved(solution, names, share) {
  const [first, last] = [0, -1].map((frame) => totalsOf(profileOf(solution, frame)));
  for (const name of names) expectNear(last[name], first[name], share);
}

describe('exchange', () => {
  test('hot wind and cold droplets end in equilibrium, with their totals kept', () => {
    const solution = solve(example('mist-relaxation', { mesh: { cells: [4] } }));
    const end = (name) => profileOf(solution)[name][0];
    for (const name of ['temperature', 'dropletTemperature', 'surfaceTemperature'])
      expectWithin(end(name), 318.521, 0.05);
    expectNear(end('velocity'), 53.864, 1e-3);
    expectNear(end('dropletVelocity'), 53.864, 1e-3);
    expectNear(end('pressure'), 115947, 1e-3);
    expectNear(end('vapourPressure'), 9780, 3e-3);
    expectNear(end('liquidFraction'), 0.94075e-3, 1e-3);
    expectNear(end('dropletRadius'), 0.97985e-5, 1e-3);
    expectConserved(solution, ['air', 'water', 'momentum', 'energy'], 1e-10);
  });

  test('a lone droplet slows, cools and shrinks at the analytic rates', () => {
    for (const { rate, theory } of Object.values(loneDropletRates()))
      expectNear(rate, theory, 0.01);
  });

  test('a thin mist in hot gas dries up, with its totals kept', () => {
    const hot = { pressure: 1e5, temperature: 400, vapourPressure: 0, dropletTemperature: 293 };
    const dried = solve(tube([{ ...hot, liquidFraction: 1e-5 }], 0.2));
    expect(profileOf(dried).liquidFraction[0]).toBeLessThan(1e-9);
    expectConserved(dried, ['water', 'energy'], 1e-8);
  });

  test.each([
    ['dry air', { ...ROOM, temperature: 320, relativeHumidity: 0 }],
    ['steam', { pressure: 1e5, temperature: 900, vapourPressure: 1e5, dropletTemperature: 280 }],
    ['flashing water', { ...ROOM, dropletTemperature: 500 }],
  ])('steps far longer than the exchange find its equilibrium in %s', (_, state) => {
    const solution = solve(tube([{ ...state, liquidFraction: 0.05, dropletRadius: 1e-7 }], 0.05));
    const { temperature, dropletTemperature, relativeHumidity } = profileOf(solution);
    expectWithin(temperature[0], dropletTemperature[0], 1e-6);
    expectWithin(relativeHumidity[0], 1, 1e-5);
    expectConserved(solution, ['water', 'energy'], 1e-10);
  });
});

describe('waves', () => {
  test('a shock from a wall has the equilibrium jump, with its evaporation', () => {
    const profile = profileOf(solve(example('mist-wall-shock', { mesh: { cells: [200] } })));
    expectNear(meanOver(profile, 'pressure', 0.2, 0.4), 544442, 0.01);
    expectWithin(meanOver(profile, 'temperature', 0.2, 0.4), 336.54, 1);
  });

  test.each([1.2, 2.5, 4])(
    'Mach %d on a dense layer is stable at a Courant number of 1',
    (mach) => {
      const solution = solve(shockOnLayer(mach, 0.1, 1e-5, { solver: { cfl: 1 } }));
      expect(solution.summary.outcome).toBe('finished');
      expect(isPhysical(solution)).toBe(true);
    },
  );

  test('a cloud is carried round with no change of pressure or velocity', () => {
    const cloud = { where: { from: 0.25, to: 0.75 }, liquidFraction: 0.3 };
    const more = { mesh: { cells: [60] } };
    const solution = solve(tube([{ ...ROOM, velocity: 500 }, cloud], 1e-3, more));
    const profile = profileOf(solution);
    const edges = solution.frames.at(-1).lines.map(([{ x }]) => x);
    expect(edges).toEqual([expect.closeTo(0.25, 2), expect.closeTo(0.75, 2)]);
    profile.pressure.forEach((pressure) => expectNear(pressure, 1e5, 1e-8));
    profile.velocity.forEach((velocity) => expectNear(velocity, 500, 1e-8));
    expectWithin(profile.liquidFraction[0], 0.3, 1e-3);
    expectWithin(profile.liquidFraction[30], 0, 1e-3);
  });

  test.each([0, 1])('a box gives the tube’s flow along its axis %d', (axis) => {
    const along = (value, other) => (axis === 0 ? [value, other] : [other, value]);
    const driver = { pressure: 8e5, temperature: 500, relativeHumidity: 0 };
    const cloud = { liquidFraction: 0.02, dropletRadius: 2e-5 };
    const time = { end: 1.5e-3, step: 1e-5, snapshots: 1 };
    const row = solve({
      ...tube([ROOM, { where: { to: 0.3 }, ...driver }, { where: { from: 0.5 }, ...cloud }], 1),
      time,
      mesh: { cells: [40] },
      boundaries: { left: 'wall', right: 'wall' },
    });
    const box = solve({
      geometry: { kind: 'box' },
      fluid: { kind: 'mist' },
      initial: [
        ROOM,
        { where: { to: along(0.3, 1) }, ...driver },
        { where: { from: along(0.5, 0) }, ...cloud },
      ],
      time,
      mesh: { cells: along(40, 4) },
      boundaries: { left: 'wall', right: 'wall', bottom: 'wall', top: 'wall' },
    });
    const [inRow, inBox] = [row, box].map(({ state }) => state.values);
    for (let cell = 0; cell < 160; cell++) {
      const place = axis === 0 ? cell % 40 : Math.floor(cell / 4);
      const [own, other] = [inBox.subarray(10 * cell), inRow.subarray(10 * place)];
      expectNear(own[3], other[3], 1e-10);
      expectWithin(own[1 + axis], other[1], 1e-7);
      expectWithin(own[5], other[5], 1e-11);
    }
  });

  test('droplets settle at Stokes’s speed', () => {
    const thin = { ...ROOM, liquidFraction: 1e-6, dropletRadius: 1e-6 };
    const more = {
      physics: { gravity: 9.81 },
      boundaries: { left: 'wall', right: 'wall' },
      mesh: { cells: [20] },
    };
    const { velocity, dropletVelocity } = profileOf(
      solve({ ...tube([thin], 2e-4, more), time: { end: 2e-4, step: 1e-7, snapshots: 1 } }),
    );
    const stokes = (9.81 * 1e-12 * (1000 - 1.18)) / (4.5 * 1.82e-5);
    expectNear(velocity[10] - dropletVelocity[10], stokes, 0.01);
  });
});

describe('bad input', () => {
  test.each([
    [{ liquidFraction: -0.1 }, /initial.0.liquidFraction must be from 0 to 1/],
    [{ liquidFraction: 1.5 }, /initial.0.liquidFraction must be from 0 to 1/],
    [{ liquidFraction: 1 }, /initial.0.liquidFraction must be below 1/],
    [{ relativeHumidity: 80 }, /initial.0.relativeHumidity must be from 0 to 1/],
    [{ dropletRadius: -1 }, /initial.0.dropletRadius must be from/],
    [{ temperature: 400, relativeHumidity: 1 }, /relativeHumidity needs a vapour pressure of 245/],
    [{ temperature: 900, liquidFraction: 0.01 }, /temperature is 900 K, at which water is no/],
    [{ relativeHumidity: 1, vapourPressure: 10 }, /Give one of them/],
  ])('%j is refused', (state, message) => {
    expect(() => solve(tube([state], 1e-4))).toThrow(message);
  });

  test('a steady run and an inlet are refused', () => {
    const duct = { geometry: { kind: 'duct' }, fluid: { kind: 'mist' } };
    expect(() => solve(duct)).toThrow(/time.end is needed/);
    expect(() => solve({ ...duct, time: { end: 1e-4 } })).toThrow(/boundaries.inlet cannot be/);
  });

  test('droplets that pile up on a wall are warned of, at the step when they pass packing', () => {
    const spray = { ...ROOM, velocity: -400, liquidFraction: 0.1, dropletRadius: 1e-3 };
    const more = { boundaries: { left: 'wall', right: 'fixed' }, mesh: { cells: [50] } };
    const solution = solve(tube([spray], 1e-3, more));
    const [, time] = /passed 0.64, .* at x = 0.01 and t = (\S+) s/.exec(solution.summary.warnings);
    // The first cell, 0.02 m long, gains 0.1 × 400 m/s.
    expectNear(Number(time), (0.54 * 0.02) / 40, 0.1);
    expect(isPhysical(solution)).toBe(true);
    expect(solve(tube([spray], 1e-3, { boundaries: PERIODIC })).summary.warnings).toEqual([]);
  });
});
