// Meshes any region with holes: faces on its curves, layers on its viscous walls, and triangles in the rest.
import { cellCountOf, type Grid, type Point } from '../../../src-common/grid';
import { InputError } from '../../../src-common/input-error';
import { LIMITS } from '../../../src-common/limits';
import { distance } from '../../geometry/outline';
import { placeOf, type Side, type TrueEdge } from '../../geometry/region';
import { lengthened } from '../../math/vectors';
import { foldedCellOf } from '../metrics/quality';
import { borderOf, tooManyCells, type Face } from './border';
import { crossingsOf } from './clearance';
import { fill } from './frontal';
import { columnsOf } from './layers';
import { after, before, piecesOf } from './pieces';
import { SizeField, type Source } from './size-field';
import { sizingOf, type Resolution, type Sizing } from './sizing';
import { triangulationOf, type Triangulation } from './triangulation';

function refuseAt(place: Point): never {
  const cause = `The mesh would fold at ${placeOf(place)}`;
  throw new InputError(`${cause}. Round or widen the shape there.`, 'geometry', place);
}

function trianglesWithin(fronts: Point[][], wakes: Source[], { growth, largest }: Sizing) {
  const [crossing] = crossingsOf(
    fronts.flatMap((front) => front.map((start, k) => ({ start, end: after(front, k) }))),
  );
  if (crossing) refuseAt(crossing.place);
  const sources = fronts.flatMap((front) =>
    front.map((point, k) => {
      const size = (distance(before(front, k), point) + distance(point, after(front, k))) / 2;
      return { ...point, size };
    }),
  );
  const sizes = Float64Array.from(sources, ({ size }) => size);
  const field = new SizeField([...sources, ...wakes], growth, largest);
  return fill(triangulationOf(fronts), sizes, field);
}

/** The triangles' points, whose first are the columns' tops, and then the layers'; with each column's numbers. */
function numbered(columns: Point[][][], ofTriangles: Float64Array) {
  const below = columns.flat().reduce((sum, { length }) => sum + length - 1, 0);
  const points = lengthened(Float64Array, ofTriangles, 2 * below);
  let [top, next] = [0, ofTriangles.length / 2];
  const numbers = columns.map((loop) =>
    loop.map((column) =>
      column.map(({ x, y }, row) => {
        if (row === column.length - 1) return top++;
        points.set([x, y], 2 * next);
        return next++;
      }),
    ),
  );
  return { points, numbers };
}

function cellsOf(border: Face[][], columns: number[][][], { corners }: Triangulation) {
  const starts = [0];
  const layers: number[] = [];
  for (const [index, loop] of columns.entries()) {
    loop.forEach((left, k) => {
      if (border[index][k].runsDownColumn) return;
      const right = after(loop, k);
      for (let row = 1; row < Math.max(left.length, right.length); row++) {
        layers.push(left[row - 1], right[row - 1]);
        if (row < right.length) layers.push(right[row]);
        if (row < left.length) layers.push(left[row]);
        starts.push(layers.length);
      }
    });
  }
  const cellStart = lengthened(Int32Array, starts, corners.length / 3);
  for (let cell = starts.length; cell < cellStart.length; cell++)
    cellStart[cell] = cellStart[cell - 1] + 3;
  const cellPoints = lengthened(Int32Array, layers, corners.length);
  cellPoints.set(corners, layers.length);
  return { cellStart, cellPoints };
}

function boundariesOf(
  sides: Side[],
  border: Face[][],
  columns: number[][][],
  points: Float64Array,
) {
  const named = new Map(
    sides.map(({ name }) => [name, { ends: [] as number[], faces: [] as TrueEdge[] }]),
  );
  border.forEach((faces, loop) =>
    faces.forEach((face, k) => {
      const boundary = named.get(face.piece.name);
      const next = after(columns[loop], k);
      const path = [
        columns[loop][k][0],
        ...(face.runsDownColumn ? [...next].reverse() : [next[0]]),
      ];
      const { curve, from, to, start, end } = face;
      const lengthAt = (step: number) =>
        step === path.length - 1
          ? to
          : from + (step && ((to - from) * (points[2 * path[step]] - start.x)) / (end.x - start.x));
      for (let step = 1; step < path.length; step++) {
        boundary?.ends.push(path[step - 1], path[step]);
        boundary?.faces.push({ curve, from: lengthAt(step - 1), to: lengthAt(step) });
      }
    }),
  );
  return [...named].map(([name, { ends, faces }]) => ({
    name,
    edges: Int32Array.from(ends),
    faces,
  }));
}

/**
 * The first loop goes round the flow, and the others round holes in it. The boundaries are in the
 * order of their first sides, and `trueEdges` follows their edges.
 */
export function meshRegion(
  sides: Side[][],
  resolution: Resolution,
): { grid: Grid; trueEdges: TrueEdge[][] } {
  const loops = sides.map((loop, k) => piecesOf(loop, k > 0));
  const sizing = sizingOf(loops, resolution);
  const { border, wakes } = borderOf(loops, sizing);
  const columns = columnsOf(border, wakes, sizing);
  const fronts = columns.map((loop) => loop.map((column) => column[column.length - 1]));
  const triangles = trianglesWithin(fronts, wakes, sizing);
  const { points, numbers } = numbered(columns, triangles.points);
  const boundaries = boundariesOf(sides.flat(), border, numbers, points);
  const grid = {
    points,
    ...cellsOf(border, numbers, triangles),
    boundaries: boundaries.map(({ name, edges }) => ({ name, edges })),
  };
  if (cellCountOf(grid) > LIMITS.cells) throw tooManyCells();
  const fold = foldedCellOf(grid);
  if (fold) refuseAt(fold);
  return { grid, trueEdges: boundaries.map(({ faces }) => faces) };
}
