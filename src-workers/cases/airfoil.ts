import type { GeometryOf } from '../../src-common/case/geometries';
import { boundsOf } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import type { Job } from '../../src-common/solution';
import { readAirfoil } from '../formats/airfoil';
import { nacaOutline } from '../geometry/naca';
import { between, measureSection, noseOf, tailOf } from '../geometry/outline';
import { meshAirfoil } from '../mesh/airfoil';
import { cellCountsOf, readNamed, widened, type Domain } from './domain';

export function airfoilDomain(geometry: GeometryOf<'airfoil'>, job: Job): Domain {
  const { naca, file } = geometry;
  if (naca !== undefined && file !== undefined) {
    throw new InputError('geometry takes naca or file, not both.', 'geometry.file');
  }
  const { outline, warnings } =
    naca === undefined
      ? readNamed(job.files, file, 'geometry.file', readAirfoil)
      : { outline: nacaOutline(naca), warnings: [] };

  const grid = meshAirfoil(outline, ...cellCountsOf(job.case.mesh, 16));
  // A NACA section's chord line is its x axis, though camber moves its leftmost point off it.
  const nose = naca === undefined ? noseOf(outline) : { x: 0, y: 0 };
  return {
    grid,
    usualKinds: [{ kind: 'wall' }, { kind: 'farfield' }],
    body: { length: 1, centre: between(nose, tailOf(outline), 0.25) },
    focus: widened(boundsOf(grid.points, grid.boundaries[0].edges), 0.35),
    handles: [],
    facts: { ...measureSection(outline, nose) },
    warnings,
  };
}
