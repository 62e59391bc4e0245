import type { Quantity } from '../../quantity';
import type { CaseDocument } from '../document';
import type { Shape } from '../inputs';
import type { SchemeName } from '../schemes';
import type { Viscosity } from '../turbulence/index';

/** A state in which a fluid makes sense. A liquid also has a speed, in place of a Mach number. */
export interface UsualState {
  pressure: number;
  temperature: number;
  speed?: number;
}

export interface FluidDescription {
  title: string;
  inputs: Shape;
  /** The first is the default, unless the run is unsteady and `unsteadyScheme` is given. */
  schemes: SchemeName[];
  unsteadyScheme?: SchemeName;
  /** True where its states come from `initial` alone, and never from `flow`. */
  hasNoStream?: boolean;
  /** The only marching that it can have. */
  marching?: 'implicit' | 'explicit';
  /** True where a liquid may flash to vapour at once, so that a duct chokes where it boils. */
  mayFlash?: boolean;
  /** Its usual scheme for implicit steps in time. */
  timeScheme?: 'sdirk2' | 'bdf2';
  /** True where its flow model keeps means over time. */
  isAveraged?: boolean;
  /** Keys that it adds to `flow`, or whose defaults it changes. */
  flow?: Shape;
  /** Keys of `flow` that it describes anew, in those geometries that have them. */
  flowInstead?: Shape;
  /** Likewise for each state of `initial`; and the usual keys that it does not take. */
  state?: Shape;
  withoutState?: string[];
  /**
   * Where the form offers to move a case when this fluid is chosen: by default the air of a room.
   * With `example`, it offers one of the fluid's examples.
   */
  usual?: UsualState | 'example' | ((fluid: CaseDocument) => UsualState | undefined);
  /** Its usual model of turbulence, where that is not Spalart–Allmaras. */
  turbulence?: Viscosity;
  /** True where `physics` gives the viscosity by Sutherland's law. */
  usesSutherland?: boolean;
  /** Its results and fields, where `quantities.ts` lacks them. */
  quantities?: Record<string, Quantity>;
}
