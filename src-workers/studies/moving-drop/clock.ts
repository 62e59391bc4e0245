// Time steps: the second-order backward difference, on steps that grow as the start is left behind.

/** dy/dt ≈ rate · y − last · y_last − older · y_older. */
export interface Step {
  rate: number;
  last: number;
  older: number;
  /** y ≈ y_last + lead · (y_last − y_older). */
  lead: number;
}

export const STEADY: Step = { rate: 0, last: 0, older: 0, lead: 0 };

/** With no step before, this is backward Euler. */
export function stepOf(length: number, lengthBefore = Infinity): Step {
  const lead = length / lengthBefore;
  return {
    rate: (1 + 2 * lead) / ((1 + lead) * length),
    last: (1 + lead) / length,
    older: -(lead ** 2) / ((1 + lead) * length),
    lead,
  };
}

/** A number with the two past values that a step needs. */
export class Remembered {
  private before: number;

  constructor(public value: number) {
    this.before = value;
  }

  foreseen({ lead }: Step): number {
    return this.value + lead * (this.value - this.before);
  }

  memory({ last, older }: Step): number {
    return last * this.value + older * this.before;
  }

  advanceTo(value: number): void {
    this.before = this.value;
    this.value = value;
  }
}

const FIRST_STEP = 1e-8;

/**
 * The step that accuracy allows: a share of the time so far while heat is in a thin layer, and
 * then of the time in which the drop's slowest mode decays.
 */
export function accurateStep(time: number, fineness: number): number {
  const length = Math.min(0.12 * time, 0.004 + 0.02 * time);
  return Math.max(length / fineness, FIRST_STEP);
}

/** Round times, from early in the run and in the drop's heating, and the end. */
export function snapshotTimes(end: number): number[] {
  const lastDecade = Math.floor(Math.log10(end));
  const round = [4, 3, 2, 1, 0].flatMap((back) =>
    [1, 2, 3, 5, 7].map((digit) => Number(`${digit}e${lastDecade - back}`)),
  );
  const first = Math.min(end / 200, 0.01);
  return [...round.filter((time) => time >= first && time < end / 1.1), end];
}
