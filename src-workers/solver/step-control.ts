// The CFL number of the pseudo-time steps, and when the preconditioner is too old to serve.

/** No cell's density or pressure changes by more than this share in one step. */
export const LARGEST_CHANGE = 0.3;

const LARGEST_CFL = 1e6;
/** Above this the step is as good as Newton's, so a cut must start from here to have an effect. */
const NEWTON_CFL = 1000;
const HOPELESS_CFL = 1e-3;

export interface StepReport {
  /** The linear residual that GMRES left, over its first. */
  linearResidual: number;
  /** The largest relative change that any cell asked for. */
  largestChange: number;
  wasHalved: boolean;
  residualFell: boolean;
}

export class StepControl {
  private factoredAt = 0;
  private changeSinceFactoring = Infinity;

  constructor(
    public cfl: number,
    /** A fixed CFL number also means that no step is shortened or retried. */
    readonly isFixed = false,
  ) {}

  get isHopeless(): boolean {
    return this.isFixed || this.cfl < HOPELESS_CFL;
  }

  get needsFactoring(): boolean {
    const hasRisen = Math.min(this.cfl, NEWTON_CFL) >= 2.99 * this.factoredAt;
    const hasFallen = this.cfl <= this.factoredAt / 2.99;
    return this.changeSinceFactoring >= LARGEST_CHANGE || hasRisen || hasFallen;
  }

  factored(): void {
    this.factoredAt = this.cfl;
    this.changeSinceFactoring = 0;
  }

  rejected(): void {
    if (!this.isFixed) this.cfl = Math.min(this.cfl, NEWTON_CFL) / 10;
    this.changeSinceFactoring = Infinity;
  }

  accepted({ linearResidual, largestChange, wasHalved, residualFell }: StepReport): void {
    this.changeSinceFactoring += Math.min(largestChange, LARGEST_CHANGE);
    if (this.isFixed) return;
    const keptShare = LARGEST_CHANGE / largestChange;
    if (wasHalved || linearResidual > 0.7 || keptShare < 0.1) {
      this.cfl = Math.min(this.cfl, NEWTON_CFL) / 2;
    } else if (residualFell && keptShare >= 0.3) {
      this.cfl = Math.min(3 * this.cfl, LARGEST_CFL);
    }
  }
}
