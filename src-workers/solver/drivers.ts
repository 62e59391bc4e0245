// Picks the driver for a case's marching, and lays out the mesh as that driver needs it.
import type { BoundaryKind } from '../../src-common/case/boundaries';
import type { SolverSettings } from '../../src-common/case/numerics';
import type { Grid } from '../../src-common/grid';
import type { FaceMesh } from '../mesh/face-mesh';
import { hierarchyOf, singleLevel } from '../mesh/hierarchy';
import { alongLines } from '../mesh/lines';
import { faceSpans, lineSpans } from '../mesh/spans';
import type { Driver } from './driver';
import { ExplicitSolver } from './explicit-steady';
import { Level } from './level';
import type { Machine } from './machine';
import { March } from './march';
import { ProblemRecords } from './problem-records';
import { DUAL_TIME, DualTime } from './schemes/dual-time';
import { EXPLICIT_SCHEMES } from './schemes/index';
import { SteadySolver } from './steady';
import { UnsteadySolver } from './unsteady';

/** Newton's method moves a shock along a duct at about this rate, with no fall in the residual. */
const STEPS_PER_CELL_TRAVELLED = 3;

/** All that a driver is built for. Whatever else a case says may change from run to run. */
export interface Method extends Pick<SolverSettings, 'marching'> {
  /** Left out under implicit marching, where one driver serves every flux. */
  scheme?: SolverSettings['scheme'];
  isUnsteady: boolean;
  kinds: BoundaryKind[];
}

export function driverFor(
  machine: Machine,
  mesh: FaceMesh,
  lines: Grid['lines'],
  method: Method,
): Driver {
  const records = new ProblemRecords(machine, mesh.boundaryFaces, method.kinds);
  if (method.marching === 'implicit') {
    const hierarchy = hierarchyOf(mesh, lines);
    const travel = lines?.across === 1 ? STEPS_PER_CELL_TRAVELLED * lines.along : 0;
    if (!method.isUnsteady) return new SteadySolver(machine, hierarchy, records, travel);
    const march = new March(
      new Level(machine, hierarchy[0], records),
      faceSpans(hierarchy[0].mesh),
    );
    return new UnsteadySolver(march, DUAL_TIME, new DualTime(march.level, hierarchy));
  }

  const scheme = EXPLICIT_SCHEMES[method.scheme ?? 'roe'];
  const lined = alongLines(mesh, lines);
  const spans = lines ? lineSpans(lined, !scheme.needsLines) : faceSpans(mesh);
  const march = new March(new Level(machine, singleLevel(lined.mesh), records), spans);
  const stepper = scheme.stepperFor(march, lined);
  if (method.isUnsteady) return new UnsteadySolver(march, scheme, stepper);
  return new ExplicitSolver(march, scheme, stepper, lined.cellsAlong);
}
