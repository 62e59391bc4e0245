// A whole case: its schema and description, put together from those of the kinds that it names.
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { boundaries, boundaryInFull, boundaryInputs, type Boundary } from './boundaries';
import { sectionOf, valueAt, withValue, type CaseDocument, type Path } from './document';
import type { DuctFlow, FreeStream } from './flows';
import { FLUIDS, type Fluid } from './fluids';
import { GEOMETRIES, type Geometry } from './geometries';
import type { GeometryDescription } from './geometries/description';
import {
  childrenOf,
  choice,
  described,
  group,
  optionalText,
  readText,
  readWith,
  shown,
  strictSection,
  type FileKind,
  type Input,
  type Shape,
} from './inputs';
import { meshInputs, physicsInputs, solverInputs } from './numerics';
import type { MeshSettings, PhysicsSettings, SolverSettings } from './numerics';
import { optionsOf, variantOf } from './variants';

const CASE_FORMAT = 1;

/** A checked case in SI units, with every default filled in. */
export interface FlowCase {
  format: typeof CASE_FORMAT;
  name?: string;
  geometry: Geometry;
  flow: FreeStream | DuctFlow;
  mesh: MeshSettings;
  boundaries: Record<string, Boundary>;
  fluid: Fluid;
  physics: PhysicsSettings;
  solver: SolverSettings;
}

function readFormat(value: unknown): number {
  if (value === CASE_FORMAT) return value;
  const isNewer = typeof value === 'number' && value > CASE_FORMAT;
  if (isNewer) throw new InputError(`is ${value}, which needs a newer Fanno than this one.`);
  throw new InputError(`must be ${CASE_FORMAT}, not ${shown(value)}.`);
}

const heading = {
  format: described(readWith(readFormat).default(CASE_FORMAT), {
    type: 'number',
    label: 'Format',
    help: 'The version of the case file.',
    hidden: true,
  }),
  name: optionalText({ label: 'Name', help: 'The name in the history.', hidden: true }, (value) =>
    readText(value, LIMITS.nameLength),
  ),
};

function geometryOf(document: CaseDocument): GeometryDescription {
  return variantOf(GEOMETRIES, valueAt(document, ['geometry', 'kind']), 'airfoil');
}

function shapeOf(document: CaseDocument): Shape {
  const geometry = geometryOf(document);
  const fluid = variantOf(FLUIDS, valueAt(document, ['fluid', 'kind']), 'perfect-gas');
  const flow = geometry.flow(sectionOf(document.flow));
  const geometryKind = choice({
    label: 'Geometry',
    help: 'What the flow goes round or through.',
    options: optionsOf(GEOMETRIES),
    default: 'airfoil',
  });
  const fluidKind = choice({
    label: 'Fluid',
    help: 'The equation of state.',
    options: optionsOf(FLUIDS),
    default: 'perfect-gas',
  });
  return {
    ...heading,
    geometry: group({ label: 'Shape', help: '' }, { kind: geometryKind, ...geometry.inputs }),
    flow: group({ label: 'Flow', help: '', variants: flow.variants }, flow.shape),
    mesh: group({ label: 'Mesh', help: '', hidden: !geometry.meshed }, meshInputs),
    boundaries,
    fluid: group(
      { label: 'Fluid', help: '', advanced: true },
      { kind: fluidKind, ...fluid.inputs },
    ),
    physics: group({ label: 'Physics', help: '', hidden: true }, physicsInputs),
    solver: group({ label: 'Numerics', help: '', advanced: true }, solverInputs),
  };
}

/** The inputs that this case has, given the kinds that it names. */
export function describeCase(document: object): Record<string, Input> {
  return childrenOf(shapeOf(sectionOf(document)));
}

export function inputAt(document: object, path: Path): Input | undefined {
  if (path[0] === 'boundaries' && path.length === 3) {
    return boundaryInputs(valueAt(document, path.slice(0, 2)))[path[2]];
  }
  let input: Input | undefined = describeCase(document)[path[0]];
  for (const key of path.slice(1))
    input = input?.type === 'group' ? input.children[key] : undefined;
  return input;
}

export interface CaseProblem {
  path: string;
  /** Reads on from the name of the input: "must be at most 10, not 12." */
  predicate: string;
}

export type CaseCheck = { case: FlowCase; problems?: never } | { problems: CaseProblem[] };

export function checkCase(document: CaseDocument): CaseCheck {
  const result = strictSection(shapeOf(document)).safeParse(document);
  if (!result.success) {
    const problems = result.error.issues.map(({ path, message }) => ({
      path: path.join('.'),
      predicate: message,
    }));
    return { problems };
  }
  const written = sectionOf(result.data.geometry);
  const geometry = geometryOf(document).complete?.(written) ?? written;
  return { case: { ...result.data, geometry } as unknown as FlowCase };
}

/** The checked case. Throws the first problem as an `InputError`. */
export function readCase(document: CaseDocument): FlowCase {
  const checked = checkCase(document);
  if (!checked.problems) return checked.case;
  const [{ path, predicate }] = checked.problems;
  throw new InputError(`${path || 'The case'} ${predicate}`, path);
}

/** Sets one input as a form or `--set` does, clearing any other that it stands in place of. */
export function withInput(document: CaseDocument, path: Path, value: unknown): CaseDocument {
  let changed = document;
  if (path[0] === 'boundaries' && path.length === 3) {
    const boundary = path.slice(0, 2);
    changed = withValue(changed, boundary, boundaryInFull(valueAt(changed, boundary)));
  }
  const replaces = inputAt(document, path)?.replaces;
  if (replaces && value !== undefined) {
    changed = withValue(changed, [...path.slice(0, -1), replaces], undefined);
  }
  return withValue(changed, path, value);
}

export interface NamedFile {
  path: Path;
  file: string;
  reads: FileKind;
}

/** The files that a case names. */
export function filesOf(document: object): NamedFile[] {
  const within = (inputs: Record<string, Input>, parent: Path): NamedFile[] =>
    Object.entries(inputs).flatMap(([key, input]) => {
      const path = [...parent, key];
      if (input.type === 'group') return within(input.children, path);
      const file = valueAt(document, path);
      const isNamed = input.type === 'file' && typeof file === 'string';
      return isNamed ? [{ path, file, reads: input.reads }] : [];
    });
  return within(describeCase(document), []);
}
