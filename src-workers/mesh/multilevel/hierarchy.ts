// Coarser meshes for multigrid and for grid sequencing, each of about a quarter of the cells.
import { cellCountOf, layerCountOf, type Grid } from '../../../src-common/grid';
import type { MeshKernels } from '../../runtime/mesh-kernels';
import type { Topology } from '../topology/face-mesh';
import { finestLevel } from './finest';
import { MeshLevel } from './level';

const COARSEST_CELLS = 60;

type Lines = NonNullable<Grid['lines']> & { wide: number };

/** The cells of a mesh, in groups. */
interface Grouping {
  fine: MeshLevel;
  parent: Int32Array;
  count: number;
}

/** The mesh of the groups: the level below another, or else an unsorted step toward that. */
function merged({ fine, parent, count }: Grouping, above?: MeshLevel, threads = 1): MeshLevel {
  const { kernels } = fine.metrics;
  const mergedFace = kernels.arena.newIndices(fine.faces.count);
  const faceCount = kernels.run('numberMergedFaces', fine.at, parent, count, mergedFace);
  const coarse = new MeshLevel(fine.outline, count, faceCount);
  kernels.run('connectMerged', fine.at, parent, mergedFace, coarse.at);
  const measure = () => {
    kernels.run('measureMergedCells', fine.at, parent, coarse.at);
    kernels.run('measureMergedFaces', fine.at, parent, mergedFace, coarse.at);
  };
  if (above?.hasLines) measure();
  if (!above) coarse.keepOrder();
  else
    coarse.sort({ threads, inLines: above.hasLines }, (cellRank, faceOrder) => {
      const faceRank = kernels.arena.newIndices(faceCount);
      kernels.run('invert', faceOrder, faceCount, faceRank);
      kernels.run('lookUp', mergedFace, mergedFace.length, faceRank);
      kernels.run('lookUp', parent, parent.length, cellRank);
    });
  coarse.keep(() => {
    measure();
    coarse.placeCentres(above?.isStretched ?? false);
  });
  return coarse;
}

/** Squares where the mesh has grid lines, and elsewhere pairs of pairs: so one grouping, or two. */
function inFours(level: MeshLevel): Grouping[] {
  const { kernels } = level.metrics;
  const paired = (fine: MeshLevel, parent: Int32Array, count: number) => ({
    fine,
    parent,
    count: kernels.run('groupInPairs', fine.at, parent, count),
  });
  const parent = kernels.arena.newIndices(level.cellCount);
  const squares = kernels.run('groupInSquares', level.at, parent);
  const first = paired(level, parent, squares);
  if (first.count === squares) return [first];
  const kept = kernels.arena.newIndices(first.count).fill(-1);
  kernels.run('countUp', kept, squares);
  return [first, paired(merged(first), kept, squares)];
}

function halved({ along, across, wide }: Lines): Lines {
  return { along: Math.ceil(along / 2), across: Math.ceil(across / 2), wide: Math.ceil(wide / 2) };
}

function everyOtherLine(fine: MeshLevel, lines: Lines): Grouping {
  const { kernels } = fine.metrics;
  const { along, across, wide } = halved(lines);
  const parent = kernels.arena.newIndices(fine.cellCount);
  kernels.run('groupByLines', fine.cellCount, fine.original, lines.along, lines.across, parent);
  return { fine, parent, count: along * across * wide };
}

function coarserThan(level: MeshLevel, threads: number, lines?: Lines): MeshLevel | undefined {
  const { kernels } = level.metrics;
  const [first, last = first] = lines ? [everyOtherLine(level, lines)] : inFours(level);
  // Cells that touch no other cannot be joined.
  if (last.count > 0.8 * level.cellCount) return undefined;
  const coarser = merged(last, level, threads);
  level.parent = kernels.arena.copied(first.parent);
  if (last !== first) kernels.run('lookUp', level.parent, level.cellCount, last.parent);
  return coarser;
}

function withStencils(level: MeshLevel, { grid }: Topology): MeshLevel {
  if (grid.cellPoints.length === 4 * cellCountOf(grid)) return level;
  const { at, cellCount, original, metrics } = level;
  [level.stencils] = metrics.kernels.listed(
    [cellCount],
    'listStencils',
    at,
    metrics.grid,
    original,
  );
  return level;
}

/** A mesh as a level of its own. For one thread, its cells and faces stay as they are. */
export function singleLevel(kernels: MeshKernels, mesh: Topology, threads = 1): MeshLevel {
  return withStencils(finestLevel(kernels, mesh, threads > 1 ? { threads } : {}), mesh);
}

/** The finest level first. */
export function hierarchyOf(kernels: MeshKernels, mesh: Topology, threads = 1): MeshLevel[] {
  const levels = [withStencils(finestLevel(kernels, mesh, { threads, findsLayers: true }), mesh)];
  const { grid } = mesh;
  for (
    let lines = grid.lines && { ...grid.lines, wide: layerCountOf(grid) };
    ;
    lines &&= halved(lines)
  ) {
    const level = levels[levels.length - 1];
    const coarser = level.cellCount > COARSEST_CELLS && coarserThan(level, threads, lines);
    if (!coarser) return levels;
    levels.push(coarser);
  }
}

/** Gives each level, the finest first, its cells' distances from the boundaries that are walls. */
export function findWalls(levels: MeshLevel[], isWall: Int32Array, fading = 0): void {
  const { metrics, layers, at: finest } = levels[0];
  const { kernels } = metrics;
  for (const level of levels) {
    level.newWalls();
    level.fading = fading;
  }
  metrics.keep(() => {
    if (layers) kernels.run('findPrismWallDistances', finest, layers, isWall);
    else kernels.run('findWallDistances', finest, isWall);
    levels.forEach(({ at, parent }, depth) => {
      if (parent) kernels.run('mergeWallDistances', at, parent, levels[depth + 1].at);
    });
  });
}
