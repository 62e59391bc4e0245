// Reads the flow out of a level's memory, as named columns in the mesh's own numbering.
import type { Columns, FlowState } from '../../src-common/solution';
import { picked } from '../mesh/topology/graph';
import type { FlowProblem } from '../problem/flow-problem';
import type { Address } from '../runtime/kernels';
import type { Discretisation } from '../solver/discretisation/discretisation';
import type { FlowReading, Thermal, UnknownRows } from '../problem/reading';
import { thermalOf } from '../solver/discretisation/thermal';

function ranksOf({ runtime }: Discretisation, order: Int32Array): Int32Array {
  const rank = runtime.arena.newIndices(order.length);
  runtime.mesh.run('invert', order, order.length, rank);
  return rank;
}

export class FlowReader implements FlowReading {
  private readonly outputs: Address;
  private readonly faceRank: Int32Array;
  private coarser?: FlowReader;

  constructor(
    readonly level: Discretisation,
    /** The level's cell that holds each of the mesh's. */
    private readonly cellRank = ranksOf(level, level.source.original),
  ) {
    this.faceRank = ranksOf(level, level.boundaryOrder);
    this.outputs = level.runtime.records(
      'Outputs',
      Math.max(level.cellCount, this.faceRank.length),
    );
  }

  /** Reads the next coarser level as if its flow lay on this mesh. */
  ofCoarser(level: Discretisation): FlowReader {
    if (this.coarser) return this.coarser;
    const { runtime, source } = this.level;
    const holder = runtime.arena.copied(this.cellRank);
    if (source.parent) runtime.mesh.run('lookUp', holder, holder.length, source.parent);
    return (this.coarser = new FlowReader(level, holder));
  }

  cellOutputs(): Columns {
    return this.describe(this.level.states, this.cellRank);
  }

  /** Those of any level's own cells, in its own order. */
  outputsOn({ states, cellCount }: Discretisation): Columns {
    return this.describe(
      states,
      new Int32Array(cellCount).map((_, cell) => cell),
    );
  }

  pressureIn(cell: number): number {
    const { runtime, problem, states } = this.level;
    const row = states + 8 * runtime.rowLength * this.cellRank[cell];
    const place = runtime.fieldsOf('Outputs').indexOf('pressure');
    runtime.kernels.describeStates(problem.fluid, row, 1, this.outputs);
    return runtime.reals(this.outputs, place + 1)[place];
  }

  unknownRows(): UnknownRows {
    const { runtime, states, source } = this.level;
    return {
      rows: this.level.rowsAt(states),
      rowLength: runtime.rowLength,
      x: source.x,
      volume: source.volume,
      cells: source.original,
    };
  }

  peakOf(unknown: number): { cell: number; value: number } {
    const { runtime, states, source, problem } = this.level;
    const rows = this.level.rowsAt(states);
    let peak = unknown;
    for (let at = unknown, { rowLength } = runtime; at < rows.length; at += rowLength) {
      if (rows[at] > rows[peak]) peak = at;
    }
    const cell = source.original[(peak - unknown) / runtime.rowLength];
    return { cell, value: rows[peak] + problem.origin[unknown] };
  }

  boundaryOutputs(): Columns {
    return this.describe(this.level.boundaryState, this.faceRank);
  }

  /** They are few and are read very often, so a call of the kernels would cost more than it saves. */
  boundaryFluxes(): Columns {
    const { faceRank, level } = this;
    const { rowLength } = level.runtime;
    const rows = level.runtime.reals(level.boundaryFlux, rowLength * faceRank.length);
    const columns: Columns = {};
    for (const [offset, name] of level.runtime.fieldsOf('Conserved').entries()) {
      const column = (columns[name] = new Float64Array(faceRank.length));
      for (let face = 0; face < column.length; face++)
        column[face] = rows[faceRank[face] * rowLength + offset];
    }
    return columns;
  }

  thermalAt(problem: FlowProblem, temperature: number): Thermal {
    return thermalOf(this.level.runtime, this.level.problem.fluid, problem, temperature);
  }

  /** Each cell's transport coefficients, in viscous flow. */
  transport(): Columns | undefined {
    const { runtime, viscous } = this.level;
    if (!viscous) return undefined;
    const names = runtime.fieldsOf('Transport');
    return this.columns(viscous.arrays.transport, names, names.length, this.cellRank);
  }

  /** From each boundary face's cell to that face, in viscous flow. */
  boundaryDepths(): Float64Array {
    return picked(
      this.level.viscous?.depths ?? new Float64Array(this.faceRank.length),
      this.faceRank,
    );
  }

  /** The size of the gradient of any values of the cells. */
  steepness(values: Float64Array): Float64Array {
    const { level, cellRank } = this;
    const { runtime, cellCount } = level;
    const ordered = runtime.reals(this.outputs, cellCount);
    ordered.set(values);
    ordered.set(this.inOrder(this.outputs, 1, level.source.original));
    const sizes = this.outputs + ordered.byteLength;
    level.parts.run('computeSteepness', level.at, this.outputs, sizes);
    return this.inOrder(sizes, 1, cellRank);
  }

  reachedFrom(seeds: number[], isBarred: (cell: number) => boolean): Uint8Array {
    const { neighbours, original } = this.level.source;
    const reached = new Uint8Array(original.length);
    const open = seeds.map((cell) => this.cellRank[cell]);
    for (let cell; (cell = open.pop()) !== undefined;) {
      if (reached[cell] || isBarred(original[cell])) continue;
      reached[cell] = 1;
      for (let entry = neighbours.start[cell]; entry < neighbours.start[cell + 1]; entry++)
        open.push(neighbours.items[entry]);
    }
    return Uint8Array.from(this.cellRank, (rank) => reached[rank]);
  }

  state({ typical: scale, origin, unknowns: names }: FlowProblem): FlowState {
    const { runtime, states } = this.level;
    const values = this.inOrder(states, runtime.rowLength, this.cellRank, origin);
    return { unknowns: names, values, scale };
  }

  private rowsFor(rank: Int32Array): number {
    return rank === this.cellRank ? this.level.cellCount : rank.length;
  }

  private describe(states: Address, rank: Int32Array): Columns {
    const { runtime, problem } = this.level;
    const names = runtime.fieldsOf('Outputs');
    runtime.kernels.describeStates(problem.fluid, states, this.rowsFor(rank), this.outputs);
    return this.columns(this.outputs, names, names.length, rank);
  }

  private columns(at: Address, names: string[], rowLength: number, rank: Int32Array): Columns {
    const columnOf = (offset: number) => this.inOrder(at + 8 * offset, rowLength, rank);
    return Object.fromEntries(names.map((name, offset) => [name, columnOf(offset)]));
  }

  /** From each row that `rank` names, as many numbers as `shift` has, and with that added. */
  private inOrder(rows: Address, rowLength: number, rank: Int32Array, shift = [0]): Float64Array {
    const { mesh, arena } = this.level.runtime;
    const width = shift.length;
    return mesh.temporarily(() => {
      const values = arena.newReals(width * rank.length);
      const added = Float64Array.from(shift);
      mesh.run('pickRows', rows, rowLength, rank, rank.length, added, width, values, width);
      return values.slice();
    });
  }
}
