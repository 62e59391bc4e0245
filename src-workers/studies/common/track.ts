// What the studies that follow a flow share: their abscissa, and the flow's own plots.
import { quantityOf, titleOf } from '../../../src-common/quantities';
import type { Track } from '../../../src-common/studies/along';
import type { StudyAxis, StudyPlot } from '../answer';

/** Against x where the path never turns back, and otherwise against time. */
export function abscissaOf({ time, x }: Track): { axis: StudyAxis; values: number[] } {
  const isForward = x.every((place, k) => k === 0 || place > x[k - 1]);
  return isForward
    ? { axis: { title: titleOf('x') }, values: x }
    : { axis: { title: titleOf('time') }, values: time };
}

/** The rows from `first` up to `end`, with the time counted from the first. */
export function partOf({ time, x, y, fields }: Track, first: number, end: number): Track {
  const cut = (values: number[]) => values.slice(first, end);
  return {
    time: cut(time).map((moment) => moment - time[first]),
    x: cut(x),
    y: y && cut(y),
    fields: Object.fromEntries(Object.entries(fields).map(([name, all]) => [name, cut(all)])),
  };
}

/** The x at which `margins` first fall below zero, if they do. */
export function onsetOf({ x }: Track, margins: number[]): number | undefined {
  const k = margins.findIndex((margin) => margin < 0);
  if (k < 0) return undefined;
  const share = margins[k - 1] / (margins[k - 1] - margins[k]);
  return Number.isFinite(share) ? x[k - 1] + share * (x[k] - x[k - 1]) : x[k];
}

export function flowPlot(track: Track, field: string): StudyPlot {
  const { axis, values } = abscissaOf(track);
  const { label } = quantityOf(field);
  return {
    name: `flow-${field}`,
    title: `${label} of the flow`,
    x: axis,
    y: { title: titleOf(field) },
    series: [{ label, x: values, y: track.fields[field] }],
  };
}
