import type { Point } from '../../../src-common/grid';
import { contourOf, piecesOf } from '../../studies/condensation/contours';
import type { Solved } from '../medium';
import { CAVITY_EDGE } from './cavity';

/** The edges of the cavities, to draw over any field. Only on a mesh of grid lines. */
export function cavityOutlines({ setup, centres, cells }: Solved): Point[][] {
  const { grid, oneDimensional } = setup.scene;
  if (!grid.lines || oneDimensional) return [];
  const { along, across } = grid.lines;
  const counted = (count: number) => [...Array(count).keys()];
  // A crossing lies between two centres, so one of its two indices is whole.
  const placeOf = (i: number, j: number): Point => {
    const [from, to] = [Math.floor, Math.ceil].map((round) => round(j) * along + round(i));
    const share = (i % 1) + (j % 1);
    const [x, y] = [centres.x, centres.y].map((all) => all[from] + share * (all[to] - all[from]));
    return { x, y };
  };
  const contour = contourOf(counted(along), counted(across), cells.voidFraction, CAVITY_EDGE);
  return piecesOf(contour).map(({ x, y }) => x.map((i, k) => placeOf(i, y[k])));
}
