// Fills a triangulation from its boundary inward, with each new point placed to make a triangle of
// the wanted size on the front (Rebay 1993), and joined in by Bowyer and Watson's method.
import { incircle, orient2d } from 'robust-predicates';
import { LIMITS } from '../../../src-common/limits';
import { lengthened } from '../../math/vectors';
import { tooManyCells } from './border';
import type { SizeField } from './size-field';
import { nextEdge, type Triangulation } from './triangulation';

/** Over the wanted size: the circumradius of a finished triangle, 0.58 if ideal, and the least distance between points. */
const LARGEST_RADIUS = 0.74;
const NEAREST = 0.55;
/** No edge of the boundary is seen from a new point at a wider angle than that of this cosine. */
const WIDEST = -0.3;

// V8's power is a call, even for a square.
const square = (value: number) => value * value;

/** Of the apex over a base, for sides of this size; all in the base's lengths. */
function heightFor(size: number, highest: number): number {
  return Math.min(highest, Math.sqrt(Math.max(0.25, size * size - 0.25)));
}

class Front {
  /** The arrays have room for more than these. */
  private pointCount: number;
  private triangleCount: number;
  private isFinished: Uint8Array;
  /** Triangles that were on the front when they were listed, the oldest first. */
  private waiting: number[] = [];
  /**
   * The triangles that a new point would replace, and for each edge round them in order, its start and
   * its twin. These lists serve every point, and only their first entries count.
   */
  private readonly cavity: number[] = [];
  private readonly starts: number[] = [];
  private readonly outside: number[] = [];
  private readonly unseen: number[] = [];
  /** The count of cavities, and for each triangle the last that took it. */
  private digs = 0;
  private dugBy: Int32Array;

  constructor(
    private readonly mesh: Triangulation,
    private sizes: Float64Array,
    private readonly field: SizeField,
  ) {
    this.pointCount = sizes.length;
    this.triangleCount = mesh.corners.length / 3;
    this.isFinished = new Uint8Array(this.triangleCount);
    this.dugBy = new Int32Array(this.triangleCount);
  }

  advance(): Triangulation {
    for (let triangle = 0; triangle < this.triangleCount; triangle++) this.judge(triangle);
    while (this.waiting.length > 0) {
      const { waiting } = this;
      this.waiting = [];
      waiting.forEach((triangle) => this.take(triangle));
      if (this.triangleCount > LIMITS.cells) throw tooManyCells();
    }
    const { points, corners, twins } = this.mesh;
    return {
      points: points.subarray(0, 2 * this.pointCount),
      corners: corners.subarray(0, 3 * this.triangleCount),
      twins: twins.subarray(0, 3 * this.triangleCount),
    };
  }

  private take(triangle: number): void {
    if (this.pointCount === this.sizes.length) this.makeRoom();
    const base = this.isFinished[triangle] ? -1 : this.frontEdgeOf(triangle);
    if (base >= 0 && !this.buildOn(base)) this.finish(triangle);
  }

  /** For as many points again, each of which brings two triangles. */
  private makeRoom(): void {
    const { mesh, pointCount: more } = this;
    mesh.points = lengthened(Float64Array, mesh.points, 2 * more);
    mesh.corners = lengthened(Int32Array, mesh.corners, 6 * more);
    mesh.twins = lengthened(Int32Array, mesh.twins, 6 * more);
    this.sizes = lengthened(Float64Array, this.sizes, more);
    this.isFinished = lengthened(Uint8Array, this.isFinished, 2 * more);
    this.dugBy = lengthened(Int32Array, this.dugBy, 2 * more);
  }

  private finish(triangle: number): void {
    this.isFinished[triangle] = 1;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const twin = this.mesh.twins[edge];
      if (twin >= 0 && !this.isFinished[(twin / 3) | 0]) this.waiting.push((twin / 3) | 0);
    }
  }

  private judge(triangle: number): void {
    const { corners } = this.mesh;
    const { sizes } = this;
    const edge = 3 * triangle;
    const size = (sizes[corners[edge]] + sizes[corners[edge + 1]] + sizes[corners[edge + 2]]) / 3;
    const radius2 = this.squaredLengthOf(edge) * (0.25 + square(this.centreHeightOf(edge)));
    if (radius2 < square(LARGEST_RADIUS * size)) this.finish(triangle);
    else if (this.frontEdgeOf(triangle) >= 0) this.waiting.push(triangle);
  }

  private squaredLengthOf(edge: number): number {
    const { points, corners } = this.mesh;
    const from = 2 * corners[edge];
    const to = 2 * corners[nextEdge(edge)];
    return square(points[to] - points[from]) + square(points[to + 1] - points[from + 1]);
  }

  /** The height of its triangle's circumcentre over an edge, in that edge's lengths. */
  private centreHeightOf(edge: number): number {
    const { points, corners } = this.mesh;
    const from = 2 * corners[edge];
    const to = 2 * corners[nextEdge(edge)];
    const apex = 2 * corners[nextEdge(nextEdge(edge))];
    const ax = points[from] - points[apex];
    const ay = points[from + 1] - points[apex + 1];
    const bx = points[to] - points[apex];
    const by = points[to + 1] - points[apex + 1];
    return (ax * bx + ay * by) / (2 * Math.abs(ax * by - ay * bx));
  }

  /** Its shortest edge on the boundary or against a finished triangle, or −1. */
  private frontEdgeOf(triangle: number): number {
    let best = -1;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const twin = this.mesh.twins[edge];
      if (twin >= 0 && !this.isFinished[(twin / 3) | 0]) continue;
      if (best < 0 || this.squaredLengthOf(edge) < this.squaredLengthOf(best)) best = edge;
    }
    return best;
  }

  private buildOn(base: number): boolean {
    const { points, corners } = this.mesh;
    const from = corners[base];
    const to = corners[nextEdge(base)];
    const dx = points[2 * to] - points[2 * from];
    const dy = points[2 * to + 1] - points[2 * from + 1];
    const middleX = points[2 * from] + dx / 2;
    const middleY = points[2 * from + 1] + dy / 2;
    const length = Math.sqrt(dx * dx + dy * dy);
    const atBase = (this.sizes[from] + this.sizes[to]) / 2;
    // No higher than the circumcentre, which no point is nearer to than this triangle's own.
    const highest = Math.max(0.5, this.centreHeightOf(base));
    const guess = heightFor(atBase / length, highest);
    const size = this.field.at(middleX - guess * dy, middleY + guess * dx);
    const height = heightFor((atBase + size) / 2 / length, highest);
    const x = middleX - height * dy;
    const y = middleY + height * dx;

    if (!this.circleHolds((base / 3) | 0, x, y)) return false;
    const count = this.dig(base, x, y, NEAREST * Math.min(size, length));
    if (count === 0) return false;
    const point = this.pointCount++;
    points[2 * point] = x;
    points[2 * point + 1] = y;
    this.sizes[point] = size;
    this.join(point, count);
    return true;
  }

  /**
   * Finds the cavity: all triangles whose circumcircles hold the point, as far as the boundary.
   * Returns the count of edges round it, or 0 if the point may not be joined to them all.
   */
  private dig(base: number, x: number, y: number, nearest: number): number {
    const { corners, twins } = this.mesh;
    const { cavity, starts, outside, unseen, dugBy } = this;
    const mark = ++this.digs;
    dugBy[(cavity[0] = (base / 3) | 0)] = mark;
    unseen[0] = nextEdge(nextEdge(base));
    unseen[1] = nextEdge(base);
    unseen[2] = base;
    let count = 0;
    for (let left = 3, dug = 1; left > 0;) {
      const edge = unseen[--left];
      const twin = twins[edge];
      const beyond = (twin / 3) | 0;
      if (twin >= 0 && dugBy[beyond] !== mark && this.circleHolds(beyond, x, y)) {
        dugBy[(cavity[dug++] = beyond)] = mark;
        unseen[left++] = nextEdge(nextEdge(twin));
        unseen[left++] = nextEdge(twin);
      } else if (this.mayJoin(edge, x, y, nearest)) {
        starts[count] = corners[edge];
        outside[count++] = twin;
      } else return 0;
    }
    return count;
  }

  private circleHolds(triangle: number, x: number, y: number): boolean {
    const { points: p, corners } = this.mesh;
    const a = 2 * corners[3 * triangle];
    const b = 2 * corners[3 * triangle + 1];
    const c = 2 * corners[3 * triangle + 2];
    return incircle(p[a], p[a + 1], p[b], p[b + 1], p[c], p[c + 1], x, y) > 0;
  }

  private mayJoin(edge: number, x: number, y: number, nearest: number): boolean {
    const { points, corners, twins } = this.mesh;
    const from = 2 * corners[edge];
    const to = 2 * corners[nextEdge(edge)];
    const ax = points[from] - x;
    const ay = points[from + 1] - y;
    const bx = points[to] - x;
    const by = points[to + 1] - y;
    const a2 = ax * ax + ay * ay;
    if (a2 < nearest * nearest) return false;
    if (twins[edge] < 0 && ax * bx + ay * by < WIDEST * Math.sqrt(a2 * (bx * bx + by * by)))
      return false;
    return orient2d(points[from], points[from + 1], points[to], points[to + 1], x, y) < 0;
  }

  /** Replaces the cavity by a fan of triangles, which number two more. */
  private join(point: number, count: number): void {
    const { corners, twins } = this.mesh;
    const { cavity, starts, outside } = this;
    cavity[count - 2] = this.triangleCount++;
    cavity[count - 1] = this.triangleCount++;
    for (let k = 0; k < count; k++) {
      const edge = 3 * cavity[k];
      corners[edge] = starts[k];
      corners[edge + 1] = starts[(k + 1) % count];
      corners[edge + 2] = point;
      twins[edge] = outside[k];
      twins[edge + 1] = 3 * cavity[(k + 1) % count] + 2;
      twins[edge + 2] = 3 * cavity[(k + count - 1) % count] + 1;
      if (outside[k] >= 0) twins[outside[k]] = edge;
      this.isFinished[cavity[k]] = 0;
    }
    for (let k = 0; k < count; k++) this.judge(cavity[k]);
  }
}

/** `sizes` holds the size at each point of the boundary. */
export function fill(mesh: Triangulation, sizes: Float64Array, field: SizeField): Triangulation {
  return new Front({ ...mesh }, sizes, field).advance();
}
