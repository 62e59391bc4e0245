import type { LinedMesh } from '../../mesh/lines';
import type { CourantNumbers } from '../courant';
import type { Task } from '../driver';
import type { Fault } from '../level';
import type { March } from '../march';

/** A scheme on one mesh. */
export interface Stepper {
  /** Before each run. */
  prepare?(task: Task): void;
  /**
   * Advances the level's flow, by the steps that the march holds or by `seconds`, and leaves on
   * the level a residual that vanishes in steady flow. The driver may take the step back.
   */
  step(seconds: number): Fault | void;
  /** The step stands. */
  accept?(residual: number): void;
}

export interface Scheme {
  courant: CourantNumbers;
}

export interface ExplicitScheme extends Scheme {
  /** True for the central schemes, which difference along grid lines. */
  needsLines: boolean;
  stepperFor(march: March, mesh: LinedMesh): Stepper;
}
