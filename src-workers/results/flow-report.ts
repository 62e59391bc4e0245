// What a user is shown of a flow: its numbers, its fields and its surface curves.
import type { Columns, Curve, Frame } from '../../src-common/solution';
import type { Setup } from '../cases/setup';
import type { FaceMesh } from '../mesh/face-mesh';
import type { FlowReader } from './flow-reader';
import { dynamicPressureOf, forceCoefficients, massBalance, outletMean } from './integrals';
import { shockPositionOf } from './shock';
import { wallPathsOf, type WallPath } from './wall-paths';

export class FlowReport {
  private readonly paths: WallPath[];

  constructor(
    private readonly setup: Setup,
    private readonly faces: FaceMesh['boundaryFaces'],
    private readonly reader: FlowReader,
  ) {
    this.paths = wallPathsOf(
      setup.scene.grid,
      setup.scene.kinds.map((kind) => kind === 'wall'),
    );
  }

  /** The numbers that cost little, and so are kept for every iteration. */
  monitors(): Record<string, number> {
    const flux = this.reader.boundaryFluxes();
    return {
      ...forceCoefficients(this.setup, this.faces, flux),
      ...massBalance(this.setup, this.faces, flux),
    };
  }

  reference(): Record<string, number> {
    const { domain, stream } = this.setup;
    const pressures = {
      referencePressure: stream.pressure,
      dynamicPressure: dynamicPressureOf(this.setup),
    };
    if (!domain.body || !stream.isFree) return pressures;
    const { length, centre } = domain.body;
    return { ...pressures, referenceLength: length, momentX: centre.x, momentY: centre.y };
  }

  caveats(): string[] {
    return this.setup.stream.isFree
      ? ['Inviscid flow: the drag is wave drag alone, with no friction and no stall.']
      : ['Inviscid flow: there are no boundary layers, and only shocks lose total pressure.'];
  }

  inFull(): { results: Record<string, number>; frame: Frame } {
    const { setup, faces, reader } = this;
    const cells = reader.cellOutputs();
    const curves = this.curves();
    const floor = this.paths.reduce(
      (best, { floorLength }, k) => (floorLength > this.paths[best].floorLength ? k : best),
      0,
    );
    const results = {
      ...this.monitors(),
      alpha: setup.stream.isFree ? setup.stream.angle : undefined,
      peakMach: cells.mach.reduce((peak, mach) => Math.max(peak, mach), 0),
      shockPosition: curves.length > 0 ? shockPositionOf(curves[floor].columns) : undefined,
      exitMach: outletMean(
        setup,
        faces,
        reader.boundaryFluxes(),
        (face) => cells.mach[faces.cell[face]],
      ),
    };
    const known = Object.entries(results).filter((entry): entry is [string, number] =>
      Number.isFinite(entry[1]),
    );
    return { results: Object.fromEntries(known), frame: { fields: this.fields(cells), curves } };
  }

  private pressureCoefficients(pressures: Float64Array): Float64Array {
    const dynamic = dynamicPressureOf(this.setup);
    return pressures.map((pressure) => (pressure - this.setup.stream.pressure) / dynamic);
  }

  private fields({
    mach,
    pressure,
    totalPressure,
    velocityX,
    velocityY,
    ...others
  }: Columns): Frame['fields'] {
    const supplied = this.setup.stream.total.pressure;
    const fields = {
      mach,
      pressure,
      cp: this.pressureCoefficients(pressure),
      ...others,
      totalPressureLoss: totalPressure.map((total) => 1 - total / supplied),
      schlieren: this.reader.steepness(),
      velocityX,
      velocityY,
    };
    return Object.fromEntries(
      Object.entries(fields).map(([name, values]) => [name, new Float32Array(values)]),
    );
  }

  private curves(): Curve[] {
    const onFaces = this.reader.boundaryOutputs();
    return this.paths.map(({ boundary, side, faces }) => {
      const along = (values: Float64Array) => Float64Array.from(faces, (face) => values[face]);
      const pressure = along(onFaces.pressure);
      const columns = {
        x: along(this.faces.x),
        y: along(this.faces.y),
        pressure,
        cp: this.pressureCoefficients(pressure),
        mach: along(onFaces.mach),
        // A slip wall has no friction.
        cf: new Float64Array(faces.length),
      };
      return { boundary, side, columns };
    });
  }
}
