// A level's block-sparse matrix: its incomplete LU factors, and its ties to the next coarser level.
import { Integers, QUADS } from './arrays';
import {
  addBlock,
  Blocks,
  copyBlock,
  invertBlock,
  loadQuad,
  multiplyBlocks,
  productQuad,
  storeQuad,
  subtractProduct,
  Vectors,
} from './blocks';
import { Scratch } from './level';

/** Rows of blocks, with rising columns. */
@unmanaged
export class Sparse {
  start!: Integers;
  column!: Integers;
  blocks!: Blocks;

  /** The block at this place, or 0 if the pattern has none. */
  find(row: i32, column: i32): usize {
    for (let entry = this.start[row], end = this.start[row + 1]; entry < end; entry++) {
      if (this.column[entry] == column) return this.blocks.at(entry);
    }
    return 0;
  }

  /** Four rows of `sum` − (this row × vectors). */
  subtractRow(sum: v128, row: i32, vectors: Vectors, quad: i32): v128 {
    const columns = this.column;
    const blocks = this.blocks;
    for (let entry = this.start[row], end = this.start[row + 1]; entry < end; entry++) {
      sum = f32x4.sub(sum, productQuad(blocks.at(entry), vectors.at(columns[entry]), quad));
    }
    return sum;
  }
}

/** Holds the matrix A once assembled, and its factors once factored, the diagonal inverted. */
@unmanaged
export class Matrix {
  rows!: i32;
  lower!: Sparse;
  diagonal!: Blocks;
  upper!: Sparse;
  /** Each row's cell on the coarser level. */
  parent!: Integers;
  /** A × P, P copying each coarse value to its cells. It has fewer blocks than A. */
  coupling!: Sparse;

  find(row: i32, column: i32): usize {
    if (column == row) return this.diagonal.at(row);
    return (column < row ? this.lower : this.upper).find(row, column);
  }
}

function addToCoupling(matrix: Matrix, part: Sparse, row: i32): void {
  for (let entry = part.start[row], end = part.start[row + 1]; entry < end; entry++) {
    const target = matrix.coupling.find(row, matrix.parent[part.column[entry]]);
    // Places kept for fill are still zero, and may have no coupling.
    if (target != 0) addBlock(target, part.blocks.at(entry), 1);
  }
}

/** Sums an assembled matrix into its coupling and into the coarser matrix, both zero before. */
export function coarsenMatrix(matrix: Matrix, coarser: Matrix): void {
  const coupling = matrix.coupling;
  for (let row = 0; row < matrix.rows; row++) {
    const parent = matrix.parent[row];
    addBlock(coupling.find(row, parent), matrix.diagonal.at(row), 1);
    addToCoupling(matrix, matrix.lower, row);
    addToCoupling(matrix, matrix.upper, row);
    for (let entry = coupling.start[row], end = coupling.start[row + 1]; entry < end; entry++) {
      addBlock(coarser.find(parent, coupling.column[entry]), coupling.blocks.at(entry), 1);
    }
  }
}

/** Incomplete block LU in place, keeping the fill that the pattern has room for. */
export function factorMatrix(matrix: Matrix, scratch: Scratch): void {
  const lower = matrix.lower;
  const upper = matrix.upper;
  const multiplier = scratch.block;
  for (let row = 0; row < matrix.rows; row++) {
    for (let entry = lower.start[row], end = lower.start[row + 1]; entry < end; entry++) {
      const pivot = lower.column[entry];
      multiplyBlocks(lower.blocks.at(entry), matrix.diagonal.at(pivot), multiplier);
      copyBlock(multiplier, lower.blocks.at(entry));
      for (let next = upper.start[pivot], last = upper.start[pivot + 1]; next < last; next++) {
        const target = matrix.find(row, upper.column[next]);
        if (target != 0) subtractProduct(multiplier, upper.blocks.at(next), target);
      }
    }
    invertBlock(matrix.diagonal.at(row), scratch.block);
  }
}

/** Adds each row of `fine` to its parent's row of `coarse`. */
export function restrict(matrix: Matrix, fine: Vectors, coarse: Vectors): void {
  const parent = matrix.parent;
  for (let row = 0, rows = matrix.rows; row < rows; row++) {
    const target = coarse.at(parent[row]);
    for (let quad = 0; quad < QUADS; quad++) {
      storeQuad(target, quad, f32x4.add(loadQuad(target, quad), loadQuad(fine.at(row), quad)));
    }
  }
}

/** work = L⁻¹ (right − A P coarse) */
export function sweepForward(matrix: Matrix, right: Vectors, coarse: Vectors, work: Vectors): void {
  const lower = matrix.lower;
  const coupling = matrix.coupling;
  for (let row = 0, rows = matrix.rows; row < rows; row++) {
    for (let quad = 0; quad < QUADS; quad++) {
      const rest = coupling.subtractRow(loadQuad(right.at(row), quad), row, coarse, quad);
      storeQuad(work.at(row), quad, lower.subtractRow(rest, row, work, quad));
    }
  }
}

/** solution = P coarse + U⁻¹ work */
export function sweepBack(matrix: Matrix, work: Vectors, coarse: Vectors, solution: Vectors): void {
  const upper = matrix.upper;
  const diagonal = matrix.diagonal;
  const parent = matrix.parent;
  for (let row = matrix.rows - 1; row >= 0; row--) {
    const own = work.at(row);
    const result = solution.at(row);
    for (let quad = 0; quad < QUADS; quad++) {
      storeQuad(result, quad, upper.subtractRow(loadQuad(own, quad), row, work, quad));
    }
    for (let quad = 0; quad < QUADS; quad++) {
      storeQuad(own, quad, productQuad(diagonal.at(row), result, quad));
    }
    for (let quad = 0; quad < QUADS; quad++) {
      const correction = loadQuad(coarse.at(parent[row]), quad);
      storeQuad(result, quad, f32x4.add(loadQuad(own, quad), correction));
    }
  }
}
