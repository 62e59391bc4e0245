// The one body of a mesh from a file, as a design sees and reshapes it.
import type { BoundaryKind } from '../../../src-common/case/boundaries';
import type { Layer } from '../../../src-common/case/geometries/deformation';
import type { Grid } from '../../../src-common/grid';
import { InputError } from '../../../src-common/input-error';
import { placeInWords } from '../../../src-common/outcome';
import { isDeformed, riseAt, type Side } from '../../geometry/modes';
import { Deformation } from '../../mesh/metrics/deformation';
import { foldedCellOf } from '../../mesh/metrics/quality';
import { pointsAlong, wallPathsOf } from '../../post/walls/wall-paths';
import { designableSection, type Designable } from '../../problem/designable';

const PATH = 'geometry.deformation';

/** Each side's points, where the walls are one boundary that goes round one body. */
function sidesOf(grid: Grid, kinds: BoundaryKind[]): Record<Side, number[]> | undefined {
  const sided = wallPathsOf({ grid, kinds }).filter(({ side }) => side);
  if (sided.length !== 2) return undefined;
  const [lower, upper] = sided.map((path) => pointsAlong({ grid, kinds }, path));
  return { lower, upper };
}

export function designableBody(grid: Grid, kinds: BoundaryKind[]): Designable | undefined {
  const sides = sidesOf(grid, kinds);
  if (!sides) return undefined;
  const clockwise = [...sides.lower, ...sides.upper.slice(1)];
  const { points } = grid;
  return designableSection(
    clockwise.reverse().map((k) => ({ x: points[2 * k], y: points[2 * k + 1] })),
  );
}

/** Moves the grid's points in place. */
export function deformBody(grid: Grid, kinds: BoundaryKind[], layers: Layer[]): void {
  const [sides, span] = [sidesOf(grid, kinds), designableBody(grid, kinds)];
  if (!sides || !span)
    throw new InputError(`${PATH} needs a mesh round one body, whose wall is one boundary.`, PATH);
  if (!isDeformed(layers)) return;
  const shifts = new Float64Array(grid.points.length);
  for (const side of span.sides) {
    for (const point of sides[side])
      shifts[2 * point + 1] = riseAt(layers, side, span, grid.points[2 * point]);
  }
  const isWall = kinds.map((kind) => kind === 'wall');
  grid.points.set(new Deformation(grid, isWall).pointsFor(shifts));
  const fold = foldedCellOf(grid);
  if (fold) throw new InputError(`${PATH} folds the mesh near ${placeInWords(fold)}.`, PATH, fold);
}
