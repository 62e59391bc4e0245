// A case with another fluid: its shape is kept, and its states move to where that fluid makes sense.
import { isSection, sectionOf, valueAt, withValue, type CaseDocument, type Path } from './document';
import type { FluidDescription, UsualState } from './fluids/description';
import { FLUIDS } from './fluids/index';
import type { GeometryKind } from './geometries';
import { checkCase, inputAt } from './schema';
import { variantOf } from './variants';
import { newCase } from './variations';

const AIR: UsualState = { pressure: 1e5, temperature: 300 };

/** Back pressure over total: water then leaves at 3 m/s. */
const LIQUID_RATIO = 0.95;

/** The keys of `flow` that no fluid changes. */
const UNMOVED = ['alpha', 'inletAngle', 'reynolds'];

function usualStateOf(document: CaseDocument): UsualState | 'example' {
  const fluid = sectionOf(document.fluid);
  const { usual = AIR }: FluidDescription = variantOf(FLUIDS, fluid.kind, 'perfect-gas');
  return typeof usual === 'function' ? (usual(fluid) ?? AIR) : usual;
}

/** A liquid has no waves to fill a tube or a box with. */
export function needsExample(document: CaseDocument): boolean {
  const usual = usualStateOf(document);
  if (usual === 'example') return true;
  return usual.speed !== undefined && inputAt(document, ['flow'])?.hidden === true;
}

export function geometryKindOf(document: CaseDocument): GeometryKind {
  const kind = valueAt(document, ['geometry', 'kind']);
  return typeof kind === 'string' ? (kind.toLowerCase() as GeometryKind) : 'airfoil';
}

/** The paths of all the keys within a section or a list that this case does not have. */
function strayKeys(document: CaseDocument, path: Path): Path[] {
  const [input, value] = [inputAt(document, path), valueAt(document, path)];
  if (!input) return [path];
  const holdsKeys = input.type === 'list' || (input.type === 'group' && isSection(value));
  const keys = holdsKeys ? Object.keys(value as object) : [];
  return keys.flatMap((key) => strayKeys(document, [...path, key]));
}

function without(document: CaseDocument, paths: Path[]): CaseDocument {
  return paths.reduce((rest, path) => withValue(rest, path, undefined), document);
}

/** Without the keys that its fluid lacks, and the choices that it refuses. */
function pruned(document: CaseDocument): CaseDocument {
  const strays = Object.keys(document).flatMap((key) => strayKeys(document, [key]));
  const known = without(document, strays);
  const faults = (checkCase(known).problems ?? []).map(({ path }) => path.split('.'));
  return without(
    known,
    faults.filter((path) => inputAt(known, path)?.type === 'choice'),
  );
}

/** A section's values in SI units and with their defaults, if the case is sound. */
function valuesOf(document: CaseDocument, section: string): unknown {
  const checked = checkCase(document);
  return valueAt(checked.problems ? document : checked.case, [section]);
}

/** Pressures keep their ratios to the highest, which becomes the usual one. */
function movedStates(states: CaseDocument[], usual: UsualState): CaseDocument[] {
  const pressures = states.flatMap(
    ({ totalPressure, pressure }) => totalPressure ?? pressure ?? [],
  );
  const scale = usual.pressure / Math.max(...pressures.map(Number));
  const moved = ([key, value]: [string, unknown]): [string, unknown][] => {
    if (/^(total|back)?pressure$/i.test(key))
      return [[key, Number((scale * Number(value)).toPrecision(6))]];
    return /^((total)?temperature|density)$/i.test(key)
      ? [[key === 'density' ? 'temperature' : key, usual.temperature]]
      : [[key, value]];
  };
  return states.map((state) => Object.fromEntries(Object.entries(state).flatMap(moved)));
}

function unmovedPartOf(flow: CaseDocument): CaseDocument {
  return Object.fromEntries(Object.entries(flow).filter(([key]) => UNMOVED.includes(key)));
}

/** A liquid is driven by a small fall of pressure, or else by its speed. */
function liquidFlow(document: CaseDocument, { pressure, temperature, speed }: UsualState) {
  const kept = unmovedPartOf(sectionOf(document.flow));
  const has = (key: string) => inputAt(document, ['flow', key]) !== undefined;
  if (!has('totalPressure')) return { ...kept, pressure, temperature, speed };
  const drive = has('backPressure') ? { backPressure: LIQUID_RATIO * pressure } : { speed };
  return { ...kept, totalPressure: pressure, totalTemperature: temperature, ...drive };
}

/** With a gas's usual flow in place of a liquid's. */
function asGas(document: CaseDocument): CaseDocument {
  const { flow } = newCase(geometryKindOf(document));
  const kept = unmovedPartOf(sectionOf(document.flow));
  return pruned({ ...document, fluid: {}, flow: { ...sectionOf(flow), ...kept } });
}

/** Inlets and outlets go back to the values of `flow`. */
function withPlainBoundaries(document: CaseDocument): CaseDocument {
  return Object.entries(sectionOf(document.boundaries)).reduce((plain, [name, boundary]) => {
    const { kind } = sectionOf(boundary);
    const isOpening = kind === 'inlet' || kind === 'outlet';
    return isOpening ? withValue(plain, ['boundaries', name], kind) : plain;
  }, document);
}

function movedTo(usual: UsualState, document: CaseDocument): CaseDocument {
  const flow = sectionOf(valuesOf(document, 'flow'));
  const states = document.initial ? (valuesOf(document, 'initial') as CaseDocument[]) : [];
  const [movedFlow, ...initial] = movedStates([flow, ...states], usual);
  const moved = { ...document, flow: usual.speed ? liquidFlow(document, usual) : movedFlow };
  return withPlainBoundaries(document.initial ? { ...moved, initial } : moved);
}

/** True while its flow is still at the state that choosing its fluid gave it. */
function isAt({ temperature, pressure }: UsualState, document: CaseDocument): boolean {
  const states = [valuesOf(document, 'flow'), valuesOf(document, 'initial')].flat().map(sectionOf);
  const isNear = (value: unknown, usual: number) => Math.abs(Number(value) / usual - 1) < 0.05;
  return states.some(
    (state) =>
      isNear(state.totalPressure ?? state.pressure, pressure) &&
      isNear(state.totalTemperature ?? state.temperature, temperature),
  );
}

/**
 * The case with one key of `fluid` changed, and the state that it moved to if it did.
 * Another substance of the same kind leaves alone a state that the user has set.
 */
export function withFluid(
  document: CaseDocument,
  key: string,
  value: string,
): { document: CaseDocument; state?: UsualState } {
  const chosen = withValue(document, ['fluid', key], value);
  const [before, after] = [usualStateOf(document), usualStateOf(chosen)];
  if (after === 'example') return { document: pruned(chosen) };
  if (before === 'example' || needsExample(document)) {
    const fresh = newCase(geometryKindOf(document), document.name);
    return { ...withFluid(fresh, key, value), state: after };
  }
  const isAlike = JSON.stringify(before) === JSON.stringify(after);
  if (isAlike || (key !== 'kind' && !isAt(before, document))) return { document: pruned(chosen) };
  const moved = movedTo(after, before.speed ? asGas(document) : document);
  return { document: pruned({ ...moved, fluid: chosen.fluid }), state: after };
}
