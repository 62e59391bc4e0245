// Contours by marching squares.
import type { Point } from '../../../src-common/grid';

/** Lines one after another, with a NaN between them. */
export interface Lines {
  x: number[];
  y: number[];
}

/** A grid's point, by its places along the two axes. */
export type Node = [i: number, j: number];

/**
 * The border of the nodes that are `inside`. `crossing` finds it between two neighbours, or gives
 * nothing to leave a gap.
 */
export function borderOf(
  [along, across]: [number, number],
  inside: (i: number, j: number) => boolean,
  crossing: (from: Node, to: Node) => Point | undefined,
): Lines {
  const ends = new Map<number, [Node, Node]>();
  /** From each crossed edge to the next, with the inside on the left. */
  const next = new Map<number, number>();
  for (let j = 0; j + 1 < across; j++) {
    for (let i = 0; i + 1 < along; i++) {
      const first = inside(i, j);
      if (
        inside(i + 1, j) === first &&
        inside(i + 1, j + 1) === first &&
        inside(i, j + 1) === first
      )
        continue;
      const corners: Node[] = [
        [i, j],
        [i + 1, j],
        [i + 1, j + 1],
        [i, j + 1],
      ];
      const crossed = corners.flatMap((from, k) => {
        const to = corners[(k + 1) % 4];
        if (inside(...from) === inside(...to)) return [];
        const key = (from[1] + to[1]) * 2 * along + from[0] + to[0];
        ends.set(key, [from, to]);
        return { key, leaves: inside(...from) };
      });
      crossed.forEach(({ key, leaves }, k) => {
        if (leaves) next.set(key, crossed[(k + 1) % crossed.length].key);
      });
    }
  }

  const lines: Lines = { x: [], y: [] };
  const add = (point?: Point) => {
    lines.x.push(point?.x ?? NaN);
    lines.y.push(point?.y ?? NaN);
  };
  const reached = new Set(next.values());
  const openStarts = [...next.keys()].filter((key) => !reached.has(key));
  for (const start of [...openStarts, ...next.keys()]) {
    if (!next.has(start)) continue;
    if (lines.x.length > 0) add();
    for (let key: number | undefined = start; key !== undefined;) {
      add(crossing(...ends.get(key)!));
      const following = next.get(key);
      next.delete(key);
      key = following;
    }
  }
  return lines;
}

/** `values` run along `xs` first. */
export function contourOf(
  xs: number[],
  ys: number[],
  values: ArrayLike<number>,
  level: number,
): Lines {
  const at = (i: number, j: number) => values[j * xs.length + i];
  return borderOf(
    [xs.length, ys.length],
    (i, j) => at(i, j) > level,
    ([i, j], [k, l]) => {
      const share = (level - at(i, j)) / (at(k, l) - at(i, j));
      if (!Number.isFinite(share)) return undefined;
      return { x: xs[i] + share * (xs[k] - xs[i]), y: ys[j] + share * (ys[l] - ys[j]) };
    },
  );
}

/** Each unbroken line by itself. */
export function piecesOf({ x, y }: Lines): Lines[] {
  const gaps = [-1, ...[...x.keys()].filter((k) => Number.isNaN(x[k])), x.length];
  return gaps
    .slice(1)
    .map((end, k) => ({ x: x.slice(gaps[k] + 1, end), y: y.slice(gaps[k] + 1, end) }))
    .filter((piece) => piece.x.length > 1);
}

/** The edges of the cells that have these centres, the outer ones lying on the outer centres. */
export function edgesAround(centres: number[]): number[] {
  const between = centres.slice(1).map((centre, k) => (centres[k] + centre) / 2);
  return [centres[0], ...between, centres[centres.length - 1]];
}
