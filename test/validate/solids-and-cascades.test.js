// The cases of Yamamoto (2005) that have a solid or gravity, and rows of blades, as their examples are.
import { describe, expect, test } from 'vitest';
import { checkFigure, report } from '../support/figures.js';
import { changedExample } from '../support/examples.js';
import { columnsOf, passageDifference, samplerOf, solved } from '../support/heat.js';

const DIAMETER = 0.03358;
const COARSE = { 'mesh.level': 'coarse' };

function balanced(name, inputs) {
  const run = solved(changedExample(name, inputs));
  checkFigure(
    `${name} ${JSON.stringify(inputs ?? {})}: heat imbalance`,
    run.heatImbalance,
    0,
    0.005,
  );
  return run;
}

test('a solid alone', () => {
  const at = samplerOf(solved(changedExample('hot-plate')), 'temperature');
  checkFigure('T(0.5, 0.5)', at(0.5, 0.5), 298, 0.1);
  checkFigure('T(0.5, 0.75)', at(0.5, 0.75), 327.05, 0.1);
  checkFigure('T(0.25, 0.75)', at(0.25, 0.75), 316.2, 0.1);
});

describe('a heated cylinder', () => {
  // Each range spans the correlations of Churchill and Chu (1975) and of Kuehn and Goldstein (1976).
  test.each([
    [1e5, 7.6, 8.3],
    [1e4, 4.28, 5.07],
  ])('at Ra = %d', (rayleigh, least, most) => {
    const run = solved(
      changedExample('heated-cylinder', { 'physics.gravity': 9.81e-5 * rayleigh }),
    );
    checkFigure('Rayleigh number', run.rayleigh, rayleigh, 0.005 * rayleigh);
    checkFigure('Nusselt number', run.nusselt, (least + most) / 2, (most - least) / 2);
  });

  test('is cooler outside as its wall conducts less', () => {
    const surfaces = [100, 25, 5, 1].map(
      (ratio) =>
        balanced('heated-pipe', { ...COARSE, 'physics.solids.0.conductivityRatio': ratio })
          .surfaceTemperature,
    );
    report('Surface temperatures', surfaces.map((value) => value.toFixed(2)).join(', '), 'falling');
    [325.5, ...surfaces].forEach((warmer, k) => expect(surfaces[k] ?? 293).toBeLessThan(warmer));
  });

  test('in water follows Kuehn and Goldstein’s correlation', () => {
    const { nusselt, rayleigh } = solved({
      geometry: { kind: 'cylinder', diameter: 0.01 },
      fluid: { kind: 'real', name: 'water' },
      flow: { temperature: 293 },
      physics: { viscosity: 'laminar', gravity: 9.81 },
      boundaries: { cylinder: { temperature: 299 } },
      mesh: { level: 'coarse' },
    });
    const prandtl = 6.5;
    const ofLayer = 0.518 * rayleigh ** 0.25 * (1 + (0.559 / prandtl) ** 0.6) ** (-5 / 12);
    const expected = 2 / Math.log(1 + 2 / ofLayer);
    checkFigure(
      `Nusselt number in water at Ra = ${Math.round(rayleigh)}`,
      nusselt,
      expected,
      0.05 * expected,
    );
  });
});

describe('coupled cases', () => {
  test.each(['heated-shell', 'heated-shell-slow'])('%s is cooled by its flow', (name) => {
    const { heatFlow, coldestSolid, surfaceTemperature } = balanced(name);
    report(
      `${name}: mean and coldest`,
      `${surfaceTemperature.toFixed(2)}, ${coldestSolid.toFixed(2)} K`,
    );
    expect(heatFlow).toBeGreaterThan(0);
    expect(coldestSolid).toBeGreaterThan(253.15);
    expect(surfaceTemperature).toBeLessThan(293.15);
  });

  test('latent heat warms a nozzle’s wall', () => {
    const [dry, moist] = [0, 0.364].map((humidity) =>
      columnsOf(balanced('nozzle-wall', { 'fluid.relativeHumidity': humidity }), 'upper'),
    );
    const warmingAt = (x) => {
      const place = dry.x.findIndex((one) => one > x);
      return moist.temperature[place] - dry.temperature[place];
    };
    report('Warming of the wall at 60 mm, K', warmingAt(0.06), 'above 0');
    expect(warmingAt(0.06)).toBeGreaterThan(5 * Math.abs(warmingAt(-0.04)));
  });

  test('a cooled pipe’s plume sinks, and fogs the more as the air is moister', () => {
    const runs = [0, 0.5, 0.99].map((humidity) =>
      balanced('cooled-pipe', { 'fluid.relativeHumidity': humidity }),
    );
    for (const run of runs) {
      const [rising, temperature] = ['velocityY', 'temperature'].map((name) =>
        samplerOf(run, name),
      );
      report(
        'Peak wetness and surface temperature',
        `${run.peakWetness}, ${run.surfaceTemperature}`,
      );
      expect(rising(0, -2 * DIAMETER)).toBeLessThan(-0.05);
      expect(temperature(0, -DIAMETER)).toBeLessThan(temperature(0, DIAMETER) - 1);
    }
    expect(runs[0].peakWetness).toBe(0);
    for (const name of ['peakWetness', 'surfaceTemperature']) {
      expect(runs[1][name]).toBeGreaterThan(runs[0][name]);
      expect(runs[2][name]).toBeGreaterThan(runs[1][name]);
    }
  });

  test('without gravity the air stays at rest, and the fog is a ring', () => {
    const run = balanced('cooled-pipe-weightless');
    report('Peak Mach number', run.peakMach, 'under 3e-7');
    expect(run.peakMach).toBeLessThan(3e-7);
    const wetness = samplerOf(run, 'wetness');
    const ring = [0, 1, 2, 3, 4, 5].map((angle) =>
      wetness(DIAMETER * Math.cos(angle), DIAMETER * Math.sin(angle)),
    );
    checkFigure(
      'Least wetness round the ring over the most',
      Math.min(...ring) / Math.max(...ring),
      1,
      0.005,
    );
    expect(wetness(0, 8 * DIAMETER)).toBeLessThan(1e-3 * ring[0]);
  });
});

describe('a cascade', () => {
  test.each(['turbine-cascade', 'compressor-cascade', 'steam-cascade'])(
    '%s is the same in two passages',
    (name) => {
      const [one, two] = [1, 2].map((passages) =>
        solved(
          changedExample(name, { ...COARSE, 'geometry.passages': passages, 'solver.orders': 11 }),
        ),
      );
      const difference = passageDifference(one, two);
      checkFigure(`${name}: largest difference in any cell`, difference, 0, 1e-6);
      checkFigure('Exit angle', two.exitAngle, one.exitAngle, 1e-6);
      checkFigure('Loss coefficient', two.lossCoefficient, one.lossCoefficient, 1e-6);
    },
  );

  test('loses almost nothing with no friction and no shock', () => {
    const { lossCoefficient } = solved(
      changedExample('turbine-cascade', { 'geometry.passages': 1, 'flow.backPressure': 85000 }),
    );
    checkFigure('Loss of a subsonic, inviscid row', lossCoefficient, 0, 0.001);
  });
});
