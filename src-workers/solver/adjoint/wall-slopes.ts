// The derivatives of results by every point of the walls, from a few deformations of the mesh. Points
// that share no residual are moved together, so each change belongs to one of them.
import { dotOf } from '../../math/vectors';
import type { Deformation } from '../../mesh/metrics/deformation';
import type { Discretisation } from '../discretisation/discretisation';
import type { Adjoint } from './adjoint';
import { reachOf, wallColouringOf } from './colouring';
import type { Column, Measure, Partial } from './partials';

/** As shares of the thinnest cell at a point. To one side, a force's coefficient is off by about that share. */
const STEPS = { oneSided: [1e-5], central: [1e-4, -1e-4] };

export interface Deformable {
  level: Discretisation;
  deformation: Deformation;
  /** Also moves the shapes that results are read from. */
  moveTo: (points: Float64Array) => void;
  axes: number[];
}

/** How results are read: from these numbers of the flow, and from the shapes of the boundary's faces. */
export interface Readings {
  measure: Measure;
  partials: Partial[];
  shapes: Column[];
}

/** The changes of the Lagrangians since it was made, told apart by the points that cause them. */
class Changes {
  private readonly residual: Float64Array;
  private readonly before;
  /** For each adjoint, its Lagrangian's derivative by each of the partials' numbers. */
  private readonly weights: number[][];

  constructor(
    private readonly level: Discretisation,
    private readonly adjoints: Adjoint[],
    private readonly readings: Readings,
  ) {
    const { partials, shapes } = readings;
    level.evaluate();
    this.residual = level.rowsAt(level.residual);
    this.before = {
      residual: this.residual.slice(),
      read: partials.map(({ values, at }) => values[at]),
      shapes: shapes.map(({ values }) => values.slice()),
    };
    this.weights = adjoints.map(({ ofMeasured }) =>
      partials.map(({ slopes }) => dotOf(ofMeasured, slopes)),
    );
  }

  /** For each moved point, of which these are the cells, the change of each Lagrangian. */
  within(reaches: Int32Array[]): number[][] {
    const { level, before, weights } = this;
    const { measure, partials } = this.readings;
    level.evaluate();
    const mover = new Int32Array(level.cellCount).fill(-1);
    reaches.forEach((cells, k) => cells.forEach((cell) => (mover[cell] = k)));
    const faces = reaches.map((): number[] => []);
    level.source.outer.cell.forEach((cell, face) => faces[mover[cell]]?.push(face));
    const measured = measure();
    const changes = reaches.map((cells, k) => {
      this.swapShapes(faces[k]);
      const byShapes = measure().map((value, place) => measured[place] - value);
      this.swapShapes(faces[k]);
      return this.adjoints.map(
        ({ ofMeasured, ofFluxes }) => dotOf(ofMeasured, byShapes) - this.weighed(cells, ofFluxes),
      );
    });
    partials.forEach(({ cell, values, at }, k) => {
      if (mover[cell] < 0) return;
      for (let result = 0; result < weights.length; result++)
        changes[mover[cell]][result] += weights[result][k] * (values[at] - before.read[k]);
    });
    return changes;
  }

  private swapShapes(faces: number[]): void {
    this.readings.shapes.forEach(({ values }, k) => {
      const kept = this.before.shapes[k];
      for (const face of faces) {
        const value = values[face];
        values[face] = kept[face];
        kept[face] = value;
      }
    });
  }

  private weighed(cells: Int32Array, multipliers: Float64Array): number {
    const { residual } = this;
    const { rowLength } = this.level.runtime;
    const unmoved = this.before.residual;
    let sum = 0;
    for (let k = 0; k < cells.length; k++)
      for (let at = cells[k] * rowLength, end = at + rowLength; at < end; at++)
        sum += multipliers[at] * (residual[at] - unmoved[at]);
    return sum;
  }
}

/** For each of the grid's points, the thickness of the thinnest cell whose boundary face ends there. */
function thicknessesOf({ source, perimeter }: Discretisation, points: number): Float64Array {
  const thinnest = new Float64Array(points).fill(Infinity);
  for (const ends of Object.values(source.ends?.outer ?? {}))
    source.outer.cell.forEach((cell, face) => {
      const thickness = (2 * source.volume[cell]) / perimeter[cell];
      thinnest[ends[face]] = Math.min(thinnest[ends[face]], thickness);
    });
  return thinnest;
}

/** For each adjoint, the derivatives by x and y of each of the grid's points, which are 0 off the walls. */
export function wallSlopesOf(
  { level, deformation, moveTo, axes }: Deformable,
  adjoints: Adjoint[],
  readings: Readings,
  isCentral: boolean,
): Float64Array[] {
  const { points } = deformation.grid;
  const walls = deformation.chains.filter(({ isWall }) => isWall);
  const moved = Int32Array.from(new Set(walls.flatMap((chain) => [...chain.points])));
  const reach = reachOf(level.problem);
  const { influence, colours } = wallColouringOf(level.source, reach, deformation, moved);
  const thickness = thicknessesOf(level, points.length / 2);
  const steps = isCentral ? STEPS.central : STEPS.oneSided;
  const changes = new Changes(level, adjoints, readings);
  const found = adjoints.map(() => new Float64Array(points.length));

  for (let colour = 0; colour + 1 < colours.start.length; colour++) {
    const places = [...colours.items.subarray(colours.start[colour], colours.start[colour + 1])];
    const reaches = places.map((place) =>
      influence.items.subarray(influence.start[place], influence.start[place + 1]),
    );
    for (const axis of axes) {
      const shifts = new Float64Array(points.length);
      // Neighbours move opposite ways, so that much of their one-sided errors cancels in a smooth shape.
      for (const place of places)
        shifts[2 * moved[place] + axis] = (-1) ** place * thickness[moved[place]];
      for (const step of steps) {
        moveTo(deformation.pointsFor(shifts, step));
        changes.within(reaches).forEach((ofResults, k) => {
          const at = 2 * moved[places[k]] + axis;
          const span = steps.length * step * shifts[at];
          ofResults.forEach((change, result) => (found[result][at] += change / span));
        });
      }
    }
  }
  moveTo(points);
  return found;
}
