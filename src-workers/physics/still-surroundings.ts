// A far field whose fluid is at rest. It holds its pressure, and lets a plume out and fresh fluid in.
import { Normal, square, Values } from './pointwise';

const U: i32 = 1;
const V: i32 = 2;
const PRESSURE: i32 = 3;

/** `outer` comes as the still fluid. What enters has gained its speed from rest, with no loss. */
export function letThrough(inner: Values, normal: Normal, density: f64, outer: Values): void {
  const across = inner[U] * normal.x + inner[V] * normal.y;
  const isLeaving = across > 0;
  outer[U] = isLeaving ? inner[U] : across * normal.x;
  outer[V] = isLeaving ? inner[V] : across * normal.y;
  if (!isLeaving) outer[PRESSURE] -= 0.5 * density * square(across);
}
