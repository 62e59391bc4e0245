// The `gauges` section: points at which an unsteady run records the pressure.
import { LIMITS } from '../limits';
import { COORDINATE } from './flows';
import { group, numbers } from './inputs';
import { list } from './tables';

export interface Gauge {
  at: number[];
}

export function gaugesInput(dimensions: number) {
  const axes = ['x', 'y'].slice(0, dimensions);
  const origin = axes.map(() => 0);
  const at = numbers(
    {
      label: 'Position',
      help: 'The gauge reads the cell that holds this point.',
      item: COORDINATE,
      default: origin,
    },
    axes,
  );
  const help = 'Points at which the pressure is recorded after every step.';
  return list(
    { label: 'Pressure gauges', help, start: { at: origin } },
    group({ label: 'Gauge', help: '' }, { at }),
    LIMITS.gauges,
  );
}
