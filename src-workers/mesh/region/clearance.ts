// How near the boundary comes to itself: the room in front of each face, and where faces cross.
import { orient2d } from 'robust-predicates';
import type { Point } from '../../../src-common/grid';
import { between, distance } from '../../geometry/outline';
import { BoxTree } from './box-tree';

/** With the fluid on its left. Neighbours share the very same point. */
export interface Segment {
  start: Point;
  end: Point;
}

/** The largest empty circle that touches a segment's middle. */
export interface Room<S> {
  radius: number;
  /** What else it touches, and how far round the circle: 1 straight across, and 0 at the segment itself. */
  touched?: S;
  across: number;
}

/** Of unit length, into the fluid. */
export function normalOf({ start, end }: Segment): Point {
  const length = distance(start, end);
  return { x: (start.y - end.y) / length, y: (end.x - start.x) / length };
}

/** No circle is larger than `reach` times its segment's length. */
export function roomsOf<S extends Segment>(segments: S[], reach: number): Room<S>[] {
  const tree = new BoxTree(segments);
  const normals = segments.map(normalOf);
  return segments.map((segment, own) => {
    const { x, y } = between(segment.start, segment.end);
    const normal = normals[own];
    const room: Room<S> = { radius: Infinity, across: 0 };
    const circle = { x, y, radius: Infinity };
    const shrink = (radius: number, across: number, touched?: S) => {
      if (!(radius > 0 && radius < room.radius)) return;
      room.radius = circle.radius = radius;
      room.across = across;
      room.touched = touched;
      circle.x = x + radius * normal.x;
      circle.y = y + radius * normal.y;
    };
    shrink(reach * distance(segment.start, segment.end), 0);
    tree.within(circle, (k) => {
      if (k === own) return;
      const { start, end } = segments[k];
      const dx = start.x - x;
      const dy = start.y - y;
      const ahead = dx * normal.x + dy * normal.y;
      const squared = dx * dx + dy * dy;
      shrink(squared / (2 * ahead), (ahead * ahead) / squared, segments[k]);

      const other = normals[k];
      const across = (1 - normal.x * other.x - normal.y * other.y) / 2;
      const radius = -(dx * other.x + dy * other.y) / (2 * across);
      const alongX = end.x - start.x;
      const alongY = end.y - start.y;
      const along = (radius * normal.x - dx) * alongX + (radius * normal.y - dy) * alongY;
      // Between faces in one straight line, the radius is a ratio of round-offs.
      if (across > 1e-9 && along > 0 && along < alongX * alongX + alongY * alongY)
        shrink(radius, across, segments[k]);
    });
    return room;
  });
}

/** Positive where the point lies to the left. */
function sideOf({ start, end }: Segment, { x, y }: Point): number {
  return -orient2d(start.x, start.y, end.x, end.y, x, y);
}

function liesOn(segment: Segment, point: Point): boolean {
  const { start, end } = segment;
  const outside = (point.x - start.x) * (point.x - end.x) + (point.y - start.y) * (point.y - end.y);
  return point !== start && point !== end && outside <= 0 && sideOf(segment, point) === 0;
}

function meetingOf(a: Segment, b: Segment): Point | undefined {
  if (liesOn(a, b.start)) return b.start;
  if (liesOn(b, a.start)) return a.start;
  const first = sideOf(b, a.start);
  const last = sideOf(b, a.end);
  if (first * last >= 0 || sideOf(a, b.start) * sideOf(a, b.end) >= 0) return undefined;
  return between(a.start, a.end, first / (first - last));
}

/** Every place where two segments of closed loops cross or touch. */
export function crossingsOf<S extends Segment>(segments: S[]): { place: Point; pair: [S, S] }[] {
  const tree = new BoxTree(segments);
  const crossings: { place: Point; pair: [S, S] }[] = [];
  segments.forEach((segment, own) => {
    const { start, end } = segment;
    tree.within({ ...between(start, end), radius: 0.51 * distance(start, end) }, (k) => {
      const place = k > own && meetingOf(segment, segments[k]);
      if (place) crossings.push({ place, pair: [segment, segments[k]] });
    });
  });
  return crossings;
}

export function encloses(loop: Segment[], point: Point): boolean {
  const passed = loop.filter((segment) => {
    const rises = segment.end.y > point.y;
    return segment.start.y > point.y !== rises && sideOf(segment, point) > 0 === rises;
  });
  return passed.length % 2 === 1;
}
