// Fills a triangulation from its boundary inward, with each new point placed to make a triangle of
// the wanted size on the front (Rebay 1993), and joined in by Bowyer and Watson's method.
import { square, Values } from '../physics/pointwise';
import { Indices, Points } from './arrays';
import { incircle, orient2d, sizeAt } from './host';

/** Over the wanted size: the circumradius of a finished triangle, 0.58 if ideal, and the least distance between points. */
const LARGEST_RADIUS = 0.74;
const NEAREST = 0.55;
/** No edge of the boundary is seen from a new point at a wider angle than that of this cosine. */
const WIDEST = -0.3;

/** A `Triangulation` that grows. Each new point brings two triangles. */
@unmanaged
export class Front {
  points!: Points;
  sizes!: Values;
  pointCount!: i32;
  pointRoom!: i32;
  corners!: Indices;
  twins!: Indices;
  triangleCount!: i32;
  isFinished!: Indices;
  /** The count of cavities, and for each triangle the last that took it. */
  digs!: i32;
  dugBy!: Indices;
  /** Triangles that were on the front when they were listed, from `oldest` up to `listed`. */
  waiting!: Indices;
  oldest!: i32;
  listed!: i32;
  waitingRoom!: i32;
  /** The triangles that a new point would replace, and for each edge round them in order, its start and its twin. */
  cavity!: Indices;
  starts!: Indices;
  outside!: Indices;
  unseen!: Indices;
  largestCavity!: i32;

  from(edge: i32): Values {
    return this.points.at(this.corners[edge]);
  }

  list(triangle: i32): void {
    this.waiting[this.listed++] = triangle;
  }
}

export function nextEdge(edge: i32): i32 {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

/** Of the apex over a base, for sides of this size; all in the base's lengths. */
function heightFor(size: f64, highest: f64): f64 {
  return min(highest, sqrt(max(0.25, size * size - 0.25)));
}

function squaredLengthOf(front: Front, edge: i32): f64 {
  const from = front.from(edge);
  const to = front.from(nextEdge(edge));
  return square(to[0] - from[0]) + square(to[1] - from[1]);
}

/** The height of its triangle's circumcentre over an edge, in that edge's lengths. */
function centreHeightOf(front: Front, edge: i32): f64 {
  const from = front.from(edge);
  const to = front.from(nextEdge(edge));
  const apex = front.from(nextEdge(nextEdge(edge)));
  const ax = from[0] - apex[0];
  const ay = from[1] - apex[1];
  const bx = to[0] - apex[0];
  const by = to[1] - apex[1];
  return (ax * bx + ay * by) / (2 * abs(ax * by - ay * bx));
}

/** Its shortest edge on the boundary or against a finished triangle, or −1. @outOfLine */
function frontEdgeOf(front: Front, triangle: i32): i32 {
  let best = -1;
  for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
    const twin = front.twins[edge];
    if (twin >= 0 && !front.isFinished[twin / 3]) continue;
    if (best < 0 || squaredLengthOf(front, edge) < squaredLengthOf(front, best)) best = edge;
  }
  return best;
}

function finish(front: Front, triangle: i32): void {
  front.isFinished[triangle] = 1;
  for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
    const twin = front.twins[edge];
    if (twin >= 0 && !front.isFinished[twin / 3]) front.list(twin / 3);
  }
}

/** @outOfLine */
function judge(front: Front, triangle: i32): void {
  const corners = front.corners;
  const sizes = front.sizes;
  const edge = 3 * triangle;
  const size = (sizes[corners[edge]] + sizes[corners[edge + 1]] + sizes[corners[edge + 2]]) / 3;
  const radius2 = squaredLengthOf(front, edge) * (0.25 + square(centreHeightOf(front, edge)));
  if (radius2 < square(LARGEST_RADIUS * size)) finish(front, triangle);
  else if (frontEdgeOf(front, triangle) >= 0) front.list(triangle);
}

function circleHolds(front: Front, triangle: i32, x: f64, y: f64): bool {
  const a = front.from(3 * triangle);
  const b = front.from(3 * triangle + 1);
  const c = front.from(3 * triangle + 2);
  return incircle(a[0], a[1], b[0], b[1], c[0], c[1], x, y) > 0;
}

function mayJoin(front: Front, edge: i32, x: f64, y: f64, nearest: f64): bool {
  const from = front.from(edge);
  const to = front.from(nextEdge(edge));
  const ax = from[0] - x;
  const ay = from[1] - y;
  const bx = to[0] - x;
  const by = to[1] - y;
  const a2 = ax * ax + ay * ay;
  if (a2 < nearest * nearest) return false;
  if (front.twins[edge] < 0 && ax * bx + ay * by < WIDEST * sqrt(a2 * (bx * bx + by * by)))
    return false;
  return orient2d(from[0], from[1], to[0], to[1], x, y) < 0;
}

/**
 * Finds the cavity: all triangles whose circumcircles hold the point, as far as the boundary.
 * Returns the count of edges round it, or 0 if the point may not be joined to them all.
 * @outOfLine
 */
function dig(front: Front, base: i32, x: f64, y: f64, nearest: f64): i32 {
  const unseen = front.unseen;
  const mark = ++front.digs;
  front.cavity[0] = base / 3;
  front.dugBy[base / 3] = mark;
  unseen[0] = nextEdge(nextEdge(base));
  unseen[1] = nextEdge(base);
  unseen[2] = base;
  let count = 0;
  for (let left = 3, dug = 1; left > 0;) {
    const edge = unseen[--left];
    const twin = front.twins[edge];
    if (twin >= 0 && front.dugBy[twin / 3] !== mark && circleHolds(front, twin / 3, x, y)) {
      if (dug === front.largestCavity) return 0;
      front.cavity[dug++] = twin / 3;
      front.dugBy[twin / 3] = mark;
      unseen[left++] = nextEdge(nextEdge(twin));
      unseen[left++] = nextEdge(twin);
    } else if (mayJoin(front, edge, x, y, nearest)) {
      front.starts[count] = front.corners[edge];
      front.outside[count++] = twin;
    } else return 0;
  }
  return count;
}

/** Replaces the cavity by a fan of triangles, which number two more. */
function join(front: Front, point: i32, count: i32): void {
  const cavity = front.cavity;
  const twins = front.twins;
  cavity[count - 2] = front.triangleCount++;
  cavity[count - 1] = front.triangleCount++;
  for (let k = 0; k < count; k++) {
    const edge = 3 * cavity[k];
    const next = k + 1 < count ? k + 1 : 0;
    front.corners[edge] = front.starts[k];
    front.corners[edge + 1] = front.starts[next];
    front.corners[edge + 2] = point;
    twins[edge] = front.outside[k];
    twins[edge + 1] = 3 * cavity[next] + 2;
    twins[edge + 2] = 3 * cavity[k > 0 ? k - 1 : count - 1] + 1;
    if (twins[edge] >= 0) twins[twins[edge]] = edge;
    front.isFinished[cavity[k]] = 0;
  }
  for (let k = 0; k < count; k++) judge(front, cavity[k]);
}

/** @outOfLine */
function buildOn(front: Front, base: i32): bool {
  const from = front.from(base);
  const dx = front.from(nextEdge(base))[0] - from[0];
  const dy = front.from(nextEdge(base))[1] - from[1];
  const middleX = from[0] + dx / 2;
  const middleY = from[1] + dy / 2;
  const length = sqrt(dx * dx + dy * dy);
  const atBase =
    (front.sizes[front.corners[base]] + front.sizes[front.corners[nextEdge(base)]]) / 2;
  // No higher than the circumcentre, which no point is nearer to than this triangle's own.
  const highest = max(0.5, centreHeightOf(front, base));
  const guess = heightFor(atBase / length, highest);
  const size = sizeAt(middleX - guess * dy, middleY + guess * dx);
  const height = heightFor((atBase + size) / 2 / length, highest);
  const x = middleX - height * dy;
  const y = middleY + height * dx;

  if (!circleHolds(front, base / 3, x, y)) return false;
  const count = dig(front, base, x, y, NEAREST * min(size, length));
  if (count === 0) return false;
  const point = front.pointCount++;
  front.points.at(point)[0] = x;
  front.points.at(point)[1] = y;
  front.sizes[point] = size;
  join(front, point, count);
  return true;
}

export function beginFront(front: Front): void {
  for (let triangle = 0; triangle < front.triangleCount; triangle++) judge(front, triangle);
}

/** Goes on until no triangle waits, or the room runs out. */
export function advanceFront(front: Front): void {
  const mostListed = front.waitingRoom - 3 * (front.largestCavity + 2);
  while (front.oldest < front.listed) {
    if (front.pointCount === front.pointRoom || front.listed > mostListed) return;
    const triangle = front.waiting[front.oldest++];
    const base = front.isFinished[triangle] ? -1 : frontEdgeOf(front, triangle);
    if (base >= 0 && !buildOn(front, base)) finish(front, triangle);
  }
}
