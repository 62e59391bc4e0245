// What gravity means on one mesh. A fall is g · dx, the potential that a kilogram loses.
import type { Point } from '../../../src-common/grid';
import type { MeshLevel } from '../../mesh/multilevel/level';
import { picked } from '../../mesh/topology/graph';
import type { Address } from '../../runtime/kernels';
import type { Runtime } from '../../runtime/runtime';

export class GravityRecords {
  readonly at: Address;
  /** The fall from the origin to each cell's centre. */
  readonly depth: Float64Array;
  /** For each cell, the neighbour most nearly over it, or −1, and both their falls to the face between. */
  readonly overhead: { cell: Int32Array; own: Float64Array; other: Float64Array };
  /** In the mesh's order of boundary faces: from each one's cell to it. */
  readonly outer: { cell: Int32Array; boundary: Int32Array; fall: Float64Array };

  constructor(runtime: Runtime, gravity: Point, level: MeshLevel, boundaryOrder: Int32Array) {
    const { mesh: kernels, arena } = runtime;
    const { cellCount, outer, stencils } = level;
    const [depth, own, other] = [0, 1, 2].map(() => arena.newReals(cellCount));
    const [fall, boundaryFalls] = [0, 1].map(() => arena.newReals(outer.count));
    const over = arena.newIndices(cellCount);
    const faceFalls = runtime.records('Falls', level.faces.count);
    const stencilFalls = runtime.records('Falls', stencils.items.length);
    this.depth = depth;
    this.overhead = { cell: over, own, other };
    this.outer = { cell: outer.cell, boundary: outer.boundary, fall };
    this.at = runtime.record('Gravity', {
      ...gravity,
      faceFalls,
      stencilFalls,
      boundaryFalls,
      slopes: runtime.rows(cellCount),
    });

    const [toFaces, inStencil] = [faceFalls, stencilFalls].map((falls) => {
      const field = runtime.fieldsIn('Falls', falls);
      return kernels.record('FallFields', { own: field('own'), other: field('other') });
    });
    const vector = Float64Array.of(gravity.x, gravity.y);
    level.keep(() => {
      kernels.run('setFalls', level.at, vector, stencils.at, toFaces, inStencil);
      kernels.run('findColumns', level.at, vector, depth, over, own, other);
      kernels.run('findBoundaryFalls', level.at, vector, fall);
      boundaryFalls.set(picked(fall, boundaryOrder));
    });
  }
}
