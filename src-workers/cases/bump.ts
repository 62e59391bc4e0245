import type { GeometryOf } from '../../src-common/case/geometries';
import { boundsOf } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import type { Handle } from '../../src-common/solution';
import type { MediumJob } from '../media/medium';
import { CHANNEL_HEIGHT, CHANNEL_LENGTH, meshBump, meshBumpEvenly, type Bump } from '../mesh/bump';
import { widened, type Domain, type Ramp } from './domain';
import { passageCellsOf } from './wall-layers';

const SHORTEST_BUMP = 0.1;
const NEAREST_END = 0.2;

function handlesOf({ thickness, start, end }: Bump): Handle[] {
  const chord = end - start;
  const edge = (label: string, key: string, x: number, range: [number, number]): Handle => ({
    label,
    x,
    y: 0,
    alongX: { path: ['geometry', key], origin: 0, scale: 1, step: 0.01, range },
  });
  return [
    {
      label: 'Bump height',
      x: (start + end) / 2,
      y: thickness * chord,
      alongY: {
        path: ['geometry', 'thickness'],
        origin: 0,
        scale: 1 / chord,
        step: 0.001,
        range: [0, 0.3],
      },
    },
    edge('Bump start', 'start', start, [NEAREST_END, end - 2 * SHORTEST_BUMP]),
    edge('Bump end', 'end', end, [start + 2 * SHORTEST_BUMP, CHANNEL_LENGTH - NEAREST_END]),
  ];
}

function rampOf({ thickness, start: corner, end }: Bump): Ramp {
  const turn = 2 * Math.atan(2 * thickness);
  return {
    boundary: 'lower',
    corner,
    end,
    turn,
    isCurved: true,
    gap: CHANNEL_HEIGHT,
    oppositeCorner: Infinity,
  };
}

export function bumpDomain(bump: GeometryOf<'bump'>, job: MediumJob): Domain {
  if (bump.end - bump.start < SHORTEST_BUMP) {
    const cause = `must lie at least ${SHORTEST_BUMP} past geometry.start, ${bump.start}`;
    throw new InputError(`geometry.end ${cause}.`, 'geometry.end');
  }
  const mesher = job.case.mesh.spacing === 'even' ? meshBumpEvenly : meshBump;
  const passage = { length: CHANNEL_LENGTH, height: CHANNEL_HEIGHT, hasFloor: true };
  const grid = mesher(bump, ...passageCellsOf(job, 8, passage));
  const height = bump.thickness * (bump.end - bump.start);
  return {
    grid,
    usualKinds: [{ kind: 'inlet' }, { kind: 'outlet' }, { kind: 'wall' }, { kind: 'wall' }],
    ramp: height > 0 ? rampOf(bump) : undefined,
    focus: widened(boundsOf(grid.points), 0.05),
    handles: handlesOf(bump),
    facts: { blockage: height / CHANNEL_HEIGHT },
    warnings: [],
  };
}
