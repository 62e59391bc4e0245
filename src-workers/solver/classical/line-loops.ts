// The loops that the five classical schemes share, on one mesh.
import { pickedRows } from '../../mesh/topology/face-mesh';
import type { LinedMesh } from '../../mesh/topology/lines';
import type { Task } from '../driver';
import type { Address, Kernels } from '../../runtime/kernels';
import type { Discretisation } from '../discretisation/discretisation';
import type { March } from '../explicit/march';
import { keepMemory, partOf } from '../solver-state';

/** Stanescu (1994), equation 4.9, in his unit of time. */
const OUTLET_RELAXATION = 0.8;

export type Rule = 'mean' | 'weighted' | 'backward' | 'forward' | 'riemann';

/** From each boundary face to its cell, over the distance from that to the `second` of its line. */
function endOffsetsOf({ source, boundaryOrder }: Discretisation, second: Int32Array): Float64Array {
  const { x, y } = source;
  const outer = pickedRows(source.boundaryFaces(), boundaryOrder);
  return Float64Array.from(outer.cell, (cell, face) => {
    if (second[face] === cell) return 0;
    const gap = Math.hypot(x[cell] - x[second[face]], y[cell] - y[second[face]]);
    return Math.hypot(outer.x[face] - x[cell], outer.y[face] - y[cell]) / gap;
  });
}

export class LineLoops {
  readonly at: Address;
  /** Along the grid, then across it. */
  readonly families: Address[];
  private readonly across: Address[];
  readonly level: Discretisation;
  readonly kernels: Kernels;
  private readonly constants: Address;
  private readonly remembered: Address;
  private readonly noted: Address;
  private readonly memoryBytes: number;
  /** The hybrid's share of Godunov's flux on each face. */
  private readonly share: Address;
  private readonly faceCount: number;
  private dampsAlong: 'always' | 'shocks' | 'never' = 'always';
  private latch = { hasMetShock: 0 };

  constructor(march: March, { mesh, families, ends }: LinedMesh) {
    const { level } = march;
    const { runtime, cellCount, boundaryOrder } = level;
    const { second, isStart } = pickedRows(ends, boundaryOrder);
    const endRecords = runtime.records('LineEnd', second.length, { second, isStart });
    level.source.keep(() =>
      runtime.writeColumns('LineEnd', endRecords, { offset: endOffsetsOf(level, second) }),
    );
    this.level = level;
    this.kernels = runtime.kernels;
    this.constants = runtime.record('Constants');
    this.memoryBytes = 8 * runtime.rowLength * boundaryOrder.length;
    this.remembered = runtime.allocate(this.memoryBytes);
    this.noted = runtime.allocate(this.memoryBytes);
    this.faceCount = mesh.faces.area.length;
    this.share = runtime.allocate(8 * this.faceCount);
    this.families = families.map(({ previous, next, ...faces }) =>
      runtime.record('Family', {
        ...faces,
        previous: runtime.store(previous),
        next: runtime.store(next),
      }),
    );
    this.across = this.families.slice(1);
    this.at = runtime.record('Lines', {
      march: march.at,
      constants: this.constants,
      ends: endRecords,
      remembered: this.remembered,
      noted: this.noted,
      sensor: runtime.allocate(8 * cellCount),
      curvature: runtime.rows(cellCount),
      share: this.share,
    });
  }

  prepare({ settings, problem: { units }, solverState }: Task): void {
    const { runtime } = this.level;
    const { k2 = 0, k4 = 0, alpha1 = 0, alpha2 = 0, alpha3 = 0 } = settings;
    const { lapidus = 0, chi = 0, exponent = 1, densityThreshold = 0 } = settings;
    runtime.write('Constants', this.constants, {
      ...{ k2, k4, alpha1, alpha2, alpha3, lapidus, chi, exponent },
      densityThreshold: densityThreshold * units.conserved[0],
      outletRate: OUTLET_RELAXATION / units.time,
      weighEnthalpy: Number(settings.weighEnthalpy ?? false),
      inletTakesPressure: Number(settings.inflow === 'pressure'),
    });
    this.kernels.clear(this.remembered, this.memoryBytes);
    this.dampsAlong = settings.dissipationAlong ?? 'always';
    this.latch = partOf(solverState, 'dissipation', { hasMetShock: 0 });
    keepMemory(solverState, 'lines', {
      outlets: runtime.reals(this.remembered, this.memoryBytes / 8),
      share: runtime.reals(this.share, settings.scheme === 'hybrid' ? this.faceCount : 0),
    });
  }

  /** The families that take artificial dissipation now. Once a shock has formed, it stays on. */
  dampedFamilies(): Address[] {
    const { latch, dampsAlong } = this;
    if (dampsAlong === 'shocks') latch.hasMetShock ||= Number(this.hasShock());
    return dampsAlong === 'always' || latch.hasMetShock ? this.families : this.across;
  }

  hasShock(): boolean {
    return this.kernels.hasShock(this.at, this.families[0], this.level.states) !== 0;
  }

  /** Adds the net flux out of each cell, with one rule for the faces along the grid and one across. */
  addFluxes(residual: Address, along: Rule, across = along): void {
    const { at, kernels, families, level } = this;
    const { states, runtime, parts } = level;
    for (let k = 0; k < families.length; k++) {
      const rule = runtime.enumValue('Rule', k === 0 ? along : across);
      kernels.addLineFluxes(at, families[k], rule, states, residual, parts.whole);
    }
    kernels.addLineEndFluxes(at, runtime.enumValue('Rule', along), states, residual, parts.whole);
    if (level.hasSides) parts.run('addSideForces', level.at, states, residual);
  }

  setFluxes(residual: Address, rule: Rule): void {
    this.level.clearRows(residual);
    this.addFluxes(residual, rule);
  }

  /** The outlets take this step's pressure as their old one. */
  accept(): void {
    this.kernels.copy(this.noted, this.remembered, this.memoryBytes);
  }
}
