// Places the wall points of an O-mesh: evenly on the opened section, which gathers them at the edges.
import type { Point } from '../../src-common/grid';
import { between, distance, indexAtOrBelow, tailOf, type Outline } from '../geometry/outline';
import type { Curve } from '../geometry/spline';
import { surfaceThrough } from '../geometry/surface';
import { toNearCircle, unroll, type Foci } from './unwrap';

export interface Wall {
  /** Anticlockwise from the middle of the trailing edge, which is not repeated. */
  points: Point[];
  foci: Foci;
  /** The centre of the near circle. */
  centre: Point;
}

const SAMPLES = 2000;
/** A base narrower than this, in chords, is finer than any mesh and is closed. */
const NARROWEST_BASE = 1e-4;

/** A base that is tiny, or runs along the chord more than across it, is taken as a sharp edge. */
function withUsableBase(outline: Outline): Outline {
  const [upper, lower] = [outline[0], outline[outline.length - 1]];
  if (distance(upper, lower) < NARROWEST_BASE) {
    return [tailOf(outline), ...outline.slice(1, -1), tailOf(outline)];
  }
  if (Math.abs(upper.x - lower.x) < Math.abs(upper.y - lower.y)) return outline;
  return upper.x > lower.x ? [...outline, upper] : [lower, ...outline];
}

/** The closed path from the middle of the base round the section and back. */
function closedCurve(outline: Outline): Curve {
  const surface = surfaceThrough(outline);
  const [upper, lower, tail] = [outline[0], outline[outline.length - 1], tailOf(outline)];
  const half = distance(upper, tail);
  if (half === 0) return surface;
  const end = half + surface.length;
  return {
    length: end + half,
    corners: [half, ...surface.corners.map((corner) => half + corner), end],
    at(length) {
      if (length < half) return between(tail, upper, length / half);
      return length > end ? between(lower, tail, (length - end) / half) : surface.at(length - half);
    },
  };
}

/** Half a radius inside an edge, along the line to `toward`: the focus of a parabolic edge. */
function focusBehind(edge: Point, toward: Point, points: Point[]): Point {
  const reach = distance(edge, toward);
  const radius = points.reduce((least, point) => {
    const depth =
      ((point.x - edge.x) * (toward.x - edge.x) + (point.y - edge.y) * (toward.y - edge.y)) / reach;
    return depth > 1e-12 ? Math.min(least, distance(point, edge) ** 2 / (2 * depth)) : least;
  }, Infinity);
  return between(edge, toward, radius / (2 * reach));
}

function tailFocus(outline: Outline): Point {
  const last = outline.length - 1;
  const tail = tailOf(outline);
  const unitStep = (from: Point, to: Point) => between(from, to, 1 / distance(from, to));
  const up = unitStep(outline[0], outline[1]);
  const down = unitStep(outline[last], outline[last - 1]);
  const isClosed = distance(outline[0], outline[last]) === 0;
  if (isClosed && distance(up, down) < 1) return tail;
  if (isClosed) return focusBehind(tail, between(up, down), outline);
  // Square to the base, so that the focus lies inside however the surfaces leave it.
  const inward = { x: tail.x - (outline[0].y - tail.y), y: tail.y + (outline[0].x - tail.x) };
  return between(tail, inward, 0.5);
}

/** The index of the wall point that each corner takes: the nearest, but never another's. */
function cornerPlaces(shares: number[], count: number): number[] {
  const places = shares.map((share) => Math.round(share * count));
  for (let k = 1; k < places.length - 1; k++) places[k] = Math.max(places[k], places[k - 1] + 1);
  for (let k = places.length - 2; k > 0; k--) places[k] = Math.min(places[k], places[k + 1] - 1);
  return places;
}

export function wallOf(section: Outline, count: number): Wall {
  const outline = withUsableBase(section);
  const curve = closedCurve(outline);
  // Samples crowd at the trailing edge and at half the length, near the nose, where the map stretches.
  const crowded = Array.from({ length: SAMPLES + 1 }, (_, k) => {
    const t = (2 * k) / SAMPLES;
    return (
      (curve.length / 2) *
      (t < 1 ? Math.sin((Math.PI * t) / 2) ** 2 : 2 - Math.sin((Math.PI * t) / 2) ** 2)
    );
  });
  const corners = curve.corners.length < count / 4 ? curve.corners : [];
  const lengths = [...new Set([...crowded, ...corners])].sort((a, b) => a - b);
  const samples = lengths.map((length) => curve.at(length));

  const tail = tailOf(outline);
  const nose = samples.reduce((far, point) =>
    distance(point, tail) > distance(far, tail) ? point : far,
  );
  const foci = { nose: focusBehind(nose, tail, samples), tail: tailFocus(outline) };
  const circle = toNearCircle(samples, foci);
  const middle = (values: number[]) => (Math.min(...values) + Math.max(...values)) / 2;
  const centre = { x: middle(circle.map(({ x }) => x)), y: middle(circle.map(({ y }) => y)) };

  const { height, angle } = unroll(circle, centre);
  const opened = [0];
  for (let k = 1; k < samples.length; k++) {
    opened.push(opened[k - 1] + Math.hypot(height[k] - height[k - 1], angle[k] - angle[k - 1]));
  }
  const total = opened[opened.length - 1];
  const breaks = [0, ...corners.map((corner) => opened[lengths.indexOf(corner)]), total];
  const places = cornerPlaces(
    breaks.map((length) => length / total),
    count,
  );

  const points = Array.from({ length: count }, (_, place) => {
    const piece = indexAtOrBelow(places, place);
    const share = (place - places[piece]) / (places[piece + 1] - places[piece]);
    const target = breaks[piece] + share * (breaks[piece + 1] - breaks[piece]);
    const k = indexAtOrBelow(opened, target);
    const within = (target - opened[k]) / (opened[k + 1] - opened[k]);
    return curve.at(lengths[k] + within * (lengths[k + 1] - lengths[k]));
  });
  return { points, foci, centre };
}
