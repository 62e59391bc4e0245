// What the viscous terms need of one level's mesh, in the kernels' memory.
import type { MeshLevel, NearestWalls } from '../../mesh/multilevel/level';
import { wallLinesOf } from '../../mesh/topology/wall-lines';
import type { Address } from '../../runtime/kernels';
import type { Runtime } from '../../runtime/runtime';
import { marked, type FaceRecords } from './face-records';
import type { ProblemRecords } from './problem-records';

export class ViscousRecords {
  /** Named as in the kernels' `Discretisation`. */
  readonly arrays: Record<'links' | 'sites' | 'transport', Address>;
  /** From each boundary face's cell to it, along its normal. */
  readonly depths: Float64Array;
  /** Only for an algebraic eddy viscosity. */
  readonly lines?: Address;
  private readonly walls: NearestWalls;
  private trips?: Float64Array;
  private mixingCorrection = 0;

  constructor(
    private readonly runtime: Runtime,
    level: MeshLevel,
    { fields, boundaryOrder }: FaceRecords,
    { kinds, isAlgebraic }: ProblemRecords,
  ) {
    if (!level.walls) throw new Error('A viscous level needs its distances from the walls.');
    this.walls = level.walls;
    this.depths = runtime.arena.newReals(boundaryOrder.length);
    this.arrays = {
      links: runtime.records('Link', level.faces.count),
      sites: runtime.records('Site', level.cellCount),
      transport: runtime.records('Transport', level.cellCount),
    };
    const link = runtime.fieldsIn('Link', this.arrays.links);
    const site = runtime.fieldsIn('Site', this.arrays.sites);
    const [gap, steepness, atFace] = ['x', 'steepnessX', 'overRadius'].map(link);
    const [distance, atCell, atWall] = ['wallDistance', 'overRadius', 'atWall'].map(site);
    const isWall = marked(kinds, 'wall');
    level.keep(() => {
      runtime.mesh.run('setLinks', level.at, gap, steepness, atFace);
      runtime.mesh.run('setSites', level.at, isWall, distance, atCell, atWall);
      runtime.mesh.run('findDepths', level.at, boundaryOrder, isWall, this.depths);
      runtime.writeColumns('BoundaryFace', fields.boundaryFaces, { depth: this.depths });
      if (this.trips) this.setTrips(this.trips);
    });
    if (isAlgebraic)
      this.lines = this.keptLines(level, boundaryOrder.subarray(0, fields.wallFaceCount));
  }

  /** Each cell takes the intermittency of its nearest wall face. */
  setTrips(onFaces?: Float64Array): void {
    this.trips = onFaces;
    const { distance, face } = this.walls;
    const intermittency = distance.map((_, cell) => onFaces?.[face[cell]] ?? 1);
    this.runtime.writeColumns('Site', this.arrays.sites, { intermittency });
  }

  setMixingCorrection(value = 0): void {
    if (value === this.mixingCorrection) return;
    this.mixingCorrection = value;
    const mixingCorrection = this.walls.distance.map(() => value);
    this.runtime.writeColumns('Site', this.arrays.sites, { mixingCorrection });
  }

  /** Whether the cell lies ahead of a trip or of transition. */
  isLaminarIn(cell: number): boolean {
    return (this.trips?.[this.walls.face[cell]] ?? 1) < 1;
  }

  private keptLines(level: MeshLevel, wallFaces: Int32Array): Address {
    const { runtime } = this;
    const { arena } = runtime;
    const start = arena.newIndices(wallFaces.length + 1);
    const at = runtime.record('WallLines', { count: wallFaces.length, start });
    let [cell, height] = [arena.newIndices(0), arena.newReals(0)];
    level.keep(() => {
      const lines = wallLinesOf(level, this.walls, [...wallFaces]);
      if (lines.items.length > cell.length) {
        // With room to spare, as the lines' lengths change when the points move.
        const room = 2 * lines.items.length;
        [cell, height] = [arena.newIndices(room), arena.newReals(room)];
        runtime.write('WallLines', at, { cell, height, damped: arena.newReals(room) });
      }
      start.set(lines.start);
      cell.set(lines.items);
      height.set(lines.height);
    });
    return at;
  }
}
