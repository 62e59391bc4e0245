// The cases of Stanescu (1994), set as in the trials that gave their tolerances.
import { expect } from 'vitest';
import { solve } from './solve.js';

const sampled = (from, to, pieces, valueAt) =>
  Array.from({ length: pieces + 1 }, (_, k) => from + ((to - from) * k) / pieces).map((x) => [
    x,
    valueAt(x),
  ]);

/** A circular arc 0.1 high on 1 ≤ x ≤ 2 has a radius of 1.3. */
const overBump = (x) => 1 - (Math.sqrt(1.3 ** 2 - (x - 1.5) ** 2) - 1.2);

function duct(points, flow, cells) {
  return { geometry: { kind: 'duct', points }, flow, mesh: { cells: [cells] } };
}

function shubin() {
  const [density, velocity, pressure] = [0.502, 1.299, 0.3809];
  const mach = velocity / Math.sqrt((1.4 * pressure) / density);
  const heating = 1 + 0.2 * mach ** 2;
  const total = {
    totalPressure: pressure * heating ** 3.5,
    totalTemperature: (pressure / density) * heating,
  };
  const points = sampled(0, 10, 1000, (x) => 1.398 + 0.347 * Math.tanh(0.8 * x - 4));
  return {
    ...duct(points, { mach, ...total, backPressure: 0.7475 }, 100),
    fluid: { gasConstant: 1 },
  };
}

function bump(thickness, mach, cells) {
  return { geometry: { kind: 'bump', thickness }, flow: { mach }, mesh: { cells } };
}

export const CASES = {
  A: duct(
    [
      [0, 0.2],
      [1, 0.3],
    ],
    { mach: 1.4 },
    60,
  ),
  B: duct(
    [
      [0, 0.3],
      [1, 0.2],
    ],
    { backPressure: 65800 },
    60,
  ),
  1: duct([[0, 1], ...sampled(1, 2, 200, overBump), [3, 1]], { backPressure: 78400 }, 60),
  2: shubin(),
  3: {
    geometry: { kind: 'tube' },
    initial: [
      { density: 1, pressure: 1 },
      { where: { from: 0.5 }, density: 0.125, pressure: 0.1 },
    ],
    time: { end: 0.14268, snapshots: 1 },
    mesh: { cells: [100] },
    boundaries: { left: 'fixed', right: 'fixed' },
    fluid: { gasConstant: 1 },
  },
  4: bump(0.1, 0.5, [33, 13]),
  5: bump(0.1, 0.675, [99, 33]),
  6: bump(0.04, 1.65, [99, 33]),
  7: {
    geometry: { naca: '0012' },
    flow: { mach: 1.2 },
    mesh: { cells: [192, 48] },
    solver: { orders: 5 },
  },
};

/** Where a case takes other constants than a scheme's own. */
const CONSTANTS = {
  A: { jameson: { k2: 0.25 }, maccormack: { lapidus: 0 } },
  B: { jameson: { k2: 0.25 }, maccormack: { lapidus: 0 } },
  1: { maccormack: { lapidus: 0 } },
  4: { alpha: { k2: 1 } },
  6: { jameson: { k2: 0.75, cfl: 2.1 }, alpha: { k2: 0.75, cfl: 2.1 }, hybrid: { growFrom: 500 } },
};

/** The thesis's stop rule (2.28), with its one step length for all cells. */
export const STOP_RULE = { changeTolerance: 1e-4, steps: 'global' };

export function thesisCase(name, scheme, solver = {}, sections = {}) {
  return {
    ...CASES[name],
    solver: { scheme, ...CASES[name].solver, ...CONSTANTS[name]?.[scheme], ...solver },
    ...sections,
  };
}

/** Solves a case, which must give an answer. `line` is its profile, or its first wall. */
export function answerOf(document) {
  const solution = solve(document);
  expect(solution.summary.outcome, solution.summary.verdict).toMatch(/converged|finished/);
  const { curves, fields } = solution.frames.at(-1);
  return { ...solution, ...solution.summary, curves, fields, line: curves[0].columns };
}

export function valueAt({ x, ...columns }, name, place) {
  const k = Math.max(
    1,
    x.findIndex((one) => one >= place),
  );
  const share = (place - x[k - 1]) / (x[k] - x[k - 1]);
  return (1 - share) * columns[name][k - 1] + share * columns[name][k];
}

/** The last x at which a column passes a level, going up if `sign` is 1 and down if it is −1. */
export function crossingOf({ x, ...columns }, name, level, sign) {
  const above = columns[name].map((value) => sign * (value - level));
  const k = above.findLastIndex((value, place) => value >= 0 && above[place - 1] < 0);
  return x[k] - ((x[k] - x[k - 1]) * above[k]) / (above[k] - above[k - 1]);
}
