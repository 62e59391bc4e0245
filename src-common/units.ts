import { InputError } from './input-error';
import { listed, quoted } from './suggest';

/** A factor to the base unit, or a factor and then an offset. */
type Conversion = number | [factor: number, offset: number];

const CELSIUS: Conversion = [1, 273.15];
const FAHRENHEIT: Conversion = [5 / 9, (459.67 * 5) / 9];

/** For each base unit (SI, with angles in degrees), the units that may be typed for it. */
const UNITS = {
  '': { '%': 0.01, ppm: 1e-6 },
  '°': { '°': 1, deg: 1, degrees: 1, rad: 180 / Math.PI },
  Pa: {
    Pa: 1,
    hPa: 100,
    kPa: 1e3,
    MPa: 1e6,
    GPa: 1e9,
    mbar: 100,
    bar: 1e5,
    atm: 101325,
    psi: 6894.757293168,
  },
  K: { K: 1, '°C': CELSIUS, degC: CELSIUS, C: CELSIUS, '°F': FAHRENHEIT, degF: FAHRENHEIT },
  m: { m: 1, km: 1e3, cm: 0.01, mm: 1e-3, µm: 1e-6, um: 1e-6, nm: 1e-9, in: 0.0254, ft: 0.3048 },
  'm²': {
    'm²': 1,
    m2: 1,
    'cm²': 1e-4,
    cm2: 1e-4,
    'mm²': 1e-6,
    mm2: 1e-6,
    'in²': 6.4516e-4,
    in2: 6.4516e-4,
    darcy: 9.869233e-13,
  },
  s: { s: 1, ms: 1e-3, µs: 1e-6, us: 1e-6, ns: 1e-9, min: 60, h: 3600 },
  'm/s': { 'm/s': 1, 'cm/s': 0.01, 'mm/s': 1e-3, 'km/h': 1 / 3.6, 'ft/s': 0.3048, kt: 1852 / 3600 },
  'kg/m³': { 'kg/m³': 1, 'kg/m3': 1, 'g/cm³': 1e3, 'g/cm3': 1e3 },
  'W/m²': { 'W/m²': 1, 'W/m2': 1, 'kW/m²': 1e3, 'kW/m2': 1e3, 'MW/m²': 1e6, 'MW/m2': 1e6 },
  'Pa s': { 'Pa s': 1, 'Pa·s': 1, 'mPa s': 1e-3, 'µPa s': 1e-6, 'uPa s': 1e-6, cP: 1e-3 },
  'J/(kg K)': { 'J/(kg K)': 1, 'J/kg/K': 1, 'kJ/(kg K)': 1e3, 'kJ/kg/K': 1e3 },
  'J/kg': { 'J/kg': 1, 'kJ/kg': 1e3, 'MJ/kg': 1e6 },
  'J/mol': { 'J/mol': 1, 'kJ/mol': 1e3 },
  'J/(m³ K)': { 'J/(m³ K)': 1, 'J/m3/K': 1, 'kJ/(m³ K)': 1e3, 'kJ/m3/K': 1e3 },
  'W/(m K)': { 'W/(m K)': 1, 'W/m/K': 1, 'mW/(m K)': 1e-3, 'mW/m/K': 1e-3 },
  W: { W: 1, kW: 1e3, MW: 1e6 },
  'W/m': { 'W/m': 1, 'kW/m': 1e3 },
  'N/m': { 'N/m': 1, 'mN/m': 1e-3, 'dyn/cm': 1e-3 },
  'm/s²': { 'm/s²': 1, 'm/s2': 1 },
  'm²/s': { 'm²/s': 1, 'm2/s': 1, 'cm²/s': 1e-4, 'cm2/s': 1e-4, 'mm²/s': 1e-6, 'mm2/s': 1e-6 },
  'kg/m²': { 'kg/m²': 1, 'kg/m2': 1 },
  'kg/mol': { 'kg/mol': 1, 'g/mol': 1e-3, 'kg/kmol': 1e-3 },
  'kg/(m s)': { 'kg/(m s)': 1, 'kg/m/s': 1, 'g/(m s)': 1e-3, 'g/m/s': 1e-3 },
  'kg/(m² s)': { 'kg/(m² s)': 1, 'kg/m2/s': 1, 'g/(m² s)': 1e-3, 'g/m2/s': 1e-3 },
  'K⁻¹': { 'K⁻¹': 1, '/K': 1 },
  'm⁻³': { 'm⁻³': 1, '/m3': 1, 'cm⁻³': 1e6, '/cm3': 1e6 },
} satisfies Record<string, Record<string, Conversion>>;

export type Unit = keyof typeof UNITS;

const NUMBER_THEN_UNIT = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)\s*(\D.*)?$/i;
const MAY_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

function conversionOf(typed: string, unit: Unit): Conversion {
  const known: Record<string, Conversion> = UNITS[unit];
  const names = Object.keys(known);
  // Letter case is free, except in a leading m or M, which is milli or mega.
  const sameLetters = (name: string) =>
    name.toLowerCase() === typed.toLowerCase() && (!/^m./i.test(name) || name[0] === typed[0]);
  const name = names.includes(typed) ? typed : names.find(sameLetters);
  if (name !== undefined) return known[name];
  if (unit === '') throw new InputError(`takes a plain number, without ${quoted(typed)}.`);
  throw new InputError(`cannot be in ${quoted(typed)}. Use ${listed(names, 'or')}.`);
}

/** Reads `0,8`, `1e5` or `2.5 bar` as a number in `unit`. Its errors read on from the input's name. */
export function parseQuantity(text: string, unit: Unit): number {
  const tidy = text.trim().replace('−', '-').replace('μ', 'µ');
  const match = tidy.length < 100 ? NUMBER_THEN_UNIT.exec(tidy) : null;
  if (!match || /^[.,]/.test(match[2] ?? '')) {
    throw new InputError(`must be a number, not ${quoted(text)}.`);
  }
  const [, digits, typedUnit] = match;
  if (MAY_BE_THOUSANDS.test(digits)) {
    const readings = `${digits.replace(',', '.')} or ${digits.replace(',', '')}`;
    throw new InputError(`is ambiguous as ${quoted(digits)}. Write ${readings}.`);
  }
  const value = Number(digits.replace(',', '.'));
  if (!typedUnit) return value;
  const conversion = conversionOf(typedUnit, unit);
  const [factor, offset] = Array.isArray(conversion) ? conversion : [conversion, 0];
  return Number((value * factor + offset).toPrecision(15));
}

/** How many of the base unit make one of `shown`, such as 10⁶ for MPa in Pa. */
export function sizeOf(shown: string | undefined, unit: string = ''): number {
  return shown === undefined ? 1 : parseQuantity(`1 ${shown}`, unit as Unit);
}

export function withUnit(text: string, unit: string): string {
  return unit === '' || unit === '°' ? text + unit : `${text} ${unit}`;
}
