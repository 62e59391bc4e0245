// Makes a whole flow model of a model of materials on one grid.
import type { FlowCase } from '../../../../src-common/case/schema';
import { InputError } from '../../../../src-common/input-error';
import { conditionsOf } from '../../../problem/setup/conditions';
import { DEGREE, STANDARD, type Stream } from '../../../problem/stream';
import type { FlowProblem } from '../../../problem/flow-problem';
import type { Described, FlowModel } from '../../../problem/flow-model';
import { NO_EXACT } from '../../../post/comparison';
import { exactOf } from './exact';
import { derivedResultsOf, monitorsOf, watchTension } from './results';
import { chiefOf, densityOf, type Filling, type Mixture } from './mixture';
import { laidOver, Regions } from './regions';

function refuse(path: string, cause: string): never {
  throw new InputError(`${path} ${cause}.`, path);
}

/** The first state, which far fields and outlets take. These fluids have no temperature. */
function streamOf(mixture: Mixture, filling: Filling): Stream {
  const { u, v, pressure } = filling;
  const { gamma, stiffness, density } = mixture.sideOf(chiefOf(filling), filling);
  const soundSpeed = Math.sqrt((gamma * (pressure + stiffness)) / density);
  const total = { ...STANDARD, pressure };
  const speed = Math.hypot(u, v);
  return {
    ...{
      ...total,
      total,
      density: densityOf(filling),
      speed,
      soundSpeed,
      mach: speed / soundSpeed,
    },
    angle: Math.atan2(v, u) / DEGREE,
    backPressure: pressure,
    isFree: false,
    isOncoming: false,
  };
}

function problemOf(mixture: Mixture, first: Filling, described: Described): FlowProblem {
  const { flowCase, domain, stream, warnings } = described;
  const { equations, fluid, unknowns } = mixture;
  const { density, soundSpeed } = stream;
  const initial = new Regions(mixture, flowCase.initial, domain.grid).flow(warnings);
  const ones = unknowns.map(() => 1);
  const amounts = unknowns.map((name, k) => {
    if (k === 1 || k === 2) return density * soundSpeed;
    if (k === 3 && unknowns.length > 4) return density * soundSpeed ** 2;
    return k > 3 && !name.endsWith('density') ? 1 : density;
  });
  return {
    ...{ equations, unknowns, initial },
    fluid: { ...fluid, ...mixture.fluidFrom?.(initial) },
    flux: flowCase.solver.scheme,
    order: flowCase.solver.order ?? 2,
    limited: true,
    uniform: mixture.unknownsOf(first),
    unknownScale: ones,
    fluxScale: amounts.map((amount) => amount * soundSpeed),
    origin: unknowns.map(() => 0),
    typical: ones,
    ambientPressure: stream.pressure,
    basePressure: 0,
    units: { conserved: amounts, time: 1 },
    conditions: conditionsOf(described, (_, path) =>
      refuse(
        path,
        'cannot be an inlet with this fluid, which has no reservoir. A fixed boundary holds an inflow',
      ),
    ),
  };
}

function flowModelOf(
  mixture: Mixture,
  { geometry, fluid, initial, time, solver }: FlowCase,
): FlowModel {
  if (!['tube', 'box', 'outline'].includes(geometry.kind))
    refuse('fluid.kind', `${fluid.kind} needs a tube, a box or an outline as its geometry`);
  if (geometry.kind === 'outline' && geometry.axisymmetric)
    refuse('geometry.axisymmetric', `must be off, as ${fluid.kind} flows only in a plane`);
  const first = laidOver(mixture, mixture.beneath, initial.at(0) ?? { where: {} }, 'initial.0');
  const isTube = geometry.kind === 'tube';
  return {
    streamOf: () => streamOf(mixture, first),
    problemOf: (described) => problemOf(mixture, first, described),
    check() {
      if (time.end === undefined)
        refuse('time.end', `is needed, as ${fluid.kind} has no steady runs`);
    },
    exactOf(setup) {
      if (!isTube) return undefined;
      if (solver.startFrom !== undefined) return NO_EXACT.fromRun;
      return exactOf(mixture, new Regions(mixture, initial, setup.scene.grid).stretches(), setup);
    },
    outputsOf: (outputs) => mixture.outputsOf?.(outputs) ?? outputs,
    derivedResultsOf: (solved) => derivedResultsOf(mixture, solved),
    watch: mixture.hasLiquid ? watchTension : undefined,
    monitorsOf: (flow) => monitorsOf(mixture, flow),
    // Along a tube, a liquid's density hides every wave.
    leadingField: isTube && mixture.hasLiquid ? 'pressure' : mixture.leadingField,
    leadingCurve: mixture.hasLiquid ? 'pressure' : undefined,
    meaningless: ['temperature', 'peakMach', 'machError'],
    caveats: mixture.caveats,
  };
}

export function interfaces<Fluid>(mixtureOf: (fluid: Fluid, flowCase: FlowCase) => Mixture) {
  return (fluid: Fluid, flowCase: FlowCase) => flowModelOf(mixtureOf(fluid, flowCase), flowCase);
}
