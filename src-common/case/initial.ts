// The `initial` section: a list of states, later ones over earlier.
import { LIMITS } from '../limits';
import { COORDINATE, PRESSURE, TEMPERATURE } from './flows';
import type { FluidDescription } from './fluids/description';
import { group, optionalNumber, optionalNumbers, type ValuesOf } from './inputs';
import { list } from './tables';

const BENEATH = { placeholder: 'as beneath' };

function regionInputs(axes: string[]) {
  const place = (label: string, help: string, placeholder: string, least?: number) =>
    optionalNumbers({ label, help, placeholder, item: COORDINATE }, axes, least);
  return {
    from: place('From', 'The lower limits of the region.', 'no limit', 1),
    to: place('To', 'The upper limits of the region.', 'no limit', 1),
    centre: place('Centre', 'The centre of a round region.', 'none'),
    radius: optionalNumber({
      label: 'Radius',
      help: 'The radius of a round region.',
      unit: 'm',
      above: 0,
      max: COORDINATE.max,
      placeholder: 'none',
    }),
  };
}

function stateInputs(dimensions: number) {
  const help = 'The cells whose centres lie here take this state. Left empty, all do.';
  return {
    where: group({ label: 'Where', help }, regionInputs(['x', 'y'].slice(0, dimensions))),
    density: optionalNumber({
      label: 'Density',
      help: 'Give at most two of density, pressure and temperature.',
      unit: 'kg/m³',
      above: 0,
      max: 1e6,
      placeholder: 'by the gas law',
    }),
    velocity: optionalNumbers(
      {
        label: 'Velocity',
        help: 'The velocity of the gas.',
        item: { unit: 'm/s', min: -1e6, max: 1e6 },
        ...BENEATH,
      },
      ['u', 'v'].slice(0, dimensions),
      1,
    ),
    pressure: optionalNumber({
      label: 'Pressure',
      help: 'The static pressure.',
      ...PRESSURE,
      ...BENEATH,
    }),
    temperature: optionalNumber({
      label: 'Temperature',
      help: 'The static temperature.',
      ...TEMPERATURE,
      ...BENEATH,
    }),
  };
}

export function initialInput(dimensions: number, advanced: boolean, fluid: FluidDescription) {
  const help = 'The flow at the start. Later states lie over earlier ones.';
  const usual = Object.entries(stateInputs(dimensions)).filter(
    ([key]) => !fluid.withoutState?.includes(key),
  );
  const state = group(
    { label: 'State', help: '' },
    { ...Object.fromEntries(usual), ...fluid.state },
  );
  return list({ label: 'Initial state', help, advanced, start: {} }, state, LIMITS.initialStates);
}

/** A fluid may add keys of its own. */
export type InitialState = ValuesOf<ReturnType<typeof stateInputs>>;
