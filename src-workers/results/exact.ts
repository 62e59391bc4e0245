// Exact solutions: a curve to draw over the computed one, and the error between them.
import { boundsOf } from '../../src-common/grid';
import type { Columns, Curve } from '../../src-common/solution';
import type { Ramp } from '../cases/domain';
import { parcelIn } from '../cases/initial';
import type { Setup } from '../cases/setup';
import { soundSpeedOf, temperatureOf, type Gas, type Parcel } from '../fluids/perfect-gas';
import { riemannSolution } from '../fluids/riemann';
import { obliqueShock } from '../fluids/shocks';

export interface Comparison {
  curve: Curve;
  errors: Record<string, number>;
}

/** Compares computed curves with the exact solution, if there is one at this time. */
export type Exact = (curves: Curve[], time?: number) => Comparison | undefined;

const OVERLAY_POINTS = 600;
/** On a wall that curves away from its corner, the pressure peaks within this share of it. */
const NEAR_CORNER = 0.25;

function profileOf(gas: Gas, x: Float64Array, at: (x: number) => Parcel): Columns {
  const parcels = Array.from(x, at);
  const column = (valueOf: (parcel: Parcel) => number) => Float64Array.from(parcels, valueOf);
  return {
    x,
    density: column(({ density }) => density),
    velocity: column(({ velocity }) => velocity),
    pressure: column(({ pressure }) => pressure),
    temperature: column((parcel) => temperatureOf(gas, parcel)),
    mach: column(
      (parcel) => Math.abs(parcel.velocity) / soundSpeedOf(gas, temperatureOf(gas, parcel)),
    ),
  };
}

function mean(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function compareProfile(
  { flowCase, scene }: Setup,
  { columns }: Curve,
  at: (x: number) => Parcel,
): Comparison {
  const { minX, maxX } = boundsOf(scene.grid.points);
  const drawn = Float64Array.from(
    { length: OVERLAY_POINTS + 1 },
    (_, k) => minX + ((maxX - minX) * k) / OVERLAY_POINTS,
  );
  const { density, mach } = profileOf(flowCase.fluid, columns.x, at);
  return {
    curve: { boundary: 'profile', exact: true, columns: profileOf(flowCase.fluid, drawn, at) },
    errors: {
      densityError: mean(density.map((value, k) => Math.abs(columns.density[k] - value))),
      machError: Math.sqrt(mean(mach.map((value, k) => (columns.mach[k] - value) ** 2))),
    },
  };
}

function isSame(a: Parcel, b: Parcel): boolean {
  return a.density === b.density && a.velocity === b.velocity && a.pressure === b.pressure;
}

/** For a tube that starts as two states, until a wave meets an end that would send it back. */
function riemannProblem(setup: Setup, initial: Float64Array): Exact | undefined {
  const { grid, kinds } = setup.scene;
  const cells = Array.from({ length: grid.cellStart.length - 1 }, (_, cell) =>
    parcelIn(initial, cell),
  );
  const jumps = [...cells.keys()].filter(
    (cell) => cell > 0 && !isSame(cells[cell - 1], cells[cell]),
  );
  if (jumps.length !== 1) return undefined;
  const sides = [cells[0], cells[jumps[0]]];
  const jump = grid.points[2 * jumps[0]];
  const solution = riemannSolution(setup.flowCase.fluid, sides[0], sides[1]);
  const { minX, maxX } = boundsOf(grid.points);

  return ([profile], time = 0) => {
    const at = (x: number) => (time > 0 ? solution((x - jump) / time) : sides[x < jump ? 0 : 1]);
    const holds = [minX, maxX].every((x, end) => {
      if (kinds[end] === 'open') return true;
      const isAtRest = ['wall', 'symmetry'].includes(kinds[end]) && sides[end].velocity === 0;
      return (isAtRest || kinds[end] === 'fixed') && isSame(at(x), sides[end]);
    });
    return holds ? compareProfile(setup, profile, at) : undefined;
  };
}

/** The wall's pressure up to a corner and behind its shock, as far as no other wave reaches. */
function obliqueShockAt({ flowCase, stream, scene }: Setup, ramp: Ramp): Exact | undefined {
  const shock = obliqueShock(flowCase.fluid, stream.mach, ramp.turn);
  if (!shock || shock.mach < 1) return undefined;
  const { boundary, corner, isCurved } = ramp;
  const crossing = ramp.gap / Math.tan(shock.angle);
  const straightEnd = Math.min(ramp.end, corner + crossing, ramp.oppositeCorner + crossing / 2);
  const end = isCurved ? corner : straightEnd;
  const behind = shock.pressureRatio * stream.pressure;
  const step = (before: number, after: number) => Float64Array.of(before, before, after, after);
  const columns = {
    x: Float64Array.of(boundsOf(scene.grid.points).minX, corner, corner, end),
    pressure: step(stream.pressure, behind),
    cp: step(0, (2 * (shock.pressureRatio - 1)) / (flowCase.fluid.gamma * stream.mach ** 2)),
    mach: step(stream.mach, shock.mach),
  };

  return (curves) => {
    const wall = curves.find((curve) => curve.boundary === boundary)?.columns;
    if (!wall) return undefined;
    const between = (from: number, to: number) =>
      wall.pressure.filter((_, k) => wall.x[k] > from && wall.x[k] < to);
    const computed = isCurved
      ? between(corner, corner + NEAR_CORNER * (ramp.end - corner)).reduce(
          (a, b) => Math.max(a, b),
          -Infinity,
        )
      : mean(between((corner + end) / 2, end));
    return {
      curve: { boundary, exact: true, columns },
      errors: { shockPressureError: computed / behind - 1 },
    };
  };
}

export function exactSolutionOf(setup: Setup): Exact | undefined {
  const { flowCase, domain, stream, theory, problem, scene } = setup;
  const { time, solver, geometry, boundaries } = flowCase;
  if (time.end !== undefined) {
    const startsAsWritten = geometry.kind === 'tube' && solver.startFrom === undefined;
    return startsAsWritten && problem.initial ? riemannProblem(setup, problem.initial) : undefined;
  }
  if (scene.oneDimensional)
    return theory && (([profile]) => compareProfile(setup, profile, (x) => theory.at(x)));
  const meetsRampSquarely = Math.abs(stream.angle) < 1e-9 && !('inlet' in boundaries);
  return domain.ramp && meetsRampSquarely ? obliqueShockAt(setup, domain.ramp) : undefined;
}
