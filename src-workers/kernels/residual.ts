// The residual of a cell is the sum of the fluxes out of it.
import { boundaryFlux, faceFlux } from '../physics/carried';
import {
  addOwnFlux,
  boundFace,
  Conserved,
  DIFFUSES,
  faceFloor,
  faceSteepening,
  IS_CONSERVATIVE,
  isSteep,
  UNKNOWNS,
  relativeChange,
  State,
} from '../physics/equations';
import { Normal, square } from '../physics/pointwise';
import {
  addToPair,
  copyRow,
  FLOW_PAIRS,
  gatherPair,
  loadPair,
  PAIRS,
  Rows,
  storePair,
  subtractFromPair,
} from './arrays';
import { hasGravity, headOf } from './gravity';
import { Face, Level, Problem, Part } from './level';
import { addBoundaryDiffusion, addFaceDiffusion } from './viscous';

/** Van Leer's κ: the neighbour's own value supplies κ/2 of the way to the face, on an even mesh. */
export const KAPPA: f64 = 0.5;
/** A limited extrapolation to the boundary fades once it changes the state by this share. */
const STEEPEST_EXTRAPOLATION: f64 = 0.02;
/** A steep unknown leans halfway at a jump of this many times itself. Its scale is a trace of it. */
const STEEP_JUMP: f64 = 4;

function planeRise(level: Level, cell: i32, pair: i32, reachX: v128, reachY: v128): v128 {
  const alongX = f64x2.mul(loadPair(level.faceGradient.at(2 * cell), pair), reachX);
  return f64x2.add(alongX, f64x2.mul(loadPair(level.faceGradient.at(2 * cell + 1), pair), reachY));
}

/** The cell's value plus the rise, held above its floor. A floor of NaN compares as none. */
function faceValue(problem: Problem, own: v128, rise: v128, weight: v128, pair: i32): v128 {
  if (pair >= FLOW_PAIRS) return own;
  const whole = f64x2.add(own, loadPair(problem.origin, pair));
  const deepest = f64x2.mul(whole, f64x2(faceFloor(2 * pair) - 1, faceFloor(2 * pair + 1) - 1));
  return f64x2.add(own, f64x2.pmax(f64x2.mul(weight, rise), deepest));
}

/**
 * The limiter of Koren (1993): a rise may pass neither the jump ahead nor the jump behind, which
 * is found from the cell's gradient as `across`, its rise over the distance between the cells.
 */
function limitedRise(rise: v128, ahead: v128, across: v128): v128 {
  const zero = f64x2.splat(0);
  const behind = f64x2.sub(f64x2.add(across, across), ahead);
  const highest = f64x2.pmax(zero, f64x2.pmin(ahead, behind));
  const lowest = f64x2.pmin(zero, f64x2.pmax(ahead, behind));
  return f64x2.pmin(highest, f64x2.pmax(lowest, rise));
}

function steepened(rise: v128, pair: i32): v128 {
  if (faceSteepening(2 * pair) == 1 && faceSteepening(2 * pair + 1) == 1) return rise;
  return f64x2.mul(rise, f64x2(faceSteepening(2 * pair), faceSteepening(2 * pair + 1)));
}

/**
 * What turns the rise toward the right cell into that of κ = −1, in the lanes that ask for it, by as
 * much as the jump is steep or the amount a mere trace. That also suits an exponential's true rise.
 */
function leanBehind(level: Level, face: Face, cell: i32, pair: i32, own: v128, jump: v128): v128 {
  const overShare = 1.0 / (1 - 2 * face.share);
  const gapX = f64x2.splat((face.leftReachX - face.rightReachX) * overShare);
  const gapY = f64x2.splat((face.leftReachY - face.rightReachY) * overShare);
  const bend = f64x2.sub(planeRise(level, cell, pair, gapX, gapY), jump);
  const trace = loadPair(level.problem.unknownScale, pair);
  const steep = f64x2.add(f64x2.mul(jump, jump), f64x2.mul(trace, trace));
  const mild = f64x2.mul(f64x2.mul(own, own), f64x2.splat(square(STEEP_JUMP)));
  const lean = face.share * (1 + 1.0 / KAPPA);
  const lanes = f64x2(isSteep(2 * pair) ? lean : 0, isSteep(2 * pair + 1) ? lean : 0);
  return f64x2.div(f64x2.mul(f64x2.mul(lanes, bend), steep), f64x2.add(steep, mild));
}

/** The non-conservative term of one cell, from the part's flux. `area` is negative on the right. */
function passOwn(
  level: Level,
  own: State,
  normal: Normal,
  area: f64,
  sum: Conserved,
  part: Part,
): void {
  const added = part.baseFlux;
  for (let k = 0; k < UNKNOWNS; k++) added[k] = 0;
  addOwnFlux(level.problem.fluid, own, part.flux, normal, added);
  for (let pair = 0; pair < PAIRS; pair++) {
    addToPair(sum, pair, f64x2.mul(gatherPair(added, pair), f64x2.splat(area)));
  }
}

/** Takes a flux per area out of a face's left cell and into its right one. */
export function passThrough(face: Face, flux: Conserved, residual: Rows<Conserved>): void {
  const area = f64x2.splat(face.area);
  const left = residual.at(face.left);
  const right = residual.at(face.right);
  for (let pair = 0; pair < PAIRS; pair++) {
    const through = f64x2.mul(gatherPair(flux, pair), area);
    addToPair(left, pair, through);
    subtractFromPair(right, pair, through);
  }
}

function sumFaceFluxes(
  level: Level,
  states: Rows<State>,
  residual: Rows<Conserved>,
  part: Part,
  isLimited: bool,
): void {
  const problem = level.problem;
  const left = part.left;
  const right = part.right;
  const flux = part.flux;
  const isHeavy = hasGravity(level);
  for (let index = part.firstFace, end = part.endFace; index < end; index++) {
    const face = level.faces.at(index);
    const leftCell = face.left;
    const rightCell = face.right;
    const smoothness = level.smoothness[leftCell] * level.smoothness[rightCell];
    const weight = f64x2.splat(isLimited ? problem.slope : smoothness * problem.slope);
    const leftX = f64x2.splat(face.leftReachX);
    const leftY = f64x2.splat(face.leftReachY);
    const rightX = f64x2.splat(face.rightReachX);
    const rightY = f64x2.splat(face.rightReachY);
    for (let pair = 0; pair < PAIRS; pair++) {
      let inLeft = loadPair(states.at(leftCell), pair);
      let inRight = loadPair(states.at(rightCell), pair);
      if (isHeavy) {
        const falls = level.gravity.faceFalls.at(index);
        inLeft = f64x2.add(inLeft, headOf(level, leftCell, pair, falls.own));
        inRight = f64x2.add(inRight, headOf(level, rightCell, pair, falls.other));
      }
      const jump = f64x2.sub(inRight, inLeft);
      const shared = f64x2.mul(jump, f64x2.splat(face.share));
      let leftRise = f64x2.add(planeRise(level, leftCell, pair, leftX, leftY), shared);
      let rightRise = f64x2.sub(planeRise(level, rightCell, pair, rightX, rightY), shared);
      if (isLimited) {
        // The two reaches differ by 1 − κ of the way from the left centre to the right one.
        const gapX = f64x2.mul(f64x2.sub(leftX, rightX), f64x2.splat(1.0 / (1 - 2 * face.share)));
        const gapY = f64x2.mul(f64x2.sub(leftY, rightY), f64x2.splat(1.0 / (1 - 2 * face.share)));
        const acrossRight = f64x2.neg(planeRise(level, rightCell, pair, gapX, gapY));
        leftRise = limitedRise(
          steepened(leftRise, pair),
          jump,
          planeRise(level, leftCell, pair, gapX, gapY),
        );
        rightRise = limitedRise(steepened(rightRise, pair), f64x2.neg(jump), acrossRight);
      } else if (isSteep(2 * pair) || isSteep(2 * pair + 1)) {
        leftRise = f64x2.add(leftRise, leanBehind(level, face, leftCell, pair, inLeft, jump));
        rightRise = f64x2.sub(rightRise, leanBehind(level, face, rightCell, pair, inRight, jump));
      }
      storePair(left, pair, faceValue(problem, inLeft, leftRise, weight, pair));
      storePair(right, pair, faceValue(problem, inRight, rightRise, weight, pair));
    }

    boundFace(problem.fluid, states.at(leftCell), face, left);
    boundFace(problem.fluid, states.at(rightCell), face, right);
    faceFlux(problem.scheme, problem.fluid, left, right, face, smoothness, flux);
    if (DIFFUSES) {
      const ofLeft = level.transport.at(leftCell);
      const ofRight = level.transport.at(rightCell);
      const inLeft = states.at(leftCell);
      addFaceDiffusion(level, index, inLeft, states.at(rightCell), ofLeft, ofRight, part, flux);
    }
    passThrough(face, flux, residual);
    if (!IS_CONSERVATIVE) {
      passOwn(level, states.at(leftCell), face, face.area, residual.at(leftCell), part);
      passOwn(level, states.at(rightCell), face, -face.area, residual.at(rightCell), part);
    }
  }
}

/** Adds the fluxes between cells, from states reconstructed by MUSCL. */
export function addFaceFluxes(
  level: Level,
  states: Rows<State>,
  residual: Rows<Conserved>,
  part: Part,
): void {
  // Each call is compiled into a loop of its own.
  if (level.problem.limited != 0) sumFaceFluxes(level, states, residual, part, true);
  else sumFaceFluxes(level, states, residual, part, false);
}

/** Takes a flux per area out through a boundary face, and on a wall adds to the force. */
export function passOut(
  level: Level,
  index: i32,
  flux: Conserved,
  residual: Rows<Conserved>,
): void {
  const face = level.boundaryFaces.at(index);
  const area = f64x2.splat(face.area);
  for (let pair = 0; pair < PAIRS; pair++) {
    addToPair(residual.at(face.cell), pair, f64x2.mul(gatherPair(flux, pair), area));
  }
  if (index < level.wallFaceCount) {
    const ambient = level.problem.ambientPressure;
    level.wallForce.x += (flux.momentumX - ambient * face.x) * face.area;
    level.wallForce.y += (flux.momentumY - ambient * face.y) * face.area;
  }
}

/** Adds the fluxes out of the domain, and keeps them, the boundary states and the walls' force. */
export function addBoundaryFluxes(
  level: Level,
  states: Rows<State>,
  residual: Rows<Conserved>,
  part: Part,
): void {
  const problem = level.problem;
  const inner = part.left;
  const rise = part.right;
  const force = level.wallForce;
  force.x = 0;
  force.y = 0;
  for (let index = 0, count = level.boundaryFaceCount; index < count; index++) {
    const face = level.boundaryFaces.at(index);
    const cell = face.cell;
    const own = states.at(cell);
    for (let pair = 0; pair < PAIRS; pair++) {
      storePair(
        rise,
        pair,
        planeRise(level, cell, pair, f64x2.splat(face.reachX), f64x2.splat(face.reachY)),
      );
    }
    let share = level.smoothness[cell] * problem.slope;
    if (problem.limited != 0)
      share /= 1 + square(relativeChange(problem.fluid, own, rise) / STEEPEST_EXTRAPOLATION);
    for (let pair = 0; pair < PAIRS; pair++) {
      let value = loadPair(own, pair);
      if (hasGravity(level))
        value = f64x2.add(value, headOf(level, cell, pair, level.gravity.boundaryFalls[index]));
      storePair(
        inner,
        pair,
        faceValue(problem, value, loadPair(rise, pair), f64x2.splat(share), pair),
      );
    }

    boundFace(problem.fluid, own, face, inner);
    const centre = level.boundaryCentres.at(index);
    const outer = level.boundaryState.at(index);
    // Only the part's own flux has room for a face's values.
    const flux = IS_CONSERVATIVE ? level.boundaryFlux.at(index) : part.flux;
    boundaryFlux(problem.fluid, face.condition, inner, face, centre, force, outer, flux);
    if (DIFFUSES) addBoundaryDiffusion(level, face, own, level.transport.at(cell), outer, flux);
    passOut(level, index, flux, residual);
    if (!IS_CONSERVATIVE) {
      passOwn(level, own, face, face.area, residual.at(cell), part);
      copyRow(flux, level.boundaryFlux.at(index));
    }
  }
}
