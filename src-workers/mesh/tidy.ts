// Makes a mesh from a file fit to solve on, or says why it is not.
import { cellCountOf, type Grid, type GridBoundary } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import { placeInWords } from '../../src-common/outcome';
import { quoted } from '../../src-common/suggest';
import { Edges } from './edges';
import { joinSeams } from './seams';

const UNNAMED = 'unnamed';

function refuseAt(grid: Grid, name: string, point: number, cause: string): never {
  const place = placeInWords({ x: grid.points[2 * point], y: grid.points[2 * point + 1] });
  throw new InputError(`${name}: ${cause} at ${place}.`);
}

/** Far more cells than any real mesh has round one point; looking up edges there would be slow. */
const MOST_CELLS_AT_POINT = 2000;

/** An area under this share of the sides' squares is round-off, and its sign means nothing. */
const LEAST_AREA = 1e-14;

/** Also checks each cell by itself. */
function turnAnticlockwise(grid: Grid, name: string): void {
  const { points, cellStart, cellPoints } = grid;
  const cellsAt = new Int32Array(points.length / 2);
  for (let cell = 0; cell + 1 < cellStart.length; cell++) {
    const first = cellPoints[cellStart[cell]];
    let twiceArea = 0;
    let sidesSquared = 0;
    for (let corner = cellStart[cell]; corner < cellStart[cell + 1]; corner++) {
      const from = cellPoints[corner];
      const to = corner + 1 < cellStart[cell + 1] ? cellPoints[corner + 1] : first;
      const dx = points[2 * to] - points[2 * from];
      const dy = points[2 * to + 1] - points[2 * from + 1];
      if (dx === 0 && dy === 0) refuseAt(grid, name, from, `cell ${cell} has two corners`);
      if (++cellsAt[from] > MOST_CELLS_AT_POINT)
        refuseAt(grid, name, from, `over ${MOST_CELLS_AT_POINT} cells meet`);
      sidesSquared += dx * dx + dy * dy;
      twiceArea +=
        (points[2 * from] - points[2 * first]) * dy -
        (points[2 * from + 1] - points[2 * first + 1]) * dx;
    }
    if (!(Math.abs(twiceArea) > LEAST_AREA * sidesSquared && Math.abs(twiceArea) < 1e200))
      refuseAt(grid, name, first, `cell ${cell} has no area`);
    if (twiceArea < 0) cellPoints.subarray(cellStart[cell], cellStart[cell + 1]).reverse();
  }
}

/** Each open edge in one boundary, running with the fluid on its left. */
function sortBoundaries(
  grid: Grid,
  edges: Edges,
  name: string,
  warnings: string[],
): GridBoundary[] {
  const isTaken = new Uint8Array(edges.to.length);
  const byName = new Map<string, number[]>();
  const take = (boundary: string, edge: number) => {
    if (isTaken[edge] || edges.twin[edge] >= 0) return;
    isTaken[edge] = 1;
    if (!byName.has(boundary)) byName.set(boundary, []);
    byName.get(boundary)?.push(edges.from[edge], edges.to[edge]);
  };

  for (const { name: marker, edges: ends } of grid.boundaries) {
    for (let k = 0; k < ends.length; k += 2) {
      const edge = Math.max(edges.find(ends[k], ends[k + 1]), edges.find(ends[k + 1], ends[k]));
      if (edge < 0)
        refuseAt(grid, name, ends[k], `the marker ${quoted(marker)} has an edge of no cell`);
      take(marker || UNNAMED, edge);
    }
  }
  for (const marker of new Set(grid.boundaries.map((boundary) => boundary.name))) {
    if (marker && !byName.has(marker)) {
      warnings.push(`The marker ${quoted(marker)} has no edge on the boundary, and is left out.`);
    }
  }
  for (const edge of edges.open) take(UNNAMED, edge);
  const unnamed = (byName.get(UNNAMED)?.length ?? 0) / 2;
  if (unnamed > 0)
    warnings.push(`${unnamed} boundary edges have no marker; they are named "${UNNAMED}".`);
  return [...byName].map(([marker, ends]) => ({ name: marker, edges: Int32Array.from(ends) }));
}

export function tidyGrid(grid: Grid, name: string, warnings: string[]): Grid {
  if (cellCountOf(grid) === 0)
    throw new InputError(`${name}: the mesh has no triangles or quadrilaterals.`);
  turnAnticlockwise(grid, name);
  const edges = Edges.of(grid);
  if (edges.doubled >= 0)
    refuseAt(grid, name, edges.from[edges.doubled], 'cells are folded or overlap');
  const joined = joinSeams(grid).grid;
  if (joined !== grid) return tidyGrid(joined, name, warnings);
  return { ...grid, boundaries: sortBoundaries(grid, edges, name, warnings) };
}
