// A blade row is solved in one passage, but read between two blades.
import { boundsOf, type Point } from '../../../src-common/grid';
import type { Scene } from '../../../src-common/solution';

export const IN_PLACE: Point[] = [{ x: 0, y: 0 }];

/** The shifts at which a scene's flow is drawn: in a blade row, also a pitch to either side. */
export function passageShiftsOf({ grid, kinds }: Scene): Point[] {
  const sides = grid.boundaries.filter(({ edges }, k) => kinds[k] === 'periodic' && edges.length);
  if (sides.length !== 2 || !kinds.includes('inlet') || !kinds.includes('wall')) return IN_PLACE;
  const [one, other] = sides.map(({ edges }) => boundsOf(grid.points, edges));
  const [x, y] = [other.minX - one.minX, other.minY - one.minY];
  return [...IN_PLACE, { x, y }, { x: -x, y: -y }];
}
