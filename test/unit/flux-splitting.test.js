import { expect, test } from 'vitest';
import { asDuct, axisOf, steam, valueAt, WALLS } from '../support/nozzles.js';
import { solve } from '../support/solve.js';

const by = (scheme, document) => solve({ ...document, solver: { scheme } });

test('in Sod’s tube it is nearer to the exact solution than Roe’s scheme, and makes no new extremes', () => {
  const sod = {
    geometry: { kind: 'tube' },
    initial: [
      { density: 1, pressure: 1e5 },
      { where: { from: [0.5] }, density: 0.125, pressure: 1e4 },
    ],
    time: { end: 6e-4, snapshots: 1 },
    mesh: { level: 'coarse' },
  };
  const [split, roe] = ['pfvs', 'roe'].map((scheme) => by(scheme, sod));
  expect(split.summary.results.densityError).toBeLessThan(roe.summary.results.densityError);
  const { density } = axisOf(split);
  expect(Math.max(...density)).toBeLessThan(1.001);
  expect(Math.min(...density)).toBeGreaterThan(0.1249);
});

test('its error in a smooth duct falls at second order, which the areas allow', () => {
  const duct = {
    geometry: {
      kind: 'duct',
      points: [
        [0, 0.2],
        [1, 0.3],
      ],
    },
    flow: { mach: 1.4 },
  };
  const [coarse, fine] = [40, 160].map(
    (cells) => by('pfvs', { ...duct, mesh: { cells: [cells] } }).summary.results.densityError,
  );
  expect(Math.log(coarse / fine) / Math.log(4)).toBeGreaterThan(1.8);
});

test('slow flow round an airfoil is the same at Mach 0.001 as at 0.1, and no slower to converge', () => {
  const [slow, quick] = [0.001, 0.1].map(
    (mach) =>
      by('pfvs', {
        geometry: { naca: '0012' },
        flow: { mach, reynolds: 2000 },
        physics: { viscosity: 'laminar' },
        mesh: { cells: [64, 24] },
      }).summary,
  );
  expect([slow.outcome, quick.outcome]).toEqual(['converged', 'converged']);
  expect(slow.results.CD / quick.results.CD).toBeCloseTo(1, 2);
  expect(slow.iterations).toBeLessThanOrEqual(quick.iterations + 2);
});

test('it carries a fog as an independent march does', () => {
  const line = axisOf(by('pfvs', { ...asDuct(WALLS.mosesStein), ...steam(35870, 368.3) }));
  expect(valueAt(line, 'pressure', 0.04) / 35870 / 0.3145).toBeCloseTo(1, 2);
});
