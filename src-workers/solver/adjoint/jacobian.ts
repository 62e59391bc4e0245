// The true Jacobian of the second-order residual, differenced colour by colour. It is dimensionless.
import type { Address } from '../../runtime/kernels';
import type { Discretisation } from '../discretisation/discretisation';
import { colouringOf, reachOf, type Colouring, type Reach } from './colouring';
import { AXES, HeldGradients, mayHoldGradients } from './held-gradients';
import type { Partial } from './partials';

/** As a share of each unknown's scale. A smooth flow's drag feels the round-off of a much shorter one. */
const STEP = 4e-8;

/** The derivatives by one row of unknowns in each cell: its state, or its gradient along an axis. */
interface Stage {
  colouring: Colouring;
  /** The kernels' `Influence`. */
  influence: Address;
  axis?: number;
}

interface Plan {
  stages: Stage[];
  held?: HeldGradients;
}

/** The numbers that so many measured values are read from, and what they are at the flow. */
interface Readings {
  partials: Partial[];
  read: number[];
  measured: number;
}

/** One unknown of each cell, every `stride` numbers, and what divides a step of it. */
interface Moved {
  values: Float64Array;
  stride: number;
  sizes: Float64Array;
}

// Each loop over cells is a function of its own, or V8 would spend longer on compiling its caller.

/** Keeps what they were. */
function move({ values, stride, sizes }: Moved, cells: Int32Array, by: number, kept: Float64Array) {
  for (let k = 0; k < cells.length; k++) {
    kept[k] = values[cells[k] * stride];
    values[cells[k] * stride] += by / sizes[cells[k]];
  }
}

function putBack({ values, stride }: Moved, cells: Int32Array, kept: Float64Array): void {
  for (let k = 0; k < cells.length; k++) values[cells[k] * stride] = kept[k];
}

function addReadings(
  { partials, read }: Readings,
  movedBy: Int32Array,
  byUnknown: Float64Array[],
  rowLength: number,
): void {
  for (let place = 0; place < partials.length; place++) {
    const { cell, values, at, slopes } = partials[place];
    if (values[at] === read[place] || movedBy[cell] < 0) continue;
    for (let m = 0; m < byUnknown.length; m++)
      byUnknown[m][movedBy[cell] * rowLength] += (slopes[m] * (values[at] - read[place])) / STEP;
  }
}

export class Jacobian {
  private readonly unmoved: Address;
  /** For each residual, the last cell that has moved it. */
  private readonly movedBy: Int32Array;
  private readonly ones: Float64Array;
  /** Each is made once, as the kernels' memory is not given back. */
  private readonly plans = new Map<Reach, Plan>();
  private plan: Plan = { stages: [] };
  private isFine = false;

  constructor(private readonly level: Discretisation) {
    const { runtime, cellCount } = level;
    this.unmoved = runtime.rows(cellCount);
    this.movedBy = runtime.arena.newIndices(cellCount);
    this.ones = runtime.arena.newReals(cellCount).fill(1);
  }

  /**
   * Takes it at the level's flow, in 64 bits if it `isFine`. Returns the derivatives of so many
   * measured values by that flow.
   */
  assemble(
    partials: Partial[],
    unknownScale: number[],
    measured: number,
    isFine = false,
  ): Float64Array[] {
    const { level } = this;
    const reach = mayHoldGradients(level) ? 'held' : reachOf(level.problem);
    const { stages, held } = (this.plan = this.plans.get(reach) ?? this.planFor(reach));
    this.plans.set(reach, this.plan);
    this.isFine = isFine;
    level.evaluate(level.states, this.unmoved);
    const readings = { partials, read: partials.map(({ values, at }) => values[at]), measured };
    const difference = (stage: Stage) => this.difference(stage, unknownScale, readings);
    if (!held) return difference(stages[0]);

    const [byStates, ...byGradients] = held.holding(() => stages.map(difference));
    const sum = level.rowsAt(this.unmoved);
    return byStates.map((direct, m) => {
      sum.set(direct);
      for (const axis of AXES) held.byGradients[axis].set(byGradients[axis][m]);
      held.addTo(sum);
      return sum.slice();
    });
  }

  /** A Krylov step has no use for more than 32 bits. */
  multiplyTransposed(weights: Float64Array, product: Float64Array, isKrylov = false): void {
    const { parts } = this.level;
    const { stages, held } = this.plan;
    const targets = [product, ...(held?.byGradients ?? [])];
    stages.forEach(({ influence }, k) => {
      const rows = [weights.byteOffset, targets[k].byteOffset] as const;
      parts.run('multiplyTransposed', influence, 0, ...rows);
      if (this.isFine && !isKrylov) parts.run('multiplyTransposed', influence, 1, ...rows);
    });
    held?.addTo(product);
  }

  private planFor(reach: Reach): Plan {
    const { runtime, source } = this.level;
    const stageOf = (colouring: Colouring, axis?: number) => {
      const { start, items } = colouring.influence;
      const influence = runtime.record('Influence', {
        start,
        cell: items,
        slopes: runtime.allocate(runtime.blockBytes(items.length)),
        remainders: runtime.allocate(runtime.blockBytes(items.length)),
        unmoved: this.unmoved,
        movedBy: this.movedBy,
        keptStart: runtime.arena.newIndices(start.length),
        keptCell: runtime.arena.newIndices(items.length),
      });
      return { colouring, influence, axis };
    };
    const ofStates = stageOf(colouringOf(source, reach));
    if (reach !== 'held') return { stages: [ofStates] };
    const ofGradients = colouringOf(source, 'gradient');
    const stages = [ofStates, ...AXES.map((axis) => stageOf(ofGradients, axis))];
    return { stages, held: new HeldGradients(this.level) };
  }

  private unknownOf({ axis }: Stage, k: number): Moved {
    const { runtime, states, gradient, cellCount } = this.level;
    const { rowLength } = runtime;
    const [first, stride] =
      axis === undefined ? [states, rowLength] : [gradient, AXES.length * rowLength];
    const values = runtime.reals(first, stride * cellCount).subarray((axis ?? 0) * rowLength + k);
    const sizes = axis === undefined ? undefined : this.plan.held?.sizes;
    return { values, stride, sizes: sizes ?? this.ones };
  }

  /** Returns the derivatives of the measured values by the stage's rows. */
  private difference(stage: Stage, unknownScale: number[], readings: Readings): Float64Array[] {
    const { level, movedBy } = this;
    const { runtime, cellCount, at, residual } = level;
    const { unknowns, rowLength, kernels } = runtime;
    const { influence, colouring, axis } = stage;
    const { start, items } = colouring.colours;
    const kept = new Float64Array(cellCount);
    const byRows = Array.from(
      { length: readings.measured },
      () => new Float64Array(cellCount * rowLength),
    );
    runtime.write('Influence', influence, { isFine: Number(this.isFine) });
    for (let colour = 0; colour + 1 < start.length; colour++) {
      const cells = items.subarray(start[colour], start[colour + 1]);
      const near = this.plan.held?.residualNear(cells, axis === undefined);
      near?.(this.unmoved);
      movedBy.fill(-1);
      for (let k = 0; k < unknowns; k++) {
        const unknown = this.unknownOf(stage, k);
        move(unknown, cells, STEP * unknownScale[k], kept);
        if (near) near(residual);
        else level.evaluate();
        kernels.keepSlopes(at, influence, cells.byteOffset, cells.length, k, residual, 1 / STEP);
        const byUnknown = byRows.map((rows) => rows.subarray(k));
        addReadings(readings, movedBy, byUnknown, rowLength);
        putBack(unknown, cells, kept);
      }
    }
    kernels.dropEmptyBlocks(influence, cellCount);
    return byRows;
  }
}
