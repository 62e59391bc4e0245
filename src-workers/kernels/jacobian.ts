// The first-order Jacobian that preconditions Newton's method, differenced from the fluxes.
import {
  boundaryFlux,
  faceFlux,
  fastestWave,
  sideForce,
  State,
  toConserved,
  UNKNOWNS,
} from '../physics/equations';
import { copyRow, QUADS, Rows } from './arrays';
import { addBlock, Blocks, columnOf, storeQuad } from './blocks';
import { Level, Problem, Scratch } from './level';
import { Matrix } from './matrix';
import { narrowDifference } from './scaling';

/** The step of a difference, as a share of the unknown's scale. */
const NUDGE: f64 = 1e-7;

// Each loop below takes the base value as its column −1, so that the physics is inlined once.

function storeColumn(problem: Problem, scratch: Scratch, size: f64, column: usize): void {
  const scale = problem.overFluxScale;
  for (let quad = 0; quad < QUADS; quad++) {
    const slope = narrowDifference(scratch.flux, scratch.baseFlux, scale, size / NUDGE, quad);
    storeQuad(column, quad, slope);
  }
}

function nudged(problem: Problem, state: State, unknown: i32, copy: State): State {
  if (unknown < 0 || unknown >= UNKNOWNS) return state;
  copyRow(state, copy);
  copy[unknown] += NUDGE * problem.unknownScale[unknown];
  return copy;
}

export function addFaceJacobians(
  level: Level,
  states: Rows<State>,
  matrix: Matrix,
  scratch: Scratch,
): void {
  const problem = level.problem;
  const byLeft = scratch.block;
  const byRight = scratch.otherBlock;
  for (let index = 0; index < level.faceCount; index++) {
    const face = level.faces.at(index);
    const smoothness = level.smoothness[face.left] * level.smoothness[face.right];
    for (let k = -1; k < 2 * UNKNOWNS; k++) {
      const left = nudged(problem, states.at(face.left), k, scratch.left);
      const right = nudged(problem, states.at(face.right), k - UNKNOWNS, scratch.right);
      const flux = k < 0 ? scratch.baseFlux : scratch.flux;
      faceFlux(problem.scheme, problem.fluid, left, right, face, smoothness, flux);
      const column = k < UNKNOWNS ? columnOf(byLeft, k) : columnOf(byRight, k - UNKNOWNS);
      if (k >= 0) storeColumn(problem, scratch, face.area, column);
    }
    addBlock(matrix.diagonal.at(face.left), byLeft, 1);
    addBlock(matrix.find(face.left, face.right), byRight, 1);
    addBlock(matrix.find(face.right, face.left), byLeft, -1);
    addBlock(matrix.diagonal.at(face.right), byRight, -1);
  }
}

export function addBoundaryJacobians(
  level: Level,
  states: Rows<State>,
  matrix: Matrix,
  scratch: Scratch,
): void {
  const problem = level.problem;
  const force = level.wallForce;
  for (let index = 0; index < level.boundaryFaceCount; index++) {
    const face = level.boundaryFaces.at(index);
    const centre = level.boundaryCentres.at(index);
    for (let k = -1; k < UNKNOWNS; k++) {
      const inner = nudged(problem, states.at(face.cell), k, scratch.left);
      const flux = k < 0 ? scratch.baseFlux : scratch.flux;
      boundaryFlux(problem.fluid, face.condition, inner, face, centre, force, scratch.outer, flux);
      if (k >= 0) storeColumn(problem, scratch, face.area, columnOf(scratch.block, k));
    }
    addBlock(matrix.diagonal.at(face.cell), scratch.block, 1);
  }
}

export function addSideJacobians(
  level: Level,
  states: Rows<State>,
  matrix: Matrix,
  scratch: Scratch,
): void {
  const problem = level.problem;
  for (let cell = 0; cell < level.cellCount; cell++) {
    for (let k = -1; k < UNKNOWNS; k++) {
      const state = nudged(problem, states.at(cell), k, scratch.left);
      const force = k < 0 ? scratch.baseFlux : scratch.flux;
      // This Jacobian is of the first-order scheme, whatever the residual's order.
      sideForce(problem.fluid, state, level.sides.at(cell), 1, force);
      if (k >= 0) storeColumn(problem, scratch, 1, columnOf(scratch.block, k));
    }
    addBlock(matrix.diagonal.at(cell), scratch.block, -1);
  }
}

/** Writes `size` times the derivative of the conserved quantities by the unknowns. */
function storeConservedJacobian(
  problem: Problem,
  state: State,
  size: f64,
  block: usize,
  scratch: Scratch,
): void {
  toConserved(problem.fluid, state, scratch.baseFlux);
  for (let k = 0; k < UNKNOWNS; k++) {
    toConserved(problem.fluid, nudged(problem, state, k, scratch.left), scratch.flux);
    storeColumn(problem, scratch, size, columnOf(block, k));
  }
}

export function addTimeJacobians(
  level: Level,
  states: Rows<State>,
  matrix: Matrix,
  scratch: Scratch,
): void {
  for (let cell = 0; cell < level.cellCount; cell++) {
    const size = level.volume[cell] * level.timeWeight;
    storeConservedJacobian(level.problem, states.at(cell), size, scratch.block, scratch);
    addBlock(matrix.diagonal.at(cell), scratch.block, 1);
  }
}

/** The matrix on each cell's pseudo-time derivative, times its volume over its local step. */
export function computeInertia(
  level: Level,
  states: Rows<State>,
  cfl: f64,
  inertia: Blocks,
  scratch: Scratch,
): void {
  const problem = level.problem;
  for (let cell = 0; cell < level.cellCount; cell++) {
    const state = states.at(cell);
    const volumeOverStep =
      (0.5 * level.steppedPerimeter[cell] * fastestWave(problem.fluid, state)) / cfl;
    storeConservedJacobian(problem, state, volumeOverStep, inertia.at(cell), scratch);
  }
}
