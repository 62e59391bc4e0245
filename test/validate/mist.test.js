import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkFigure, report } from '../support/figures.js';
import {
  example,
  isPhysical,
  loneDropletRates,
  meanOver,
  profileOf,
  ROOM,
  saturatedAir,
  shockOnLayer,
  totalsOf,
  tube,
} from '../support/mist.js';
import { solve } from '../support/solve.js';

const WALLS = { left: 'wall', right: 'wall' };

function checkShare(name, value, expected, share) {
  checkFigure(name, value, expected, share * Math.abs(expected));
}

/** Where a column first falls through a value, from the left. */
function fallOf({ x, ...columns }, name, value) {
  const values = columns[name];
  const k = values.findIndex((one, cell) => one >= value && values[cell + 1] < value);
  return x[k] + ((x[k + 1] - x[k]) * (values[k] - value)) / (values[k] - values[k + 1]);
}

/** The steps, past the gentle first ten, that were shorter than the usual. */
function cutsOf({ history: { iteration, cfl } }, usual) {
  return cfl.filter((value, row) => iteration[row] >= 10 && value < usual).length;
}

describe('mist', () => {
  test('case 1, droplets in a hot wind', () => {
    const solution = solve(example('mist-relaxation'));
    const end = (name) => profileOf(solution)[name][0];
    for (const name of ['temperature', 'dropletTemperature', 'surfaceTemperature'])
      checkFigure(name, end(name), 318.521, 0.05);
    for (const name of ['velocity', 'dropletVelocity']) checkShare(name, end(name), 53.864, 1e-3);
    checkShare('pressure', end('pressure'), 115947, 1e-3);
    checkShare('vapour pressure', end('vapourPressure'), 9780, 3e-3);
    checkShare('liquid per volume', 1000 * end('liquidFraction'), 0.94075, 1e-3);
    checkShare('r / r0', end('dropletRadius') / 1e-5, 0.97985, 1e-3);
    const [first, last] = [0, -1].map((frame) => totalsOf(profileOf(solution, frame)));
    for (const name of ['water', 'momentum', 'energy'])
      checkFigure(`drift of ${name}`, last[name] / first[name] - 1, 0, 1e-10);
  });

  test('case 2, the equilibrium shock from a wall', () => {
    const profile = profileOf(solve(example('mist-wall-shock')));
    const mean = (name) => meanOver(profile, name, 0.2, 0.4);
    checkShare('pressure', mean('pressure'), 544442, 0.01);
    checkFigure('temperature', mean('temperature'), 336.54, 1);
    checkShare('vapour pressure', mean('vapourPressure'), 23299, 0.05);
    checkShare('density', mean('density'), 10.078, 0.01);
    checkShare('liquid fraction', mean('liquidFraction'), 4.558e-3, 0.01);
    checkShare('r / r0', mean('dropletRadius') / 2e-6, 0.99493, 1e-3);
    checkFigure('shock', fallOf(profile, 'density', (10.078 + 2.17759) / 2), 0.551, 0.015);
  });

  test('case 3, a shock on a dense layer', () => {
    const solution = solve(example('mist-layer'));
    expect(isPhysical(solution)).toBe(true);
    checkFigure('steps cut', cutsOf(solution, 0.8), 0, 0);
    expect(solution.summary.warnings.join()).toMatch(/packing of spheres, at x = .* and t = /);
    const { time, gauge1 } = solution.gauges;
    const arrival = time[gauge1.findIndex((pressure) => pressure > (712136 + 1e5) / 2)];
    // The shock starts one cell in, and would take 0.929 ms over 0.8 m.
    checkShare('arrival at the first gauge', arrival, (0.929e-3 * (0.705 - 0.01)) / 0.8, 0.02);
  });

  test('case 3 tends to the equilibrium waves as the droplets and the cells shrink', () => {
    const more = { mesh: { cells: [1600] }, time: { end: 3e-3, snapshots: 6 } };
    const solution = solve(shockOnLayer(2.5, 0.1, 1e-6, more));
    const [earlier, last] = [4, 6].map((frame) => profileOf(solution, frame));
    checkShare('pressure', meanOver(last, 'pressure', 0.6, 0.9), 2.284e6, 0.02);
    checkShare('velocity', meanOver(last, 'velocity', 0.6, 0.9), 136.4, 0.03);
    const [from, to] = [earlier, last].map((profile) => fallOf(profile, 'pressure', 1e6));
    checkShare('transmitted shock’s speed', (to - from) / 1e-3, 158.4, 0.03);
  });

  test('Mach 1 to 4 on layers up to a tenth liquid, at the Courant numbers of pure gas', () => {
    const runs = [1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4].flatMap((mach) =>
      [1e-5, 1e-3, 0.01, 0.1].flatMap((fraction) =>
        [1e-6, 1e-5, 1e-3].flatMap((radius) =>
          [undefined, 1].map((cfl) => ({ mach, fraction, radius, cfl })),
        ),
      ),
    );
    const drySteps = {};
    let longest = 0;
    for (const { mach, fraction, radius, cfl } of runs) {
      const [wet, key] = [
        solve(shockOnLayer(mach, fraction, radius, { solver: { cfl } })),
        `${mach} ${cfl}`,
      ];
      drySteps[key] ??= solve(
        shockOnLayer(mach, 0, radius, { solver: { cfl } }),
      ).summary.iterations;
      const verdict = [wet.summary.outcome, isPhysical(wet), cutsOf(wet, cfl ?? 0.8)];
      expect(verdict, JSON.stringify({ mach, fraction, radius, cfl })).toEqual([
        'finished',
        true,
        0,
      ]);
      longest = Math.max(longest, wet.summary.iterations / drySteps[key]);
    }
    checkFigure(`most steps over the pure gas’s, in ${runs.length} runs`, longest, 1, 0.1);
  });

  test('a lone droplet’s rates', () => {
    for (const [name, { rate, theory }] of Object.entries(loneDropletRates()))
      checkFigure(`${name}, over theory`, rate / theory, 1, 0.01);
  });

  test('a smooth wave through a graded mist converges at second order', () => {
    const pressuresOn = (cells) => {
      const stateIn = (_, cell) => {
        const phase = (2 * Math.PI * (cell + 0.5)) / cells;
        return {
          where: { from: cell / cells, to: (cell + 1) / cells },
          pressure: 1e5 * (1 + 0.02 * Math.sin(phase)),
          temperature: 293,
          velocity: 50,
          liquidFraction: 1e-3 * (1 + 0.3 * Math.cos(phase)),
          dropletRadius: 2e-5,
        };
      };
      const initial = Array.from({ length: cells }, stateIn);
      return profileOf(solve(tube(initial, 2e-3, { mesh: { cells: [cells] } }))).pressure;
    };
    const levels = [200, 400, 800, 1600].map(pressuresOn);
    const gaps = levels.slice(1).map((fine, level) => {
      const misses = levels[level].map((p, k) => Math.abs(p - (fine[2 * k] + fine[2 * k + 1]) / 2));
      return misses.reduce((sum, miss) => sum + miss) / misses.length;
    });
    report('mean gaps between meshes, Pa', gaps.join(', '));
    checkFigure('order', Math.log2(gaps[0] / gaps[2]) / 2, 2, 0.3);
  });

  test.each([0, 1])('sound in a dense mist of large drops, with an added mass of %d', (chi) => {
    const still = { ...ROOM, liquidFraction: 0.3, dropletRadius: 0.01 };
    const more = {
      mesh: { cells: [400] },
      boundaries: WALLS,
      fluid: { kind: 'mist', addedMass: chi },
    };
    const initial = [still, { where: { to: 0.3 }, pressure: 1e5 + 0.02 }];
    const profile = profileOf(solve(tube(initial, 6e-4, more)));
    const { density, sound } = saturatedAir();
    const ratio = density / 1000;
    const beta = (0.7 * (2 + chi * ratio)) / (2 + chi * (0.3 + 0.7 * ratio));
    const speed = sound * Math.sqrt((beta + (1 - beta) * ratio) / 0.7);
    checkShare('speed', (fallOf(profile, 'pressure', 1e5 + 0.005) - 0.3) / 6e-4, speed, 0.01);
    const lag =
      meanOver(profile, 'dropletVelocity', 0.42, 0.45) / meanOver(profile, 'velocity', 0.42, 0.45);
    checkShare(
      'droplets’ velocity over the gas’s',
      lag,
      ((1 - beta) * 0.7 * ratio) / (beta * 0.3),
      0.02,
    );
  });

  test('any three states in a closed tube stay physical, and keep their totals', () => {
    const between = (min, max) =>
      fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
    const powerOfTen = (min, max) => between(min, max).map((exponent) => 10 ** exponent);
    const state = fc
      .record({
        pressure: powerOfTen(4, 6.5),
        temperature: between(260, 1500),
        velocity: between(-400, 400),
        vapourPressure: fc.oneof(fc.constant(0), powerOfTen(-3, 0)),
        liquidFraction: fc.oneof(fc.constant(0), powerOfTen(-7, -1), powerOfTen(-3, -1)),
        dropletRadius: powerOfTen(-7, -3),
        dropletTemperature: between(274, 400),
        dropletVelocity: between(-300, 300),
      })
      .map((one) => ({ ...one, vapourPressure: one.vapourPressure * one.pressure }));
    const holds = (states, addedMass) => {
      const initial = states.map((one, k) => ({ ...one, where: { from: k / 3 } }));
      const more = {
        mesh: { cells: [60] },
        boundaries: WALLS,
        fluid: { kind: 'mist', addedMass },
        solver: { maxIterations: 5000 },
      };
      const solution = solve(tube(initial, 3e-3, more));
      expect(solution.summary.verdict).toMatch(/^Finished/);
      expect(isPhysical(solution)).toBe(true);
      const [first, last] = [0, -1].map((frame) => totalsOf(profileOf(solution, frame)));
      const mass = first.air + first.water;
      expect(Math.abs(last.water - first.water) / mass).toBeLessThan(1e-10);
      expect(Math.abs(last.air - first.air) / mass).toBeLessThan(1e-10);
    };
    const states = fc.array(state, { minLength: 3, maxLength: 3 });
    fc.assert(fc.property(states, fc.constantFrom(0, 1), holds), {
      seed: 1,
      numRuns: 300,
      endOnFailure: true,
    });
  });

  test('a bank of mist weakens a blast, which is symmetric without it', () => {
    const { initial } = example('mist-blast');
    const wet = solve(example('mist-blast'));
    expect(isPhysical(wet)).toBe(true);
    const { gauge1Peak, gauge2Peak } = wet.summary.results;
    report(
      'overpressure behind the mist, over that in the open',
      (gauge2Peak - 1e5) / (gauge1Peak - 1e5),
    );
    expect(gauge2Peak).toBeLessThan(gauge1Peak);
    const dry = example('mist-blast', {
      initial: initial.toSpliced(1, 1),
      mesh: { cells: [80, 40] },
    });
    const { results } = solve(dry).summary;
    checkShare('dry peaks', results.gauge2Peak, results.gauge1Peak, 1e-6);
  });
});
