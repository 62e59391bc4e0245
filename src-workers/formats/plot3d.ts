// Plot3D text grids of one or more blocks: the sizes, then each block's x, y and perhaps z, i fastest.
import { boundsOf, cellShapesOf, type Grid, type GridBoundary } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import { counted, LIMITS } from '../../src-common/limits';
import { joinSeams } from '../mesh/seams';
import { structuredGrid, type Side } from '../mesh/structured';
import { readNeutralMap, type BlockSize, type Patch } from './neutral-map';
import type { Scanner } from './scanner';

interface Block extends BlockSize {
  grid: Grid;
  /** Whether i was turned round, to make the cells anticlockwise. */
  isMirrored: boolean;
  firstPoint: number;
}

const MOST_BLOCKS = 1000;
const SIDES: Side[] = ['left', 'right', 'bottom', 'top'];

function wholeNumbersOfLine(scanner: Scanner): number[] {
  const numbers = [scanner.index('a block size')];
  while (!scanner.isAtLineEnd) numbers.push(scanner.index('a block size'));
  return numbers;
}

function readSizes(scanner: Scanner): { sizes: BlockSize[]; dimensions: number } {
  const first = wholeNumbersOfLine(scanner);
  const blocks = first.length === 1 ? scanner.checkCount(first[0], 'blocks', MOST_BLOCKS) : 1;
  const numbers = first.length === 1 ? [] : first;
  // Three sizes to a block fill whole lines past the two that a 2D file has.
  while (
    numbers.length < 2 * blocks ||
    (numbers.length !== 2 * blocks && numbers.length < 3 * blocks)
  ) {
    numbers.push(...wholeNumbersOfLine(scanner));
    if (numbers.length === 3 && blocks > 1)
      while (numbers.length < 3 * blocks) numbers.push(...wholeNumbersOfLine(scanner));
  }
  const dimensions = numbers.length / blocks;
  if (dimensions !== 2 && dimensions !== 3)
    scanner.refuse('a Plot3D grid begins with two sizes for each block');
  const sizes = Array.from({ length: blocks }, (_, block) => {
    const [ni, nj, nk = 1] = numbers.slice(block * dimensions, (block + 1) * dimensions);
    if (nk !== 1) scanner.refuse(`this is a 3D grid of ${ni} × ${nj} × ${nk} points; Fanno is 2D`);
    if (ni < 2 || nj < 2) scanner.refuse(`a block of ${ni} × ${nj} points has no cells`);
    return { ni, nj };
  });
  scanner.checkCount(
    sizes.reduce((cells, { ni, nj }) => cells + (ni - 1) * (nj - 1), 0),
    'cells',
    LIMITS.cells,
  );
  return { sizes, dimensions };
}

function readBlock(
  scanner: Scanner,
  { ni, nj }: BlockSize,
  dimensions: number,
): Omit<Block, 'firstPoint'> {
  const wanted = `a coordinate of the ${ni} × ${nj} points stated`;
  const coordinate = () => Float64Array.from({ length: ni * nj }, () => scanner.real(wanted));
  const [x, y] = [coordinate(), coordinate()];
  if (dimensions === 3 && coordinate().some((z, _, all) => z !== all[0])) {
    scanner.refuse('z varies, so this is a 3D grid; Fanno takes grids in the x–y plane');
  }
  const gridOf = (isMirrored: boolean) => {
    const points = new Float64Array(2 * ni * nj);
    for (let point = 0; point < ni * nj; point++) {
      const source = isMirrored ? point + ni - 1 - 2 * (point % ni) : point;
      points[2 * point] = x[source];
      points[2 * point + 1] = y[source];
    }
    return structuredGrid({ along: ni - 1, across: nj - 1, wraps: false, points }, {});
  };
  const grid = gridOf(false);
  const isMirrored = cellShapesOf(grid).area.reduce((sum, area) => sum + area) < 0;
  return { ni, nj, isMirrored, grid: isMirrored ? gridOf(true) : grid };
}

function boundaryOf({ name, block, side, from, to }: Patch, blocks: Block[]): GridBoundary {
  const { ni, nj, isMirrored, firstPoint } = blocks[block];
  const pointAt = (k: number) => {
    const [i, j] = { left: [0, k], right: [ni - 1, k], bottom: [k, 0], top: [k, nj - 1] }[side];
    return firstPoint + j * ni + (isMirrored ? ni - 1 - i : i);
  };
  return {
    name,
    edges: Int32Array.from({ length: 2 * (to - from) }, (_, end) =>
      pointAt(from + ((end + 1) >> 1)),
    ),
  };
}

function stacked(blocks: Block[], boundaries: GridBoundary[]): Grid {
  const cellPoints = Int32Array.from(
    blocks.flatMap(({ grid, firstPoint }) =>
      Array.from(grid.cellPoints, (point) => point + firstPoint),
    ),
  );
  return {
    points: Float64Array.from(blocks.flatMap(({ grid }) => Array.from(grid.points))),
    cellStart: Int32Array.from({ length: cellPoints.length / 4 + 1 }, (_, cell) => 4 * cell),
    cellPoints,
    boundaries,
    lines: blocks.length === 1 ? blocks[0].grid.lines : undefined,
  };
}

/** A grid that wraps round a body has a wall and a far field; one that does not is a channel. */
function usualNames(
  grid: Grid,
  blocks: Block[],
  wraps: boolean,
  sideOf: (side: Side) => GridBoundary,
): Record<Side, string> | undefined {
  if (blocks.length > 1) return undefined;
  const box = (side: Side) => boundsOf(grid.points, sideOf(side).edges);
  if (wraps) {
    // Of two opposite sides that differ much in height, the lower is the body, with any wake cut.
    const height = (side: Side) => box(side).maxY - box(side).minY;
    const opposite = { left: 'right', right: 'left', bottom: 'top', top: 'bottom' } as const;
    const excess = (side: Side) => height(opposite[side]) - height(side);
    const wall = SIDES.reduce((best, side) => (excess(side) > excess(best) ? side : best));
    return {
      left: 'farfield',
      right: 'farfield',
      bottom: 'farfield',
      top: 'farfield',
      [wall]: 'wall',
    };
  }
  const [left, right] =
    box('left').minX < box('right').minX ? ['inlet', 'outlet'] : ['outlet', 'inlet'];
  const [bottom, top] =
    box('bottom').minY < box('top').minY ? ['lower', 'upper'] : ['upper', 'lower'];
  return box('left').maxX < box('right').minX || box('right').maxX < box('left').minX
    ? { left, right, bottom, top }
    : undefined;
}

export function readPlot3d(scanner: Scanner, map?: { bytes: Uint8Array; name: string }): Grid {
  const { sizes, dimensions } = readSizes(scanner);
  let points = 0;
  const blocks = sizes.map((size): Block => {
    points += size.ni * size.nj;
    return { ...readBlock(scanner, size, dimensions), firstPoint: points - size.ni * size.nj };
  });
  if (!scanner.isAtEnd)
    scanner.refuse(`there are more numbers than the ${counted(points)} points stated need`);

  const mapped = (map ? readNeutralMap(map.bytes, map.name, sizes) : []).map((patch) =>
    boundaryOf(patch, blocks),
  );
  const grid = stacked(blocks, mapped);
  const joined = joinSeams(grid);
  if (map) return joined.grid;

  const sideOf = (side: Side, block = 0) => {
    const to = (side === 'left' || side === 'right' ? sizes[block].nj : sizes[block].ni) - 1;
    return boundaryOf({ name: '', block, side, from: 0, to }, blocks);
  };
  const names = usualNames(grid, blocks, joined.grid !== grid, sideOf);
  const indexNames = { left: 'imin', right: 'imax', bottom: 'jmin', top: 'jmax' };
  const boundaries = blocks.flatMap((_, block) =>
    SIDES.map((side) => ({
      name: names?.[side] ?? `${blocks.length > 1 ? `block${block + 1}-` : ''}${indexNames[side]}`,
      edges: sideOf(side, block).edges.map(joined.pointFor),
    })),
  );
  return { ...joined.grid, boundaries };
}

export function writePlot3d({ lines, points, cellPoints }: Grid, name: string): string {
  if (!lines)
    throw new InputError(
      `${name}: Plot3D holds only meshes made of grid lines, and this one is not.`,
    );
  const { along, across } = lines;
  const pointAt = (i: number, j: number) => {
    const cell = Math.min(j, across - 1) * along + Math.min(i, along - 1);
    const corner = j < across ? (i < along ? 0 : 1) : i < along ? 3 : 2;
    return cellPoints[4 * cell + corner];
  };
  const coordinate = (axis: number) =>
    Array.from(
      { length: (along + 1) * (across + 1) },
      (_, k) => points[2 * pointAt(k % (along + 1), Math.floor(k / (along + 1))) + axis],
    ).join('\n');
  return `1\n${along + 1} ${across + 1}\n${coordinate(0)}\n${coordinate(1)}\n`;
}
