// A constrained Delaunay triangulation of the fluid between closed loops.
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { boundsOf, type Point } from '../../../src-common/grid';

/** Edge e belongs to triangle ⌊e / 3⌋, and runs anticlockwise round it from the point `corners[e]`. */
export interface Triangulation {
  /** x, then y, of each point. The loops' points come first, in their order. */
  points: Float64Array;
  corners: Int32Array;
  /** The same edge in the triangle beside, or −1 on the boundary. */
  twins: Int32Array;
}

function nextEdge(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

/** Four points far outside, as flat triangles may form along a hull of nearly straight sides. */
function frameOf(points: number[]): number[] {
  const { minX, minY, maxX, maxY } = boundsOf(Float64Array.from(points));
  const margin = maxX - minX + maxY - minY;
  const [left, low, right, high] = [minX - margin, minY - margin, maxX + margin, maxY + margin];
  return [left, low, right, low, right, high, left, high];
}

/** The loops have the fluid on their left, and neither cross nor touch. */
export function triangulationOf(loops: Point[][]): Triangulation {
  const points = loops.flat().flatMap(({ x, y }) => [x, y]);
  let count = 0;
  const sides = loops.flatMap(({ length }) => {
    const first = (count += length) - length;
    return Array.from({ length }, (_, k): [number, number] => [
      first + k,
      first + ((k + 1) % length),
    ]);
  });
  // Delaunator's y points down, so the mirror image makes its triangles anticlockwise.
  const mirrored = [...points, ...frameOf(points)].map((value, k) => (k % 2 ? -value : value));
  const whole = new Delaunator(Float64Array.from(mirrored));
  const constrained = new Constrainautor(whole, sides).delaunify(true);

  // Spreads from the loops' left sides, and numbers each edge that it reaches.
  const renumbered = new Int32Array(whole.triangles.length).fill(-1);
  const kept: number[] = [];
  const keep = (edge: number) => {
    for (let next = edge; renumbered[next] < 0; next = nextEdge(next))
      renumbered[next] = kept.push(next) - 1;
  };
  for (const [from, to] of sides) keep(constrained.findEdge(from, to));
  for (const edge of kept) if (!constrained.isConstrained(edge)) keep(whole.halfedges[edge]);
  return {
    points: new Float64Array(points),
    corners: new Int32Array(kept).map((edge) => whole.triangles[edge]),
    twins: new Int32Array(kept).map((edge) => renumbered[whole.halfedges[edge]]),
  };
}
