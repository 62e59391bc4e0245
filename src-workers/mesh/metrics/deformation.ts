// Moves a mesh with its boundary. Each point follows the boundary point that is fewest edges away, so
// a column of thin cells moves as one, and follows it less toward the next boundary.
import type { Grid } from '../../../src-common/grid';
import { picked, placesByKey, type Lists } from '../topology/graph';
import { chainsOf } from '../topology/loops';

/** Boundary points in order, with the fluid on the left. A closed one does not repeat its first. */
export interface Chain {
  points: Int32Array;
  isClosed: boolean;
  isWall: boolean;
}

function chainsAlong(edges: Int32Array, isWall: boolean): Chain[] {
  return chainsOf(edges).map((chain) => {
    const starts = chain.map((edge) => edges[2 * edge]);
    const last = edges[2 * chain[chain.length - 1] + 1];
    const isClosed = last === starts[0];
    return { points: Int32Array.from(isClosed ? starts : [...starts, last]), isClosed, isWall };
  });
}

function pointNeighboursOf({ points, cellStart, cellPoints }: Grid): Lists {
  const [from, to] = [0, 1].map(() => new Int32Array(2 * cellPoints.length));
  for (let cell = 0; cell + 1 < cellStart.length; cell++) {
    for (let corner = cellStart[cell]; corner < cellStart[cell + 1]; corner++) {
      const next = corner + 1 < cellStart[cell + 1] ? corner + 1 : cellStart[cell];
      from[2 * corner] = to[2 * corner + 1] = cellPoints[corner];
      to[2 * corner] = from[2 * corner + 1] = cellPoints[next];
    }
  }
  const { start, items } = placesByKey(from, points.length / 2);
  return { start, items: picked(to, items) };
}

/** Breadth first from a chain: the point of it that each point is reached from, and the way's length. */
function reachedFrom(chain: Chain, { start, items }: Lists, points: Float64Array) {
  const foot = new Int32Array(points.length / 2).fill(-1);
  const distance = new Float64Array(foot.length).fill(Infinity);
  const queue = new Int32Array(foot.length);
  queue.set(chain.points);
  for (let next = 0; next < chain.points.length; next++) {
    foot[queue[next]] = queue[next];
    distance[queue[next]] = 0;
  }
  for (let next = 0, queued = chain.points.length; next < queued; next++) {
    const point = queue[next];
    for (let entry = start[point]; entry < start[point + 1]; entry++) {
      const other = items[entry];
      if (foot[other] >= 0) continue;
      const dx = points[2 * other] - points[2 * point];
      const dy = points[2 * other + 1] - points[2 * point + 1];
      foot[other] = foot[point];
      distance[other] = distance[point] + Math.sqrt(dx * dx + dy * dy);
      queue[queued++] = other;
    }
  }
  return { foot, distance };
}

export class Deformation {
  /** Walls that meet are one chain, and come first. */
  readonly chains: Chain[];
  /** For each point, the boundary point that it follows. */
  readonly foot: Int32Array;
  private readonly share: Float64Array;

  constructor(
    private readonly grid: Grid,
    isWall: boolean[],
  ) {
    const edgesOf = (wanted: boolean) =>
      grid.boundaries.filter((_, k) => isWall[k] === wanted).map(({ edges }) => edges);
    this.chains = [
      ...chainsAlong(Int32Array.from(edgesOf(true).flatMap((edges) => [...edges])), true),
      ...edgesOf(false).flatMap((edges) => chainsAlong(edges, false)),
    ];
    const neighbours = pointNeighboursOf(grid);
    this.foot = new Int32Array(grid.points.length / 2);
    const [nearest, next] = [0, 1].map(() => new Float64Array(this.foot.length).fill(Infinity));
    for (const chain of this.chains) {
      const { foot, distance } = reachedFrom(chain, neighbours, grid.points);
      distance.forEach((own, point) => {
        next[point] = Math.min(next[point], Math.max(own, nearest[point]));
        if (own >= nearest[point]) return;
        nearest[point] = own;
        this.foot[point] = foot[point];
      });
    }
    this.share = nearest.map((own, point) => {
      const across = own && own / next[point];
      return 1 - across * across * (3 - 2 * across);
    });
  }

  /** `shifts` has x and y for each point, of which only the boundary's are read. */
  pointsFor(shifts: Float64Array, factor = 1): Float64Array {
    const { foot, share } = this;
    const points = this.grid.points.slice();
    for (let point = 0; point < foot.length; point++) {
      points[2 * point] += factor * share[point] * shifts[2 * foot[point]];
      points[2 * point + 1] += factor * share[point] * shifts[2 * foot[point] + 1];
    }
    return points;
  }

  /** With its boundary where another mesh has it. Undefined unless they have as many edges there. */
  pointsToward(other: Grid): Float64Array | undefined {
    const { boundaries, points } = this.grid;
    const shifts = new Float64Array(points.length);
    for (const [k, { edges }] of boundaries.entries()) {
      const theirs = other.boundaries.at(k)?.edges;
      if (theirs?.length !== edges.length) return undefined;
      edges.forEach((point, end) => {
        for (const axis of [0, 1])
          shifts[2 * point + axis] =
            other.points[2 * theirs[end] + axis] - points[2 * point + axis];
      });
    }
    return this.pointsFor(shifts);
  }
}
