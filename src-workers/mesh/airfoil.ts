// An O-mesh round any section, marched outward in the plane where the section is a near straight line.
import type { Grid, Point } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import { placeInWords } from '../../src-common/outcome';
import { between, distance, turnAt, type Outline } from '../geometry/outline';
import { withLayers } from './airfoil-layers';
import { wallOf, type Wall } from './airfoil-wall';
import { foldedCellOf } from './quality';
import { stretched, structuredGrid, type Lattice } from './structured';
import { diffuseRing } from '../numerics/tridiagonal';
import { wrapBack, type Front } from './unwrap';
import { layeredDistances } from './wall-spacing';

/** In chords. */
const FAR_FIELD_RADIUS = 50;
/** Makes the wall cells about square when there are four times as many cells along as across. */
const GROWTH = 2.4;
/** At mid-chord, a step in the opened plane is this many times as long on the section. */
const MID_CHORD_SCALE = 0.6;
/** Bounds the outermost steps of a viscous mesh. */
const LARGEST_OVER_EVEN = 8;
/** Lines within this many radians of the wake draw closer by this share, from this depth on. */
const WAKE_SECTOR = 0.6;
const WAKE_GATHERING = 0.6;
const WAKE_ONSET = 0.5;

interface Marching {
  /** 1 to leave the wall at right angles, 0 to leave it along the near circle's radius. */
  squareness: number;
  /** The width over which a front is smoothed, as a share of its distance from the wall. */
  smoothing: number;
}

/** Tried in turn until no cell folds. The last cannot fold if the near circle is star-shaped. */
const MARCHINGS: Marching[] = [
  { squareness: 1, smoothing: 0.7 },
  { squareness: 0.6, smoothing: 0.7 },
  { squareness: 0.3, smoothing: 0.4 },
  { squareness: 0, smoothing: 0.2 },
  { squareness: 0, smoothing: 0 },
];

function advance({ height, angle }: Front, from: number, to: number, marching: Marching): void {
  const count = height.length;
  const spacing = (2 * Math.PI) / count;
  const lean = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const [before, after] = [(i + count - 1) % count, (i + 1) % count];
    const run = angle[after] - angle[before] + (after < before ? 2 * Math.PI : 0);
    lean[i] = -marching.squareness * Math.atan2(height[after] - height[before], run);
  }
  diffuseRing(lean, 0.5 * ((to - from) / spacing) ** 2);

  // The angle is smoothed as its departure from an even spacing, which is periodic.
  for (let i = 0; i < count; i++) {
    height[i] += (to - from) * Math.cos(lean[i]);
    angle[i] += (to - from) * Math.sin(lean[i]) - i * spacing;
  }
  const diffusion = 0.5 * (marching.smoothing / spacing) ** 2 * (to ** 2 - from ** 2);
  diffuseRing(height, diffusion);
  diffuseRing(angle, diffusion);
  for (let i = 0; i < count; i++) angle[i] += i * spacing;
}

/** At a cusp the two wall cells span nearly a full turn, so both stay convex only on its bisector. */
function centreWake(points: Float64Array, wall: Point[]): void {
  const [tail, upper, lower] = [wall[0], wall[1], wall[wall.length - 1]];
  if (turnAt(lower, tail, upper) < Math.PI / 2) return;
  const ahead = between(
    between(tail, upper, 1 / distance(tail, upper)),
    between(tail, lower, 1 / distance(tail, lower)),
  );
  const first = 2 * wall.length;
  const length = distance(tail, { x: points[first], y: points[first + 1] });
  const { x, y } = between(tail, ahead, -length / distance(tail, ahead));
  points.set([x, y], first);
}

/** The place on a front, as a fractional index, to which line `i` is drawn in toward the wake. */
function gathered(i: number, along: number, depth: number): number {
  const angle = (2 * Math.PI * (i < along / 2 ? i : i - along)) / along;
  const strength = WAKE_GATHERING * Math.tanh(depth / WAKE_ONSET) ** 2;
  const shift = strength * angle * Math.exp(-((angle / WAKE_SECTOR) ** 2));
  return i - (shift * along) / (2 * Math.PI);
}

function pointOn({ height, angle }: Front, place: number, { centre, foci }: Wall): Point {
  const before = Math.floor(place);
  const after = (before + 1) % height.length;
  const turn = angle[after] - angle[before] + (after === 0 ? 2 * Math.PI : 0);
  const share = place - before;
  const raised = height[before] + share * (height[after] - height[before]);
  return wrapBack(raised, angle[before] + share * turn, centre, foci);
}

/** The depth of each ring in the opened plane. */
function ringsOf({ front, foci }: Wall, across: number): number[] {
  const meanHeight = front.height.reduce((sum, height) => sum + height) / front.height.length;
  const depth = Math.log((4 * FAR_FIELD_RADIUS) / distance(foci.nose, foci.tail)) - meanHeight;
  return Array.from({ length: across + 1 }, (_, j) => depth * stretched(j / across, GROWTH));
}

function march(wall: Wall, rings: number[], marching: Marching, hasWake: boolean): Lattice {
  const along = wall.points.length;
  const front = { height: wall.front.height.slice(), angle: wall.front.angle.slice() };
  const points = new Float64Array(2 * along * rings.length);
  rings.forEach((depth, j) => {
    if (j > 0) advance(front, rings[j - 1], depth, marching);
    for (let i = 0; i < along; i++) {
      const place = hasWake ? gathered(i, along, depth) : i;
      const { x, y } = j === 0 ? wall.points[i] : pointOn(front, place, wall);
      // The grid runs clockwise, so that its cells turn anticlockwise.
      const point = j * along + ((along - i) % along);
      points[2 * point] = x;
      points[2 * point + 1] = y;
    }
  });
  centreWake(points, wall.points);
  return { along, across: rings.length - 1, wraps: true, points };
}

function latticeOf(wall: Wall, across: number, marching: Marching, firstCell?: number): Lattice {
  if (firstCell === undefined) return march(wall, ringsOf(wall, across), marching, false);
  const rings = ringsOf(wall, Math.max(8, wall.points.length >> 2));
  const depth = rings[rings.length - 1];
  const largest = (LARGEST_OVER_EVEN * depth) / across;
  const depths = layeredDistances(firstCell / MID_CHORD_SCALE, largest, depth, across);
  return withLayers(march(wall, rings, marching, true), rings, depths);
}

/** `firstCell` is the thickness of the cells at mid-chord, in a mesh for viscous flow. */
export function meshAirfoil(
  outline: Outline,
  along: number,
  across: number,
  firstCell?: number,
): Grid {
  const wall = wallOf(outline, along);
  let place = '';
  for (const marching of MARCHINGS) {
    const lattice = latticeOf(wall, across, marching, firstCell);
    const grid = structuredGrid(lattice, { bottom: 'airfoil', top: 'farfield' });
    const fold = foldedCellOf(grid);
    if (!fold) return grid;
    place ||= placeInWords(fold);
  }
  throw new InputError(
    `The mesh round this section folds near ${place}. Check the outline there, or use more cells.`,
    'geometry',
  );
}
