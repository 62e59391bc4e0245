import { expect } from 'vitest';
import { Locator, PointAverager, valueAtPlace } from '../../src-common/sampling';
import { solve } from './solve.js';

export function solved(document) {
  const solution = solve(document);
  expect(solution.summary.outcome).toBe('converged');
  return { ...solution, ...solution.summary.results, frame: solution.frames.at(-1) };
}

/** A field of the flow's own mesh, as a function of x and y. */
export function samplerOf({ scene: { grid }, frame }, name) {
  const locator = new Locator(grid);
  const atPoints = new PointAverager(grid).average(frame.fields[name]);
  return (x, y) => valueAtPlace(locator.locate(x, y), atPoints);
}

export function columnsOf({ frame }, boundary) {
  return frame.curves.find((curve) => curve.boundary === boundary).columns;
}

export function mean(values) {
  return values.reduce((sum, value) => sum + value) / values.length;
}

/** Air's viscosity and conductivity, by Sutherland's law. */
export function airAt(temperature, prandtl) {
  const viscosity = (1.458e-6 * temperature ** 1.5) / (temperature + 110.4);
  return { viscosity, conductivity: (viscosity * 1004.7) / prandtl };
}

/** The largest difference between a passage's unknowns and those of each of several, over their peaks. */
export function passageDifference(one, several) {
  const { values, unknowns } = one.state;
  const scale = unknowns.map(() => 0);
  values.forEach((value, at) => {
    const k = at % scale.length;
    scale[k] = Math.max(scale[k], Math.abs(value));
  });
  return several.state.values.reduce(
    (most, value, k) =>
      Math.max(most, Math.abs(value - values[k % values.length]) / scale[k % scale.length]),
    0,
  );
}
