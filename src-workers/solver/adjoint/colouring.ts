// Which residuals each cell or wall point moves, and the sets of them that can be perturbed together.
import { boundsOf, type Grid } from '../../../src-common/grid';
import type { Deformation } from '../../mesh/metrics/deformation';
import type { MeshLevel } from '../../mesh/multilevel/level';
import type { Lists } from '../../mesh/topology/graph';
import type { MeshKernels, StoredLists } from '../../runtime/mesh-kernels';

export interface Colouring<Influence = StoredLists> {
  /** For each cell or point, the cells whose residuals it moves. */
  influence: Influence;
  /** For each colour, its cells or points. No two of them move the same residual. */
  colours: Lists;
}

/** Colouring again, the last colour's cells first, never needs more colours (Culberson 1992). */
const PASSES = 4;
/**
 * As a share of the walls' span. Further out no turbulence model feels the distance from them, and
 * to follow it there would take four times the colours.
 */
const LAYER_DEPTH = 0.1;

type Feet = Pick<Deformation, 'grid' | 'foot'>;

function spanOf({ points }: Grid, some: Int32Array): number {
  const { minX, maxX, minY, maxY } = boundsOf(points, some);
  return Math.hypot(maxX - minX, maxY - minY);
}

function copyOf({ start, items }: Lists): Lists {
  return { start: start.slice(), items: items.slice() };
}

function coloursOf(kernels: MeshKernels, influence: StoredLists, cellCount: number): Lists {
  const { length } = influence.start.subarray(1);
  return kernels.temporarily(() => {
    const [order, colour] = [0, 1].map(() => kernels.arena.newIndices(length));
    kernels.run('countUp', order, length);
    for (let pass = 1; ; pass++) {
      const count = kernels.run('colourApart', influence.at, cellCount, order, colour);
      const colours = kernels.placesByKey(colour, count);
      if (pass === PASSES) return copyOf(colours);
      order.set(colours.items.slice().reverse());
    }
  });
}

/**
 * What is moved. A state is `usual`, and moves the fluxes of all cells whose gradients it is in; a
 * `compact` flux reaches one cell further. With those gradients `held`, it still moves its
 * neighbours' shock sensors. A `gradient` moves its own cell's fluxes.
 */
export type Reach = 'usual' | 'compact' | 'held' | 'gradient';

export function reachOf({ isSplit }: { isSplit: boolean }): Reach {
  return isSplit ? 'compact' : 'usual';
}

function influenceOf(level: MeshLevel, reach: Reach): StoredLists {
  const { neighbours, stencils, cellCount } = level;
  const { kernels } = level.metrics;
  const widened = ({ at }: StoredLists) =>
    kernels.listed([cellCount], 'listWidened', at, neighbours.at)[0];
  if (reach === 'gradient') return widened(kernels.newLists(cellCount, 0));
  if (reach === 'held') return widened(neighbours);
  const usual = widened(kernels.listed([cellCount], 'listTransposed', stencils.at)[0]);
  return reach === 'compact' ? widened(usual) : usual;
}

export function colouringOf(level: MeshLevel, reach: Reach): Colouring {
  const { kernels } = level.metrics;
  const influence = influenceOf(level, reach);
  const { start, items } = coloursOf(kernels, influence, level.cellCount);
  return { influence, colours: { start, items: kernels.arena.copied(items) } };
}

/** Pairs of a boundary point and a cell whose shape it changes, or whose distance from the walls. */
function reshapedBy(level: MeshLevel, { grid, foot }: Feet, layerDepth: number) {
  const { original, walls, ends } = level;
  const { kernels } = level.metrics;
  const { cellStart, cellPoints } = grid;
  const near = walls
    ? [...original.keys()].filter((cell) => walls.distance[cell] < layerDepth)
    : [];
  const [points, cells] = [0, 1].map(() => new Int32Array(cellPoints.length + 2 * near.length));
  points.set(cellPoints);
  kernels.run('lookUp', points, cellPoints.length, foot);
  original.forEach((was, cell) => cells.fill(cell, cellStart[was], cellStart[was + 1]));
  if (walls && ends)
    near.forEach((cell, k) => {
      const [at, face] = [cellPoints.length + 2 * k, walls.face[cell]];
      points.set([ends.outer.from[face], ends.outer.to[face]], at);
      cells.fill(cell, at, at + 2);
    });
  return { points, cells };
}

/** Of these points, numbered by their places. Each takes with it the grid's points whose `foot` it is. */
export function wallColouringOf(
  level: MeshLevel,
  reach: Reach,
  feet: Feet,
  moved: Int32Array,
): Colouring<Lists> {
  const { cellCount, metrics } = level;
  const { kernels } = metrics;
  const { points, cells } = reshapedBy(level, feet, LAYER_DEPTH * spanOf(feet.grid, moved));
  const places = new Int32Array(feet.foot.length).fill(moved.length);
  moved.forEach((point, place) => (places[point] = place));
  return kernels.temporarily(() => {
    kernels.run('lookUp', points, points.length, places);
    const reshaped = kernels.placesByKey(points, moved.length + 1);
    kernels.run('lookUp', reshaped.items, cells.length, cells);
    // The last list is of the points that stay.
    kernels.write('Lists', reshaped.at, { count: moved.length });
    const [influence] = kernels.listed(
      [moved.length],
      'listComposed',
      reshaped.at,
      influenceOf(level, reach).at,
      cellCount,
    );
    return { influence: copyOf(influence), colours: coloursOf(kernels, influence, cellCount) };
  });
}
