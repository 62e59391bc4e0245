// The regions of `initial` as shapes that can be moved and resized. Limits are lists of [x, y].
import type { InitialState } from '../../src-common/case/initial';
import type { Bounds, Point } from '../../src-common/grid';

export type Where = InitialState['where'];

/** A point that resizes a region when it is moved by `shift`. */
export interface Grip extends Point {
  label: string;
  cursor: string;
  resized(shift: Point, step: Point): Where;
}

/** Boundaries have their labels at the middle of an edge, so a grip stands aside. */
const GRIP_PLACE = 0.3;

export function snapped(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(12));
}

/** A round length, of at least two pixels at this many pixels to a metre. */
export function stepAt(scale: number): number {
  const least = 2 / scale;
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

export function clamped(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function hasLimits({ from, to, centre, radius }: Where): boolean {
  return Boolean(from ?? to) || (centre !== undefined && radius !== undefined);
}

/** The part of the domain within a region's `from` and `to`. */
export function boxOf({ from = [], to = [] }: Where, domain: Bounds): Bounds {
  const alongX = (value: number) => clamped(value, domain.minX, domain.maxX);
  const alongY = (value: number) => clamped(value, domain.minY, domain.maxY);
  return {
    minX: alongX(from.at(0) ?? -Infinity),
    minY: alongY(from.at(1) ?? -Infinity),
    maxX: alongX(to.at(0) ?? Infinity),
    maxY: alongY(to.at(1) ?? Infinity),
  };
}

/** The part of the domain that the whole region lies within. */
export function extentOf(where: Where, domain: Bounds): Bounds {
  const { centre, radius } = where;
  const box = boxOf(where, domain);
  if (!centre || radius === undefined) return box;
  const [from, to] = [-radius, radius].map((reach) => centre.map((place) => place + reach));
  return boxOf({ from, to }, box);
}

export function holds(where: Where, domain: Bounds, { x, y }: Point): boolean {
  const { minX, minY, maxX, maxY } = extentOf(where, domain);
  if (x < minX || x > maxX || y < minY || y > maxY) return false;
  const { centre, radius = Infinity } = where;
  return !centre || Math.hypot(x - centre[0], y - (centre.at(1) ?? y)) <= radius;
}

export function moved(where: Where, shift: Point, step: Point): Where {
  const by = [snapped(shift.x, step.x), snapped(shift.y, step.y)];
  const result = { ...where };
  for (const key of ['from', 'to', 'centre'] as const) {
    const places = where[key];
    if (places)
      result[key] = places.map((place, axis) => Number((place + by[axis]).toPrecision(12)));
  }
  return result;
}

function edgeGrips(where: Where, domain: Bounds, dimensions: number): Grip[] {
  const box = boxOf(where, domain);
  const corners = { from: [box.minX, box.minY], to: [box.maxX, box.maxY] };
  const labels = { from: ['left edge', 'lower edge'], to: ['right edge', 'upper edge'] };
  const gripOf = (key: 'from' | 'to', axis: number): Grip => {
    const along = axis === 0 ? 'x' : 'y';
    const place = corners.from.map((low, k) =>
      k === axis ? corners[key][k] : low + GRIP_PLACE * (corners.to[k] - low),
    );
    const resized = (shift: Point, step: Point) => {
      const asked = snapped(corners[key][axis] + shift[along], step[along]);
      const limits = [...(where[key] ?? [corners[key][0]])];
      const held =
        key === 'from'
          ? Math.min(asked, corners.to[axis] - step[along])
          : Math.max(asked, corners.from[axis] + step[along]);
      limits[axis] = Number(held.toPrecision(12));
      return { ...where, [key]: limits };
    };
    const cursor = axis === 0 ? 'ew-resize' : 'ns-resize';
    return { x: place[0], y: place[1], label: labels[key][axis], cursor, resized };
  };
  return [0, 1].slice(0, dimensions).flatMap((axis) => [gripOf('from', axis), gripOf('to', axis)]);
}

/** It stands on the side that faces the middle of the domain, where it is in sight. */
function radiusGrip(where: Where, [x, y]: number[], radius: number, domain: Bounds): Grip {
  const isRow = y === undefined;
  const reach = isRow ? 1 : Math.SQRT1_2;
  const outX = 2 * x > domain.minX + domain.maxX ? -reach : reach;
  const outY = isRow ? 0 : 2 * y > domain.minY + domain.maxY ? -reach : reach;
  return {
    x: x + outX * radius,
    y: (y ?? 0) + outY * radius,
    label: 'radius',
    cursor: isRow ? 'ew-resize' : outX * outY > 0 ? 'nesw-resize' : 'nwse-resize',
    resized(shift, step) {
      const asked = snapped(radius + outX * shift.x + outY * shift.y, step.x);
      return { ...where, radius: Math.max(step.x, asked) };
    },
  };
}

export function gripsOf(where: Where, domain: Bounds, dimensions: number): Grip[] {
  const { from, to, centre, radius } = where;
  return [
    ...((from ?? to) ? edgeGrips(where, domain, dimensions) : []),
    ...(centre && radius !== undefined ? [radiusGrip(where, centre, radius, domain)] : []),
  ];
}

/** What a drag from one point to another draws: a box between them, or a disc about the first. */
export function drawn(
  shape: 'box' | 'disc',
  [start, end]: [Point, Point],
  step: Point,
  dimensions: number,
): Where {
  const axes = (['x', 'y'] as const).slice(0, dimensions);
  const [first, last] = [start, end].map((point) =>
    axes.map((axis) => snapped(point[axis], step[axis])),
  );
  if (shape === 'disc') {
    const radius = snapped(Math.hypot(end.x - start.x, end.y - start.y), step.x);
    return { centre: first, radius: Math.max(step.x, radius) };
  }
  const from = first.map((place, k) => Math.min(place, last[k]));
  const least = axes.map((axis, k) => snapped(from[k] + step[axis], step[axis]));
  return { from, to: first.map((place, k) => Math.max(place, last[k], least[k])) };
}
