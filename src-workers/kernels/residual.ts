// The residual of a cell is the sum of the fluxes out of it.
import { boundaryFlux, Conserved, faceFloor, faceFlux, State } from '../physics/equations';
import {
  addToPair,
  gatherPair,
  loadPair,
  PAIRS,
  Rows,
  storePair,
  subtractFromPair,
} from './arrays';
import { Level, Scratch } from './level';

/** Van Leer's κ: the neighbour's own value supplies κ/2 of the way to the face. */
export const KAPPA: f64 = 0.5;

function planeRise(level: Level, cell: i32, pair: i32, reachX: v128, reachY: v128): v128 {
  const alongX = f64x2.mul(loadPair(level.gradient.at(2 * cell), pair), reachX);
  return f64x2.add(alongX, f64x2.mul(loadPair(level.gradient.at(2 * cell + 1), pair), reachY));
}

/** The cell's value plus the rise, held above its floor. A floor of NaN compares as none. */
function faceValue(own: v128, rise: v128, weight: v128, pair: i32): v128 {
  const floor = f64x2.mul(own, f64x2(faceFloor(2 * pair), faceFloor(2 * pair + 1)));
  return f64x2.pmax(f64x2.add(own, f64x2.mul(weight, rise)), floor);
}

/** Adds the fluxes between cells, from states reconstructed by MUSCL. */
export function addFaceFluxes(
  level: Level,
  states: Rows<State>,
  residual: Rows<Conserved>,
  scratch: Scratch,
): void {
  const problem = level.problem;
  const left = scratch.left;
  const right = scratch.right;
  const flux = scratch.flux;
  for (let index = 0, count = level.faceCount; index < count; index++) {
    const face = level.faces.at(index);
    const leftCell = face.left;
    const rightCell = face.right;
    const smoothness = level.smoothness[leftCell] * level.smoothness[rightCell];
    const weight = f64x2.splat(smoothness * problem.slope);
    const leftX = f64x2.splat(face.leftReachX);
    const leftY = f64x2.splat(face.leftReachY);
    const rightX = f64x2.splat(face.rightReachX);
    const rightY = f64x2.splat(face.rightReachY);
    for (let pair = 0; pair < PAIRS; pair++) {
      const inLeft = loadPair(states.at(leftCell), pair);
      const inRight = loadPair(states.at(rightCell), pair);
      const shared = f64x2.mul(f64x2.sub(inRight, inLeft), f64x2.splat(0.5 * KAPPA));
      const leftRise = f64x2.add(planeRise(level, leftCell, pair, leftX, leftY), shared);
      const rightRise = f64x2.sub(planeRise(level, rightCell, pair, rightX, rightY), shared);
      storePair(left, pair, faceValue(inLeft, leftRise, weight, pair));
      storePair(right, pair, faceValue(inRight, rightRise, weight, pair));
    }

    faceFlux(problem.scheme, problem.fluid, left, right, face, smoothness, flux);

    const area = f64x2.splat(face.area);
    for (let pair = 0; pair < PAIRS; pair++) {
      const through = f64x2.mul(gatherPair(flux, pair), area);
      addToPair(residual.at(leftCell), pair, through);
      subtractFromPair(residual.at(rightCell), pair, through);
    }
  }
}

/** Adds the fluxes out of the domain, and keeps them, the boundary states and the walls' force. */
export function addBoundaryFluxes(
  level: Level,
  states: Rows<State>,
  residual: Rows<Conserved>,
  scratch: Scratch,
): void {
  const problem = level.problem;
  const inner = scratch.left;
  const force = level.wallForce;
  force.x = 0;
  force.y = 0;
  for (let index = 0, count = level.boundaryFaceCount; index < count; index++) {
    const face = level.boundaryFaces.at(index);
    const cell = face.cell;
    const weight = f64x2.splat(level.smoothness[cell] * problem.slope);
    for (let pair = 0; pair < PAIRS; pair++) {
      const rise = planeRise(level, cell, pair, f64x2.splat(face.reachX), f64x2.splat(face.reachY));
      storePair(inner, pair, faceValue(loadPair(states.at(cell), pair), rise, weight, pair));
    }

    const centre = level.boundaryCentres.at(index);
    const outer = level.boundaryState.at(index);
    const flux = level.boundaryFlux.at(index);
    boundaryFlux(problem.fluid, face.condition, inner, face, centre, force, outer, flux);

    for (let pair = 0; pair < PAIRS; pair++) {
      addToPair(residual.at(cell), pair, f64x2.mul(gatherPair(flux, pair), f64x2.splat(face.area)));
    }
    if (index < level.wallFaceCount) {
      force.x += (flux.momentumX - problem.ambientPressure * face.x) * face.area;
      force.y += (flux.momentumY - problem.ambientPressure * face.y) * face.area;
    }
  }
}
