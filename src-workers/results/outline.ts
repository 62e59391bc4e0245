import type { Grid, Point } from '../../src-common/grid';
import { PointAverager } from '../../src-common/sampling';

/** Where the cells' values pass a level, on any mesh: a short line for each cell that it crosses. */
export function outlineAt(grid: Grid, values: Float64Array, level: number): Point[][] {
  const { points, cellStart, cellPoints } = grid;
  const atPoints = new PointAverager(grid).average(values);
  const lines: Point[][] = [];
  for (let cell = 0; cell < values.length; cell++) {
    const [first, end] = [cellStart[cell], cellStart[cell + 1]];
    let entry: Point | undefined;
    for (let corner = first; corner < end; corner++) {
      const from = cellPoints[corner];
      const to = cellPoints[corner + 1 < end ? corner + 1 : first];
      if (atPoints[from] > level === atPoints[to] > level) continue;
      const share = (level - atPoints[from]) / (atPoints[to] - atPoints[from]);
      const along = (axis: number) =>
        points[2 * from + axis] + share * (points[2 * to + axis] - points[2 * from + axis]);
      const crossing = { x: along(0), y: along(1) };
      if (entry) lines.push([entry, crossing]);
      entry = entry ? undefined : crossing;
    }
  }
  return lines;
}
