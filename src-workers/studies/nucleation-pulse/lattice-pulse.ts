// A pulse by the Becker–Döring equations, on a lattice whose sections widen with size.
import { InputError } from '../../../src-common/input-error';
import { counted } from '../../../src-common/limits';
import { MOST_LATTICE_POINTS, type LatticeSolver } from '../../../src-common/studies/condensation';
import { edgesPast } from '../becker-doring/edges';
import { axisTo, Lattice } from '../becker-doring/lattice';
import { Transient } from '../becker-doring/transient';
import { LatticePlane } from '../becker-doring/views';
import type { Nucleus } from '../condensation/steady-rate';
import type { Vapour } from '../condensation/vapour';
import { DropletHistory, Spectrum, type Curve, type Snapshot, type Step } from './history';
import type { PathHistory } from './phase-paths';

/** The error in the droplet number that the solver may leave, as a share of it. */
const TOLERANCE = 1e-4;
const CURVE_POINTS = 1000;

interface LatticeSnapshot extends Snapshot {
  log10Density?: Float64Array;
}

export interface LatticeHistory {
  history: DropletHistory<LatticeSnapshot>;
  view?: LatticePlane;
  points: number;
  /** Droplets per m³ that outgrew the lattice. */
  escaped: number;
  converged: boolean;
}

export interface LatticeOptions {
  coarseness: number;
  solver: LatticeSolver;
  /** The state of the greatest rate. */
  vapour: Vapour;
  nucleus: Nucleus;
}

/** Edges that the droplets will not reach, though their front spreads ahead of the phase paths. */
export function edgesFor(
  { reach, history }: PathHistory,
  vapour: Vapour,
  nucleus: Nucleus,
): number[] {
  // Backward Euler smears the front's radius by a share of about 1 / √steps.
  const margin = (1 + 4 / Math.sqrt(history.times.length)) ** 3;
  return edgesPast(vapour, nucleus, 4).map(
    (edge, k) => edge + margin * reach[k] + 4 * Math.sqrt(reach[k]),
  );
}

function latticeFor(paths: PathHistory, { vapour, nucleus, coarseness }: LatticeOptions): Lattice {
  const axes = edgesFor(paths, vapour, nucleus).map((edge) =>
    axisTo(edge, coarseness, MOST_LATTICE_POINTS),
  );
  if (axes.reduce((product, nodes) => product * (nodes.length - 1), 1) > MOST_LATTICE_POINTS) {
    throw new InputError(
      `The droplets outgrow a lattice of ${counted(MOST_LATTICE_POINTS)} points. ` +
        'Shorten the run, raise the coarseness, or use phase paths alone.',
      'inputs.coarseness',
    );
  }
  return new Lattice(axes);
}

/** Of one species, at sizes that thin out evenly on a logarithmic axis. */
function clustersOf({ axes: [sizes], widths: [widths] }: Lattice, numbers: Float64Array): Curve {
  const spread = (k: number) => Math.round((widths.length - 1) ** (k / CURVE_POINTS));
  const points = [...new Set(Array.from({ length: CURVE_POINTS + 1 }, (_, k) => spread(k)))];
  return { x: points.map((i) => sizes[i]), y: points.map((i) => numbers[i] / widths[i]) };
}

/** `paths`, being cheap, say how far the lattice must reach. */
export function solveOnLattice(
  steps: Step[],
  paths: PathHistory,
  options: LatticeOptions,
  onCheck: (step: Step) => void = () => {},
): LatticeHistory {
  const lattice = latticeFor(paths, options);
  const { vapour: strongest, nucleus } = options;
  const rate = Math.exp(nucleus.logRate);
  const expected = Math.max(...paths.history.number, rate * steps[0].duration);
  const fluxTolerance = (TOLERANCE * expected) / steps[steps.length - 1].end;
  const transient = new Transient(lattice, { ...options, fluxTolerance });
  const history = new DropletHistory<LatticeSnapshot>(strongest.count);
  const view = strongest.count > 1 ? new LatticePlane(lattice, strongest.names) : undefined;
  const atSaddle = strongest.logEquilibrium(nucleus.cluster) / Math.LN10;

  function record(step: Step): void {
    const { vapour } = step;
    const { numbers } = transient;
    const { supercritical } = transient.kineticsFor(vapour, step.duration);
    const reach = paths.history.snapshots[history.snapshots.length]?.largestRadius;
    const spectrum = step.snapshot && new Spectrum(reach);
    const molecules = new Float64Array(vapour.count);
    let number = vapour.saturation > 1 ? transient.escaped : 0;
    lattice.forEach((point, n, place) => {
      if (!supercritical[point]) return;
      number += numbers[point];
      for (let k = 0; k < n.length; k++) molecules[k] += n[k] * numbers[point];
      if (!spectrum) return;
      const radius = vapour.radius(n);
      const widest = Math.max(...n.map((_, k) => lattice.widths[k][place[k]] * vapour.volume[k]));
      spectrum.add(numbers[point], radius, widest / (4 * Math.PI * radius ** 2));
    });
    history.record(step, number, molecules);
    if (!spectrum) return;
    history.snapshots.push({
      time: step.end,
      spectrum: spectrum.curve,
      clusters: view ? undefined : clustersOf(lattice, numbers),
      log10Density: view?.field(numbers, [atSaddle - 8, atSaddle + 2]),
    });
  }

  const converged = steps.every((step) => {
    if (!transient.advance(step.vapour, step.duration, () => onCheck(step))) return false;
    record(step);
    return true;
  });
  return { history, view, points: lattice.shape.points, escaped: transient.escaped, converged };
}
