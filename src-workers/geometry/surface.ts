// A section's smooth surface. Where a spline would overshoot and cross itself, it follows the points straight.
import type { Point } from '../../src-common/grid';
import { crossingOf } from './crossing';
import { distance, turnAt, type Outline } from './outline';
import { splineThrough, type Curve } from './spline';

/** The slope of the thinnest trailing edge that is meshed. */
const THINNEST_WEDGE = 0.001;
const SAMPLES = 1000;
const MOST_TRIES = 30;

/** Samples are too far apart to see a crossing at a cusp, so the trailing edge is looked at apart. */
function pinchAtTail(curve: Curve): Point | undefined {
  const tail = curve.at(0);
  const fromTail = Array.from({ length: 60 }, (_, k) => 0.01 * curve.length * 0.88 ** k);
  const pinched = fromTail.find((length) => {
    const [upper, lower] = [curve.at(length), curve.at(curve.length - length)];
    return turnAt(tail, upper, lower) <= 0 || distance(upper, lower) < THINNEST_WEDGE * length;
  });
  return pinched === undefined ? undefined : curve.at(pinched);
}

function faultOf(curve: Curve): Point | undefined {
  const samples = Array.from({ length: SAMPLES - 1 }, (_, k) =>
    curve.at((curve.length * (k + 1)) / SAMPLES),
  );
  return crossingOf(samples) ?? pinchAtTail(curve);
}

export function surfaceThrough(outline: Outline): Curve {
  const unbent = new Set<number>();
  for (let tries = 0; ; tries++) {
    const curve = splineThrough(outline, unbent);
    const fault = tries < MOST_TRIES && unbent.size < outline.length && faultOf(curve);
    if (!fault) return curve;
    const bent = [...outline.keys()].filter((k) => !unbent.has(k));
    bent.sort((a, b) => distance(outline[a], fault) - distance(outline[b], fault));
    // Mirror points are equally near, so an even count keeps a symmetric section so.
    for (const k of bent.slice(0, 4)) unbent.add(k);
  }
}
