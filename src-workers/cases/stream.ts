import type { Boundary } from '../../src-common/case/boundaries';
import type { DuctFlow } from '../../src-common/case/flows';
import type { FlowCase } from '../../src-common/case/schema';
import type { Grid } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import {
  machAtPressureRatio,
  staticOf,
  totalOf,
  type Condition,
  type Gas,
} from '../fluids/perfect-gas';
import { inwardAngleOf } from './boundaries';

/** The `flow` section in one form: the uniform flow, and what inlets and outlets take from it. */
export interface Stream extends Condition {
  mach: number;
  /** In degrees from the x axis. */
  angle: number;
  total: Condition;
  /** 0 for a supersonic outlet. */
  backPressure: number;
  /** True for a body in a free stream, false for flow from a reservoir. */
  isFree: boolean;
}

/** A choked duct starts from this speed, as its inlet stays subsonic whatever the back pressure. */
const FASTEST_START = 0.8;

export function checkBackPressure(backPressure: number, totalPressure: number, path: string): void {
  if (backPressure < totalPressure) return;
  const pressures = `${backPressure} Pa, is not below the total pressure, ${Math.round(totalPressure)} Pa`;
  throw new InputError(`${path}, ${pressures}, so nothing would flow.`, path);
}

function ductStream(
  gas: Gas,
  flow: Partial<DuctFlow> & Omit<DuctFlow, 'backPressure'>,
  angle: number,
): Stream {
  const total = { pressure: flow.totalPressure, temperature: flow.totalTemperature };
  const { mach: given, backPressure: written } = flow;
  const isSubsonic = given !== undefined && given < 1;
  if (isSubsonic && written !== undefined) {
    const cause =
      'is below 1, where it sets the back pressure. Give it or flow.backPressure, not both';
    throw new InputError(`flow.mach ${cause}.`, 'flow.mach');
  }
  const backPressure = isSubsonic ? staticOf(gas, total, given).pressure : (written ?? 0);
  checkBackPressure(backPressure, total.pressure, 'flow.backPressure');
  const mach =
    given ?? Math.min(FASTEST_START, machAtPressureRatio(gas, backPressure / total.pressure));
  return { ...staticOf(gas, total, mach), mach, angle, total, backPressure, isFree: false };
}

export function streamOf({ flow, fluid }: FlowCase, grid: Grid, boundaries: Boundary[]): Stream {
  if ('alpha' in flow) {
    const { mach, alpha: angle, pressure, temperature } = flow;
    const total = totalOf(fluid, flow, mach);
    return {
      pressure,
      temperature,
      mach,
      angle,
      total,
      backPressure: mach < 1 ? pressure : 0,
      isFree: true,
    };
  }
  const inlet = boundaries.findIndex(({ kind }) => kind === 'inlet');
  const written = boundaries[inlet]?.kind === 'inlet' ? boundaries[inlet].angle : 0;
  return ductStream(fluid, flow, written ?? inwardAngleOf(grid, inlet));
}
