// A case in the terms of `physics/euler`.
import type { Boundary } from '../../src-common/case/boundaries';
import type { FlowCase } from '../../src-common/case/schema';
import { soundSpeedOf, staticOf, type Condition, type Gas } from '../fluids/perfect-gas';
import type { BoundaryCondition, FlowProblem } from '../solver/flow-problem';
import { inwardAngleOf } from './boundaries';
import type { Domain } from './domain';
import { checkBackPressure, type Stream } from './stream';

const DEGREE = Math.PI / 180;

function stateOf(
  gas: Gas,
  { pressure, temperature }: Condition,
  mach: number,
  angle: number,
): number[] {
  const speed = mach * soundSpeedOf(gas, temperature);
  const density = pressure / (gas.gasConstant * temperature);
  return [density, speed * Math.cos(angle * DEGREE), speed * Math.sin(angle * DEGREE), pressure];
}

function inletOf(
  gas: Gas,
  inlet: Boundary & { kind: 'inlet' },
  stream: Stream,
  usualAngle: number,
): BoundaryCondition {
  const { totalPressure = stream.total.pressure, totalTemperature = stream.total.temperature } =
    inlet;
  const { mach = stream.mach, angle = usualAngle } = inlet;
  if (mach >= 1) {
    // Every wave enters a supersonic inlet, which is what a far field does there.
    const moving = staticOf(gas, { pressure: totalPressure, temperature: totalTemperature }, mach);
    return { kind: 'farfield', stream: stateOf(gas, moving, mach, angle), values: { vortex: 0 } };
  }
  const direction = { directionX: Math.cos(angle * DEGREE), directionY: Math.sin(angle * DEGREE) };
  return { kind: 'inlet', values: { totalPressure, totalTemperature, ...direction } };
}

function conditionsOf(gas: Gas, { grid, body }: Domain, boundaries: Boundary[], stream: Stream) {
  // The vortex stands for a body's lift only where the far field goes all the way round it.
  const isAroundBody =
    stream.isFree && boundaries.every(({ kind }) => kind === 'wall' || kind === 'farfield');
  const supplies = boundaries.map((one) => (one.kind === 'inlet' ? (one.totalPressure ?? 0) : 0));
  return boundaries.map((boundary, index): BoundaryCondition => {
    switch (boundary.kind) {
      case 'farfield': {
        const vortex = isAroundBody && boundary.vortex !== false ? 1 : 0;
        const values = { vortex, vortexX: body?.centre.x ?? 0, vortexY: body?.centre.y ?? 0 };
        return { kind: 'farfield', values };
      }
      case 'inlet':
        return inletOf(
          gas,
          boundary,
          stream,
          stream.isFree ? stream.angle : inwardAngleOf(grid, index),
        );
      case 'outlet': {
        const { backPressure = stream.backPressure } = boundary;
        const path = `boundaries.${grid.boundaries[index].name}.backPressure`;
        checkBackPressure(backPressure, Math.max(stream.total.pressure, ...supplies), path);
        return { kind: 'outlet', values: { backPressure } };
      }
      default:
        return { kind: boundary.kind };
    }
  });
}

export function eulerProblem(
  { fluid, solver }: FlowCase,
  domain: Domain,
  boundaries: Boundary[],
  stream: Stream,
): FlowProblem {
  const { gamma, gasConstant } = fluid;
  const uniform = stateOf(fluid, stream, stream.mach, stream.angle);
  const [density] = uniform;
  // The Newtonian sound speed √(p/ρ) scales subsonic flow; faster flow is scaled by its own speed.
  const speed = Math.sqrt(stream.pressure / density) * Math.max(1, stream.mach);
  const massFlux = density * speed;
  return {
    equations: 'euler',
    fluid: { gamma, gasConstant, enthalpyFactor: gamma / (gamma - 1) },
    scheme: solver.scheme,
    order: solver.order,
    uniform,
    unknownScale: [density, speed, speed, stream.pressure],
    fluxScale: [massFlux, massFlux * speed, massFlux * speed, massFlux * speed ** 2],
    ambientPressure: stream.pressure,
    conditions: conditionsOf(fluid, domain, boundaries, stream),
  };
}
