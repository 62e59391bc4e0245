import { describe, expect, test } from 'vitest';
import { withRenamed } from '../../src-common/case/renaming';
import { readCase, withInput } from '../../src-common/case/schema';
import { quantityOf } from '../../src-common/quantities';
import { Runtime } from '../../src-workers/runtime/runtime';
import { waterAir } from '../../src-workers/models/flow/water-air/model';
import { changedExample } from '../support/examples.js';
import {
  all,
  carriedDrop,
  departureOf,
  periodOf,
  profileOf,
  unknownOf,
  valueAt,
} from '../support/interfaces.js';
import { kernelsFor, preview, solve } from '../support/solve.js';

const MODELS = ['alpha', 'modified-alpha', 'unified-equilibrium'];
const ONCE = { 'time.snapshots': 1 };

describe('two materials', () => {
  test.each(MODELS)('the %s model finds the star state of two gases', (model) => {
    const changes = { ...ONCE, 'fluid.model': model, 'mesh.cells': [200] };
    const solution = solve(changedExample('two-gas-tube', changes));
    expect(valueAt(profileOf(solution), 'pressure', 0.1) / 219.243).toBeCloseTo(1, 2);
    expect(valueAt(profileOf(solution, 1), 'pressure', 0.1)).toBeCloseTo(219.243, 3);
  });

  test.each(MODELS)('the %s model leaves a moving contact undisturbed', (model) => {
    const changes = { ...ONCE, 'fluid.model': model, 'mesh.cells': [50] };
    const { pressure, velocity } = profileOf(solve(changedExample('moving-contact', changes)));
    expect(departureOf([...pressure, ...velocity], 1)).toBeLessThan(1e-10);
  });

  test.each([
    ['alpha', [1567.23, 745.296, 540.948]],
    ['modified-alpha', [118.606, 23.6495, 112.427]],
    ['unified-equilibrium', [100.522, 21.8959, 112.266]],
  ])('the %s model has its own sound speeds in bubbly water', (model, speeds) => {
    const profile = profileOf(
      solve(changedExample('mixture-sound-speed', { 'fluid.model': model })),
    );
    const ratios = speeds.map((speed, k) => valueAt(profile, 'soundSpeed', k + 0.5) / speed);
    expect(departureOf(ratios, 1)).toBeLessThan(1e-4);
  });

  test('four materials are carried through uniform flow, and each is kept', () => {
    const drop = carriedDrop(16, 5e-4);
    const materials = {
      air: {},
      water: { gamma: 4.4, stiffness: 6e8 },
      helium: { gamma: 1.667 },
      SF6: { gamma: 1.09 },
    };
    const solution = solve({
      ...drop,
      fluid: { kind: 'two-material', materials },
      initial: [
        ...drop.initial,
        { where: { from: [0.5, 0.5], to: [0.8, 0.8] }, material: 'Helium', density: 0.17 },
        { where: { from: [0.1, 0.1], to: [0.5, 0.4] }, material: 'sf6', density: 6 },
      ],
    });
    expect(departureOf(unknownOf(solution, 'pressure'), 1e5)).toBeLessThan(1e-8);
    for (const name of Object.keys(materials))
      expect(departureOf(solution.history[`${name}Mass`])).toBeLessThan(1e-12);
    expect(solution.summary.results.SF6Mass).toBeCloseTo(6 * 0.4 * 0.3, 10);
  });

  test('the interface is drawn where a region’s edge lies', () => {
    const line = solve(carriedDrop(32, 1e-9)).frames[0].lines.flat();
    expect(line.length).toBeGreaterThan(40);
    const radii = line.map(({ x, y }) => Math.hypot(x - 0.5, y - 0.5));
    expect(departureOf(radii, 0.2)).toBeLessThan(0.03);
  });
});

describe('water and air', () => {
  /** The flux between two pure states, each [air fraction, u, v, pressure]. */
  function fluxOf(left, right) {
    const runtime = new Runtime(kernelsFor('water-air'));
    const { fluid } = waterAir(readCase({ fluid: { kind: 'water-air' } }).fluid);
    const [a, b, flux] = [left, right, [0, 0, 0, 0]].map((row) =>
      runtime.store(Float64Array.from(row)),
    );
    runtime.kernels.faceFlux(
      0,
      runtime.record('Fluid', runtime.withAddresses(fluid)),
      a,
      b,
      runtime.record('Normal', { x: 1 }),
      1,
      flux,
    );
    return runtime.reals(flux, 4);
  }
  const LAWS = [
    (pressure) => 1000 * ((pressure + 3e8) / (1e5 + 3e8)) ** (1 / 7),
    (pressure) => 1.2 * (pressure / 1e5) ** (1 / 1.4),
  ];

  test.each([
    [[0, 100, 0, 1e5], [1, 0, 0, 1e5], 148913.6, 99.96625],
    [[0, 10, 0, 1e5], [0, -10, 0, 1e5], 1.479425e7, 0],
    [[1, 0, 0, 1e7], [0, 0, 0, 1e5], 9859216, 6.671859],
  ])(
    'the flux between %j and %j is that of the simple waves’ star state',
    (left, right, pressure, velocity) => {
      const [mass, momentum] = fluxOf(left, right);
      const speed = mass / LAWS[left[0]](pressure);
      expect(Math.abs(speed - velocity)).toBeLessThan(1e-6 * (velocity || 1));
      expect((momentum - mass * speed) / pressure).toBeCloseTo(1, 6);
    },
  );

  test.each([1, -1])('a fan across the face gives the sonic state, toward %d', (way) => {
    const states = [
      [1, 0, 0, 1e7],
      [1, 0, 0, 1e4],
    ];
    const [mass] = fluxOf(...(way > 0 ? states : states.reverse()));
    const sound = Math.sqrt((1.4 * 1e7) / LAWS[1](1e7));
    expect(mass / (way * LAWS[1](1e7) * sound * (2 / 2.4) ** 6)).toBeCloseTo(1, 6);
  });

  test('a surface within a cell stays still, and bears its true weight', () => {
    const changes = { 'mesh.cells': [4, 7], 'time.end': 5e-3, ...ONCE };
    const { frames, summary } = solve(changedExample('still-tank', changes));
    const floor = frames.at(-1).curves.find(({ boundary }) => boundary === 'bottom');
    expect(floor.columns.pressure[0]).toBeCloseTo(104910.9, 0);
    expect(summary.results.greatestSpeed).toBeLessThan(1e-8);
  });

  test('a tank sloshes at the period of linear theory', () => {
    const { history } = solve(
      changedExample('sloshing-period', { 'mesh.cells': [12, 12], 'time.end': 1, ...ONCE }),
    );
    expect(Math.abs(periodOf(history.time, history.waterCentre, 0.5) / 1.18323 - 1)).toBeLessThan(
      0.03,
    );
  });

  test('slow flow is damped at its own speed, and sound at that of sound', () => {
    const impedance = 1000 * 1449.38;
    const slow = fluxOf([0, 1.01, 0, 1e5], [0, 0.99, 0, 1e5]);
    expect(Math.abs(slow[1] - slow[0] - 1e5)).toBeLessThan(3 * 1000 * 1 * 0.01);
    const [, behindSound] = fluxOf([0, 0.01, 0, 1e5 + 0.01 * impedance], [0, 0, 0, 1e5]);
    expect((behindSound - 1e5) / (0.01 * impedance)).toBeCloseTo(1, 3);
  });

  test('a piston of water does not ring on the air in its mixed cells', () => {
    const { x, pressure } = profileOf(solve(changedExample('water-piston', ONCE)));
    // The exact pressure, from well behind the wave that runs back through the water.
    const shares = pressure
      .filter((_, k) => x[k] > 0.15 && x[k] < 0.6)
      .map((own) => own / 148637.7);
    expect(Math.max(...shares)).toBeLessThan(1.05);
    expect(Math.min(...shares)).toBeGreaterThan(0.99);
  });

  test('tension is told of, with its place and time', () => {
    const changes = { 'initial.0.velocity': [-10], 'initial.1.velocity': [10], 'mesh.cells': [50] };
    const { warnings, results } = solve(changedExample('water-hammer', changes)).summary;
    expect(warnings).toEqual([expect.stringMatching(/tension at x = 0\.(49|51) and t = \d/)]);
    expect(results.leastPressure).toBeLessThan(-1.4e7);
  });
});

describe.each(['water-air-tube', 'water-piston'])('%s', (name) => {
  test('is the same in a box as in a tube', () => {
    const tube = changedExample(name, { ...ONCE, 'mesh.cells': [50], 'time.step': 2e-6 });
    const box = {
      ...tube,
      geometry: { kind: 'box' },
      mesh: { cells: [50, 4] },
      boundaries: { bottom: 'wall', top: 'wall' },
    };
    const [row, rows] = [tube, box].map((one) => unknownOf(solve(one), 'pressure'));
    expect(
      departureOf(
        rows.map((value, cell) => value / row[cell % 50]),
        1,
      ),
    ).toBeLessThan(1e-8);
  });
});

describe('a case of materials', () => {
  test.each([
    [{ 'initial.1.material': 'ari' }, /initial.1.material cannot be "ari". Did you mean "air"/],
    [{ 'initial.1.density': -1 }, /initial.1.density must be above 0/],
    [{ 'initial.1.density': undefined }, /initial.1.density is needed/],
    [{ 'initial.1.fraction': 1.2 }, /initial.1.fraction must be from 0 to 1/],
    [{ 'initial.1.fraction': -0.1 }, /initial.1.fraction must be from 0 to 1/],
    [{ 'initial.0.where.to': [0.5] }, /leaves part of the mesh empty, at x = 0.5/],
    [{ 'initial.1.wave': [0.1, 1] }, /wave needs an upper limit in y/],
    [{ 'fluid.materials': { 'a,b': {} } }, /cannot name one "a,b"/],
    [{ 'fluid.materials.Air': {} }, /names "Air" twice/],
    [{ 'fluid.materials.air.gamma': 1 }, /fluid.materials.air.gamma must be from 1.01/],
    [{ 'fluid.materials.oil': {}, 'fluid.model': 'modified-alpha' }, /takes two materials, not 3/],
    [{ 'fluid.materials.air.stiffness': 1, 'fluid.model': MODELS[2] }, /needs an ideal gas/],
    [{ geometry: { kind: 'bump' }, mesh: {} }, /needs a tube, a box or an outline/],
    [
      { geometry: { kind: 'box' }, mesh: { cells: [4, 4] }, boundaries: all('inlet') },
      /cannot be an inlet/,
    ],
  ])('is refused with %j', (changes, message) => {
    expect(() => preview(changedExample('water-air-tube', changes))).toThrow(message);
  });

  test('keeps the usual materials when one of their values is set', () => {
    const document = withInput(carriedDrop(4), ['fluid', 'materials', 'air', 'gamma'], 1.3);
    expect(readCase(document).fluid.materials).toMatchObject({
      air: { gamma: 1.3 },
      water: { gamma: 4.4 },
    });
  });

  test('follows a material that is renamed', () => {
    const renamed = withRenamed(carriedDrop(4), ['fluid', 'materials'], 'air', 'argon');
    expect(Object.keys(renamed.fluid.materials)).toEqual(['argon', 'water']);
    expect(renamed.initial.map(({ material }) => material)).toEqual(['argon', 'water']);
    expect(quantityOf('argonMass')).toMatchObject({ label: 'Mass of argon', unit: 'kg' });
  });
});
