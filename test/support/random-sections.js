// Sections of every build: sharp, cusped, blunt, flatback, thin, cambered, reflexed and sparse.
import fc from 'fast-check';
import { loopOf } from './sections.js';

const between = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);

function sectionOf({ thickness, camber, reflex, tailPower, gap, count }) {
  const shape = (x) => Math.sqrt(x) * (1 - x) ** tailPower;
  const peak = shape(1 / (1 + 2 * tailPower));
  const half = (x) => (thickness * shape(x)) / (2 * peak) + (gap * thickness * x) / 2;
  const mean = (x) => 4 * x * (1 - x) * (camber + reflex * (1 - 2 * x));
  const stations = Array.from(
    { length: count },
    (_, k) => (1 - Math.cos((Math.PI * k) / (count - 1))) / 2,
  );
  const side = (sign) => stations.map((x) => [x, mean(x) + sign * half(x)]);
  const rows = loopOf({ upper: side(1), lower: side(-1) }).map((point) =>
    point.map((value) => value.toFixed(5)).join(' '),
  );
  const area = Array.from({ length: 2000 }, (_, k) => half((k + 0.5) / 2000) / 1000).reduce(
    (a, b) => a + b,
  );
  return { text: rows.join('\n'), area };
}

export const randomSections = fc
  .record({
    thickness: between(0.02, 0.36),
    camber: between(-0.03, 0.13),
    reflex: between(-0.04, 0.05),
    // 0.5 is a round tail, 1 a wedge, and 1.5 a cusp.
    tailPower: fc.constantFrom(0.5, 1, 1, 1.2, 1.5, 1.8),
    gap: fc.constantFrom(0, 0, 0, 0.002, 0.02, 0.1, 0.3),
    count: fc.constantFrom(10, 17, 31, 61, 150),
  })
  .map((values) => ({ ...sectionOf(values), values }));
