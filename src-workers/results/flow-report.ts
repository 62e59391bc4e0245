// What a user is shown of a flow: its numbers, its fields and its surface curves.
import type { Columns, Curve, Frame } from '../../src-common/solution';
import type { Setup } from '../cases/setup';
import type { FaceMesh } from '../mesh/face-mesh';
import { exactSolutionOf, type Exact } from './exact';
import type { FlowReader } from './flow-reader';
import { dynamicPressureOf, forceCoefficients, massBalance, outletMean } from './integrals';
import { shockPositionOf } from './shock';
import { wallPathsOf, type WallPath } from './wall-paths';

export class FlowReport {
  private readonly paths: WallPath[];
  private readonly faces: FaceMesh['boundaryFaces'];
  private readonly exact?: Exact;

  constructor(
    private readonly setup: Setup,
    private readonly mesh: FaceMesh,
    private readonly reader: FlowReader,
  ) {
    this.faces = mesh.boundaryFaces;
    this.paths = setup.scene.oneDimensional ? [] : wallPathsOf(setup.scene, setup.domain.traced);
    this.exact = exactSolutionOf(setup);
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
    const { domain, stream, scene } = this.setup;
    if (!stream.isOncoming || scene.oneDimensional) return {};
    const pressures = {
      referencePressure: stream.pressure,
      dynamicPressure: dynamicPressureOf(this.setup),
    };
    if (!domain.body || !stream.isFree) return pressures;
    const { length, centre } = domain.body;
    return { ...pressures, referenceLength: length, momentX: centre.x, momentY: centre.y };
  }

  caveats(): string[] {
    return this.isAroundBody
      ? ['Inviscid flow: the drag is wave drag alone, with no friction and no stall.']
      : ['Inviscid flow: there are no boundary layers, and only shocks lose total pressure.'];
  }

  /** `time` is that of an unsteady flow. */
  inFull(time?: number): { results: Record<string, number>; frame: Frame } {
    const { setup, faces, reader } = this;
    const cells = reader.cellOutputs();
    const curves = setup.scene.oneDimensional ? [this.profile(cells)] : this.wallCurves();
    const floor = this.paths.reduce(
      (best, { floorLength }, k) => (floorLength > this.paths[best].floorLength ? k : best),
      0,
    );
    const hasStandingShocks = setup.stream.isOncoming && curves.length > 0;
    const comparison = this.exact?.(curves, time);
    const results = {
      ...this.monitors(),
      alpha: this.isAroundBody ? setup.stream.angle : undefined,
      peakMach: cells.mach.reduce((peak, mach) => Math.max(peak, mach), 0),
      shockPosition: hasStandingShocks ? shockPositionOf(curves[floor].columns) : undefined,
      exitMach: outletMean(
        setup,
        faces,
        reader.boundaryFluxes(),
        (face) => cells.mach[faces.cell[face]],
      ),
      ...comparison?.errors,
    };
    const known = Object.entries(results).filter((entry): entry is [string, number] =>
      Number.isFinite(entry[1]),
    );
    const frame: Frame = {
      fields: this.fields(cells),
      curves: comparison ? [...curves, comparison.curve] : curves,
    };
    if (time !== undefined) frame.time = time;
    return { results: Object.fromEntries(known), frame };
  }

  private get isAroundBody(): boolean {
    return this.setup.stream.isFree && this.setup.domain.body !== undefined;
  }

  /** As a column, or none where there is no oncoming flow to measure against. */
  private pressureCoefficients(pressures: Float64Array): Columns {
    const { stream } = this.setup;
    const dynamic = dynamicPressureOf(this.setup);
    return stream.isOncoming
      ? { cp: pressures.map((pressure) => (pressure - stream.pressure) / dynamic) }
      : {};
  }

  private fields({
    mach,
    pressure,
    totalPressure,
    velocityX,
    velocityY,
    speed,
    ...others
  }: Columns): Frame['fields'] {
    const { stream, scene } = this.setup;
    const loss = () => totalPressure.map((total) => 1 - total / stream.total.pressure);
    const fields: Columns = {
      // Shocks and contacts that move through still gas show best in the density.
      ...(stream.isOncoming ? { mach, pressure } : { density: others.density, pressure, mach }),
      ...(scene.oneDimensional ? {} : this.pressureCoefficients(pressure)),
      ...others,
      ...(scene.oneDimensional ? { velocity: velocityX } : { speed }),
      ...(stream.isOncoming ? { totalPressureLoss: loss() } : {}),
      schlieren: this.reader.steepness(),
      ...(scene.oneDimensional ? {} : { velocityX, velocityY }),
    };
    return Object.fromEntries(
      Object.entries(fields).map(([name, values]) => [name, new Float32Array(values)]),
    );
  }

  private profile({ density, velocityX: velocity, pressure, temperature, mach }: Columns): Curve {
    const x = this.mesh.cells.x.slice();
    return { boundary: 'profile', columns: { x, density, velocity, pressure, temperature, mach } };
  }

  private wallCurves(): Curve[] {
    const onFaces = this.reader.boundaryOutputs();
    return this.paths.map(({ boundary, side, faces }) => {
      const along = (values: Float64Array) => Float64Array.from(faces, (face) => values[face]);
      const pressure = along(onFaces.pressure);
      const columns = {
        x: along(this.faces.x),
        y: along(this.faces.y),
        pressure,
        ...this.pressureCoefficients(pressure),
        mach: along(onFaces.mach),
        // A slip wall has no friction.
        cf: new Float64Array(faces.length),
      };
      return { boundary, side, columns };
    });
  }
}
