import { changedExample } from './examples.js';
import { solve } from './solve.js';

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
