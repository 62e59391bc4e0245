// Gradients by least squares. A cell's is the sum, over its stencil, of weight × (that value − its own).
import { DIMENSIONS, Values } from '../physics/pointwise';
import { addScaled, borrowIndices, borrowVectors, dot, Indices, Vectors } from './arrays';
import { Grid } from './edges';
import { borrowLists, builderOf, Lists, lookUp, sortByKey } from './graph';
import { Mesh, setOffset } from './mesh';
import { solveNormal } from './plane';

/** Each cell's face neighbours come first. */
@unmanaged
export class Stencil extends Lists {
  weight!: Vectors;
  /** From the cell's centre to each of the others, as vectors of 32-bit numbers. */
  offset!: usize;
}

/** A simplex's faces alone give a poor gradient, so it also takes the cells that share a point. */
export function listStencils(mesh: Mesh, grid: Grid, original: Indices, stencils: Lists): void {
  const start = grid.corners.start;
  const corners = grid.corners.items;
  const cornerCount = start[mesh.cellCount];
  const cellOf = borrowIndices(cornerCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    for (let k = start[original[cell]]; k < start[original[cell] + 1]; k++) cellOf[k] = cell;
  }
  const atPoint = borrowLists(grid.pointCount, cornerCount);
  sortByKey(corners, cornerCount, atPoint);
  lookUp(atPoint.items, cornerCount, cellOf);

  const neighbours = mesh.neighbours;
  const builder = builderOf(stencils);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    for (let entry = neighbours.start[cell]; entry < neighbours.start[cell + 1]; entry++)
      builder.add(neighbours.items[entry]);
    const first = start[original[cell]];
    const end = start[original[cell] + 1];
    for (let corner = first; end - first === DIMENSIONS + 1 && corner < end; corner++) {
      const point = corners[corner];
      for (let entry = atPoint.start[point]; entry < atPoint.start[point + 1]; entry++) {
        if (atPoint.items[entry] !== cell) builder.add(atPoint.items[entry]);
      }
    }
    builder.endList();
  }
}

export function findNeighbourEnds(mesh: Mesh, stencil: Lists, ends: Indices): void {
  const start = mesh.neighbours.start;
  for (let cell = 0; cell < mesh.cellCount; cell++)
    ends[cell] = stencil.start[cell] + start[cell + 1] - start[cell];
}

function addProduct(matrix: Vectors, a: Values, b: Values): void {
  for (let row = 0; row < DIMENSIONS; row++) addScaled(matrix.at(row), a[row], b);
}

/** Weighted by the inverse square of the distance. Past an open boundary all is level. */
export function weighStencils(mesh: Mesh, isOpen: Indices, stencil: Stencil): void {
  const outer = mesh.outer;
  const matrices = borrowVectors(DIMENSIONS * mesh.cellCount);
  for (let face = 0; face < outer.count; face++) {
    // A copy of the cell lies just outside.
    const normal = outer.normal.at(face);
    if (isOpen[outer.boundary[face]])
      addProduct(matrices.matrixAt(outer.cell[face]), normal, normal);
  }
  const weights = stencil.weight;
  const offsets = stencil.offset;
  const centres = mesh.centre;
  const items = stencil.items;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const matrix = matrices.matrixAt(cell);
    const end = stencil.start[cell + 1];
    // The sums stay in registers. A prism's neighbours lie in its plane or along z, never both.
    let squares = f64x2(matrix.at(0)[0], matrix.at(1)[1]);
    let across = matrix.at(0)[1];
    for (let entry = stencil.start[cell]; entry < end; entry++) {
      const weight = weights.at(entry);
      setOffset(weight, mesh, cell, centres.at(items[entry]));
      const inPlane = f64x2(weight[0], weight[1]);
      const gap2 = dot(weight, weight);
      const overGap2 = gap2 > 0 ? 1 / gap2 : 0;
      const offset = offsets + 4 * <usize>(DIMENSIONS * entry);
      v128.store64_lane(offset, f32x4.demote_f64x2_zero(inPlane), 0);
      const weighted = f64x2.mul(f64x2.splat(overGap2), inPlane);
      squares = f64x2.add(squares, f64x2.mul(weighted, inPlane));
      across += f64x2.extract_lane(weighted, 0) * weight[1];
      v128.store(changetype<usize>(weight), weighted);
      if (DIMENSIONS == 3) {
        const z = weight[2];
        store<f32>(offset + 8, <f32>z);
        weight[2] = overGap2 * z;
        matrix.at(2)[2] += weight[2] * z;
      }
    }
    matrix.at(0)[0] = f64x2.extract_lane(squares, 0);
    matrix.at(1)[1] = f64x2.extract_lane(squares, 1);
    matrix.at(0)[1] = across;
    solveNormal(matrix, stencil.weight, stencil.start[cell], end);
  }
}
