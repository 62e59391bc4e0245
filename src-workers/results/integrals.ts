// Sums over the boundary, of the very fluxes that the solver balances.
import type { Columns } from '../../src-common/solution';
import type { Setup } from '../media/medium';
import type { FaceMesh } from '../mesh/face-mesh';

type BoundaryFaces = FaceMesh['boundaryFaces'];

export function dynamicPressureOf({ stream }: Setup): number {
  return 0.5 * stream.density * stream.speed ** 2;
}

/** CL, CD and CM of all the walls, for a body in a free stream, and in viscous flow the drag's parts. */
export function forceCoefficients(
  setup: Setup,
  faces: BoundaryFaces,
  flux: Columns,
): Record<string, number> {
  const { domain, stream, scene } = setup;
  if (!domain.body || !stream.isFree || !scene.kinds.includes('wall')) return {};
  const { length, centre } = domain.body;
  const ambient = stream.pressure - setup.problem.basePressure;
  const angle = (stream.angle * Math.PI) / 180;
  let [forceX, forceY, noseUp, friction] = [0, 0, 0, 0];
  faces.boundary.forEach((boundary, face) => {
    if (scene.kinds[boundary] !== 'wall') return;
    const alongX = (flux.momentumX[face] - ambient * faces.normalX[face]) * faces.area[face];
    const alongY = (flux.momentumY[face] - ambient * faces.normalY[face]) * faces.area[face];
    const [edgeX, edgeY] = [-faces.normalY[face], faces.normalX[face]];
    friction +=
      (alongX * edgeX + alongY * edgeY) * (edgeX * Math.cos(angle) + edgeY * Math.sin(angle));
    forceX += alongX;
    forceY += alongY;
    noseUp += (faces.y[face] - centre.y) * alongX - (faces.x[face] - centre.x) * alongY;
  });
  const scale = dynamicPressureOf(setup) * length;
  const drag = forceX * Math.cos(angle) + forceY * Math.sin(angle);
  const isViscous = setup.flowCase.physics.viscosity !== 'none';
  return {
    CL: (forceY * Math.cos(angle) - forceX * Math.sin(angle)) / scale,
    CD: drag / scale,
    CM: noseUp / (scale * length),
    ...(isViscous ? { CDp: (drag - friction) / scale, CDf: friction / scale } : {}),
  };
}

/** The flow through the inlets, and by how much all that leaves exceeds it. */
export function massBalance(
  { scene }: Setup,
  faces: BoundaryFaces,
  flux: Columns,
): Record<string, number> {
  let [inflow, netOutflow] = [0, 0];
  faces.boundary.forEach((boundary, face) => {
    const outflow = flux.mass[face] * faces.area[face];
    netOutflow += outflow;
    if (scene.kinds[boundary] === 'inlet') inflow -= outflow;
  });
  return inflow === 0 ? {} : { massFlow: inflow, massImbalance: netOutflow / inflow };
}

/** The mean over the outlets of a cell value, weighted by mass flow. */
export function outletMean(
  { scene }: Setup,
  faces: BoundaryFaces,
  flux: Columns,
  valueAt: (face: number) => number,
) {
  let [sum, outflow] = [0, 0];
  faces.boundary.forEach((boundary, face) => {
    if (scene.kinds[boundary] !== 'outlet') return;
    outflow += Math.abs(flux.mass[face]) * faces.area[face];
    sum += Math.abs(flux.mass[face]) * faces.area[face] * valueAt(face);
  });
  return outflow > 0 ? sum / outflow : undefined;
}
