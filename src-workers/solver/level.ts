import type { Point } from '../../src-common/grid';
import { pickedRows, type FaceMesh } from '../mesh/face-mesh';
import { placesByKey } from '../mesh/graph';
import type { MeshLevel } from '../mesh/hierarchy';
import { gradientStencil } from '../mesh/stencil';
import type { Address } from './kernels';
import type { Machine } from './machine';
import type { ProblemRecords } from './problem-records';

/** From each cell's centre to a face, less `share` of the way to the cell beyond. */
function reaches(
  face: Float64Array,
  centre: Float64Array,
  own: Int32Array,
  other: Int32Array,
  share: number,
) {
  const reach = new Float64Array(face.length);
  for (let k = 0; k < face.length; k++) {
    reach[k] = face[k] - centre[own[k]] - share * (centre[other[k]] - centre[own[k]]);
  }
  return reach;
}

function perimetersOf({ cells, faces, boundaryFaces }: FaceMesh): Float64Array {
  const perimeter = new Float64Array(cells.x.length);
  for (let face = 0; face < faces.area.length; face++) {
    perimeter[faces.left[face]] += faces.area[face];
    perimeter[faces.right[face]] += faces.area[face];
  }
  boundaryFaces.cell.forEach((cell, face) => (perimeter[cell] += boundaryFaces.area[face]));
  return perimeter;
}

function storeFaces(machine: Machine, { cells, faces }: FaceMesh): Address {
  const { left, right, area } = faces;
  const share = (machine.kernels.KAPPA.value as number) / 2;
  return machine.records('Face', area.length, {
    x: faces.normalX,
    y: faces.normalY,
    area,
    left,
    right,
    leftReachX: reaches(faces.x, cells.x, left, right, share),
    leftReachY: reaches(faces.y, cells.y, left, right, share),
    rightReachX: reaches(faces.x, cells.x, right, left, share),
    rightReachY: reaches(faces.y, cells.y, right, left, share),
  });
}

/** One mesh in the kernels' memory, with a flow on it and that flow's residual. */
export class Level {
  readonly at: Address;
  readonly cellCount: number;
  readonly perimeter: Float64Array;
  /** For each boundary face here, where walls come first, its number in the mesh. */
  readonly boundaryOrder: Int32Array;
  readonly boundaryState: Address;
  readonly boundaryFlux: Address;
  readonly gradient: Address;
  states: Address;
  residual: Address;
  private readonly sums: Address;

  constructor(
    readonly machine: Machine,
    readonly source: MeshLevel,
    readonly problem: ProblemRecords,
    isWall: boolean[],
  ) {
    const { mesh } = source;
    const count = mesh.cells.x.length;
    const wallsFirst = placesByKey(
      mesh.boundaryFaces.boundary.map((b) => (isWall[b] ? 0 : 1)),
      2,
    );
    const outer = pickedRows(mesh.boundaryFaces, wallsFirst.items);
    const outerCount = outer.cell.length;
    const stencil = gradientStencil(source);

    this.cellCount = count;
    this.perimeter = perimetersOf(mesh);
    this.boundaryOrder = wallsFirst.items;
    this.boundaryState = machine.rows(outerCount);
    this.boundaryFlux = machine.rows(outerCount);
    this.gradient = machine.rows(2 * count);
    this.states = machine.rows(count);
    this.residual = machine.rows(count);
    this.sums = machine.rows(1);
    this.at = machine.record('Level', {
      problem: problem.at,
      cellCount: count,
      faceCount: mesh.faces.area.length,
      boundaryFaceCount: outerCount,
      wallFaceCount: wallsFirst.start[1],
      faces: storeFaces(machine, mesh),
      boundaryFaces: machine.records('BoundaryFace', outerCount, {
        x: outer.normalX,
        y: outer.normalY,
        area: outer.area,
        reachX: reaches(outer.x, mesh.cells.x, outer.cell, outer.cell, 0),
        reachY: reaches(outer.y, mesh.cells.y, outer.cell, outer.cell, 0),
        cell: outer.cell,
        condition: outer.boundary.map((boundary) => problem.conditions[boundary]),
      }),
      boundaryCentres: machine.records('Vector', outerCount, { x: outer.x, y: outer.y }),
      centres: machine.records('Vector', count, { x: mesh.cells.x, y: mesh.cells.y }),
      perimeter: machine.store(this.perimeter),
      stencilStart: machine.store(stencil.start),
      neighbourEnd: machine.store(stencil.neighbourEnd),
      stencilCell: machine.store(stencil.items),
      stencilWeight: machine.records('Vector', stencil.items.length, {
        x: stencil.weightX,
        y: stencil.weightY,
      }),
      gradient: this.gradient,
      readiness: machine.allocate(8 * count),
      smoothness: machine.allocate(8 * count),
      boundaryState: this.boundaryState,
      boundaryFlux: this.boundaryFlux,
      wallForce: machine.record('Vector'),
    });
  }

  rowsAt(at: Address): Float64Array {
    return this.machine.reals(at, this.cellCount * this.machine.rowLength);
  }

  centreOf(cell: number): Point {
    const { x, y } = this.source.mesh.cells;
    return { x: x[cell], y: y[cell] };
  }

  /** Gives each cell the row of `values` that `rowOf` names. */
  setStates(values: ArrayLike<number>, rowLength: number, rowOf: (cell: number) => number): void {
    const { unknowns, rowLength: ownLength } = this.machine;
    const states = this.rowsAt(this.states);
    for (let cell = 0; cell < this.cellCount; cell++) {
      const from = rowOf(cell) * rowLength;
      for (let k = 0; k < unknowns; k++) states[cell * ownLength + k] = values[from + k];
    }
  }

  /** Sums the fluxes out of each cell. */
  evaluate(states = this.states, residual = this.residual): void {
    const { kernels, rowLength } = this.machine;
    kernels.clear(residual, 8 * rowLength * this.cellCount);
    kernels.computeGradients(this.at, states);
    kernels.senseShocks(this.at, states);
    kernels.addFaceFluxes(this.at, states, residual, this.problem.scratch);
    kernels.addBoundaryFluxes(this.at, states, residual, this.problem.scratch);
  }

  /** Each equation's root mean square residual. */
  residualSizes(): number[] {
    this.machine.kernels.sumSquares(this.residual, this.cellCount, this.sums);
    const sums = this.machine.reals(this.sums, this.machine.unknowns);
    return Array.from(sums, (sum) => Math.sqrt(sum / this.cellCount));
  }

  /** The cell whose mass residual is largest for its size, or is not a number. */
  worstCell(residual = this.residual): number {
    const rows = this.rowsAt(residual);
    const sizeOf = (cell: number) =>
      Math.abs(rows[cell * this.machine.rowLength]) / this.perimeter[cell];
    let worst = 0;
    for (let cell = 0; cell < this.cellCount; cell++) {
      if (Number.isNaN(sizeOf(cell))) return cell;
      if (sizeOf(cell) > sizeOf(worst)) worst = cell;
    }
    return worst;
  }
}
