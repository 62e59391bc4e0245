import type { Discretisation } from '../discretisation/discretisation';
import type { Partial } from './partials';

/** Differences of a level's residual, and of what its results are read from. */
export class Differences {
  /** Each equation over its scale. */
  readonly residual: Float64Array;
  /** One for each partial. */
  readonly read: Float64Array;

  constructor(
    private readonly level: Discretisation,
    private readonly fluxScale: number[],
    readonly partials: Partial[],
  ) {
    this.residual = new Float64Array(level.cellCount * level.runtime.rowLength);
    this.read = new Float64Array(partials.length);
  }

  /** Central ones, for a unit of what `move` shifts. The level is left where it was last moved. */
  takeAcross(step: number, move: (shift: number) => void): void {
    const { level, partials, residual, read } = this;
    const { rowLength } = level.runtime;
    const rows = level.rowsAt(level.residual);
    move(-step);
    level.evaluate();
    residual.set(rows);
    partials.forEach(({ values, at }, k) => (read[k] = values[at]));
    move(step);
    level.evaluate();
    this.fluxScale.forEach((scale, equation) => {
      const factor = 1 / (2 * step * scale);
      for (let at = equation; at < rows.length; at += rowLength)
        residual[at] = (rows[at] - residual[at]) * factor;
    });
    partials.forEach(({ values, at }, k) => (read[k] = (values[at] - read[k]) / (2 * step)));
  }
}
