import type { Address } from '../../runtime/kernels';
import type { MeshKernels, StoredLists } from '../../runtime/mesh-kernels';
import type { Metrics } from '../metrics/metrics';
import type { Ends, FaceShapes, MeshShapes } from '../topology/face-mesh';
import { newGraph } from '../topology/graph';
import { partsFor, type Partition } from '../topology/partition';

/** Named as the kernels' `Shapes`. */
export interface StoredShapes {
  count: number;
  normal: Float64Array;
  area: Float64Array;
  centre: Float64Array;
}

/** What all levels of a mesh share. Boundary faces are never merged, so each has the true shape. */
export interface Outline {
  metrics: Metrics;
  boundaryShapes: StoredShapes;
  boundary: Int32Array;
  periods: Float64Array;
  isRevolved: boolean;
  /** True where the faces do not close the cells, and the pressure on the rest is a source. */
  hasSides: boolean;
}

export interface NearestWalls {
  distance: Float64Array;
  /** The boundary face that is nearest; −1 where there is no wall. */
  face: Int32Array;
}

interface Sweep {
  threads: number;
  inLines: boolean;
}

export function newShapes(kernels: MeshKernels, count: number): StoredShapes {
  const [normal, centre] = [0, 1].map(() => kernels.newVectors(count));
  return { count, normal, area: kernels.arena.newReals(count), centre };
}

/** One level of a mesh in the kernels' memory. Its arrays are views, which last as long as that does. */
export class MeshLevel {
  /** The kernels' `Mesh`. */
  readonly at: Address;
  readonly metrics: Metrics;
  readonly volume: Float64Array;
  readonly centre: Float64Array;
  /** The centres again, as columns. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly faces: StoredShapes & { at: Address; left: Int32Array; right: Int32Array };
  readonly outer: StoredShapes & { at: Address; cell: Int32Array; boundary: Int32Array };
  /** Each neighbour's link is the face between. */
  readonly neighbours: StoredLists & { links: Int32Array };
  /** The cells that give each cell's gradient, its neighbours first. */
  stencils: StoredLists;
  /** Each cell's number before it was put in sweep order. */
  readonly original: Int32Array;
  partition: Partition;
  /** Whether it has a layer of stretched cells. */
  isStretched = false;
  /** Whether its order keeps together the lines of cells across such a layer. */
  hasLines = false;
  /** Each cell's cell on the next coarser level. */
  parent?: Int32Array;
  /** Only on the finest level: the points of each face between cells, and of each boundary face. */
  ends?: Record<'inner' | 'outer', Ends>;
  /** The kernels' `Layers`; only on the finest level of a 3D duct. */
  layers?: Address;
  /** Only in viscous flow. */
  walls?: NearestWalls;
  /** The distance from the walls past which second order fades, or 0. */
  fading = 0;
  private readonly kernels: MeshKernels;

  /** Its maker fills in the faces' cells, and then calls `keepOrder` or `sort`. */
  constructor(
    readonly outline: Outline,
    readonly cellCount: number,
    faceCount: number,
  ) {
    const { metrics, boundaryShapes, boundary, periods } = outline;
    const { kernels } = metrics;
    const { arena } = kernels;
    this.metrics = metrics;
    this.kernels = kernels;
    [this.volume, this.x, this.y] = [0, 1, 2].map(() => arena.newReals(cellCount));
    this.centre = kernels.newVectors(cellCount);
    const [left, right] = [0, 1].map(() => arena.newIndices(faceCount));
    const faces = { ...newShapes(kernels, faceCount), left, right };
    const outer = { ...boundaryShapes, cell: arena.newIndices(boundary.length), boundary };
    this.faces = { ...faces, at: kernels.record('Faces', faces) };
    this.outer = { ...outer, at: kernels.record('BoundaryFaces', outer) };
    this.stencils = this.neighbours = newGraph(kernels, cellCount, faceCount);
    this.original = arena.newIndices(cellCount);
    this.partition = { cells: [0, cellCount], faces: [0, faceCount] };
    this.at = kernels.record('Mesh', {
      cellCount,
      volume: this.volume,
      centre: this.centre,
      faces: this.faces.at,
      outer: this.outer.at,
      neighbours: this.neighbours.at,
      periodCount: periods.length / kernels.dimensions,
      periods,
      isRevolved: Number(outline.isRevolved),
      inverseAspectRatio: arena.newReals(cellCount),
    });
  }

  /** For whatever follows from this level's metrics; see `Metrics.keep`. */
  keep(update: () => void): void {
    this.metrics.keep(update, this.ends === undefined);
  }

  keepOrder(): void {
    this.kernels.run('countUp', this.original, this.cellCount);
    this.findNeighbours();
  }

  /**
   * Puts cells and faces in the order of a sweep. `follow` may carry other arrays along. To keep
   * lines together, it needs the cells and faces measured as they stand.
   */
  sort(
    { threads, inLines }: Sweep,
    follow: (cellRank: Int32Array, faceOrder: Int32Array) => void,
  ): void {
    const { kernels, cellCount, original, neighbours } = this;
    const parts = partsFor(cellCount, threads);
    const starts = parts > 1 ? new Int32Array(parts + 2) : Int32Array.of(0, cellCount);
    this.findNeighbours();
    kernels.temporarily(() => {
      const beside = kernels.arena.newIndices(2 * cellCount).fill(-1);
      this.hasLines = inLines && kernels.run('findLines', this.at, beside) !== 0;
      kernels.run('findSweep', neighbours.at, beside, original);
    });
    if (parts > 1) kernels.run('cutSweep', neighbours.at, original, parts, starts);
    kernels.temporarily(() => {
      const rank = kernels.arena.newIndices(cellCount);
      const byCell = kernels.newLists(cellCount, this.faces.count);
      kernels.run('invert', original, cellCount, rank);
      kernels.run('renumber', this.at, rank, byCell.at);
      this.partition = { cells: [...starts], faces: [...starts].map((cell) => byCell.start[cell]) };
      follow(rank, byCell.items);
    });
    this.findNeighbours();
  }

  /** The last step in measuring the cells. */
  placeCentres(mayBeStretched: boolean): void {
    const { kernels } = this;
    this.isStretched = mayBeStretched && kernels.run('centreStretchedCells', this.at) !== 0;
    kernels.write('Mesh', this.at, { isStretched: Number(this.isStretched) });
    [this.x, this.y].forEach((column, axis) =>
      kernels.run('pickAxis', this.centre, this.cellCount, axis, column),
    );
  }

  newWalls(): NearestWalls {
    const { kernels, cellCount } = this;
    const [distance, face] = [
      kernels.arena.newReals(cellCount),
      kernels.arena.newIndices(cellCount),
    ];
    kernels.write('Mesh', this.at, { wallDistance: distance, wallFace: face });
    return (this.walls = { distance, face });
  }

  /** Copies of its shapes as they now are. */
  shapes(): MeshShapes {
    const { faces } = this;
    return {
      cells: { volume: this.volume.slice(), x: this.x.slice(), y: this.y.slice() },
      faces: { ...this.columnsOf(faces), left: faces.left.slice(), right: faces.right.slice() },
      boundaryFaces: this.boundaryFaces(),
    };
  }

  boundaryFaces(): MeshShapes['boundaryFaces'] {
    const { outer } = this;
    return { ...this.columnsOf(outer), cell: outer.cell.slice(), boundary: outer.boundary.slice() };
  }

  private columnsOf({ count, normal, area, centre }: StoredShapes): FaceShapes {
    const { kernels } = this;
    return kernels.temporarily(() => {
      const column = kernels.arena.newReals(count);
      const picked = (vectors: Float64Array, axis: number) => {
        kernels.run('pickAxis', vectors, count, axis, column);
        return column.slice();
      };
      const [normalX, normalY] = [picked(normal, 0), picked(normal, 1)];
      const inPlane = {
        normalX,
        normalY,
        area: area.slice(),
        x: picked(centre, 0),
        y: picked(centre, 1),
      };
      if (kernels.dimensions === 2) return inPlane;
      return { ...inPlane, normalZ: picked(normal, 2), z: picked(centre, 2) };
    });
  }

  private findNeighbours(): void {
    const { count, left, right } = this.faces;
    this.kernels.run('findNeighbours', this.neighbours.at, count, left, right);
  }
}
