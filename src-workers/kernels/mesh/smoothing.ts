// Moves each inner point of a triangulation to the mean of its neighbours, unless that spoils a triangle.
import { borrowIndices, Indices, Points } from './arrays';
import { nextEdge } from './frontal';

const PASSES = 3;
/** A move may leave a triangle this far from equilateral, even if it was better. */
const GOOD_SHAPE = 0.75;

/** The worst of the triangles round a point: 1 if equilateral, and negative if inverted. */
function worstShapeOf(points: Points, ring: Indices, count: i32, x: f64, y: f64): f64 {
  let worst = 1.0;
  for (let k = 0; k < count; k++) {
    const a = points.at(ring[k]);
    const b = points.at(ring[k + 1 < count ? k + 1 : 0]);
    const ax = a[0] - x;
    const ay = a[1] - y;
    const bx = b[0] - x;
    const by = b[1] - y;
    const squares = ax * ax + ay * ay + bx * bx + by * by - ax * bx - ay * by;
    worst = min(worst, (sqrt(3.0) * (ax * by - ay * bx)) / squares);
  }
  return worst;
}

/**
 * `first` is an edge that leaves the point, and `ring` is room for its neighbours. V8 optimises no
 * loop while it runs, but does optimise what it calls.
 * @outOfLine
 */
function smoothPoint(
  points: Points,
  corners: Indices,
  twins: Indices,
  first: i32,
  ring: Indices,
): void {
  let count = 0;
  let x = 0.0;
  let y = 0.0;
  for (let edge = first; count === 0 || edge !== first;) {
    const far = nextEdge(edge);
    ring[count++] = corners[far];
    x += points.at(corners[far])[0];
    y += points.at(corners[far])[1];
    edge = twins[nextEdge(far)];
  }
  const own = points.at(corners[first]);
  const shape = worstShapeOf(points, ring, count, x / count, y / count);
  if (shape < GOOD_SHAPE && shape < worstShapeOf(points, ring, count, own[0], own[1])) return;
  own[0] = x / count;
  own[1] = y / count;
}

/** The first `fixed` points are the boundary's. `corners` and `twins` are those of a `Triangulation`. */
export function smoothTriangles(
  points: Points,
  fixed: i32,
  pointCount: i32,
  corners: Indices,
  twins: Indices,
  edgeCount: i32,
): void {
  const leaving = borrowIndices(pointCount);
  for (let edge = 0; edge < edgeCount; edge++) leaving[corners[edge]] = edge;
  const ring = borrowIndices(pointCount);
  for (let pass = 0; pass < PASSES; pass++) {
    for (let point = fixed; point < pointCount; point++)
      smoothPoint(points, corners, twins, leaving[point], ring);
  }
}
