export const CARD_STEPS = { 'solver.cfl': 0.8, 'time.snapshots': 1 };

export function all(kind) {
  return Object.fromEntries(['left', 'right', 'bottom', 'top'].map((side) => [side, kind]));
}

export function profileOf({ frames }, curve = 0) {
  return frames.at(-1).curves[curve].columns;
}

export function valueAt(columns, name, x) {
  return columns[name][columns.x.findIndex((one) => one >= x)];
}

/** The last place at which a column is above a level. */
export function frontOf(columns, name, level) {
  const cell = columns[name].findLastIndex((value) => value > level);
  const [before, after] = columns[name].subarray(cell);
  return columns.x[cell] + ((before - level) / (before - after)) * (columns.x[1] - columns.x[0]);
}

/** The largest relative departure from a value. */
export function departureOf(values, expected = values[0]) {
  return values.reduce((most, value) => Math.max(most, Math.abs(value / expected - 1)), 0);
}

/** One unknown of every cell, in all its digits. */
export function unknownOf({ state: { unknowns, values } }, name) {
  return values.filter((_, k) => unknowns[k % unknowns.length] === name);
}

/** Twice the mean time between a curve's passes through a level. */
export function periodOf(times, values, level) {
  const passes = [...times.keys()].slice(1).flatMap((k) => {
    const share = (level - values[k - 1]) / (values[k] - values[k - 1]);
    return share > 0 && share <= 1 ? times[k - 1] + share * (times[k] - times[k - 1]) : [];
  });
  return (2 * (passes.at(-1) - passes[0])) / (passes.length - 1);
}

/** A drop of water that goes once across a periodic box, from corner to corner. */
export function carriedDrop(cells, end = 0.01) {
  return {
    geometry: { kind: 'box' },
    fluid: { kind: 'two-material' },
    initial: [
      { material: 'air', density: 1.2, pressure: 1e5, velocity: [100, 100] },
      { where: { centre: [0.5, 0.5], radius: 0.2 }, material: 'water', density: 1000 },
    ],
    boundaries: all('periodic'),
    mesh: { cells: [cells, cells] },
    time: { end, snapshots: 1 },
  };
}
