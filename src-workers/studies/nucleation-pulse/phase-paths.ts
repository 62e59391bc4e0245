// Phase path analysis of the general dynamic equation: van Putten (2011), §6.3.
import type { GrowthLaw } from '../../../src-common/studies/condensation';
import { nucleusOf, sourcePoint } from '../condensation/steady-rate';
import { Growth, type Droplet } from './growth';
import { DropletHistory, Spectrum, type Snapshot, type Step } from './history';

/** A step that adds less than this share to all the droplets launches no path. */
const NEGLIGIBLE = 1e-12;
/** Spectra reach this far past the largest droplet so far, to hold the other models' fronts. */
const SPECTRUM_REACH = 1.3;

interface Path extends Droplet {
  /** Droplets per m³. */
  number: number;
  /** The step that launched it. */
  launch: number;
}

export interface PathSnapshot extends Snapshot {
  largestRadius: number;
  /** The supercritical paths, newest first, with s and φ of eq. (6.49). */
  paths: { cluster: Float64Array; radius: number; length: number; density: number }[];
}

export interface PathHistory {
  history: DropletHistory<PathSnapshot>;
  /** The most molecules of each species that a droplet ever held. */
  reach: Float64Array;
}

function snapshotOf(paths: Path[], { vapour, end }: Step, largestRadius: number): PathSnapshot {
  const spectrum = new Spectrum(largestRadius);
  const points: PathSnapshot['paths'] = [];
  const distance = (a: Path, b: Path) => Math.hypot(...a.cluster.map((n, k) => n - b.cluster[k]));
  let length = 0;
  for (let i = paths.length - 1; i >= 0; i--) {
    const path = paths[i];
    const older = paths[i - 1]?.launch === path.launch - 1 ? paths[i - 1] : path;
    const newer = paths[i + 1]?.launch === path.launch + 1 ? paths[i + 1] : path;
    const launches = Math.max(1, newer.launch - older.launch);
    const radius = vapour.radius(path.cluster);
    const extent = Math.abs(vapour.radius(older.cluster) - vapour.radius(newer.cluster));
    spectrum.add(path.number, radius, extent / launches);
    if (i < paths.length - 1) length += distance(path, paths[i + 1]);
    const density = (path.number * launches) / distance(older, newer);
    if (density < Infinity) points.push({ cluster: path.cluster.slice(), radius, length, density });
  }
  return { time: end, spectrum: spectrum.curve, largestRadius, paths: points };
}

export function tracePhasePaths(
  steps: Step[],
  options: { zeta: number; growth: GrowthLaw },
  onStep: (step: Step) => void = () => {},
): PathHistory {
  const species = steps[0].vapour.count;
  const growth = new Growth(species, options.growth);
  const history = new DropletHistory<PathSnapshot>(species);
  const reach = new Float64Array(species);
  let paths: Path[] = [];
  const vapours = [...new Set(steps.map(({ vapour }) => vapour))];
  const nuclei = new Map(vapours.map((vapour) => [vapour, nucleusOf(vapour)]));
  const bornIn = ({ vapour, duration }: Step) =>
    Math.exp(nuclei.get(vapour)?.logRate ?? -Infinity) * duration;
  const made = steps.reduce((sum, step) => sum + bornIn(step), 0);
  let largestRadius = 1e-9;

  steps.forEach((step, launch) => {
    const { vapour, duration } = step;
    paths = paths.filter((path) => growth.advance(path, vapour, duration));

    const [nucleus, born] = [nuclei.get(vapour), bornIn(step)];
    if (nucleus && born > NEGLIGIBLE * made) {
      const cluster = sourcePoint(nucleus, options.zeta);
      const path = { cluster, substep: duration, number: born, launch };
      // It stands for the whole step's droplets, and so sets out halfway through.
      if (growth.advance(path, vapour, duration / 2)) paths.push(path);
    }

    const droplets = paths.filter((path) => vapour.isSupercritical(path.cluster));
    const molecules = new Float64Array(species);
    let number = 0;
    for (const { cluster, number: carried } of droplets) {
      number += carried;
      for (let k = 0; k < species; k++) {
        molecules[k] += carried * cluster[k];
        reach[k] = Math.max(reach[k], cluster[k]);
      }
      largestRadius = Math.max(largestRadius, SPECTRUM_REACH * vapour.radius(cluster));
    }
    history.record(step, number, molecules);
    if (step.snapshot) history.snapshots.push(snapshotOf(droplets, step, largestRadius));
    onStep(step);
  });
  return { history, reach };
}
