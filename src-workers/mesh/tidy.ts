// Makes a mesh from a file fit to solve on, or says why it is not.
import { cellCountOf, cellShapesOf, type Grid, type GridBoundary } from '../../src-common/grid';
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

function turnAnticlockwise(grid: Grid, name: string): void {
  const { cellStart, cellPoints } = grid;
  cellShapesOf(grid).area.forEach((area, cell) => {
    const hasArea = Math.abs(area) > 0 && Number.isFinite(area);
    if (!hasArea) refuseAt(grid, name, cellPoints[cellStart[cell]], `cell ${cell} has no area`);
    if (area < 0) cellPoints.subarray(cellStart[cell], cellStart[cell + 1]).reverse();
  });
}

/** Far more cells than any real mesh has round one point; looking up edges there would be slow. */
const MOST_CELLS_AT_POINT = 2000;

function checkEdges(grid: Grid, edges: Edges, name: string): void {
  const { points } = grid;
  const { start } = edges.atPoint;
  for (let edge = 0; edge < edges.to.length; edge++) {
    const from = edges.from[edge];
    const to = edges.to[edge];
    if (start[from + 1] - start[from] > MOST_CELLS_AT_POINT) {
      refuseAt(grid, name, from, `over ${MOST_CELLS_AT_POINT} cells meet`);
    }
    if (points[2 * from] === points[2 * to] && points[2 * from + 1] === points[2 * to + 1]) {
      refuseAt(grid, name, from, `cell ${edges.cell[edge]} has two corners`);
    }
    // Neighbours run along their shared edge in opposite directions, unless one is folded over.
    if (edges.find(from, to) !== edge) refuseAt(grid, name, from, 'cells are folded or overlap');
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
    if (isTaken[edge] || edges.twin(edge) >= 0) return;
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
  for (let edge = 0; edge < isTaken.length; edge++) take(UNNAMED, edge);
  const unnamed = (byName.get(UNNAMED)?.length ?? 0) / 2;
  if (unnamed > 0)
    warnings.push(`${unnamed} boundary edges have no marker; they are named "${UNNAMED}".`);
  return [...byName].map(([marker, ends]) => ({ name: marker, edges: Int32Array.from(ends) }));
}

export function tidyGrid(grid: Grid, name: string, warnings: string[]): Grid {
  if (cellCountOf(grid) === 0)
    throw new InputError(`${name}: the mesh has no triangles or quadrilaterals.`);
  turnAnticlockwise(grid, name);
  const edges = new Edges(grid);
  checkEdges(grid, edges, name);
  const joined = joinSeams(grid, edges).grid;
  if (joined !== grid) return tidyGrid(joined, name, warnings);
  return { ...grid, boundaries: sortBoundaries(grid, edges, name, warnings) };
}
