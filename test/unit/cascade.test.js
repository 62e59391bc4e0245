import { expect, test } from 'vitest';
import { expectWithin } from '../support/figures.js';
import { changedExample } from '../support/examples.js';
import { passageDifference, solved } from '../support/heat.js';
import { preview } from '../support/solve.js';

const DEGREE = Math.PI / 180;
const row = (geometry, rest) => ({
  geometry: { kind: 'cascade', ...geometry },
  mesh: { cells: [64, 16] },
  ...rest,
});

test.each([
  { naca: '0006', stagger: 65, pitch: 1.2 },
  { naca: '9316', stagger: -55, pitch: 0.6, passages: 3 },
  { naca: '0020', camber: 0.2, stagger: -35, pitch: 0.7, trailingEdgeGap: 0.015 },
])(
  'a row of $naca blades is meshed whole, with an inlet and an outlet as high as it',
  (geometry) => {
    const { scene, quality } = preview(row(geometry));
    const { passages = 1, pitch } = geometry;
    const { points, boundaries } = scene.grid;
    const riseOf = ({ edges }) =>
      edges.reduce((sum, point, end) => sum + (end % 2 ? 1 : -1) * points[2 * point + 1], 0);
    expect(quality.minArea).toBeGreaterThan(0);
    expect(quality.boundaries.blade).toBe(64 * passages);
    expect(riseOf(boundaries[0])).toBeCloseTo(-passages * pitch, 10);
    expect(riseOf(boundaries[1])).toBeCloseTo(passages * pitch, 10);
  },
);

test('blades that touch are refused', () => {
  expect(() => preview(row({ naca: '0030', pitch: 0.25 }))).toThrow(/pitch .* blades touch near x/);
});

test('thin plates turn the flow as Weinig’s conformal map has it', () => {
  const [pitch, inletAngle] = [2, 2];
  const { exitAngle } = solved(
    row(
      { naca: '0002', pitch },
      {
        fluid: { kind: 'incompressible' },
        flow: { inletAngle, backPressure: 95000 },
        mesh: { cells: [128, 24] },
      },
    ),
  );
  const exact = Math.atan(Math.tan(inletAngle * DEGREE) * Math.exp(-Math.PI / pitch)) / DEGREE;
  expectWithin((inletAngle - exitAngle) / (inletAngle - exact), 1, 0.02);
});

test('two passages have the flow of one, walls’ distances and all', () => {
  const [one, two] = [1, 2].map((passages) =>
    solved(
      changedExample('compressor-cascade', {
        'geometry.passages': passages,
        'mesh.cells': [48, 20],
        'solver.orders': 10,
      }),
    ),
  );
  expect(passageDifference(one, two)).toBeLessThan(1e-6);
  expect(two.massFlow / one.massFlow).toBeCloseTo(2, 6);
});
