// The frames of a one-dimensional run as one field over x and time.
import type { Frame, Scene } from '../../src-common/solution';

/** The edges between these centres, and half a gap past the ends or at the given ends. */
function edgesAround(centres: ArrayLike<number>, first: number, last: number): number[] {
  const inner = Array.from(
    { length: centres.length - 1 },
    (_, k) => (centres[k] + centres[k + 1]) / 2,
  );
  return [first, ...inner, last];
}

export function spaceTimeOf(scene: Scene, frames: Frame[]): { scene: Scene; frame: Frame } {
  const { x } = frames[0].curves[0].columns;
  const times = frames.map(({ time = 0 }) => time);
  const xs = edgesAround(x, 1.5 * x[0] - 0.5 * x[1], 1.5 * x[x.length - 1] - 0.5 * x[x.length - 2]);
  const ts = edgesAround(times, times[0], times[times.length - 1]);
  const cells = x.length * times.length;
  const cornersOf = (cell: number) => {
    const first = Math.floor(cell / x.length) * xs.length + (cell % x.length);
    return [first, first + 1, first + xs.length + 1, first + xs.length];
  };
  const grid = {
    points: Float64Array.from(ts.flatMap((time) => xs.flatMap((place) => [place, time]))),
    cellStart: Int32Array.from({ length: cells + 1 }, (_, cell) => 4 * cell),
    cellPoints: Int32Array.from(Array.from({ length: cells }, (_, cell) => cornersOf(cell)).flat()),
    boundaries: [],
  };
  const stacked = (name: string) => {
    const values = new Float32Array(cells);
    frames.forEach(({ fields }, k) => values.set(fields[name], k * x.length));
    return values;
  };
  const focus = {
    minX: xs[0],
    maxX: xs[xs.length - 1],
    minY: ts[0],
    maxY: 1.02 * ts[ts.length - 1],
  };
  return {
    scene: { ...scene, grid, kinds: [], focus },
    frame: {
      fields: Object.fromEntries(
        Object.keys(frames[0].fields).map((name) => [name, stacked(name)]),
      ),
      curves: [],
    },
  };
}
