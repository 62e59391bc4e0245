// Carries a flow from one mesh to another.
import { cellShapesOf, type Grid } from '../../src-common/grid';
import { isSameGrid, Locator, PointAverager, valueAtPlace } from '../../src-common/sampling';
import type { FlowState } from '../../src-common/solution';

/** A first guess on `grid` from another run's flow, fitted to this run's scales. */
export function startingState(
  from: { grid: Grid; state: FlowState },
  grid: Grid,
  scale: number[],
): Float64Array {
  const { values } = from.state;
  const unknowns = scale.length;
  const { x, y } = cellShapesOf(grid);
  const locator = isSameGrid(from.grid, grid) ? undefined : new Locator(from.grid);
  const start = new Float64Array(unknowns * x.length);
  for (let cell = 0; cell < x.length; cell++) {
    const source = locator ? locator.nearestCell(x[cell], y[cell]) : cell;
    for (let k = 0; k < unknowns; k++) {
      start[cell * unknowns + k] = values[source * unknowns + k] * (scale[k] / from.state.scale[k]);
    }
  }
  return start;
}

export interface FieldOnGrid {
  grid: Grid;
  values: Float32Array;
}

/** `other` less `base`, in the cells of `base`; NaN where the other mesh does not reach. */
export function fieldDifference(base: FieldOnGrid, other: FieldOnGrid): Float32Array {
  if (isSameGrid(base.grid, other.grid))
    return other.values.map((value, cell) => value - base.values[cell]);
  const { x, y } = cellShapesOf(base.grid);
  // Both are sampled as they are drawn, so that the smoothing of a shock is alike in both.
  const sampled = ({ grid, values }: FieldOnGrid) => {
    const locator = new Locator(grid);
    const atPoints = new PointAverager(grid).average(values);
    return Float32Array.from(x, (_, cell) => {
      const place = locator.locate(x[cell], y[cell]);
      return place ? valueAtPlace(place, atPoints) : NaN;
    });
  };
  const own = sampled(base);
  return sampled(other).map((value, cell) => value - own[cell]);
}
