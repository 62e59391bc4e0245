// The nozzles of the condensation cases, from their published dimensions.

const stations = (from, to, count) =>
  Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count);

const arc = (radius, x) => radius - Math.sqrt(radius ** 2 - x ** 2);

/** Moses and Stein (1978): a throat 10 mm high in an arc of 686 mm, led into by one of 53 mm. */
function mosesSteinHeight(x) {
  const [main, entry, junction] = [0.686, 0.053, -0.02];
  if (x >= junction) return 0.005 + arc(main, x);
  const centre = junction * (1 - entry / main);
  return mosesSteinHeight(junction) - arc(entry, junction - centre) + arc(entry, x - centre);
}

/** Each is a list of x and the half-height. */
export const WALLS = {
  mosesStein: stations(-0.05, 0.065, 115).map((x) => [x, mosesSteinHeight(x)]),
  /** Nozzle A of Moore, Walters, Crane and Davidson (1973). */
  moore: [
    [-0.25, 0.03785],
    [-0.2, 0.03785],
    [0, 0.0315],
    [0.5, 0.057],
  ],
  moistAir: stations(-0.08, 0.08, 80).map((x) => [x, 0.015 + arc(0.4, x)]),
};

export const asDuct = (wall) => ({ geometry: { kind: 'duct', points: wall } });

/** The upper half, over a plane of symmetry. */
export const asChannel = (wall) => ({
  geometry: { kind: 'channel', upper: wall },
  boundaries: { lower: 'symmetry' },
});

export const steam = (totalPressure, totalTemperature, fluid = {}) => ({
  fluid: { kind: 'condensing-steam', ...fluid },
  flow: { totalPressure, totalTemperature },
});

export const moistAir = (relativeHumidity, fluid = {}) => ({
  fluid: { kind: 'moist-air', relativeHumidity, ...fluid },
  flow: { totalPressure: 1e5, totalTemperature: 296.6 },
});

/** A column's value at x, by straight lines between its stations. */
export function valueAt(columns, name, x) {
  const ahead = Math.max(
    1,
    columns.x.findIndex((place) => place >= x),
  );
  const share = (x - columns.x[ahead - 1]) / (columns.x[ahead] - columns.x[ahead - 1]);
  return (1 - share) * columns[name][ahead - 1] + share * columns[name][ahead];
}

/** Along a duct, or a channel's plane of symmetry. */
export function axisOf({ frames }) {
  return frames.at(-1).curves.find(({ boundary }) => ['profile', 'lower'].includes(boundary))
    .columns;
}
