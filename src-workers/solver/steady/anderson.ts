// Anderson (1965) acceleration of the multigrid cycle, in the form of Walker and Ni (2011). Near the
// solution it takes over from Newton's method, whose GMRES forgets at each step what it has learnt.
import type { Address } from '../../runtime/kernels';
import type { Newton } from './newton';
import type { StepControl } from './step-control';

/** The count of earlier changes that are mixed. A laminar bubble has a dozen slow modes; a large mesh saves memory. */
const DEPTH = { usual: 16, least: 9, fromCells: 200_000 };
/** The share of the cycle's own correction that is taken. */
const DAMPING = 0.7;
/** One step of the run is as many changes as leave this share of the residual. */
const FALL = 0.2;
const MOST_CHANGES = 20;
/** A step that leaves more than this share has failed. */
const BEARABLE_FALL = 0.7;
/** It gives up if, after these changes, each further one has left more than this share. */
const GRACE = 10;
const SLOWEST = 0.9;
/** Added to the diagonal of the normal equations, whose sums have 32 bits. */
const RIDGE = 1e-6;

/** A change of the flow, and its effect: the change in the weighted residual. */
interface Secant {
  change: Address;
  effect: Address;
  /** Of its effect with that of each secant, by their places. */
  products: number[];
  /** Of its effect with the right-hand side. */
  overlap: number;
}

/** The weights with which the secants' effects come nearest to the right-hand side. */
function leastSquares(secants: Secant[]): number[] {
  const rows = secants.map(({ products, overlap }) => [...products, overlap]);
  rows.forEach((row, k) => (row[k] *= 1 + RIDGE));
  rows.forEach((pivot, k) => {
    for (const row of rows) {
      const share = row === pivot ? 0 : row[k] / pivot[k];
      for (let column = k; column <= rows.length; column++) row[column] -= share * pivot[column];
    }
  });
  return rows.map((row, k) => row[rows.length] / row[k]);
}

export class Anderson {
  private secants: Secant[] = [];
  private made = 0;
  /** Of the level's residual, which lies weighted in the right-hand side of GMRES. */
  private size = 0;
  private readonly depth: number;

  constructor(private readonly newton: Newton) {
    this.depth = newton.level.cellCount < DEPTH.fromCells ? DEPTH.usual : DEPTH.least;
  }

  /** Its secants lie in the vectors of GMRES, so they do not outlast a step of Newton's. */
  forget(): void {
    [this.secants, this.made] = [[], 0];
  }

  /**
   * Needs the level's residual up to date, and leaves it so, and no larger. The step ends early once `isEnough`,
   * which the run judges in a norm of its own.
   */
  step(control: StepControl, isEnough: () => boolean): void {
    const { newton, secants } = this;
    if (control.needsFactoring) newton.prepare(control);
    const before = (this.size = newton.residualSize());
    const goal = FALL * before;
    for (const one of secants)
      one.overlap = newton.parts.run('dot', one.effect, newton.gmres.right);

    let isTaken = true;
    for (let count = 0, isLast = false; this.size > goal && !isLast && !isEnough(); count++) {
      const weights = leastSquares(secants);
      const gain = weights.reduce((sum, weight, k) => sum + weight * secants[k].overlap, 0);
      const least = Math.sqrt(Math.max(0, this.size ** 2 - gain));
      const isSlow = !(least <= SLOWEST ** (count - GRACE) * before) || count === MOST_CHANGES;
      // On a fine mesh a cycle may raise the residual manyfold, so the last change may go without.
      isLast = isSlow || (!isTaken && least <= goal) || newton.isCancelled();
      const latest = this.tryChange(control, weights, isLast ? 0 : DAMPING);
      isTaken = latest !== undefined && this.takeIfBelow(isLast ? this.size : before, latest);
      if (!latest) break;
    }
    // The level holds the gradients and the boundary's fluxes of the last flow that was tried.
    if (!isTaken) newton.level.evaluate();
    control.accelerated(this.size <= BEARABLE_FALL * before || isEnough());
  }

  /**
   * Tries the weighted secants, plus this share of a cycle on the residual that they leave. The new
   * secant takes the place of the oldest. There is none if the flow would be unphysical.
   */
  private tryChange(control: StepControl, weights: number[], share: number): Secant | undefined {
    const { newton, secants } = this;
    const { parts, gmres } = newton;
    const place = this.made++ % this.depth;
    const [change, effect] = gmres.pair(place);
    const [correction, left] = gmres.pair(this.depth);
    const effects = secants.map((one) => one.effect);
    gmres.combine(parts, [gmres.right, ...effects], [1, ...weights.map((one) => -one)], left);
    newton.precondition(left, 1, correction);
    const changes = secants.map((one) => one.change);
    gmres.combine(parts, [correction, ...changes], [share, ...weights], change);
    control.moved(newton.limit(change, control));

    if (!newton.tryChange(change, 1, control)) return undefined;

    newton.weighEffect(effect);
    const overlap = parts.run('dot', effect, gmres.right);
    const latest = (secants[place] = { change, effect, products: [] as number[], overlap });
    secants.forEach((one, k) => {
      one.products[place] = latest.products[k] = parts.run('dot', effect, one.effect);
    });
    return latest.products[place] > 0 ? latest : undefined;
  }

  /** The secant of a change that is not taken serves as well as any. */
  private takeIfBelow(most: number, latest: Secant): boolean {
    const { newton, secants } = this;
    const { right } = newton.gmres;
    const place = secants.indexOf(latest);
    if (!(this.size ** 2 - 2 * latest.overlap + latest.products[place] < most ** 2)) return false;
    newton.takeTrial();
    this.size = Math.sqrt(newton.parts.run('addAndDot', right, -1, latest.effect, right));
    for (const one of secants) one.overlap -= one.products[place];
    return true;
  }
}
