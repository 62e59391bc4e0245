// The order of each scheme, and flow round an axis.
import { expect, test } from 'vitest';
import { checkFigure, report } from '../support/figures.js';
import { boxOn, gridOf, MARCHES } from '../support/march.js';
import { answerOf, thesisCase } from '../support/thesis-cases.js';

const isFirstOrder = (scheme) => scheme === 'godunov' || scheme === 'alpha';

function checkOrder(name, scheme, coarseError, fineError) {
  const order = Math.log2(coarseError / fineError);
  const least = isFirstOrder(scheme) ? 0.8 : 1.8;
  report(`${name}, observed order`, order, `at least ${least}`);
  expect(order).toBeGreaterThanOrEqual(least);
}

/** The isentropic vortex of Shu (1998), carried at (1, 0.5) from the middle of a box 12 wide. */
function vortexAt(x, y, time) {
  const [dx, dy] = [x - 6 - time, y - 6 - 0.5 * time];
  const swirl = (5 / (2 * Math.PI)) * Math.exp((1 - dx * dx - dy * dy) / 2);
  const temperature = 1 - swirl ** 2 / 7;
  return [temperature ** 2.5, 1 - swirl * dy, 0.5 + swirl * dx, temperature ** 3.5];
}

test.each(MARCHES)('the order of $scheme, $marching, in a moving vortex', (march) => {
  // The switch by the largest jump takes Godunov's flux wherever a flow is steepest, smooth or not.
  const solver = { ...march, switch: 'unevenness' };
  const errorOn = (size) => {
    const grid = gridOf(size, (i, j) => [(12 * i) / size, (12 * j) / size]);
    const { cells, run } = boxOn(grid, 'periodic', { solver, time: { end: 0.5, snapshots: 1 } });
    const exactAt = (time) => Array.from(cells.x, (x, cell) => vortexAt(x, cells.y[cell], time));
    const exact = exactAt(0.5);
    return (
      run(exactAt(0)).reduce(
        (sum, [density], cell) => sum + Math.abs(density - exact[cell][0]),
        0,
      ) /
      size ** 2
    );
  };
  checkOrder(`Vortex, ${march.scheme}, ${march.marching}`, march.scheme, errorOn(96), errorOn(192));
});

test.each(MARCHES)(
  'the order of $scheme, $marching, in a subsonic duct',
  ({ scheme, marching }) => {
    const errorOn = (cells) =>
      answerOf(thesisCase('B', scheme, { marching }, { mesh: { cells: [cells] } })).results
        .machError;
    checkOrder(`Duct B, ${scheme}, ${marching}`, scheme, errorOn(240), errorOn(480));
  },
);

/** The wall is a hyperbola with a throat of radius 1, whose discharge coefficient is above 0.999. */
const NOZZLE = Array.from({ length: 401 }, (_, k) => k / 40 - 5).map((x) => [
  x,
  Math.hypot(1, 0.25 * x),
]);
const [ALONG, ACROSS] = [200, 20];

/** How far the cell on the axis lies from the even parabola through the next two, over the field's range. */
function kinkOf(field, isOdd) {
  const range = field.reduce((a, b) => Math.max(a, b)) - field.reduce((a, b) => Math.min(a, b));
  const gaps = Array.from({ length: ALONG }, (_, i) => {
    const [own, second, third] = [0, 1, 2].map((j) => field[j * ALONG + i]);
    return Math.abs(own - (isOdd ? second / 2 - third / 10 : 1.5 * second - 0.5 * third));
  });
  return Math.max(...gaps) / range;
}

test.each(MARCHES)('an axisymmetric nozzle with $scheme, $marching', (solver) => {
  const geometry = { kind: 'channel', upper: NOZZLE, axisymmetric: true };
  // The hybrid has no smoothing, and an undamped wave at the sonic line holds it just short of 8.
  const orders = solver.scheme === 'hybrid' ? 7 : 8;
  const { results, fields } = answerOf({
    geometry,
    solver: { ...solver, orders },
    mesh: { cells: [ALONG, ACROSS] },
  });
  const choked = Math.PI * 1e5 * Math.sqrt(1.4 / (287.058 * 300)) * (2 / 2.4) ** 3;
  const name = `Nozzle, ${solver.scheme}, ${solver.marching}`;
  checkFigure(`${name}, mass flow over theory`, results.massFlow / choked, 1, 0.01);
  const even = ['mach', 'pressure', 'density', 'temperature', 'velocityX'].map((field) =>
    kinkOf(fields[field], false),
  );
  checkFigure(
    `${name}, kink at the axis`,
    Math.max(...even, kinkOf(fields.velocityY, true)),
    0,
    0.005,
  );
});
