// Water in methane by the Redlich–Kwong–Soave equation: Voňka et al. (2010), equations 10 to 12.
import { largestCubicRoot } from '../../numerics/roots';
import { FREEZING_POINT } from './condensed';

interface Species {
  criticalTemperature: number;
  criticalPressure: number;
  acentricFactor: number;
}

// Poling, Prausnitz and O'Connell (2001).
const WATER = { criticalTemperature: 647.14, criticalPressure: 22.064e6, acentricFactor: 0.344 };
const METHANE = { criticalTemperature: 190.56, criticalPressure: 4.599e6, acentricFactor: 0.011 };

/** Soave's A = ap/(RT)² and B = bp/(RT). */
function constantsOf(species: Species, temperature: number, pressure: number) {
  const reducedTemperature = temperature / species.criticalTemperature;
  const reducedPressure = pressure / species.criticalPressure;
  const slope = 0.48 + 1.574 * species.acentricFactor - 0.176 * species.acentricFactor ** 2;
  const alpha = (1 + slope * (1 - Math.sqrt(reducedTemperature))) ** 2;
  return {
    a: (0.42748 * alpha * reducedPressure) / reducedTemperature ** 2,
    b: (0.08664 * reducedPressure) / reducedTemperature,
  };
}

/** Water's fugacity coefficient in the gas, as a function of its mole fraction. */
export function waterFugacityCoefficient(temperature: number, pressure: number) {
  const water = constantsOf(WATER, temperature, pressure);
  const methane = constantsOf(METHANE, temperature, pressure);
  // Equations 26 and 29.
  const interaction = 0.552 - 0.17 * (temperature / FREEZING_POINT - 1);
  const cross = (1 - interaction) * Math.sqrt(water.a * methane.a);
  return (y: number): number => {
    const a = y ** 2 * water.a + 2 * y * (1 - y) * cross + (1 - y) ** 2 * methane.a;
    const b = y * water.b + (1 - y) * methane.b;
    const z = largestCubicRoot(-1, a - b - b ** 2, -a * b);
    const attraction = (2 * (y * water.a + (1 - y) * cross)) / a - water.b / b;
    return Math.exp(
      (water.b / b) * (z - 1) - Math.log(z - b) - (a / b) * attraction * Math.log(1 + b / z),
    );
  };
}
