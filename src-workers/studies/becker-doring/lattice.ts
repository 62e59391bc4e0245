// The points of cluster space at which the Becker–Döring equations are solved.

export const AXES = 3;

type Triple = [number, number, number];

/** The shape of an array whose first axis runs fastest. An unused axis has one point. */
export interface Shape {
  counts: Triple;
  /** Zero for an unused axis. */
  strides: Triple;
  points: number;
  /** Zeros at each end of an array of unknowns, so that every point has neighbours to read. */
  margin: number;
}

export function shapeOf(used: number[]): Shape {
  const counts: Triple = [used[0], used[1] ?? 1, used[2] ?? 1];
  const steps = [1, counts[0], counts[0] * counts[1]];
  const strides = steps.map((step, k) => (counts[k] > 1 ? step : 0)) as Triple;
  return { counts, strides, points: steps[2] * counts[2], margin: Math.max(...strides) };
}

/**
 * Molecule counts from 0 to at least `edge`, in steps of `coarseness` × √n and at least 1.
 * Clusters of one composition spread by about √n, so the steps stay a fixed share of that.
 */
export function axisTo(edge: number, coarseness = 0, mostPoints = Infinity): number[] {
  const nodes = [0];
  for (let n = 0; n < edge && nodes.length <= mostPoints + 1; nodes.push(n)) {
    n += Math.max(1, Math.floor(coarseness * Math.sqrt(n)));
  }
  return nodes;
}

export class Lattice {
  readonly shape: Shape;
  /** For each species, the molecule counts that each point stands for. */
  readonly widths: number[][];

  /** The last node of each axis is the edge, at which clusters are taken away. */
  constructor(readonly axes: number[][]) {
    this.shape = shapeOf(axes.map((nodes) => nodes.length - 1));
    this.widths = axes.map((nodes) =>
      nodes.slice(0, -1).map((_, i) => (i === 0 ? 1 : (nodes[i + 1] - nodes[i - 1]) / 2)),
    );
  }

  /** Every point but the empty cluster, in order. `n` and `place` are reused between calls. */
  forEach(visit: (point: number, n: Float64Array, place: Int32Array) => void): void {
    const { axes, shape } = this;
    const n = new Float64Array(axes.length);
    const place = new Int32Array(axes.length);
    for (let point = 1; point < shape.points; point++) {
      let k = 0;
      for (; ++place[k] === shape.counts[k]; k++) n[k] = place[k] = 0;
      n[k] = axes[k][place[k]];
      visit(point, n, place);
    }
  }

  clusterAt(point: number): number[] {
    const { counts, strides } = this.shape;
    return this.axes.map((nodes, k) => nodes[Math.floor(point / strides[k]) % counts[k]]);
  }

  monomerPoint(species: number): number {
    return this.shape.strides[species];
  }
}
