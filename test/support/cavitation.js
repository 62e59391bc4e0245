import { withInput } from '../../src-common/case/schema';
import { exampleNamed } from '../../src-main/examples';
import { solve } from './solve.js';

/** An example, with inputs set by their paths. */
export function changedExample(name, inputs = {}) {
  return Object.entries(inputs).reduce(
    (document, [path, value]) => withInput(document, path.split('.'), value),
    exampleNamed(name).document,
  );
}

export function solveExample(name, inputs) {
  return solve(changedExample(name, inputs));
}

/** The mass gained that the ends do not account for, over all that entered. */
export function lostMassShare({ time, massFlow, massImbalance, vapourVolume }, liquidDensity) {
  let [entered, left] = [0, 0];
  for (let k = 1; k < time.length; k++) {
    const step = time[k] - time[k - 1];
    entered += massFlow[k] * step;
    left += (massFlow[k] * (massImbalance[k] + massImbalance[k - 1]) * step) / 2;
  }
  return (left - liquidDensity * (vapourVolume.at(-1) - vapourVolume[0])) / entered;
}
