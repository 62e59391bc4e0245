import { describe, expect, it } from 'vitest';
import { preview, solve } from '../support/solve.js';

const SOD = {
  geometry: { kind: 'tube' },
  initial: [
    { density: 1, pressure: 1 },
    { where: { from: [0.5] }, density: 0.125, pressure: 0.1 },
  ],
  mesh: { cells: [100] },
};
const BDF2 = { marching: 'implicit', timeScheme: 'bdf2' };

describe('a given time step', () => {
  it('is taken as it is by implicit marching, whatever the snapshots', () => {
    const [few, many] = [4, 7].map((snapshots) =>
      solve({ ...SOD, solver: BDF2, time: { end: 0.2, step: 0.002, snapshots } }),
    );
    expect(few.summary.iterations).toBe(100);
    expect([few.frames.length, many.frames.length]).toEqual([5, 8]);
    expect(many.state.values).toEqual(few.state.values);
    expect(few.summary.results.densityError).toBeLessThan(0.01);
  });

  it('gives way to stability under explicit marching', () => {
    const { summary } = solve({ ...SOD, time: { end: 0.2, step: 0.1 } });
    expect(summary.outcome).toBe('finished');
    expect(summary.results.densityError).toBeLessThan(0.01);
  });
});

it('gathers cells at a throat, and keeps a line on each corner', () => {
  const points = [
    [-1, 2],
    [-0.2, 2],
    [0, 1],
    [0.5, 2],
    [4, 2],
  ];
  const mesh = { cells: [80], throatSpacing: 0.01 };
  const { grid } = preview({ geometry: { kind: 'duct', points }, mesh }).scene;
  const x = Array.from({ length: 81 }, (_, i) => grid.points[2 * i]);
  const lineAt = (place) => x.findIndex((one) => Math.abs(one - place) < 1e-9);
  for (const [corner] of points) expect(lineAt(corner)).toBeGreaterThanOrEqual(0);
  expect(x[lineAt(0) + 1]).toBeCloseTo(0.01, 2);
  expect(x.slice(1).every((end, i) => end > x[i])).toBe(true);
});
