import type { Grid } from '../../../src-common/grid';
import type { Address } from '../../runtime/kernels';
import type { MeshKernels } from '../../runtime/mesh-kernels';
import { storeGrid } from '../topology/edges';

/** A mesh's points, and all that follows from where they are, on every level. */
export class Metrics {
  /** The kernels' `Grid`. */
  readonly grid: Address;
  readonly points: Float64Array;
  private readonly updates: { update: () => void; isCoarse: boolean }[] = [];

  constructor(
    readonly kernels: MeshKernels,
    grid: Grid,
  ) {
    this.points = kernels.arena.copied(grid.points);
    this.grid = storeGrid(kernels, { ...grid, points: this.points });
  }

  /** Runs the update now, and after each move. Updates run in the order in which they were given. */
  keep(update: () => void, isCoarse = false): void {
    update();
    this.updates.push({ update, isCoarse });
  }

  /**
   * The ordering, the coarse levels, the matrices' patterns and the flow all stay as they are.
   * A move that is put back before the next solve may be of the finest level alone.
   */
  movePoints(points: Float64Array, isFinestAlone = false): void {
    if (points.length !== this.points.length)
      throw new Error('A mesh that moves must keep its count of points.');
    this.points.set(points);
    for (const { update, isCoarse } of this.updates) if (!(isCoarse && isFinestAlone)) update();
  }
}
