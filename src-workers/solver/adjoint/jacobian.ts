// The true Jacobian of the second-order residual, differenced colour by colour. It is dimensionless.
import type { Address } from '../../runtime/kernels';
import type { Discretisation } from '../discretisation/discretisation';
import { colouringOf, type Colouring } from './colouring';
import type { Partial } from './partials';

/** As a share of each unknown's scale. A smooth flow's drag feels the round-off of a much shorter one. */
const STEP = 4e-8;

export class Jacobian {
  private readonly colouring: Colouring;
  private readonly influence: Address;
  private readonly unmoved: Address;
  /** For each residual, the last cell that has moved it. */
  private readonly movedBy: Int32Array;
  private isFine = false;

  constructor(private readonly level: Discretisation) {
    const { runtime, cellCount } = level;
    this.colouring = colouringOf(level.source, level.problem.isSplit);
    const { start, items } = this.colouring.influence;
    this.unmoved = runtime.rows(cellCount);
    this.movedBy = runtime.arena.newIndices(cellCount);
    this.influence = runtime.record('Influence', {
      start,
      cell: items,
      slopes: runtime.allocate(runtime.blockBytes(items.length)),
      remainders: runtime.allocate(runtime.blockBytes(items.length)),
      unmoved: this.unmoved,
      movedBy: this.movedBy,
    });
  }

  /**
   * Takes it at the level's flow, in 64 bits if it `isFine`. Returns the derivatives of so many
   * measured values by that flow.
   */
  assemble(
    partials: Partial[],
    unknownScale: number[],
    measured: number,
    isFine = false,
  ): Float64Array[] {
    const { level, influence, movedBy } = this;
    const { unknowns, rowLength, kernels } = level.runtime;
    const { start, items } = this.colouring.colours;
    const states = level.rowsAt(level.states);
    const flow = states.slice();
    const byFlow = Array.from({ length: measured }, () => new Float64Array(states.length));
    this.isFine = isFine;
    level.runtime.write('Influence', influence, { isFine: Number(isFine) });
    level.evaluate(level.states, this.unmoved);
    const read = partials.map(({ values, at }) => values[at]);
    // Each loop over cells is a function of its own, or V8 would spend longer on compiling this one.
    const move = (cells: Int32Array, k: number, shift: number) => {
      for (const cell of cells) states[cell * rowLength + k] = flow[cell * rowLength + k] + shift;
    };
    const addReadings = (k: number) => {
      for (let place = 0; place < partials.length; place++) {
        const { cell, values, at, slopes } = partials[place];
        if (values[at] === read[place] || movedBy[cell] < 0) continue;
        for (let m = 0; m < measured; m++)
          byFlow[m][movedBy[cell] * rowLength + k] +=
            (slopes[m] * (values[at] - read[place])) / STEP;
      }
    };
    for (let colour = 0; colour + 1 < start.length; colour++) {
      const cells = items.subarray(start[colour], start[colour + 1]);
      movedBy.fill(-1);
      for (let k = 0; k < unknowns; k++) {
        move(cells, k, STEP * unknownScale[k]);
        level.evaluate();
        const { at, residual } = level;
        kernels.keepSlopes(at, influence, cells.byteOffset, cells.length, k, residual, 1 / STEP);
        addReadings(k);
        move(cells, k, 0);
      }
    }
    return byFlow;
  }

  /** A Krylov step has no use for more than 32 bits. */
  multiplyTransposed(weights: Float64Array, product: Float64Array, isKrylov = false): void {
    const rows = [weights.byteOffset, product.byteOffset] as const;
    const { parts } = this.level;
    parts.run('multiplyTransposed', this.influence, 0, ...rows);
    if (this.isFine && !isKrylov) parts.run('multiplyTransposed', this.influence, 1, ...rows);
  }
}
