// The names under which people write what they have measured.

export interface Measured {
  quantity: string;
  /** Brings the values to SI units. */
  factor: number;
}

const NAMES: [RegExp, quantity: string][] = [
  [/^-?\s*c_?p\b/i, 'cp'],
  [/^c_?f\b/i, 'cf'],
  [/^(mach|ma?)$|^mach\b/i, 'mach'],
  [/^p\s*(\/|_over_)\s*p_?[0₀t]\b|^p\/p₀|^pressure[ _]?ratio$/i, 'pressureRatio'],
  [/^(density|rho)\b/i, 'density'],
  [/^(temperature|t)(\s*[([]k[)\]])?$/i, 'temperature'],
  [/^(velocity|u)\b/i, 'velocity'],
  [/^wetness$/i, 'wetness'],
];

/** These may be followed by a unit, as in `p (kPa)` or `radius_nm`. */
const WITH_UNITS: [RegExp, quantity: string, factors: Record<string, number>][] = [
  [/^(pressure|p)$/i, 'pressure', { pa: 1, hpa: 100, kpa: 1e3, mpa: 1e6, mbar: 100, bar: 1e5 }],
  [/^(droplet[ _]?)?radius$/i, 'dropletRadius', { m: 1, µm: 1e-6, μm: 1e-6, um: 1e-6, nm: 1e-9 }],
];

export function measuredIn(heading: string): Measured | undefined {
  const plain = NAMES.find(([pattern]) => pattern.test(heading));
  if (plain) return { quantity: plain[1], factor: heading.startsWith('-') ? -1 : 1 };
  const [, stem = '', written = ''] = /^(.*?)(?:_|\s*[([])([^_()[\]]+)[)\]]?$/.exec(heading) ?? [];
  const unit = written.toLowerCase();
  for (const [pattern, quantity, factors] of WITH_UNITS) {
    if (pattern.test(heading)) return { quantity, factor: 1 };
    if (pattern.test(stem) && Object.hasOwn(factors, unit))
      return { quantity, factor: factors[unit] };
  }
  return undefined;
}
