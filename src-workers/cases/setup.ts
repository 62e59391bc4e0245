import type { Boundary } from '../../src-common/case/boundaries';
import type { FlowCase } from '../../src-common/case/schema';
import { InputError } from '../../src-common/input-error';
import type { Preview, Scene } from '../../src-common/solution';
import { qualityOf } from '../mesh/quality';
import type { FlowProblem } from '../solver/flow-problem';
import { boundariesOf } from './boundaries';
import type { Domain } from './domain';
import { eulerProblem } from './euler-problem';
import { streamOf, type Stream } from './stream';

/** A case on its mesh, checked as far as it can be without solving. */
export interface Setup {
  domain: Domain;
  boundaries: Boundary[];
  stream: Stream;
  problem: FlowProblem;
  scene: Scene;
  warnings: string[];
}

/** Above this, air behind a shock is too hot to be a perfect gas. */
const FASTEST_PERFECT_GAS = 5;
/** Below this, an upwind flux without preconditioning overstates pressure differences. */
const SLOWEST_ACCURATE = 0.1;

function rangeWarnings({ mach, angle, isFree }: Stream): string[] {
  const warnings: string[] = [];
  if (mach > FASTEST_PERFECT_GAS) {
    warnings.push(
      `Above Mach ${FASTEST_PERFECT_GAS}, air behind a shock is no longer a perfect gas.`,
    );
  }
  if (mach < SLOWEST_ACCURATE) {
    warnings.push(
      `Below Mach ${SLOWEST_ACCURATE} the scheme loses accuracy; Mach 0.2 is nearly incompressible.`,
    );
  }
  if (isFree && mach < 1 && Math.abs(angle) > 12) {
    warnings.push(
      'A real section is near or past stall at this angle, which inviscid flow does not show.',
    );
  }
  return warnings;
}

export function setUp(flowCase: FlowCase, domain: Domain, gridKey: string): Setup {
  const { grid, focus } = domain;
  const warnings = [...domain.warnings];
  const boundaries = boundariesOf(flowCase, domain, warnings);
  const stream = streamOf(flowCase, grid, boundaries);
  const problem = eulerProblem(flowCase, domain, boundaries, stream);
  const scene = {
    grid,
    gridKey,
    focus,
    kinds: boundaries.map(({ kind }) => kind),
    flowAngle: stream.angle,
  };
  return {
    domain,
    boundaries,
    stream,
    problem,
    scene,
    warnings: [...warnings, ...rangeWarnings(stream)],
  };
}

/** A steady flow needs a way in and a way out. The preview shows such a case, so that it can be mended. */
export function checkThroughFlow({ scene: { kinds } }: Setup): void {
  if (kinds.includes('farfield')) return;
  const missing = (['inlet', 'outlet'] as const).find((kind) => !kinds.includes(kind));
  if (missing)
    throw new InputError(
      `boundaries has no ${missing} and no far field, so nothing can flow through.`,
      'boundaries',
    );
}

export function previewOf({ domain, scene, warnings }: Setup): Preview {
  return {
    scene,
    quality: qualityOf(domain.grid),
    handles: domain.handles,
    facts: domain.facts,
    warnings,
  };
}
