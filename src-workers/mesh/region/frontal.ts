// Has the kernels fill a triangulation and smooth it, and gives them room as it grows.
import { incircle, orient2d } from 'robust-predicates';
import { LIMITS } from '../../../src-common/limits';
import { MeshKernels } from '../../runtime/mesh-kernels';
import { tooManyCells } from './border';
import type { SizeField } from './size-field';
import type { Triangulation } from './triangulation';

/** Each time that the room runs out, the points get this many times as much. */
const GROWTH = 4;
/** For each point. Most bring this many triangles to the front. */
const LISTED = 8;

function filledIn(kernels: MeshKernels, mesh: Triangulation, sizes: Float64Array): Triangulation {
  const { arena } = kernels;
  const largestCavity = mesh.corners.length / 3;
  const [cavity, starts, outside, unseen] = [0, 1, 2, 3].map(() =>
    arena.newIndices(largestCavity + 2),
  );
  const front = kernels.record('Front', {
    ...{ pointCount: sizes.length, triangleCount: largestCavity },
    ...{ cavity, starts, outside, unseen, largestCavity },
  });
  const read = (name: string) => kernels.readColumn('Front', front, name, 1)[0];
  const none: Int32Array = new Int32Array();
  let held = { ...mesh, sizes, isFinished: none, dugBy: none, waiting: none };
  for (let isFirst = true; isFirst || held.waiting.length > 0; isFirst = false) {
    const more = Math.min((GROWTH - 1) * read('pointCount'), LIMITS.cells / GROWTH);
    const [pointRoom, triangles] = [read('pointCount') + more, read('triangleCount') + 2 * more];
    const waitingRoom = held.waiting.length + LISTED * more + 6 * (largestCavity + 2);
    const roomy = {
      points: arena.newReals(2 * pointRoom),
      sizes: arena.newReals(pointRoom),
      corners: arena.newIndices(3 * triangles),
      twins: arena.newIndices(3 * triangles),
      isFinished: arena.newIndices(triangles),
      dugBy: arena.newIndices(triangles),
      waiting: arena.newIndices(waitingRoom),
    };
    for (const name of Object.keys(roomy) as (keyof typeof roomy)[]) roomy[name].set(held[name]);
    const listed = held.waiting.length;
    kernels.write('Front', front, { ...roomy, pointRoom, waitingRoom, oldest: 0, listed });
    if (isFirst) kernels.run('beginFront', front);
    kernels.run('advanceFront', front);
    if (read('triangleCount') > LIMITS.cells) throw tooManyCells();
    held = { ...roomy, waiting: roomy.waiting.subarray(read('oldest'), read('listed')) };
  }
  const [pointCount, edgeCount] = [read('pointCount'), 3 * read('triangleCount')];
  const { points, corners, twins } = held;
  kernels.run('smoothTriangles', points, sizes.length, pointCount, corners, twins, edgeCount);
  return {
    points: points.slice(0, 2 * pointCount),
    corners: corners.slice(0, edgeCount),
    twins: twins.slice(0, edgeCount),
  };
}

/** `sizes` holds the size at each point of the boundary. */
export function fill(mesh: Triangulation, sizes: Float64Array, field: SizeField): Triangulation {
  const sizeAt = (x: number, y: number) => field.at(x, y);
  return MeshKernels.borrow((kernels) =>
    kernels.withMesher({ incircle, orient2d, sizeAt }, () => filledIn(kernels, mesh, sizes)),
  );
}
