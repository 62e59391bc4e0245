import type { FlowProblem } from './flow-problem';
import type { Address } from './kernels';
import type { Machine } from './machine';

/** The place of a problem in memory. Live mode writes one problem after another into it. */
export class ProblemRecords {
  readonly at: Address;
  readonly fluid: Address;
  readonly conditions: Address[];
  readonly scratch: Address;
  private readonly streams: Address[];
  private readonly unknownScale: Address;
  private readonly overFluxScale: Address;

  constructor(
    private readonly machine: Machine,
    boundaries: number,
  ) {
    const row = () => machine.rows(1);
    const block = () => machine.allocate(machine.blockBytes(1));
    this.at = machine.record('Problem');
    this.fluid = machine.record('Fluid');
    this.conditions = Array.from({ length: boundaries }, () => machine.record('Condition'));
    this.streams = this.conditions.map(row);
    this.unknownScale = row();
    this.overFluxScale = row();
    this.scratch = machine.record('Scratch', {
      left: row(),
      right: row(),
      outer: row(),
      flux: row(),
      baseFlux: row(),
      block: block(),
      otherBlock: block(),
    });
  }

  write(problem: FlowProblem): void {
    const { machine, fluid, unknownScale, overFluxScale } = this;
    const writeRow = (at: Address, values: number[]) =>
      machine.reals(at, values.length).set(values);
    machine.write('Fluid', fluid, problem.fluid);
    writeRow(unknownScale, problem.unknownScale);
    writeRow(
      overFluxScale,
      problem.fluxScale.map((scale) => 1 / scale),
    );
    machine.write('Problem', this.at, {
      fluid,
      scheme: machine.enumValue('Scheme', problem.scheme),
      slope: problem.order - 1,
      unknownScale,
      overFluxScale,
      ambientPressure: problem.ambientPressure,
    });
    problem.conditions.forEach(({ kind, stream = problem.uniform, values }, index) => {
      writeRow(this.streams[index], stream);
      machine.write('Condition', this.conditions[index], {
        kind: machine.enumValue('BoundaryKind', kind),
        stream: this.streams[index],
        ...values,
      });
    });
  }
}
