// What is read from a droplet history, and where it passes the model's assumptions.
import { formatNumber } from '../../../src-common/quantities';
import type { Nucleus } from '../condensation/steady-rate';
import type { Vapour } from '../condensation/vapour';
import type { DropletHistory, Step } from './history';

/** A loss of vapour that changes the rate by about a factor of two. */
const DEPLETED = 0.02;
/** In relaxation times. The first droplets take three or four to reach the source point. */
const LONG_PULSE = 15;

function finalLiquidOf({ liquid }: DropletHistory): number[] {
  return liquid.map((masses) => masses[masses.length - 1]);
}

export function dropletResults(history: DropletHistory, vapour: Vapour) {
  const dropletNumber = history.number[history.number.length - 1];
  const peakNumber = Math.max(...history.number);
  const liquid = finalLiquidOf(history);
  const meanDroplet = liquid.map((mass, k) => mass / vapour.mass[k] / dropletNumber);
  return {
    dropletNumber,
    meanRadius: dropletNumber > 0 ? vapour.radius(meanDroplet) : undefined,
    peakNumber,
    evaporated: peakNumber > 0 ? 1 - dropletNumber / peakNumber : undefined,
    liquidMass: liquid.reduce((sum, mass) => sum + mass),
    ...Object.fromEntries(vapour.names.map((name, k) => [`${name}Liquid`, liquid[k]])),
  };
}

/** How much sooner `history` had as many droplets as `reference` has at its peak. */
export function lagOf(reference: DropletHistory, history: DropletHistory): number | undefined {
  const peak = Math.max(...reference.number);
  const then = history.number.findIndex((number) => number >= peak);
  const now = reference.number.indexOf(peak);
  // A peak at the very end, or on a plateau, says nothing of when the droplets came.
  const wasRising = reference.number[now - 1] < peak * (1 - 0.1 / now);
  if (then < 1 || !wasRising) return undefined;
  const { times, number } = history;
  const share = (peak - number[then - 1]) / (number[then] - number[then - 1]);
  return reference.times[now] - (times[then - 1] + share * (times[then] - times[then - 1]));
}

export function depletionWarning({ liquid }: DropletHistory, steps: Step[]): string[] {
  for (const [step, { vapour, end }] of steps.entries()) {
    const species = vapour.names.find(
      (_, k) => liquid[k][step + 1] > DEPLETED * vapour.mass[k] * vapour.monomerDensity[k],
    );
    if (!species) continue;
    return [
      `From ${formatNumber(1e6 * end, 3)} µs the droplets hold over ${100 * DEPLETED} % of the ${species}. ` +
        'The model never uses the vapour up, so from then on it overstates them.',
    ];
  }
  return [];
}

/** For the methods that take the rate to be steady at once. */
export function briefPulseWarning(history: DropletHistory, nucleus: Nucleus): string[] {
  const lasting = Math.max(...history.number) / Math.exp(nucleus.logRate);
  if (lasting > LONG_PULSE * nucleus.relaxationTime) return [];
  return [
    `Nucleation lasts under ${LONG_PULSE} times the ${formatNumber(1e6 * nucleus.relaxationTime, 2)} µs that the ` +
      'clusters take to relax, so a steady rate overstates the droplets. The Becker–Döring equations hold here.',
  ];
}
