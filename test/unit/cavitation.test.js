// Expected values are exact, for the inputs of Nguyen (2006).
import { describe, expect, it } from 'vitest';
import { peakOf, spectrumOf } from '../../src-workers/math/spectrum';
import { usualPeakOf } from '../../src-workers/models/flow/cavitating-water/shedding';
import { changedExample } from '../support/examples.js';
import { lostMassShare, solveExample } from '../support/cavitation.js';
import { jobOf, preview, session } from '../support/solve.js';

const VAPOUR_PRESSURE = 2339.3;
const missOf = (value, expected) => Math.abs(value / expected - 1);
const profileOf = ({ frames }, frame = -1) => frames.at(frame).curves[0].columns;

describe('a parcel at a fixed pressure', () => {
  it.each([
    [-1000, -5555.6],
    [1000, 0.085653],
  ])('changes phase at the paper’s rate, %d Pa from boiling', (excess, rate) => {
    const solution = solveExample('parcel-condensing', {
      'initial.0.pressure': VAPOUR_PRESSURE + excess,
      time: { end: 1e-9, step: 1e-9, snapshots: 1 },
    });
    expect(missOf(profileOf(solution, 0).massTransfer[0], rate)).toBeLessThan(0.001);
  });

  it.each([
    ['parcel-evaporating', (quality) => 1 - quality, 0.16168],
    ['parcel-condensing', (quality) => quality, 0.02021],
  ])('decays exponentially in %s', (name, decaying, lifetime) => {
    const { time, overallQuality } = solveExample(name).history;
    const left = decaying(overallQuality.at(-1)) / decaying(overallQuality[0]);
    expect(missOf(left, Math.exp(-time.at(-1) / lifetime))).toBeLessThan(0.01);
  });

  it('does the same in a box, at a rate that follows its constant', () => {
    const { overallQuality } = solveExample('parcel-condensing', {
      geometry: { kind: 'box', from: [0, 0], to: [1e-4, 1e-4] },
      'mesh.cells': [4, 4],
      'fluid.condensationConstant': 4,
    }).history;
    const left = overallQuality.at(-1) / overallQuality[0];
    expect(missOf(left, Math.exp(-0.04 / 0.04042))).toBeLessThan(0.01);
  });

  it('converges at second order in time', () => {
    // With shorter steps, the formula's error falls under that to which each step is solved.
    const [coarse, middle, fine] = [5, 10, 20].map(
      (steps) =>
        solveExample('parcel-condensing', { 'time.step': 0.04 / steps }).summary.results
          .overallQuality,
    );
    expect(Math.log2((coarse - middle) / (middle - fine))).toBeGreaterThan(1.7);
  });
});

describe('a venturi in one dimension', () => {
  it('follows Bernoulli, with no vapour, at the paper’s cavitation number', () => {
    const { outcome, results } = solveExample('venturi-liquid').summary;
    expect(outcome).toBe('converged');
    expect(missOf(results.throatSpeed, 9.446)).toBeLessThan(0.01);
    expect(missOf(results.throatPressure, 45766)).toBeLessThan(0.01);
    expect(missOf(results.inletCavitationNumber, 2.4)).toBeLessThan(0.01);
    expect(results.peakVoidFraction).toBeLessThan(1e-9);
  });

  it('begins to cavitate at σ = 0.721', () => {
    const voidAt = (sigma) =>
      solveExample('venturi-liquid', { 'flow.cavitationNumber': sigma }).summary.results
        .peakVoidFraction;
    expect(voidAt(0.73)).toBeLessThan(1e-9);
    expect(voidAt(0.7)).toBeGreaterThan(0.01);
  });

  it.each([38000, 35000, 20000, undefined])('chokes at a back pressure of %s', (back) => {
    const solution = solveExample('venturi-choked', { 'flow.backPressure': back });
    const { outcome, results } = solution.summary;
    expect(outcome).toBe('converged');
    expect(missOf(results.throatSpeed, 13.276)).toBeLessThan(0.02);
    expect(missOf(results.volumeFlow, 0.020036)).toBeLessThan(0.02);
    expect(missOf(results.lowestPressure, VAPOUR_PRESSURE)).toBeLessThan(0.02);
    expect(solution.summary.warnings.some((one) => /reaches the outlet/.test(one))).toBe(
      !(back > 34000),
    );
  });
});

it('grows a sheet on the floor behind the throat, within bounds and keeping its mass', () => {
  const { summary, frames, history } = solveExample('venturi-shedding', {
    mesh: { cells: [48, 14], throatSpacing: 0.002 },
    time: { end: 0.016, step: 4e-4, snapshots: 4 },
    'flow.cavitationNumber': 1.3,
  });
  expect(summary.outcome).toBe('finished');
  expect(summary.results.cavityLength).toBeGreaterThan(0.01);
  // It grows in every step, and not a cell at a time.
  expect(new Set(history.cavityLength.slice(-10)).size).toBe(10);
  expect(summary.results.separationLower).toBeLessThan(summary.results.cavityLength);
  expect(Math.abs(lostMassShare(history, 998))).toBeLessThan(0.001);
  for (const { fields } of frames)
    expect(fields.voidFraction.every((share) => share >= 0 && share <= 1)).toBe(true);
  const { series } = frames.at(-1).plots.find(({ name }) => name === 'station-void');
  expect(series.map(({ label }) => label)).toEqual(['13.7 mm', '31.5 mm', '49.9 mm', '67.7 mm']);
});

it('finds a steady sheet under standard k–ε, and says that it may shed', () => {
  const { outcome, results, warnings } = solveExample('venturi-shedding', {
    mesh: { cells: [48, 14], throatSpacing: 0.002 },
    time: {},
    'fluid.eddyExponent': 1,
  }).summary;
  expect(outcome).toBe('converged');
  expect(results.cavityLength).toBeGreaterThan(0);
  expect(results.inletCavitationNumber).toBeGreaterThan(results.outletCavitationNumber);
  expect(warnings.join()).toMatch(/may shed/);
});

it('resumes a run in time to round-off, with its means', () => {
  const time = { end: 0.01, step: 5e-4, snapshots: 4 };
  const job = jobOf(changedExample('venturi-choked', { mesh: { cells: [100] }, time }));
  const checkpoints = [];
  const whole = session.solve(job, { offerCheckpoint: (make) => checkpoints.push(make()) });
  const resumed = session.solve({ ...job, resume: checkpoints[10] });
  for (const name of ['vapourVolume', 'meanVapourVolume', 'meanInletCavitationNumber'])
    expect(missOf(resumed.summary.results[name], whole.summary.results[name])).toBeLessThan(1e-7);
  expect(resumed.frames.map(({ time }) => time)).toEqual(whole.frames.map(({ time }) => time));
});

it('finds the frequency and the size of a swing that is sampled unevenly', () => {
  const x = Array.from({ length: 900 }, (_, k) => 0.1 + 0.3 * (k / 899) ** 1.3);
  const y = x.map((time) => 5 + 2 * Math.sin(2 * Math.PI * 23.4 * time) + Math.sin(500 * time));
  const { frequency, amplitude } = peakOf(spectrumOf({ x, y }));
  expect(missOf(frequency, 23.4)).toBeLessThan(0.002);
  expect(missOf(amplitude, 2)).toBeLessThan(0.01);
});

it('takes a cavity’s length from its usual cycle, not from a long first one or a part of one', () => {
  const times = Array.from({ length: 3200 }, (_, k) => 0.1 + k / 20_000);
  const lengths = times.map((_, k) => ((k < 1000 ? 0.09 : 0.06) * (k % 1000)) / 1000);
  expect(usualPeakOf(times, lengths, 20)).toBeCloseTo(0.06, 3);
});

describe('input', () => {
  const previewOf = (inputs) => preview(changedExample('venturi-choked', inputs));

  it.each([
    [260, /fitted only down to 273.16 K/],
    [360, /evaporation cools a cavity/],
  ])('at %d K is warned of', (temperature, warning) => {
    expect(previewOf({ 'flow.totalTemperature': temperature }).warnings.join()).toMatch(warning);
  });

  it.each([
    [{ 'flow.totalTemperature': 20 }, /flow.totalTemperature must be from 240/],
    [{ 'flow.totalTemperature': 380 }, /reservoir would boil/],
    [{ 'flow.backPressure': 1e5 }, /nothing would flow/],
    [{ flow: { backPressure: 5e4, cavitationNumber: 2 } }, /not both/],
    [{ 'fluid.vapourDensity': 998 }, /denser than its vapour/],
    [{ time: { end: 1, averageFrom: 2 } }, /before time.end/],
  ])('%j is refused with its cause', (inputs, cause) => {
    expect(() => previewOf(inputs)).toThrow(cause);
  });
});
