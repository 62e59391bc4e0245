// MacCormack's flux where the flow is smooth and Godunov's where it is not: Stanescu (1994),
// equations 5.16 to 5.28.
import type { LinedMesh } from '../../mesh/lines';
import { StallWatch } from '../convergence';
import type { Task } from '../driver';
import type { March } from '../march';
import { LineLoops } from './line-loops';
import { CORRECTOR, PREDICTOR } from './maccormack';
import type { ExplicitScheme, Stepper } from './scheme';

/** In two dimensions the switch always flickers, and the start ends after this many crossings. */
const STARTING_CROSSINGS = 10;
/** In one it seldom does, and the start ends only if the residual gains nothing in this many. */
const QUIET_CROSSINGS = 5;

class Hybrid implements Stepper {
  private readonly loops: LineLoops;
  private readonly cellsAlong: number;
  private setSwitch: 'switchByLargestJump' | 'switchByUnevenness' = 'switchByUnevenness';
  /** A switch that flickers keeps the flow from settling, so in the end θ may only grow. */
  private onlyGrows = false;
  private hasStartPassed: (residual: number) => boolean = () => false;

  constructor(
    private readonly march: March,
    mesh: LinedMesh,
  ) {
    this.loops = new LineLoops(march, mesh);
    this.cellsAlong = mesh.cellsAlong;
  }

  prepare(task: Task): void {
    const { switch: form, growFrom } = task.settings;
    this.loops.prepare(task);
    this.setSwitch = form === 'jump' ? 'switchByLargestJump' : 'switchByUnevenness';
    this.onlyGrows = false;
    const isSteady = task.time.end === undefined;
    const isPlane = this.loops.families.length > 1;
    const lastStep =
      growFrom ?? (isSteady && isPlane ? STARTING_CROSSINGS * this.cellsAlong : undefined);
    const watch = new StallWatch(isSteady ? QUIET_CROSSINGS * this.cellsAlong : Infinity);
    let steps = 0;
    this.hasStartPassed = (residual) =>
      lastStep === undefined ? watch.hasStalled(residual) : ++steps >= lastStep;
  }

  step(): void {
    const { loops, march } = this;
    const { at, kernels, level } = loops;
    for (const family of loops.families) {
      kernels[this.setSwitch](at, family, level.states, Number(this.onlyGrows));
    }
    loops.setFluxes(march.work, 'backward');
    march.advance(march.work, PREDICTOR);
    loops.setFluxes(march.work, 'forward');
    kernels.addGodunovShare(at, march.before, level.states, march.work, level.problem.scratch);
    march.advance(march.work, CORRECTOR);
    level.copyRows(march.sum, level.residual);
  }

  accept(residual: number): void {
    this.loops.accept();
    this.onlyGrows ||= this.hasStartPassed(residual);
  }
}

export const hybrid: ExplicitScheme = {
  courant: { steady: 0.9, unsteady: 0.6, first: 0.6, limit: 1 },
  needsLines: true,
  stepperFor: (march, mesh) => new Hybrid(march, mesh),
};
