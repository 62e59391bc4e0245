import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { foldedCellOf } from '../../src-workers/mesh/metrics/quality';
import { separationOf } from '../../src-workers/post/walls/boundary-layers';
import { expectWithin } from '../support/figures.js';
import { jobOf, preview, session, solve } from '../support/solve.js';
import { converged, interpolated, onWall, SPALART_ALLMARAS, straight } from '../support/viscous.js';

const plate = (physics, more = {}) => ({
  geometry: straight(2, 0.5),
  flow: { mach: 0.2, alpha: 0, reynolds: 5e6 },
  physics,
  mesh: { cells: [48, 48] },
  boundaries: { upper: 'farfield' },
  ...more,
});

const SECTION = {
  flow: { mach: 0.3, alpha: 2, reynolds: 3e6 },
  physics: SPALART_ALLMARAS,
  mesh: { cells: [64, 32] },
};

test.each(['spalart-allmaras', 'sst', 'baldwin-lomax', 'k-epsilon'])(
  'a plate with %s has the measured friction, and follows the log law',
  (viscosity) => {
    const { frame } = converged(plate({ viscosity, profilesAt: [1.5] }));
    // Schultz-Grunow (1940).
    const measured = 0.37 / Math.log10(1.5 * 5e6) ** 2.584;
    expectWithin(onWall(frame, 'lower', 'cf', 1.5) / measured, 1, 0.06);
    const [{ x, y }] = frame.plots.find(({ name }) => name === 'layer-wall-units').series;
    expectWithin(interpolated(x, y, Math.log10(300)), Math.log(300) / 0.41 + 5, 0.8);
  },
);

/** 2 St / Cf on a warm plate. */
function analogyFactorOf(viscosity) {
  const boundaries = { upper: 'farfield', lower: { temperature: 310 } };
  const { frame, reference } = converged(plate({ viscosity }, { boundaries }));
  const recovered = 288.15 * (1 + 0.9 * 0.2 * 0.2 ** 2);
  const massFlux = (2 * reference.dynamicPressure) / (0.2 * Math.sqrt(1.4 * 287.058 * 288.15));
  const stanton = onWall(frame, 'lower', 'heatFlux', 1.5) / (massFlux * 1004.7 * (310 - recovered));
  return (2 * stanton) / onWall(frame, 'lower', 'cf', 1.5);
}

test.each(['spalart-allmaras', 'baldwin-lomax', 'k-epsilon'])(
  'a plate with %s gives off heat as Colburn’s analogy has it',
  (viscosity) => expectWithin(analogyFactorOf(viscosity) * 0.72 ** (2 / 3), 1, 0.07),
);

// Their factor for air is 7 % under Colburn's.
test('a plate with sst gives off heat as Chi and Spalding (1966) have it', () => {
  expectWithin(analogyFactorOf('sst') / 1.16, 1, 0.05);
});

test('sst’s friction hardly depends on the first cell’s y+, up to that of medium', () => {
  const [thin, thick] = [0.1, 0.5].map((yPlus) => {
    const { frame } = converged(plate({ viscosity: 'sst' }, { mesh: { cells: [32, 64], yPlus } }));
    return onWall(frame, 'lower', 'cf', 1.5);
  });
  expectWithin(thick / thin, 1, 0.02);
});

test.each(['spalart-allmaras', 'sst', 'baldwin-lomax'])(
  '%s is laminar ahead of a trip',
  (viscosity) => {
    const { frame } = converged(plate({ viscosity, tripLower: 1 }));
    expectWithin(onWall(frame, 'lower', 'cf', 0.8) / (0.664 / Math.sqrt(0.8 * 5e6)), 1, 0.1);
    expect(onWall(frame, 'lower', 'cf', 1.6)).toBeGreaterThan(0.0025);
  },
);

test('a target lift finds the angle that gives it, and the moment follows its centre', () => {
  const trimmed = converged({ ...SECTION, flow: { ...SECTION.flow, targetCL: 0.5 } });
  expectWithin(trimmed.CL, 0.5, 1e-4);
  const flow = { ...SECTION.flow, alpha: trimmed.alpha };
  const fixed = converged({ ...SECTION, flow, geometry: { momentCentre: [0, 0] } });
  expectWithin(fixed.CL, 0.5, 1e-4);
  const angle = (trimmed.alpha * Math.PI) / 180;
  const normalForce = fixed.CL * Math.cos(angle) + fixed.CD * Math.sin(angle);
  expectWithin(fixed.CM, trimmed.CM - 0.25 * normalForce, 1e-5);
});

test('a turbulent run may start from an inviscid one', () => {
  const { scene, state } = solve({ flow: { mach: 0.3, alpha: 2 }, mesh: { cells: [64, 16] } });
  const { summary } = session.solve({ ...jobOf(SECTION), start: { grid: scene.grid, state } });
  expect(summary.results.CD).toBeCloseTo(converged(SECTION).CD, 6);
});

describe('a viscous mesh', () => {
  test.each([1e5, 1e8])('keeps y+ near 1 at Reynolds number %d', (reynolds) => {
    const { maxYPlus } = converged({
      ...SECTION,
      flow: { mach: 0.3, reynolds },
      mesh: { cells: [64, 48], yPlus: 1 },
    });
    expectWithin(maxYPlus, 1.1, 0.7);
  });

  test('is warned of when it is too thick at the wall', () => {
    const { summary } = converged(plate(SPALART_ALLMARAS, { mesh: { cells: [24, 32], yPlus: 8 } }));
    expect(summary.warnings.join()).toMatch(/y\+ = \d.*Lower mesh.yPlus/);
  });

  test('has no fold round any section', () => {
    const sections = fc.record({
      naca: fc.constantFrom('0003', '0012', '2412', '6409', '23021', '9430'),
      flapAngle: fc.integer({ min: -30, max: 30 }),
      trailingEdgeGap: fc.constantFrom(0, 0.002, 0.03),
    });
    const isSound = (geometry, reynolds) =>
      !foldedCellOf(
        preview({ ...SECTION, geometry, flow: { reynolds }, mesh: { level: 'coarse' } }).scene.grid,
      );
    fc.assert(fc.property(sections, fc.constantFrom(1e3, 1e6, 1e8), isSound), {
      seed: 1,
      numRuns: 25,
    });
  });
});

test('a stagnation point is no reattachment, and a bubble has both ends', () => {
  const x = [0, 0.1, 0.2, 0.3, 0.4, 1];
  expect(separationOf({ x, shearStress: [-1, 1, 1, 1, 1, 1] })).toEqual([undefined, undefined]);
  const [separation, reattachment] = separationOf({ x, shearStress: [-1, 1, -1, -3, 1, 1] });
  expect(separation).toBeCloseTo(0.15, 12);
  expect(reattachment).toBeCloseTo(0.375, 12);
});

test('a creep forward in a bubble’s dead air is no reattachment, but a layer between two bubbles is', () => {
  const x = [0, 0.1, 0.2, 0.3, 0.4, 1];
  const endOf = (between) => separationOf({ x, shearStress: [1, -1, between, -3, 1, 1] })[1];
  expect(endOf(0.01)).toBeCloseTo(0.375, 12);
  expect(endOf(4)).toBeCloseTo(0.12, 12);
});

test.each([
  [{ geometry: { kind: 'duct' }, physics: { viscosity: 'laminar' } }, /two dimensions/],
  [{ ...SECTION, solver: { scheme: 'jameson' } }, /jameson is for inviscid flow/],
  [{ ...SECTION, solver: { marching: 'explicit' } }, /must be implicit/],
  [{ ...SECTION, boundaries: { airfoil: { temperature: 300, heatFlux: 1 } } }, /not both/],
  [{ flow: { targetCL: 0.5 }, time: { end: 1 } }, /needs a steady run/],
  [{ geometry: { cstUpper: [0.1] } }, /cstLower is needed/],
  [{ geometry: { cstUpper: [0.1, -0.2], cstLower: [-0.1] } }, /does not lie above/],
])('refuses %j', (document, cause) => {
  expect(() => solve(document)).toThrow(cause);
});
