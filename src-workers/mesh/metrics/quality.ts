import {
  boundsOf,
  cellTotalOf,
  cellShapesOf,
  cellCountOf,
  layerCountOf,
  type Grid,
  type Point,
} from '../../../src-common/grid';
import type { MeshQuality } from '../../../src-common/solution';
import { connect } from '../topology/connect';

/** A corner of the first cell that is not convex and anticlockwise, if there is one. */
export function foldedCellOf({ points, cellStart, cellPoints }: Grid): Point | undefined {
  for (let cell = 0; cell + 1 < cellStart.length; cell++) {
    const start = cellStart[cell];
    const end = cellStart[cell + 1];
    for (let corner = start; corner < end; corner++) {
      const here = 2 * cellPoints[corner];
      const next = 2 * cellPoints[corner + 1 < end ? corner + 1 : start];
      const previous = 2 * cellPoints[corner > start ? corner - 1 : end - 1];
      const forward = (points[next] - points[here]) * (points[previous + 1] - points[here + 1]);
      const backward = (points[next + 1] - points[here + 1]) * (points[previous] - points[here]);
      if (!(forward > backward)) return { x: points[here], y: points[here + 1] };
    }
  }
  return undefined;
}

export function qualityOf(grid: Grid): MeshQuality {
  const { cells, faces } = connect(grid);
  let leastCosine = 1;
  let worst = 0;
  for (let face = 0; face < faces.left.length; face++) {
    const dx = cells.x[faces.right[face]] - cells.x[faces.left[face]];
    const dy = cells.y[faces.right[face]] - cells.y[faces.left[face]];
    const cosine =
      (dx * faces.normalX[face] + dy * faces.normalY[face]) / Math.sqrt(dx * dx + dy * dy);
    if (cosine < leastCosine) [leastCosine, worst] = [cosine, faces.left[face]];
  }
  return {
    cells: cellTotalOf(grid),
    minArea: cellShapesOf(grid).area.reduce((least, area) => Math.min(least, area), Infinity),
    // The front and the back of a 3D duct have no edges.
    boundaries: Object.fromEntries(
      grid.boundaries.map(({ name, edges }) => [
        name,
        (layerCountOf(grid) * edges.length) / 2 || cellCountOf(grid),
      ]),
    ),
    maxSkewness: (Math.acos(leastCosine) * 180) / Math.PI,
    worstCell: boundsOf(
      grid.points,
      grid.cellPoints.subarray(grid.cellStart[worst], grid.cellStart[worst + 1]),
    ),
  };
}
