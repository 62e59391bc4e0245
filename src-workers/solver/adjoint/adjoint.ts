// The discrete adjoint. With ψ from (∂R/∂w)ᵀψ = (∂J/∂w)ᵀ, the Lagrangian J − ψᵀR does not change
// with the flow w. So its derivative by anything else, at the frozen flow, is the whole of J's.
import { addScaled, dotOf } from '../../math/vectors';
import type { FlowProblem } from '../../problem/flow-problem';
import type { Discretisation } from '../discretisation/discretisation';
import { Differences } from './differences';
import type { Measure, Partial } from './partials';
import type { TransposedSystem } from './transposed-system';

/** A solve to less than this needs more of the Jacobian than 32 bits. */
const FINE = 1e-6;

/** A parameter of the residual that follows the flow from afar, such as the far field's vortex. */
export interface Follower {
  /** Where the flow would have it, read as results are. */
  read(): number;
  hold(value: number): void;
  /** A small change of it. */
  step: number;
}

/** Some results, with the followers' values after them. */
export function withFollowers(measure: Measure, followers: Follower[]): Measure {
  return () => [...measure(), ...followers.map((follower) => follower.read())];
}

/** One result's multipliers. */
export interface Adjoint {
  /** ψ, for each equation of each cell. */
  ofResidual: Float64Array;
  /** The same for the residual in SI units, as a changed problem scales it otherwise. */
  ofFluxes: Float64Array;
  /** For each measured value: 1 for the result itself, and for a follower how the result moves with it. */
  ofMeasured: number[];
  /** The residual of its equations, over the first. */
  fall: number;
}

export interface Linearisation {
  level: Discretisation;
  problem: FlowProblem;
  /** `partials` are of this, which ends with the followers. */
  measure: Measure;
  partials: Partial[];
  followers: Follower[];
}

function overScales(rows: Float64Array, scales: number[], rowLength: number): Float64Array {
  const scaled = rows.slice();
  for (let equation = 0; equation < scales.length; equation++)
    for (let at = equation; at < rows.length; at += rowLength) scaled[at] /= scales[equation];
  return scaled;
}

/** One for each result. It leaves the followers held. `guesses` are of a nearby flow, and are used up. */
export function adjointsOf(
  system: TransposedSystem,
  { level, problem, measure, partials, followers }: Linearisation,
  tolerance: number,
  guesses: (Float64Array | undefined)[],
): Adjoint[] {
  const measured = measure();
  const results = measured.length - followers.length;
  followers.forEach((follower, k) => follower.hold(measured[results + k]));
  const byFlow = system.jacobian.assemble(
    partials,
    problem.unknownScale,
    measured.length,
    tolerance < FINE,
  );
  const terms = followers.map((follower, k) => {
    const differences = new Differences(level, problem.fluxScale, partials);
    differences.takeAcross(follower.step, (shift) => follower.hold(measured[results + k] + shift));
    follower.hold(measured[results + k]);
    const onMeasured = measured.map(() => 0);
    partials.forEach(({ slopes }, place) => addScaled(onMeasured, differences.read[place], slopes));
    return { byFlow: byFlow[results + k], onResidual: differences.residual.slice(), onMeasured };
  });
  level.evaluate();
  system.factor(terms);

  return byFlow.slice(0, results).map((right, result) => {
    for (const term of terms) addScaled(right, term.onMeasured[result], term.byFlow);
    const ofResidual = guesses[result] ?? new Float64Array(right.length);
    const fall = system.solve(right, ofResidual, tolerance);
    const ofMeasured = [
      ...Array.from({ length: results }, (_, other) => Number(other === result)),
      ...terms.map((term) => term.onMeasured[result] - dotOf(term.onResidual, ofResidual)),
    ];
    const ofFluxes = overScales(ofResidual, problem.fluxScale, level.runtime.rowLength);
    return { ofResidual, ofFluxes, ofMeasured, fall };
  });
}

/** Each result's Lagrangian, on the level as it stands. */
export function lagrangiansOf(
  adjoints: Adjoint[],
  level: Discretisation,
  measure: Measure,
): number[] {
  level.evaluate();
  const measured = measure();
  const residual = level.rowsAt(level.residual);
  return adjoints.map(
    ({ ofFluxes, ofMeasured }) => dotOf(ofMeasured, measured) - dotOf(ofFluxes, residual),
  );
}
