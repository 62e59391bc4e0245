// The shapes that a design adds to a wall, in y, each with its weight.
import type { Layer } from '../../src-common/case/geometries/deformation';
import { cstMode } from './cst';

export type Side = 'upper' | 'lower';

/** The stretch of x that the shapes span. They are nothing at both its ends. */
export interface Span {
  from: number;
  to: number;
  /** True where it begins at a round nose. */
  isSection: boolean;
}

/** Shape k of `count`, at x, in lengths of the span. */
export function modeAt(
  kind: Layer['kind'],
  k: number,
  count: number,
  span: Span,
  x: number,
): number {
  const s = (x - span.from) / (span.to - span.from);
  if (!(s > 0 && s < 1)) return 0;
  // Hicks and Henne (1978), with their peaks evenly spaced.
  if (kind === 'bumps')
    return Math.sin(Math.PI * s ** (Math.log(0.5) / Math.log((k + 1) / (count + 1)))) ** 3;
  return cstMode(k, count, s) * (span.isSection ? 1 : Math.sqrt(s));
}

/** How far the layers raise one side at x. */
export function riseAt(layers: Layer[] = [], side: Side, span: Span, x: number): number {
  let rise = 0;
  for (let layer = 0; layer < layers.length; layer++) {
    const { kind, [side]: weights = [] } = layers[layer];
    for (let k = 0; k < weights.length; k++)
      if (weights[k]) rise += weights[k] * modeAt(kind, k, weights.length, span, x);
  }
  return rise * (span.to - span.from);
}

export function isDeformed(layers: Layer[] = []): boolean {
  return layers.some(({ upper = [], lower = [] }) => [...upper, ...lower].some(Boolean));
}
