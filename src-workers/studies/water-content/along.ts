// The margins to the dew point and to hydrate along a flow. No water drops out on the way.
import { InputError } from '../../../src-common/input-error';
import { formatNumber } from '../../../src-common/quantities';
import type { Track } from '../../../src-common/studies/along';
import {
  EXPLICIT_LIMITS,
  PRESSURES,
  TEMPERATURES,
  type WaterContentInputs,
} from '../../../src-common/studies/models/water-content';
import type { StudyAnswer, StudyPlot, StudySeries } from '../answer';
import { abscissaOf, onsetOf } from '../common/track';
import { HYDRATE_CURVE_END, hydratePressure } from './hydrate';
import { dewPointOf, saturatedContent, type Method } from './saturation';

/** In K. A gas that enters saturated has a margin of zero, give or take the flow's round-off. */
const SATURATED_WITHIN = 0.005;

const isWithin = (value: number, { min, max }: typeof PRESSURES) => value >= min && value <= max;
const metres = (x: number) => `x = ${formatNumber(x, 4)} m`;

function contentAtStart(method: Method, { fields }: Track): number {
  const [temperature, pressure] = [fields.temperature[0], fields.pressure[0]];
  const isKnown = isWithin(temperature, TEMPERATURES) && isWithin(pressure, PRESSURES);
  const content = isKnown ? saturatedContent(method, temperature, pressure) : 1;
  if (content < 1) return content;
  throw new InputError(
    `inputs.waterContent is needed: the model has no saturated state at ${formatNumber(temperature, 4)} K ` +
      `and ${formatNumber(pressure, 4)} Pa, where the path starts.`,
    'inputs.waterContent',
  );
}

function rangeWarnings(method: Method, { x, fields }: Track, dewPoints: number[]): string[] {
  const unknown = x.filter((_, k) => Number.isNaN(dewPoints[k]));
  const isPastExplicit = (pressure: number, k: number) =>
    pressure > EXPLICIT_LIMITS.pressure || dewPoints[k] > EXPLICIT_LIMITS.temperature;
  const isOffCurve = (temperature: number, k: number) =>
    temperature < TEMPERATURES.min ||
    (temperature > HYDRATE_CURVE_END.temperature &&
      fields.pressure[k] > HYDRATE_CURVE_END.pressure);
  return [
    unknown.length > 0 &&
      `Between ${metres(unknown[0])} and ${metres(unknown[unknown.length - 1])} there are places with no margin: ` +
        `the dew point lies outside ${TEMPERATURES.min} to ${TEMPERATURES.max} K, or the pressure outside the model’s range.`,
    method === 'explicit' &&
      fields.pressure.some(isPastExplicit) &&
      `The explicit formula holds only to ${EXPLICIT_LIMITS.pressure / 1e6} MPa and ${EXPLICIT_LIMITS.temperature} K. Use Soave’s equation of state here.`,
    fields.temperature.some(isOffCurve) &&
      `The hydrate curve is known only from ${TEMPERATURES.min} to ${HYDRATE_CURVE_END.temperature} K, and is extrapolated.`,
  ].filter((warning) => warning !== false);
}

function plotsOf(track: Track, dewPoints: number[], margins: number[]): StudyPlot[] {
  const { axis, values: x } = abscissaOf(track);
  const { temperature, pressure } = track.fields;
  const line = (label: string, y: number[]): StudySeries => ({ label, x, y });
  const megapascals = (pressures: number[]) => pressures.map((pascals) => pascals / 1e6);
  const limits = temperature.map((kelvin) =>
    kelvin <= HYDRATE_CURVE_END.temperature ? hydratePressure(kelvin) : NaN,
  );
  const zero = { label: 'saturated', x: [x[0], x[x.length - 1]], y: [0, 0], reference: true };
  return [
    {
      name: 'margin',
      title: 'Margin above the dew point',
      x: axis,
      y: { quantity: 'dewPointMargin' },
      series: [line('margin', margins), zero],
    },
    {
      name: 'dew-point',
      title: 'Temperature and dew point',
      x: axis,
      y: { quantity: 'temperature' },
      series: [line('the gas', temperature), { ...line('dew point', dewPoints), style: 'dashed' }],
    },
    {
      name: 'hydrate',
      title: 'Pressure and the hydrate limit',
      x: axis,
      y: { title: 'Pressure (MPa)' },
      series: [
        line('the gas', megapascals(pressure)),
        { ...line('hydrate forms above', megapascals(limits)), style: 'dashed' },
      ],
    },
  ];
}

function verdictOf(margin?: number, place = 0, onset?: number): string {
  if (margin === undefined) return 'The dew point is outside the model’s range all along the path.';
  const least = `${Math.abs(margin).toFixed(2)} K`;
  return onset === undefined
    ? `The gas stays above its dew point, by ${least} at the least, at ${metres(place)}.`
    : `Water can drop out from ${metres(onset)}. At ${metres(place)} the gas is ${least} below its dew point.`;
}

export function solveAlong(inputs: WaterContentInputs, track: Track): StudyAnswer {
  const { method, waterContent = contentAtStart(method, track) } = inputs;
  const { temperature, pressure } = track.fields;
  const dewPoints = pressure.map((pascals) => {
    const found = isWithin(pascals, PRESSURES) && dewPointOf(method, waterContent, pascals);
    return typeof found === 'number' ? found : NaN;
  });
  const margins = dewPoints.map((dewPoint, k) => temperature[k] - dewPoint);
  const known = margins.filter(Number.isFinite);
  const tightest = margins.indexOf(Math.min(...known));
  const atTightest = (values: number[]) => (tightest < 0 ? undefined : values[tightest]);
  const dewOnset = onsetOf(
    track,
    margins.map((margin) => margin + SATURATED_WITHIN),
  );
  const hydrateOnset = onsetOf(
    track,
    pressure.map((pascals, k) => Math.log(hydratePressure(temperature[k]) / pascals)),
  );

  const warnings = rangeWarnings(method, track, dewPoints);
  if (hydrateOnset !== undefined) {
    warnings.push(
      `Hydrate is first stable at ${metres(hydrateOnset)}, and can form from a gas that is above its dew point.`,
    );
  }
  const assumed = `The gas is taken to be saturated where the path starts, with ${formatNumber(1e6 * waterContent, 4)} ppm of water.`;
  return {
    verdict: verdictOf(atTightest(margins), atTightest(track.x), dewOnset),
    results: {
      leastMargin: atTightest(margins),
      leastMarginPosition: atTightest(track.x),
      dewPoint: atTightest(dewPoints),
      dewOnset,
      hydrateStable: hydrateOnset !== undefined,
      hydrateOnset,
    },
    warnings,
    caveats: inputs.waterContent === undefined ? [assumed] : [],
    plots: plotsOf(track, dewPoints, margins),
  };
}
