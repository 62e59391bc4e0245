import { boundsOf, cellCountOf, cellShapesOf, type Grid, type Point } from '../../src-common/grid';
import type { MeshQuality } from '../../src-common/solution';

/** Calls `visit` with the cross and dot products of the two edges that meet at each corner of a cell. */
function forEachCorner(
  { points, cellStart, cellPoints }: Grid,
  visit: (cell: number, cross: number, dot: number) => void,
): void {
  for (let cell = 0; cell + 1 < cellStart.length; cell++) {
    const [start, end] = [cellStart[cell], cellStart[cell + 1]];
    for (let corner = start; corner < end; corner++) {
      const here = 2 * cellPoints[corner];
      const next = 2 * cellPoints[corner + 1 < end ? corner + 1 : start];
      const previous = 2 * cellPoints[corner > start ? corner - 1 : end - 1];
      const ax = points[next] - points[here];
      const ay = points[next + 1] - points[here + 1];
      const bx = points[previous] - points[here];
      const by = points[previous + 1] - points[here + 1];
      visit(cell, ax * by - ay * bx, ax * bx + ay * by);
    }
  }
}

function cornersOf(grid: Grid, cell: number): Int32Array {
  return grid.cellPoints.subarray(grid.cellStart[cell], grid.cellStart[cell + 1]);
}

/** A corner of the first cell that is not convex and anticlockwise, if there is one. */
export function foldedCellOf(grid: Grid): Point | undefined {
  let folded = -1;
  forEachCorner(grid, (cell, cross) => {
    if (!(cross > 0) && folded < 0) folded = cell;
  });
  if (folded < 0) return undefined;
  const [point] = cornersOf(grid, folded);
  return { x: grid.points[2 * point], y: grid.points[2 * point + 1] };
}

export function qualityOf(grid: Grid): MeshQuality {
  let maxSkewness = 0;
  let worst = 0;
  forEachCorner(grid, (cell, cross, dot) => {
    const ideal = Math.PI * (1 - 2 / (grid.cellStart[cell + 1] - grid.cellStart[cell]));
    const angle = cross > 0 ? Math.atan2(cross, dot) : Math.PI;
    const skewness = angle > ideal ? (angle - ideal) / (Math.PI - ideal) : 1 - angle / ideal;
    if (skewness > maxSkewness) [maxSkewness, worst] = [skewness, cell];
  });
  return {
    cells: cellCountOf(grid),
    minArea: cellShapesOf(grid).area.reduce((least, area) => Math.min(least, area), Infinity),
    boundaries: Object.fromEntries(
      grid.boundaries.map(({ name, edges }) => [name, edges.length / 2]),
    ),
    maxSkewness,
    worstCell: boundsOf(grid.points, cornersOf(grid, worst)),
  };
}
