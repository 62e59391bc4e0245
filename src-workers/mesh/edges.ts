import type { Grid } from '../../src-common/grid';
import { placesByKey, type Lists } from './graph';

/** Every cell's edges, numbered as its corners are in `cellPoints`: each runs to the next corner. */
export class Edges {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cell: Int32Array;
  /** The edges that start at each point, and so the cells that share it. */
  readonly atPoint: Lists;

  constructor({ points, cellStart, cellPoints }: Grid) {
    this.from = cellPoints;
    this.to = new Int32Array(cellPoints.length);
    this.cell = new Int32Array(cellPoints.length);
    for (let cell = 0; cell + 1 < cellStart.length; cell++) {
      for (let edge = cellStart[cell]; edge < cellStart[cell + 1]; edge++) {
        this.to[edge] = cellPoints[edge + 1 < cellStart[cell + 1] ? edge + 1 : cellStart[cell]];
        this.cell[edge] = cell;
      }
    }
    this.atPoint = placesByKey(cellPoints, points.length / 2);
  }

  /** The edge that runs from one point to the other, or −1. */
  find(from: number, to: number): number {
    const { start, items } = this.atPoint;
    for (let entry = start[from]; entry < start[from + 1]; entry++) {
      if (this.to[items[entry]] === to) return items[entry];
    }
    return -1;
  }

  /** The same edge as the neighbouring cell has it, or −1 on a boundary. */
  twin(edge: number): number {
    return this.find(this.to[edge], this.from[edge]);
  }
}
