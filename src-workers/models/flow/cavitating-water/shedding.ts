// What a cavity does over time: its means, and the rhythm in which it sheds.
import { max, median, rollup } from 'd3-array';
import { peakOf, spectrumOf } from '../../../math/spectrum';
import { plotOf } from '../../../post/sketch';
import type { DerivedResults, Solved } from '../../../problem/flow-model';

const LEAST_ROWS = 16;
/** A rhythm counts if it fills the record this many times, and swings the vapour by this share. */
const LEAST_CYCLES = 2;
const LEAST_SWING = 0.05;
/** The spectrum is drawn up to this many times its peak's frequency. */
const HARMONICS = 6;

function doubtOf({ setup, time }: Solved, isSwinging: boolean): string | undefined {
  const { physics, fluid, time: asked } = setup.flowCase;
  if (time !== asked.end || setup.scene.oneDimensional) return undefined;
  if (isSwinging)
    return 'The cavity has not gone through two cycles since time.averageFrom, so no frequency is given. Raise time.end.';
  const isStandard =
    physics.viscosity === 'k-epsilon' && 'eddyExponent' in fluid && fluid.eddyExponent === 1;
  const remedy = isStandard
    ? ' Standard k–ε damps the re-entrant jet; try a fluid.eddyExponent of 5 to 10.'
    : '';
  return `The cavity has settled, and does not shed.${remedy}`;
}

/** The median of each whole cycle's peak, as one long cycle of the start would set the record's. */
export function usualPeakOf(times: number[], values: number[], frequency: number): number {
  const peaks = rollup(
    values.keys(),
    (rows) => max(rows, (row) => values[row]),
    (row) => Math.floor((times[row] - times[0]) * frequency),
  );
  return median([...peaks.values()].slice(0, -1)) ?? 0;
}

/** The vapour's volume gives the frequency: it swings once for each cloud, where the sheet may tear twice. */
function rhythmOf(solved: Solved, { means, history }: NonNullable<Solved['past']>): DerivedResults {
  const first = history.time.findIndex((time) => time >= means.from);
  const [x, y, lengths] = [history.time, history.vapourVolume, history.cavityLength].map(
    (column) => [...column.subarray(first)],
  );
  const longest = max(lengths) ?? 0;
  if (first < 0 || x.length < LEAST_ROWS || longest === 0) return {};
  const spectrum = spectrumOf({ x, y });
  const frequency = peakOf(spectrum)?.frequency ?? 0;
  const cycles = frequency * (x[x.length - 1] - x[0]);
  const isSwinging = Math.max(...spectrum.amplitude) > LEAST_SWING * means.monitors.vapourVolume;
  if (!isSwinging || cycles < LEAST_CYCLES)
    return {
      results: { longestCavity: longest },
      warnings: { shedding: doubtOf(solved, isSwinging) },
    };

  const drawn = spectrum.frequency.filter((one) => one <= HARMONICS * frequency);
  const plot = plotOf({
    name: 'shedding-spectrum',
    title: 'Spectrum of the vapour volume',
    x: { title: 'Frequency (Hz)' },
    y: { title: 'Amplitude (m³)' },
    series: [{ label: 'vapour volume', x: drawn, y: spectrum.amplitude.slice(0, drawn.length) }],
  });
  const longestCavity = usualPeakOf(x, lengths, frequency);
  const strouhalNumber = (frequency * longestCavity) / solved.setup.stream.speed;
  return {
    results: {
      sheddingFrequency: frequency,
      sheddingCycles: cycles,
      strouhalNumber,
      longestCavity,
    },
    plots: [plot],
  };
}

export function sheddingResults(solved: Solved): DerivedResults {
  if (!solved.past) return {};
  const { monitors } = solved.past.means;
  const rhythm = rhythmOf(solved, solved.past);
  const results = {
    ...rhythm.results,
    meanCavityLength: monitors.cavityLength,
    meanVapourVolume: monitors.vapourVolume,
    meanInletCavitationNumber: monitors.inletCavitationNumber,
    meanOutletCavitationNumber: monitors.outletCavitationNumber,
    meanMassImbalance: monitors.massImbalance,
  };
  return { ...rhythm, results };
}
