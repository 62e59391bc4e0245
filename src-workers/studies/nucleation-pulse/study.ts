import { InputError } from '../../../src-common/input-error';
import { formatNumber } from '../../../src-common/quantities';
import {
  PULSE_METHODS,
  type PulseInputs,
} from '../../../src-common/studies/models/nucleation-pulse';
import type { Progress, StudyAnswer, StudyFrame } from '../answer';
import { requireSolvable } from '../becker-doring/problem';
import { nucleusOf, type Nucleus } from '../condensation/steady-rate';
import {
  conventionInWords,
  LEAST_CRITICAL_SIZE,
  nucleusWarnings,
  powerInWords,
  undersaturatedInWords,
  vapourWarnings,
} from '../condensation/validity';
import { totalOf, type Vapour } from '../condensation/vapour';
import { solveDiffusionFlux } from './diffusion-flux';
import type { DropletHistory, Step } from './history';
import { edgesFor, solveOnLattice, type LatticeHistory } from './lattice-pulse';
import { tracePhasePaths, type PathHistory } from './phase-paths';
import { historyPlots, pathPlots, spectrumPlots, type Labelled } from './plots';
import { briefPulseWarning, depletionWarning, dropletResults, lagOf } from './readings';
import { scheduleOf } from './schedule';

/** Phase paths also size the other methods' grids, and then use these. */
const USUAL_PATHS = { zeta: 3.6, growth: 'discrete' } as const;

interface State {
  vapour: Vapour;
  nucleus?: Nucleus;
}

function stateResults(peak: Required<State>, last: State) {
  return {
    log10Rate: peak.nucleus.logRate / Math.LN10,
    supersaturated: true,
    saturation: peak.vapour.saturation,
    criticalSize: totalOf(peak.nucleus.cluster),
    finalLog10Rate: last.nucleus && last.nucleus.logRate / Math.LN10,
    finalSaturation: last.vapour.saturation,
    finalCriticalSize: last.nucleus && totalOf(last.nucleus.cluster),
  };
}

function framesOf(
  answers: Labelled[],
  vapour: Vapour,
  paths?: PathHistory,
  lattice?: LatticeHistory,
): StudyFrame[] {
  return answers[0].history.snapshots.map(({ time }, k) => {
    const line = paths?.history.snapshots[k];
    const log10Density = lattice?.history.snapshots[k].log10Density;
    const countsOf = (species: number) => line?.paths.map(({ cluster }) => cluster[species]) ?? [];
    return {
      time: 1e6 * time,
      plots: [...spectrumPlots(answers, k), ...(line ? pathPlots(line, vapour) : [])],
      fields: log10Density && { log10Density },
      lines: log10Density && line && [{ x: countsOf(0), y: countsOf(vapour.count - 1) }],
    };
  });
}

/** The part of the lattice's plane that the droplets fill at the end. */
function focusOf({ history }: PathHistory) {
  const largest = history.snapshots.at(-1)?.paths.at(-1)?.cluster;
  return (
    largest && { minX: 0, minY: 0, maxX: 1.5 * largest[0], maxY: 1.5 * largest[largest.length - 1] }
  );
}

function verdictOf(results: ReturnType<typeof dropletResults>, vapour: Vapour): string {
  const { dropletNumber, meanRadius, peakNumber } = results;
  if (meanRadius === undefined) {
    return peakNumber > 0
      ? 'Droplets form, but none is supercritical at the end.'
      : 'No droplets form.';
  }
  return (
    `A cubic metre is left with ${powerInWords(Math.log10(dropletNumber))} droplets of about ` +
    `${formatNumber(1e9 * meanRadius, 3)} nm radius, ${conventionInWords(vapour)}.`
  );
}

export function solve(inputs: PulseInputs, progress: Progress): StudyAnswer {
  return solveSteps(inputs, scheduleOf(inputs, inputs.steps, inputs.convention), progress);
}

export function solveSteps(inputs: PulseInputs, steps: Step[], progress: Progress): StudyAnswer {
  const { method, zeta = USUAL_PATHS.zeta, growthLaw = USUAL_PATHS.growth } = inputs;
  const vapours = [...new Set(steps.map(({ vapour }) => vapour))];
  const states = vapours.map((vapour): State => ({ vapour, nucleus: nucleusOf(vapour) }));
  const nucleating = states.filter((state): state is Required<State> => !!state.nucleus);
  const peak = nucleating.sort((a, b) => b.nucleus.logRate - a.nucleus.logRate).at(0);
  if (!peak) {
    const richest = vapours.reduce((a, b) => (b.saturation > a.saturation ? b : a));
    const results = { dropletNumber: 0, supersaturated: false, saturation: richest.saturation };
    return { verdict: undersaturatedInWords(richest), results };
  }
  const statePath = inputs.moleFractions ? 'inputs.moleFractions' : 'inputs.pulse.activities';
  if (nucleating.some(({ nucleus }) => totalOf(nucleus.cluster) < LEAST_CRITICAL_SIZE)) {
    const message =
      'The vapour becomes so supersaturated that there is no barrier, and so no nucleation rate.';
    throw new InputError(message, statePath);
  }
  const needsLattice = method === 'becker-doring' || inputs.compare;
  if (needsLattice) requireSolvable(peak.nucleus, statePath);

  const endTime = steps[steps.length - 1].end;
  const reporter = (words: string, from: number, to: number) => (step: Step) =>
    progress(from + ((to - from) * step.end) / endTime, words);
  const quickShare = needsLattice ? 0.05 : 1;
  const pathShare = method === 'phase-paths' ? quickShare : quickShare / 2;
  const paths = tracePhasePaths(
    steps,
    { zeta, growth: growthLaw },
    reporter('tracing phase paths', 0, pathShare),
  );
  let history: DropletHistory = paths.history;
  if (method.endsWith('flux')) {
    const options = {
      supercriticalOnly: method === 'supercritical-flux',
      largestSize: edgesFor(paths, peak.vapour, peak.nucleus)[0],
      largestRadii: paths.history.snapshots.map(({ largestRadius }) => largestRadius),
    };
    history = solveDiffusionFlux(
      steps,
      options,
      reporter('the diffusion flux', pathShare, quickShare),
    );
  }
  const { coarseness = 0, solver = 'line-multigrid' } = inputs;
  const lattice = needsLattice
    ? solveOnLattice(
        steps,
        paths,
        { coarseness, solver, ...peak },
        reporter('the Becker–Döring equations', quickShare, 1),
      )
    : undefined;
  if (lattice?.converged === false) {
    const verdict =
      'A step of the Becker–Döring equations did not converge. Try more steps, or another solver.';
    return { outcome: 'stalled', verdict, results: {} };
  }
  if (lattice && method === 'becker-doring') history = lattice.history;

  const last = states[states.length - 1];
  const reference = inputs.compare ? lattice?.history : undefined;
  const answers: Labelled[] = [{ label: PULSE_METHODS[method], history }];
  if (reference)
    answers.push({ label: PULSE_METHODS['becker-doring'], history: reference, reference: true });
  const results = dropletResults(history, last.vapour);
  const beside = reference && dropletResults(reference, last.vapour);
  const warnings = [
    ...new Set(vapours.flatMap(vapourWarnings)),
    ...nucleusWarnings(peak.vapour, peak.nucleus),
    ...depletionWarning(history, steps),
    ...(method === 'becker-doring' ? [] : briefPulseWarning(history, peak.nucleus)),
  ];
  if (!last.nucleus) {
    warnings.push(
      'At the end the vapour is undersaturated, so no cluster counts as a droplet, even before it has evaporated.',
    );
  }
  if (lattice && lattice.escaped > 1e-3 * Math.max(...lattice.history.number)) {
    warnings.push(
      'Some droplets outgrew the lattice, and their liquid is missing. Take more time steps.',
    );
  }
  return {
    verdict: verdictOf(results, last.vapour),
    results: {
      ...results,
      referenceNumber: beside?.dropletNumber,
      referenceLiquid: beside?.liquidMass,
      timeLag: reference && lagOf(reference, history),
      ...stateResults(peak, last),
    },
    warnings,
    plots: historyPlots(answers, peak.vapour),
    plane: lattice?.view && { ...lattice.view.plane, focus: focusOf(paths) },
    frames: framesOf(answers, peak.vapour, method === 'phase-paths' ? paths : undefined, lattice),
    iterations: steps.length,
    cells: lattice?.points,
  };
}
