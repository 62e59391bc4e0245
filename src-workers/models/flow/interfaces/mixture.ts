// What a model of materials on one grid tells the flow model that they all share.
import type { Columns } from '../../../../src-common/solution';
import type { Side } from '../../../thermo/gas-dynamics/stiffened-riemann';
import type { FlowProblem } from '../../../problem/flow-problem';

/** What fills a volume. The lists follow the mixture's names, and a density is the material's own. */
export interface Filling {
  fractions: number[];
  densities: number[];
  u: number;
  v: number;
  pressure: number;
}

export interface Mixture extends Pick<FlowProblem, 'equations' | 'fluid' | 'unknowns'> {
  names: string[];
  /** The material whose outline and centre of mass are followed. */
  followed: number;
  leadingField?: string;
  /** What lies beneath the first state. A density that the case must give is NaN. */
  beneath: Filling;
  /** Each material's weight in the mean pressure of a cell that regions share. */
  softness: number[];
  /** Refuses a filling that cannot be. `path` is that of the state that made it. */
  check(filling: Filling, path: string): void;
  unknownsOf(filling: Filling): number[];
  /** A material's mass in a volume, from the unknowns that begin at `at`. */
  massIn(unknowns: Float64Array, at: number, material: number): number;
  /** Those of the kernels' constants that follow from the unknowns of the first flow. */
  fluidFrom?(initial: Float64Array): Record<string, number>;
  /** The kernels' outputs, with a column `NAMEFraction` for each material that is shown. */
  outputsOf?(outputs: Columns): Columns;
  /** One pure material, for the exact solution. */
  sideOf(material: number, filling: Filling): Side;
  /** Whether a pressure below zero is the tension of a liquid. */
  hasLiquid: boolean;
  caveats: string[];
}

export function densityOf({ fractions, densities }: Filling): number {
  return fractions.reduce((sum, share, k) => (share > 0 ? sum + share * densities[k] : sum), 0);
}

/** The material that takes the most room. */
export function chiefOf({ fractions }: Filling): number {
  return fractions.indexOf(Math.max(...fractions));
}
