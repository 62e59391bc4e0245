// What a viscous flow does at its walls: friction, heat, separation, and profiles across the layer.
import type { Columns, Curve } from '../../../src-common/solution';
import type { Setup } from '../../problem/flow-model';
import type { FaceMesh } from '../../mesh/topology/face-mesh';
import { wallLinesOf } from '../../mesh/topology/wall-lines';
import type { FlowReader } from '../flow-reader';
import type { LayerProfile } from './layer-plots';
import { dynamicPressureOf } from './integrals';
import { surfaceOf, type WallPath } from './wall-paths';

/** The usual places of the profiles, as shares of a wall's length in x. */
const STATIONS = [0.25, 0.5, 0.75, 0.95];
/** Flow leaves every body at its trailing edge, which is this last share of it. */
const TRAILING_EDGE = 0.005;
/** Backflow over less than this share of a passage's wall is an eddy in a corner. */
const CORNER_EDDY = 0.002;
/** The layer ends where y ∂u/∂y has fallen to this share of u; its profile goes this much further. */
const EDGE_SLOPE = 0.02;
const PAST_EDGE = 1.3;
/** The share of a sliding wall's speed times its force under which its heat is none. */
const ROUND_OFF = 1e-12;

/** 1 where a path's edges, which have the fluid on their left, run downstream. */
function senseOf({ side, floorLength }: WallPath): number {
  return side === 'upper' || (!side && floorLength > 0) ? 1 : -1;
}

/** A stretch of backflow, with the friction summed over it and over the forward flow just ahead. */
interface Backflow {
  from: number;
  to?: number;
  pull: number;
  pullAhead: number;
}

function backflowsOf({ x, shearStress, cp }: Columns & { cp?: Float64Array }): Backflow[] {
  const order = [...x.keys()];
  if (x[0] > x[x.length - 1]) order.reverse();
  const [first, last] = [x[order[0]], x[order[order.length - 1]]];
  // Backflow at the nose comes from a stagnation point behind it, or else is a stall's.
  const forward = order.find((k) => shearStress[k] > 0) ?? order[order.length - 1];
  const leavesNose = shearStress[order[0]] < 0 && (cp?.[forward] ?? 0) < 0;
  const found: Backflow[] = leavesNose ? [{ from: first, pull: 0, pullAhead: 0 }] : [];
  let [open, pullAhead] = [found.at(0), 0];
  for (let k = 1; k < order.length; k++) {
    const [a, b] = [order[k - 1], order[k]];
    const sign = open ? -1 : 1;
    const pull = Math.abs(shearStress[a] * (x[b] - x[a]));
    if (open) open.pull += pull;
    else pullAhead += pull;
    if (!(sign * shearStress[a] > 0 && sign * shearStress[b] <= 0)) continue;
    const place = x[a] + ((x[b] - x[a]) * shearStress[a]) / (shearStress[a] - shearStress[b]);
    if (place >= last - TRAILING_EDGE * (last - first)) continue;
    if (open) [open.to, open, pullAhead] = [place, undefined, 0];
    else found.push((open = { from: place, pull: 0, pullAhead }));
  }
  return found;
}

/** The ends of the first bubble from upstream. `leastBubble` is a share of the wall. */
export function separationOf(
  columns: Columns & { cp?: Float64Array },
  leastBubble = 0,
): [separation?: number, reattachment?: number] {
  const { x } = columns;
  const least = leastBubble * Math.abs(x[x.length - 1] - x[0]);
  const all = backflowsOf(columns).filter(({ from, to = Infinity }) => to - from >= least);
  // In a bubble's dead air the flow may creep forward again, more weakly than it runs back behind.
  const next = all.findIndex(
    ({ to, pull, pullAhead }, k) => k > 0 && (to === undefined || pullAhead >= pull),
  );
  return [all.at(0)?.from, all.at(next < 0 ? -1 : next - 1)?.to];
}

/** The share of a wall's length in x that lies in backflow behind a separation. */
function backflowShare({ x, shearStress }: Columns, separation = Infinity): number {
  let [backflow, length] = [0, 0];
  for (let k = 1; k < x.length; k++) {
    const width = Math.abs(x[k] - x[k - 1]);
    length += width;
    if (x[k] > separation && shearStress[k] < 0) backflow += width;
  }
  return backflow / length || 0;
}

function placesWithinLayer(distance: Float64Array, velocity: Float64Array): number {
  const fastest = Math.max(...velocity);
  const edge = velocity.findIndex((speed, k) => {
    const slope = (velocity[k + 1] - speed) / (distance[k + 1] - distance[k]);
    return speed > 0.3 * fastest && slope * distance[k] < EDGE_SLOPE * speed;
  });
  const beyond = distance.findIndex((height) => height > PAST_EDGE * distance[edge]);
  return beyond < 0 ? distance.length : beyond + 1;
}

/** The walls of the flow as it stands. */
export class BoundaryLayers {
  private readonly onFaces: Columns;
  private readonly flux: Columns;
  private readonly depths: Float64Array;

  constructor(
    private readonly setup: Setup,
    private readonly faces: FaceMesh['boundaryFaces'],
    private readonly reader: FlowReader,
    private readonly cells: Columns,
  ) {
    this.onFaces = reader.boundaryOutputs();
    this.flux = reader.boundaryFluxes();
    this.depths = reader.boundaryDepths();
  }

  /** Friction counts as positive where it pulls the wall downstream. */
  columnsAlong(path: WallPath): Columns {
    const { setup, onFaces } = this;
    const { stream, flowModel } = setup;
    const along = (valueAt: (face: number) => number) => Float64Array.from(path.faces, valueAt);
    const shearStress = along((face) =>
      this.isWall(face) ? senseOf(path) * this.shearAt(face) : 0,
    );
    const machAt = flowModel.viscous?.isentropicMach?.bind(undefined, stream);
    const isentropic: Columns =
      machAt && stream.isOncoming
        ? { isentropicMach: along((face) => machAt(onFaces.pressure[face])) }
        : {};
    const dynamic = dynamicPressureOf(setup);
    return {
      ...(stream.isOncoming
        ? { cf: shearStress.map((stress) => stress / dynamic), ...isentropic }
        : {}),
      shearStress,
      heatFlux: along((face) => (this.isWall(face) ? this.heatFluxAt(face) : 0)),
      temperature: along((face) => onFaces.temperature[face]),
      yPlus: along((face) => (this.isWall(face) ? this.depths[face] * this.wallUnitsAt(face) : 0)),
    };
  }

  /** Separation is told of the paths that lie `onBodies` alone. */
  results(
    paths: WallPath[],
    curves: Curve[],
    onBodies: WallPath[],
  ): Record<string, number | undefined> {
    const { faces } = this;
    const hasBodies = this.setup.layout.bodies.length > 0;
    const results: Record<string, number | undefined> = {};
    let [maxYPlus, heatFlow, separatedShare] = [0, 0, 0];
    paths.forEach((path, k) => {
      if (!this.isWall(path.faces[0])) return;
      const { columns } = curves[k];
      maxYPlus = columns.yPlus.reduce((most, yPlus) => Math.max(most, yPlus), maxYPlus);
      for (const face of path.faces) heatFlow += this.heatFluxAt(face) * faces.area[face];
      // Natural convection has no downstream to turn back from.
      if (this.setup.stream.stirredSpeed || !onBodies.includes(path)) return;
      const side = surfaceOf(path) === 'upper' ? 'Upper' : 'Lower';
      const [separation, reattachment] = separationOf(columns, hasBodies ? 0 : CORNER_EDDY);
      separatedShare = Math.max(separatedShare, backflowShare(columns, separation));
      if (results[`separation${side}`] !== undefined) return;
      results[`separation${side}`] = separation;
      results[`reattachment${side}`] = reattachment;
    });
    return {
      ...results,
      separatedShare: separatedShare || undefined,
      maxYPlus: maxYPlus || undefined,
      heatFlow: heatFlow || undefined,
    };
  }

  profiles(paths: WallPath[]): LayerProfile[] {
    const { source } = this.reader.level;
    const stations = paths.flatMap((path) => this.stationsOn(path).map((face) => ({ path, face })));
    if (!source.walls) return [];
    const lines = wallLinesOf(
      source,
      source.walls,
      stations.map(({ face }) => face),
    );
    return stations.map(({ path, face }, line) => {
      const [first, end] = [lines.start[line], lines.start[line + 1]];
      const held = lines.items.subarray(first, end).map((cell) => source.original[cell]);
      const columns = this.across(face, senseOf(path), held, lines.height.slice(first, end));
      return { wall: path.side ?? path.boundary, x: this.faces.x[face], columns };
    });
  }

  private stationsOn({ faces, middles }: WallPath): number[] {
    if (!this.isWall(faces[0])) return [];
    const from = middles.reduce((least, x) => Math.min(least, x));
    const to = middles.reduce((most, x) => Math.max(most, x));
    const wanted =
      this.setup.flowCase.physics.profilesAt ?? STATIONS.map((share) => from + share * (to - from));
    const nearestTo = (x: number) =>
      middles.reduce(
        (best, middle, k) => (Math.abs(middle - x) < Math.abs(middles[best] - x) ? k : best),
        0,
      );
    const slack = (to - from) / faces.length;
    const within = wanted.filter((x) => x >= from - slack && x <= to + slack);
    return [...new Set(within.map((x) => faces[nearestTo(x)]))];
  }

  private across(face: number, sense: number, held: Int32Array, distance: Float64Array): Columns {
    const { cells, faces } = this;
    const each = (valueIn: (cell: number) => number) => Float64Array.from(held, valueIn);
    const velocity = each(
      (cell) =>
        sense *
        (cells.velocityY[cell] * faces.normalX[face] - cells.velocityX[cell] * faces.normalY[face]),
    );
    const friction = Math.sqrt(Math.abs(this.shearAt(face)) / this.onFaces.density[face]);
    const whole = {
      distance,
      velocity,
      temperature: each((cell) => cells.temperature[cell]),
      eddyViscosity: each((cell) => cells.eddyViscosity[cell] / cells.molecularViscosity[cell]),
      yPlus: distance.map((height) => height * this.wallUnitsAt(face)),
      uPlus: velocity.map((speed) => (friction > 0 ? speed / friction : 0)),
    };
    const count = placesWithinLayer(distance, velocity);
    return Object.fromEntries(
      Object.entries(whole).map(([name, values]) => [name, values.slice(0, count)]),
    );
  }

  private isWall(face: number): boolean {
    return this.setup.scene.kinds[this.faces.boundary[face]] === 'wall';
  }

  /** Along the face's edge, or along x on a 3D duct's front and back. The pressure has no part in it. */
  private shearAt(face: number): number {
    const { faces, flux } = this;
    if (faces.normalZ?.[face]) return flux.momentumX[face];
    return flux.momentumY[face] * faces.normalX[face] - flux.momentumX[face] * faces.normalY[face];
  }

  /** Into the fluid, without the work of a wall that slides; 0 in a flow with no energy equation. */
  private heatFluxAt(face: number): number {
    const { flux, onFaces } = this;
    if (!('energy' in flux)) return 0;
    const work =
      onFaces.velocityX[face] * flux.momentumX[face] +
      onFaces.velocityY[face] * flux.momentumY[face];
    const heat = work - flux.energy[face];
    const speed = Math.hypot(onFaces.velocityX[face], onFaces.velocityY[face]);
    const force = Math.hypot(flux.momentumX[face], flux.momentumY[face]);
    return Math.abs(heat) > ROUND_OFF * speed * force ? heat : 0;
  }

  private wallUnitsAt(face: number): number {
    const viscosity = this.cells.molecularViscosity[this.faces.cell[face]];
    return Math.sqrt(Math.abs(this.shearAt(face)) * this.onFaces.density[face]) / viscosity;
  }
}
