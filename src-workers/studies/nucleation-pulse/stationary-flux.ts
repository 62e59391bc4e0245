// The diffusion flux −D dρ_s/dn of the steady size distribution of one species:
// van Putten (2011), §5.2.
import { diffusionShare } from '../condensation/diffusion-decay';
import type { Nucleus } from '../condensation/steady-rate';
import type { Vapour } from '../condensation/vapour';

/** (eˣ − 1) / x. */
const meanExponential = (x: number) => (x === 0 ? 1 : Math.expm1(x) / x);

/** Eq. (5.22). */
export function growthRate(vapour: Vapour, n: number): number {
  return -vapour.attachment([n])[0] * Math.expm1(vapour.gradient([n])[0]);
}

/** D by eq. (5.3). */
function diffusivity(vapour: Vapour, n: number): number {
  return vapour.attachment([n])[0] * meanExponential(vapour.gradient([n])[0]);
}

/** That of eq. (5.20), which holds from the critical size up. */
export function supercriticalFlux(nucleus: Nucleus | undefined, sizes: Float64Array): Float64Array {
  return sizes.map((n) => {
    if (!nucleus) return 0;
    const zeta = (n - nucleus.cluster[0]) / nucleus.stride[0];
    return Math.exp(nucleus.logRate) * diffusionShare(Math.max(0, zeta));
  });
}

/** That of eq. (5.11), at sizes that rise from 1. */
export function stationaryFlux(vapour: Vapour, sizes: Float64Array): Float64Array {
  const last = sizes.length - 1;
  const growth = sizes.map((n) => growthRate(vapour, n));
  const logEquilibrium = sizes.map((n) => vapour.logEquilibrium([n]));
  if (!(growth[last] > 0)) return growth.map((rate, i) => -rate * Math.exp(logEquilibrium[i]));

  // Eq. (5.7) from the top down, with g linear between sizes. `logTime` is ln(ρ_s / J).
  // Past the barrier the flux is J − ṅρ_s, a small difference, so its `share` of J is integrated too.
  const logTime = new Float64Array(sizes.length).fill(-Math.log(growth[last]));
  const share = new Float64Array(sizes.length);
  for (let i = last - 1; i >= 0; i--) {
    const rise = logEquilibrium[i] - logEquilibrium[i + 1];
    const span = sizes[i + 1] - sizes[i];
    const resistance = (span * meanExponential(rise)) / diffusivity(vapour, sizes[i] + span / 2);
    logTime[i] = logTime[i + 1] + Math.log(Math.exp(rise) + resistance * Math.exp(-logTime[i + 1]));
    if (growth[i] <= 0) continue;
    const time = Math.exp((logTime[i] + logTime[i + 1]) / 2);
    const gain = (growth[i + 1] - growth[i]) * time * meanExponential(rise);
    share[i] = share[i + 1] * Math.exp(rise) + gain;
  }
  const logRate = logEquilibrium[0] - logTime[0];
  const rate = Math.exp(logRate);
  return growth.map((speed, i) =>
    speed > 0 ? rate * share[i] : rate - speed * Math.exp(logRate + logTime[i]),
  );
}
