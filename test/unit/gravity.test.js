import { describe, expect, test } from 'vitest';
import { solve } from '../support/solve.js';

const G = 9.81;
const SIDES = ['left', 'right', 'bottom', 'top'];
const all = (kind) => Object.fromEntries(SIDES.map((side) => [side, kind]));
const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

describe('gravity', () => {
  const sky = {
    geometry: { kind: 'box', from: [0, 0], to: [1000, 1000] },
    mesh: { cells: [8, 10] },
    initial: [{ pressure: 9e4, temperature: 280 }],
    physics: { gravity: G },
    time: { end: 5, snapshots: 1 },
  };

  test.each([
    ['walls', { boundaries: all('wall') }],
    ['open sides', {}],
    ['far fields', { boundaries: all('farfield') }],
    ['fixed sides and a slant', { boundaries: all('fixed'), physics: { gravity: [3, -4] } }],
    ['an outlet', { boundaries: { ...all('wall'), right: 'outlet' } }],
    ['first order', { boundaries: all('wall'), solver: { order: 1 } }],
    ['implicit steps', { boundaries: all('wall'), solver: { marching: 'implicit' } }],
    [
      'a liquid',
      {
        boundaries: all('farfield'),
        fluid: { kind: 'incompressible' },
        geometry: { kind: 'box', to: [10, 10] },
        time: { end: 1 },
      },
    ],
  ])('a fluid stays at rest with %s', (_, changes) => {
    const { summary, frames } = solve({ ...sky, ...changes });
    expect(summary.outcome).toBe('finished');
    expect(largest(frames.at(-1).fields.speed)).toBeLessThan(1e-9);
  });

  const column = { ...sky, geometry: { kind: 'tube', from: 0, to: 1000 }, mesh: { cells: [50] } };

  test('the start follows the barometric formula from the top', () => {
    const { x, pressure } = solve(column).frames.at(-1).curves[0].columns;
    const barometric = (height) => 9e4 * Math.exp((G * (1000 - height)) / (287.058 * 280));
    expect(largest(x.map((height, k) => pressure[k] / barometric(height) - 1))).toBeLessThan(2e-6);
  });

  test('gas that nothing holds falls freely, and is not warmed', () => {
    const { velocity, temperature } = solve({
      ...column,
      physics: { gravity: G, hydrostaticStart: false },
      boundaries: { left: 'periodic', right: 'periodic' },
    }).frames.at(-1).curves[0].columns;
    expect(velocity[7]).toBeCloseTo(-G * 5, 6);
    expect(temperature[7]).toBeCloseTo(280, 6);
  });

  test('a section in a stream is lifted by the weight of the liquid that it displaces', () => {
    const { CL } = solve({
      geometry: { naca: '0012' },
      mesh: { cells: [64, 16] },
      fluid: { kind: 'incompressible' },
      flow: { speed: 3, alpha: 0, pressure: 1e6 },
      physics: { gravity: G },
    }).summary.results;
    const area = 0.6809 * 0.12;
    expect(CL / ((G * area) / (3 ** 2 / 2))).toBeCloseTo(1, 1);
  });

  test('is refused across a tube, and by a classical scheme', () => {
    expect(() => solve({ ...column, physics: { gravity: [0, -G] } })).toThrow(/only act along x/);
    expect(() => solve({ ...column, solver: { scheme: 'jameson' } })).toThrow(/not balanced/);
  });
});
