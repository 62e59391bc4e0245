// Boxes round runs of items that follow each other along curves, for searches that skip most of them.
import type { Point } from '../../../src-common/grid';

/** The larger of two gaps, or 0. `Math.max` is slower, as it orders NaNs and signed zeros. */
function outside(before: number, after: number): number {
  return before > 0 ? before : after > 0 ? after : 0;
}

export class BoxTree {
  /** Node 1 is the root, node n has the children 2n and 2n + 1, and item k is node `leaves` + k. */
  readonly leaves: number;
  private readonly boxes: Float64Array;

  /** Each item is a segment; a point is both of its ends. */
  constructor(items: { start: Point; end: Point }[]) {
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(2, items.length)));
    // The greatest x and y are stored negated, so that a parent takes the least of all four.
    const boxes = (this.boxes = new Float64Array(8 * this.leaves).fill(Infinity));
    items.forEach(({ start, end }, k) => {
      const at = 4 * (this.leaves + k);
      boxes[at] = Math.min(start.x, end.x);
      boxes[at + 1] = Math.min(start.y, end.y);
      boxes[at + 2] = -Math.max(start.x, end.x);
      boxes[at + 3] = -Math.max(start.y, end.y);
    });
    for (let at = 4 * this.leaves - 1; at >= 4; at--) {
      const child = 2 * at - (at & 3);
      boxes[at] = Math.min(boxes[child], boxes[child + 4]);
    }
  }

  distanceTo(node: number, x: number, y: number): number {
    const { boxes } = this;
    const dx = outside(boxes[4 * node] - x, boxes[4 * node + 2] + x);
    const dy = outside(boxes[4 * node + 1] - y, boxes[4 * node + 3] + y);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Visits each item whose box may reach into a circle, which the visits may shrink. */
  within(circle: Point & { radius: number }, visit: (item: number) => void): void {
    for (let node = 1; node > 0;) {
      const isNear = !(this.distanceTo(node, circle.x, circle.y) > circle.radius);
      if (isNear && node < this.leaves) node *= 2;
      else {
        if (isNear) visit(node - this.leaves);
        // Up past every second child, and over to its brother.
        while (node & 1) node >>= 1;
        if (node > 0) node++;
      }
    }
  }
}
