import type { Point } from '../../src-common/grid';

/** The point at the middle of a view, its pixels per unit along each axis, and its size in pixels. */
export interface Viewport extends Point {
  scaleX: number;
  scaleY: number;
  width: number;
  height: number;
}

export function toPixel(view: Viewport, x: number, y: number): Point {
  return {
    x: view.width / 2 + (x - view.x) * view.scaleX,
    y: view.height / 2 - (y - view.y) * view.scaleY,
  };
}

export function toWorld(view: Viewport, pixel: Point): Point {
  return {
    x: view.x + (pixel.x - view.width / 2) / view.scaleX,
    y: view.y - (pixel.y - view.height / 2) / view.scaleY,
  };
}

export function isWithin({ width, height }: Viewport, { x, y }: Point, margin = 0): boolean {
  return x >= margin && x <= width - margin && y >= margin && y <= height - margin;
}

/** The pixels that the scales take at the edges of a view. */
export const AXIS_BAND = { left: 44, bottom: 22 };

/** Within the view and clear of its scales, or on the edge of that. */
export function isInSight(view: Viewport, pixel: Point): boolean {
  const isClear = pixel.x >= AXIS_BAND.left - 1 && pixel.y <= view.height - AXIS_BAND.bottom + 1;
  return isClear && isWithin(view, pixel);
}

/** Something that a press in a view has taken hold of. */
export interface Grab {
  move(to: Point): void;
  end(): void;
}
