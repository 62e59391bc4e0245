// The frames of an unsteady run as one field over distance and time.
import type { Point } from '../../src-common/grid';
import { Locator } from '../../src-common/sampling';
import type { Frame, Scene } from '../../src-common/solution';

export interface Diagram {
  scene: Scene;
  frame: Frame;
}

const SAMPLES_ALONG_LINE = 400;
/** An interface that jumps by this share of the length between two frames is taken as another. */
const LONGEST_JUMP = 0.25;

/** The edges between these centres, and the given ends. */
function edgesAround(centres: ArrayLike<number>, first: number, last: number): number[] {
  const inner = Array.from(
    { length: centres.length - 1 },
    (_, k) => (centres[k] + centres[k + 1]) / 2,
  );
  return [first, ...inner, last];
}

/** Column k lies between `edges` k and k + 1, and shows `cells[k]`; without a cell it is a gap. */
function diagramOf(
  scene: Scene,
  frames: Frame[],
  edges: number[],
  cells: (number | undefined)[],
): Diagram {
  const times = frames.map(({ time = 0 }) => time);
  const ts = edgesAround(times, times[0], times[times.length - 1]);
  const columns = cells.flatMap((cell, column) => (cell === undefined ? [] : { cell, column }));
  const count = columns.length * times.length;
  const cornersOf = (place: number) => {
    const row = Math.floor(place / columns.length);
    const first = row * edges.length + columns[place % columns.length].column;
    return [first, first + 1, first + edges.length + 1, first + edges.length];
  };
  const grid = {
    points: Float64Array.from(ts.flatMap((time) => edges.flatMap((place) => [place, time]))),
    cellStart: Int32Array.from({ length: count + 1 }, (_, place) => 4 * place),
    cellPoints: Int32Array.from(Array.from({ length: count }, (_, k) => cornersOf(k)).flat()),
    boundaries: [],
  };
  const stacked = (name: string) => {
    const values = new Float32Array(count);
    frames.forEach(({ fields }, row) => {
      const own = fields[name];
      columns.forEach(({ cell }, k) => (values[row * columns.length + k] = own[cell]));
    });
    return values;
  };
  const focus = {
    minX: edges[0],
    maxX: edges[edges.length - 1],
    minY: ts[0],
    maxY: 1.02 * ts[ts.length - 1],
  };
  const fields = Object.keys(frames[0].fields).map((name) => [name, stacked(name)] as const);
  return {
    scene: { ...scene, grid, kinds: [], focus, oneDimensional: true },
    frame: { fields: Object.fromEntries(fields), curves: [] },
  };
}

/** The lines across a row of cells, each joined to the nearest in the frame before. */
function tracksOf(frames: Frame[], length: number): Point[][] {
  const placesIn = ({ lines = [], time = 0 }: Frame) => lines.map(([{ x }]) => ({ x, y: time }));
  return frames.slice(1).flatMap((frame, k) => {
    const earlier = placesIn(frames[k]);
    return placesIn(frame).flatMap((place) => {
      const gapTo = ({ x }: Point) => Math.abs(x - place.x);
      const nearest = earlier.toSorted((a, b) => gapTo(a) - gapTo(b)).at(0);
      return nearest && gapTo(nearest) < LONGEST_JUMP * length ? [[nearest, place]] : [];
    });
  });
}

/** Of a row of cells. */
export function spaceTimeOf(scene: Scene, frames: Frame[]): Diagram {
  const { x } = frames[0].curves[0].columns;
  const [first, last] = [1.5 * x[0] - 0.5 * x[1], 1.5 * x[x.length - 1] - 0.5 * x[x.length - 2]];
  const diagram = diagramOf(scene, frames, edgesAround(x, first, last), [...x.keys()]);
  diagram.frame.lines = tracksOf(frames, last - first);
  return diagram;
}

/** Along a line through a plane flow; none if the line misses the flow. */
export function spaceTimeAlong(
  scene: Scene,
  frames: Frame[],
  [from, to]: [Point, Point],
): Diagram | undefined {
  const locator = new Locator(scene.grid);
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const cells = Array.from({ length: SAMPLES_ALONG_LINE }, (_, k) => {
    const share = (k + 0.5) / SAMPLES_ALONG_LINE;
    return locator.locate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y))?.cell;
  });
  if (length === 0 || cells.every((cell) => cell === undefined)) return undefined;
  // One column for each cell that the line crosses.
  const starts = [...cells.keys()].filter((k) => k === 0 || cells[k] !== cells[k - 1]);
  const edges = [...starts, SAMPLES_ALONG_LINE].map((k) => (k * length) / SAMPLES_ALONG_LINE);
  return diagramOf(
    scene,
    frames,
    edges,
    starts.map((k) => cells[k]),
  );
}
