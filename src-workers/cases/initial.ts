// The flow at the start, as the unknowns of `physics/euler`: density, u, v and pressure.
import type { InitialState } from '../../src-common/case/initial';
import { cellShapesOf, type Grid } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import { placeInWords } from '../../src-common/outcome';
import type { DuctTheory } from '../fluids/duct-flow';
import { temperatureOf, type Gas, type Parcel } from '../fluids/perfect-gas';
import { escapeSpeed } from '../fluids/riemann';

const UNKNOWNS = 4;
/** Three values that agree with the gas law to this share are taken as two. */
const AGREEMENT = 1e-3;

/** Of density, pressure and temperature, the pressure beneath is kept first, then the temperature. */
export function laidOver(gas: Gas, beneath: ArrayLike<number>, state: InitialState): number[] {
  const { density, temperature, velocity } = state;
  const hasBoth = density !== undefined && temperature !== undefined;
  const pressure =
    state.pressure ?? (hasBoth ? density * gas.gasConstant * temperature : beneath[3]);
  const warmth = temperature ?? temperatureOf(gas, { density: beneath[0], pressure: beneath[3] });
  const [u, v = 0] = velocity ?? [beneath[1], beneath[2]];
  return [density ?? pressure / (gas.gasConstant * warmth), u, v, pressure];
}

function checkState(
  gas: Gas,
  { where, density, pressure, temperature }: InitialState,
  path: string,
): void {
  const refuse = (key: string, cause: string) => {
    throw new InputError(`${path}.${key} ${cause}.`, `${path}.${key}`);
  };
  if ((where.centre === undefined) !== (where.radius === undefined)) {
    refuse('where', 'needs both a centre and a radius, or neither');
  }
  if (where.from?.some((from, axis) => from >= (where.to?.[axis] ?? Infinity))) {
    refuse('where.to', 'must lie past where.from');
  }
  if (density === undefined || pressure === undefined || temperature === undefined) return;
  const implied = temperatureOf(gas, { density, pressure });
  if (Math.abs(temperature / implied - 1) > AGREEMENT) {
    const lawful = `${Number(implied.toPrecision(5))} K`;
    refuse(
      'temperature',
      `is ${temperature} K, but its density and pressure make ${lawful}. Give two of the three`,
    );
  }
}

function isWithin(
  { from, to, centre, radius = Infinity }: InitialState['where'],
  x: number,
  y: number,
): boolean {
  if (x < (from?.[0] ?? -Infinity) || x >= (to?.[0] ?? Infinity)) return false;
  if (y < (from?.[1] ?? -Infinity) || y >= (to?.[1] ?? Infinity)) return false;
  return !centre || (x - centre[0]) ** 2 + (y - (centre[1] ?? y)) ** 2 < radius ** 2;
}

/** Lays a case's `initial` states over the flow, which is changed in place. */
export function layStates(
  gas: Gas,
  grid: Grid,
  flow: Float64Array,
  states: InitialState[],
  warnings: string[],
): void {
  const { x, y } = cellShapesOf(grid);
  states.forEach((state, index) => {
    checkState(gas, state, `initial.${index}`);
    let isUsed = false;
    for (let cell = 0; cell < x.length; cell++) {
      if (!isWithin(state.where, x[cell], y[cell])) continue;
      const own = flow.subarray(UNKNOWNS * cell, UNKNOWNS * (cell + 1));
      own.set(laidOver(gas, own, state));
      isUsed = true;
    }
    if (!isUsed) warnings.push(`initial.${index} covers the centre of no cell, and has no effect.`);
  });
}

export function uniformFlow(uniform: number[], cells: number): Float64Array {
  return new Float64Array(UNKNOWNS * cells).map((_, k) => uniform[k % UNKNOWNS]);
}

/** One-dimensional theory in each column of a passage, turned along the grid lines. */
export function theoreticalFlow(grid: Grid, theory: DuctTheory): Float64Array {
  const { x, y } = cellShapesOf(grid);
  const along = grid.lines?.along ?? x.length;
  const columns = Array.from({ length: along }, (_, i) => theory.at(x[i]));
  const flow = new Float64Array(UNKNOWNS * x.length);
  for (let cell = 0; cell < x.length; cell++) {
    const { density, velocity, pressure } = columns[cell % along];
    const behind = cell % along === 0 ? cell : cell - 1;
    const angle = Math.atan2(y[behind + 1] - y[behind], x[behind + 1] - x[behind]);
    flow.set(
      [density, velocity * Math.cos(angle), velocity * Math.sin(angle), pressure],
      UNKNOWNS * cell,
    );
  }
  return flow;
}

/** A cell's state, with its velocity along a unit direction. */
export function parcelIn(flow: Float64Array, cell: number, alongX = 1, alongY = 0): Parcel {
  const at = UNKNOWNS * cell;
  return {
    density: flow[at],
    velocity: flow[at + 1] * alongX + flow[at + 2] * alongY,
    pressure: flow[at + 3],
  };
}

/** Refuses neighbours on a grid line that fly apart faster than the gas between them can follow. */
export function checkNoVacuum(gas: Gas, grid: Grid, flow: Float64Array): void {
  if (!grid.lines) return;
  const { along } = grid.lines;
  const { x, y } = cellShapesOf(grid);
  const check = (a: number, b: number) => {
    const gap = Math.hypot(x[b] - x[a], y[b] - y[a]);
    const [left, right] = [a, b].map((cell) =>
      parcelIn(flow, cell, (x[b] - x[a]) / gap, (y[b] - y[a]) / gap),
    );
    const [parting, escape] = [right.velocity - left.velocity, escapeSpeed(gas, left, right)];
    if (parting < escape) return;
    const place = placeInWords({
      x: (x[a] + x[b]) / 2,
      y: Number(((y[a] + y[b]) / 2).toFixed(12)),
    });
    const speeds = `${Number(parting.toPrecision(4))} m/s, and the gas can follow at only ${Number(escape.toPrecision(4))} m/s`;
    throw new InputError(
      `initial opens a vacuum at ${place}: its states part at ${speeds}.`,
      'initial',
    );
  };
  for (let cell = 0; cell < x.length; cell++) {
    if ((cell + 1) % along !== 0) check(cell, cell + 1);
    if (cell + along < x.length) check(cell, cell + along);
  }
}
