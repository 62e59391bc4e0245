// Properties that every scheme must have over a whole mesh.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxOn, gridOf, MARCHES } from '../support/march.js';

const SIZE = 6;
const time = { end: 1, snapshots: 1 };

const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);
const many = (count, one) => fc.array(one, { minLength: count, maxLength: count });
const states = fc.tuple(
  between(0.85, 1.15),
  between(-0.2, 0.2),
  between(-0.2, 0.2),
  between(0.85, 1.15),
);
const flows = many(SIZE ** 2, states);
const shifts = many(SIZE ** 2, fc.tuple(between(-0.2, 0.2), between(-0.2, 0.2)));
const check = (...args) =>
  fc.assert(fc.property(...args), { seed: 1, numRuns: 8, endOnFailure: true });

/** Opposite sides are distorted alike, so that they can be periodic. */
function distorted(shift, placed = (point) => point) {
  return gridOf(SIZE, (i, j) => {
    const [dx, dy] = shift[(j % SIZE) * SIZE + (i % SIZE)];
    return placed([i + dx, j + dy]);
  });
}

function turned([x, y], angle) {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
}

function meansOf(flow, { volume }) {
  const conserved = flow.map(([density, u, v, p]) => [
    density,
    density * u,
    density * v,
    2.5 * p + (density * (u * u + v * v)) / 2,
  ]);
  return [0, 1, 2, 3].map((k) =>
    conserved.reduce((sum, one, cell) => sum + (one[k] * volume[cell]) / SIZE ** 2, 0),
  );
}

function largestGap(a, b) {
  const others = b.flat();
  return Math.max(...a.flat().map((value, k) => Math.abs(value - others[k])));
}

describe.each(MARCHES)('$scheme, $marching', (solver) => {
  const { scheme, marching } = solver;
  // Each implicit stage is solved to five orders, and no further.
  const tolerance = marching === 'implicit' ? 1e-5 : 1e-10;
  const hasIndexBias = scheme === 'maccormack' || scheme === 'hybrid';

  test('keeps a uniform flow on a distorted mesh', () => {
    check(shifts, states, fc.constantFrom('fixed', 'open', 'periodic'), (shift, state, kind) => {
      const flow = Array(SIZE ** 2).fill(state);
      expect(
        largestGap(boxOn(distorted(shift), kind, { solver, time }).run(flow), flow),
      ).toBeLessThan(1e-12);
    });
  });

  test('conserves everything on a periodic mesh', () => {
    check(shifts, flows, (shift, flow) => {
      const { run, cells } = boxOn(distorted(shift), 'periodic', { solver, time });
      const later = run(flow);
      expect(largestGap(meansOf(later, cells), meansOf(flow, cells))).toBeLessThan(tolerance);
      expect(largestGap(later, flow)).toBeGreaterThan(0.01);
    });
  });

  test('conserves mass and energy between walls', () => {
    check(shifts, flows, (shift, flow) => {
      const { run, cells } = boxOn(distorted(shift), 'wall', { solver, time });
      const [before, after] = [flow, run(flow)].map((one) => meansOf(one, cells));
      expect(largestGap([after[0], after[3]], [before[0], before[3]])).toBeLessThan(tolerance);
    });
  });

  test('turns with the mesh', () => {
    // The limiter bounds u and v apart, so second order turns only by right angles.
    const sections = { solver: { ...solver, order: 1 }, time };
    check(shifts, flows, between(-3, 3), (shift, flow, angle) => {
      const turnedFlow = (one) =>
        one.map(([density, u, v, p]) => [density, ...turned([u, v], angle), p]);
      const plain = boxOn(distorted(shift), 'wall', sections).run(flow);
      const grid = distorted(shift, (point) => turned(point, angle));
      // Dual time bounds its step along the axes, so there the two runs differ by their errors in time.
      const allowed = marching === 'implicit' ? 0.01 : tolerance;
      expect(
        largestGap(boxOn(grid, 'wall', sections).run(turnedFlow(flow)), turnedFlow(plain)),
      ).toBeLessThan(allowed);
    });
  });

  function testImage(name, cellOf, stateOf) {
    test(name, () => {
      const { run } = boxOn(
        gridOf(SIZE, (i, j) => [i, j]),
        'wall',
        { solver, time },
      );
      const imageOf = (flow) =>
        flow.map((_, cell) => stateOf(flow[cellOf(cell % SIZE, Math.floor(cell / SIZE))]));
      check(flows, (flow) => {
        expect(largestGap(run(imageOf(flow)), imageOf(run(flow)))).toBeLessThan(tolerance);
      });
    });
  }

  if (!hasIndexBias) {
    testImage(
      'mirrors with the flow',
      (i, j) => j * SIZE + SIZE - 1 - i,
      ([density, u, v, p]) => [density, -u, v, p],
    );
  }
  // The α-method weights only the faces along the grid, and Lapidus smooths in x before y.
  if (scheme !== 'alpha' && scheme !== 'maccormack') {
    testImage(
      'treats x and y alike',
      (i, j) => i * SIZE + j,
      ([density, u, v, p]) => [density, v, u, p],
    );
  }
});
