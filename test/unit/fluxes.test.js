// Properties that every flux of the compiled physics must have.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeCase } from '../../src-common/case/schema';
import { Machine } from '../../src-workers/solver/machine';
import { kernelsFor } from '../support/solve.js';

const GAMMA = 1.4;
const machine = new Machine(kernelsFor('euler'));
const gas = machine.record('Fluid', {
  gamma: GAMMA,
  gasConstant: 1,
  enthalpyFactor: GAMMA / (GAMMA - 1),
});
const [left, right, normal, out] = [0, 1, 2, 3].map(() => machine.rows(1));

function fluxOf(scheme, leftState, rightState, angle, smoothness = 1) {
  machine.reals(left, 4).set(leftState);
  machine.reals(right, 4).set(rightState);
  machine.reals(normal, 2).set([Math.cos(angle), Math.sin(angle)]);
  machine.kernels.faceFlux(
    machine.enumValue('Scheme', scheme),
    gas,
    left,
    right,
    normal,
    smoothness,
    out,
  );
  return [...machine.reals(out, 4)];
}

function exactFlux([density, u, v, pressure], angle) {
  const [nx, ny] = [Math.cos(angle), Math.sin(angle)];
  const across = u * nx + v * ny;
  const enthalpy = (GAMMA / (GAMMA - 1)) * pressure + 0.5 * density * (u * u + v * v);
  const mass = density * across;
  return [mass, mass * u + pressure * nx, mass * v + pressure * ny, enthalpy * across];
}

function turned([first, x, y, last], angle) {
  return [
    first,
    x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
    last,
  ];
}

function expectEqual(actual, expected) {
  actual.forEach((value, k) => expect(value).toBeCloseTo(expected[k], 9));
}

const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);
const states = fc.tuple(between(0.2, 5), between(-1.5, 1.5), between(-1.5, 1.5), between(0.5, 5));
const angles = between(-Math.PI, Math.PI);
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 200 });

describe.each(Object.keys(describeCase({}).solver.children.scheme.options))(
  'the %s flux',
  (scheme) => {
    test('is the exact flux between equal states', () => {
      check(states, angles, between(0, 1), (state, angle, smoothness) =>
        expectEqual(fluxOf(scheme, state, state, angle, smoothness), exactFlux(state, angle)),
      );
    });

    test('is the same seen from the other side', () => {
      check(states, states, angles, (a, b, angle) =>
        expectEqual(
          fluxOf(scheme, a, b, angle),
          fluxOf(scheme, b, a, angle + Math.PI).map((value) => -value),
        ),
      );
    });

    test('turns with the axes', () => {
      check(states, states, angles, (a, b, angle) =>
        expectEqual(
          fluxOf(scheme, turned(a, angle), turned(b, angle), angle),
          turned(fluxOf(scheme, a, b, 0), angle),
        ),
      );
    });

    test('takes the upstream flux in fast supersonic flow', () => {
      const [a, b] = [
        [1, 5, 0.3, 1],
        [1.2, 4.8, 0.1, 1.3],
      ];
      expectEqual(fluxOf(scheme, a, b, 0), exactFlux(a, 0));
    });
  },
);
