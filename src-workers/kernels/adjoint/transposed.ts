// The residual's true Jacobian. It is held in 32 bits, and for a fine solve what they miss in 32 more.
import { UNKNOWNS } from '#model';
import { Integers, loadPair, PAIRS, Rows, storePair } from '../arrays';
import { Discretisation, Part } from '../discretisation';
import { Blocks, columnOf, loadWide, storeNarrow, Vectors } from '../linear/blocks';
import { Values } from '../physics/pointwise';

/** For each cell, the cells whose residuals it moves. An entry holds a column for each of its unknowns. */
@unmanaged
export class Influence {
  start!: Integers;
  cell!: Integers;
  slopes!: Blocks;
  isFine!: i32;
  remainders!: Blocks;
  /** The residual from which they are differenced, and the last cell that has moved each of its rows. */
  unmoved!: Rows<Values>;
  movedBy!: usize;
}

/** `residual` is that with this unknown of these cells moved by one over `overStep`. */
export function keepSlopes(
  level: Discretisation,
  influence: Influence,
  cells: Integers,
  count: i32,
  unknown: i32,
  residual: Rows<Values>,
  overStep: f64,
): void {
  const scale = level.problem.overFluxScale;
  for (let place = 0; place < count; place++) {
    const cell = cells[place];
    for (let entry = influence.start[cell], end = influence.start[cell + 1]; entry < end; entry++) {
      const row = influence.cell[entry];
      const column = columnOf(influence.slopes.at(entry), unknown);
      const unmoved = influence.unmoved.at(row);
      const remainder = columnOf(influence.remainders.at(entry), unknown);
      for (let pair = 0; pair < PAIRS; pair++) {
        const change = f64x2.sub(loadPair(residual.at(row), pair), loadPair(unmoved, pair));
        const slope = f64x2.mul(change, f64x2.mul(loadPair(scale, pair), f64x2.splat(overStep)));
        storeNarrow(column, pair, slope);
        if (influence.isFine != 0)
          storeNarrow(remainder, pair, f64x2.sub(slope, loadWide(column, pair)));
      }
      store<i32>(influence.movedBy + 4 * <usize>row, cell);
    }
  }
}

/** product = Aᵀ weights, summed in 64 bits. That of the remainders is added to it. */
export function multiplyTransposed(
  influence: Influence,
  ofRemainders: i32,
  weights: Rows<Values>,
  product: Rows<Values>,
  part: Part,
): void {
  const cells = influence.cell;
  const slopes = ofRemainders != 0 ? influence.remainders : influence.slopes;
  for (let cell = part.firstCell, last = part.endCell; cell < last; cell++) {
    const first = influence.start[cell];
    const end = influence.start[cell + 1];
    for (let k = 0; k < UNKNOWNS; k++) {
      let sum = f64x2(ofRemainders != 0 ? product.at(cell)[k] : 0, 0);
      for (let entry = first; entry < end; entry++) {
        const column = columnOf(slopes.at(entry), k);
        const weight = weights.at(cells[entry]);
        let term = f64x2.splat(0);
        for (let pair = 0; pair < PAIRS; pair++) {
          term = f64x2.add(term, f64x2.mul(loadWide(column, pair), loadPair(weight, pair)));
        }
        sum = f64x2.add(sum, term);
      }
      product.at(cell)[k] = f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
    }
  }
}

/** From the short vectors of GMRES. */
export function widenVectors(vectors: Vectors, rows: Rows<Values>, part: Part): void {
  for (let cell = part.firstCell, end = part.endCell; cell < end; cell++) {
    for (let pair = 0; pair < PAIRS; pair++) {
      storePair(rows.at(cell), pair, loadWide(vectors.at(cell), pair));
    }
  }
}

export function narrowRows(rows: Rows<Values>, factor: f64, vectors: Vectors, part: Part): void {
  const scale = f64x2.splat(factor);
  for (let cell = part.firstCell, end = part.endCell; cell < end; cell++) {
    for (let pair = 0; pair < PAIRS; pair++) {
      storeNarrow(vectors.at(cell), pair, f64x2.mul(scale, loadPair(rows.at(cell), pair)));
    }
  }
}
