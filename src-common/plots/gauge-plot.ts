import { gaugeColumn, gaugeLabel } from '../gauges';
import { titleOf } from '../quantities';
import type { Columns } from '../solution';
import { SERIES_COLOURS, type NamedPlot } from './plot';

export const GAUGE_PLOT = 'gauges';

export function gaugePlot(gauges: Columns): NamedPlot {
  const count = Object.keys(gauges).length - 2;
  return {
    name: GAUGE_PLOT,
    title: 'Gauges',
    x: { title: titleOf('time') },
    y: { title: titleOf('pressure') },
    series: Array.from({ length: count }, (_, index) => ({
      label: gaugeLabel(index),
      x: gauges.time,
      y: gauges[gaugeColumn(index)],
      colour: index,
      style: index < SERIES_COLOURS.length ? undefined : 'dashed',
    })),
  };
}
