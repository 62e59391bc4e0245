// The forces on walls, from the very fluxes that the solver balances.
import type { Point } from '../../../src-common/grid';
import type { WallForces } from '../../../src-common/outcome';
import type { Columns } from '../../../src-common/solution';
import { velocityOf } from '../../problem/stream';
import type { Setup } from '../../problem/flow-model';
import type { FaceMesh } from '../../mesh/topology/face-mesh';
import { carried } from '../moved';
import { dynamicPressureOf } from './integrals';
import { bodyFacesOf, wallFacesOf } from './wall-paths';

type BoundaryFaces = FaceMesh['boundaryFaces'];

/** The force, its moment about `centre`, and the part of it that lies along the faces. */
function loadsOn(
  { x, y, normalX, normalY, area }: BoundaryFaces,
  { momentumX, momentumY }: Columns,
  loaded: number[],
  ambient: number,
  centre: Point,
) {
  const sums = { forceX: 0, forceY: 0, noseUp: 0, shearX: 0, shearY: 0 };
  for (const face of loaded) {
    const alongX = (momentumX[face] - ambient * normalX[face]) * area[face];
    const alongY = (momentumY[face] - ambient * normalY[face]) * area[face];
    const shear = alongY * normalX[face] - alongX * normalY[face];
    sums.shearX -= shear * normalY[face];
    sums.shearY += shear * normalX[face];
    sums.forceX += alongX;
    sums.forceY += alongY;
    sums.noseUp += (y[face] - centre.y) * alongX - (x[face] - centre.x) * alongY;
  }
  return sums;
}

/** Round an axis, all lift and moment cancel, and the drag is taken on the frontal area. */
function coefficientsOf(setup: Setup, faces: BoundaryFaces, flux: Columns, loaded: number[]) {
  const { domain, stream } = setup;
  if (!domain.body || !stream.isFree || loaded.length === 0) return undefined;
  const { length, frontalArea } = domain.body;
  const centre = carried(setup, domain.body.centre);
  const ambient = stream.pressure - setup.problem.basePressure;
  const [u, v] = velocityOf({ speed: 1, angle: stream.angle });
  const { forceX, forceY, noseUp, shearX, shearY } = loadsOn(faces, flux, loaded, ambient, centre);
  const friction = shearX * u + shearY * v;
  const scale = dynamicPressureOf(setup) * (frontalArea ?? length);
  const drag = forceX * u + forceY * v;
  return {
    CL: frontalArea ? 0 : (forceY * u - forceX * v) / scale,
    CD: drag / scale,
    CM: frontalArea ? 0 : noseUp / (scale * length),
    CDp: (drag - friction) / scale,
    CDf: friction / scale,
  };
}

/** CL, CD and CM of the bodies in a free stream, and in viscous flow the drag's parts. */
export function forceCoefficients(
  setup: Setup,
  faces: BoundaryFaces,
  flux: Columns,
): Record<string, number> {
  if (!setup.stream.isFree) return {};
  const all = coefficientsOf(setup, faces, flux, bodyFacesOf(setup));
  if (!all || setup.flowCase.physics.viscosity !== 'none') return all ?? {};
  return { CL: all.CL, CD: all.CD, CM: all.CM };
}

/**
 * Trailing edge down is positive, and the length is the whole chord. The flap begins at the line
 * through its hinge that halves the bend. A round nose ahead of that line would add no moment.
 */
export function hingeMomentOf(setup: Setup, faces: BoundaryFaces, flux: Columns) {
  const { body, hinge } = setup.domain;
  if (!body || !hinge) return undefined;
  const [aftX, aftY] = velocityOf({ speed: 1, angle: -hinge.angle / 2 });
  const { x, y } = carried(setup, hinge);
  const behind = carried(setup, { x: hinge.x + aftX, y: hinge.y + aftY });
  const aft = (face: number) =>
    (faces.x[face] - x) * (behind.x - x) + (faces.y[face] - y) * (behind.y - y);
  // A face across the line counts in part, so that the moment follows the hinge smoothly.
  const area = faces.area.map((whole, face) => Math.min(whole, Math.max(0, whole / 2 + aft(face))));
  const domain = { ...setup.domain, body: { ...body, centre: hinge } };
  return coefficientsOf({ ...setup, domain }, { ...faces, area }, flux, bodyFacesOf(setup))?.CM;
}

/** By name, a tunnel's walls and the ground included. */
export function forcesByWall(
  setup: Setup,
  faces: BoundaryFaces,
  flux: Columns,
): Record<string, WallForces> | undefined {
  const { scene } = setup;
  const walls = scene.grid.boundaries.flatMap(({ name }, boundary) => {
    const own = coefficientsOf(setup, faces, flux, wallFacesOf(scene, boundary));
    return own ? [[name, { CL: own.CL, CD: own.CD, CM: own.CM }] as const] : [];
  });
  return walls.length > 0 ? Object.fromEntries(walls) : undefined;
}
