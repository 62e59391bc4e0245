// The sources that a cell's own state decides: in the residual, or as a step of their own.
import { addReaction, Conserved, relax, State, UNKNOWNS } from '../physics/equations';
import { gatherPair, PAIRS, Rows, subtractFromPair } from './arrays';
import { addBlock, columnOf } from './blocks';
import { nudged, storeColumn } from './differences';
import { Level, Part } from './level';
import { Matrix } from './matrix';

function setReaction(level: Level, state: State, source: Conserved): void {
  for (let k = 0; k < UNKNOWNS; k++) source[k] = 0;
  addReaction(level.problem.fluid, state, source);
}

export function addReactions(
  level: Level,
  states: Rows<State>,
  residual: Rows<Conserved>,
  part: Part,
): void {
  const source = part.flux;
  for (let cell = part.firstCell, end = part.endCell; cell < end; cell++) {
    setReaction(level, states.at(cell), source);
    const volume = f64x2.splat(level.volume[cell]);
    for (let pair = 0; pair < PAIRS; pair++) {
      subtractFromPair(residual.at(cell), pair, f64x2.mul(gatherPair(source, pair), volume));
    }
  }
}

export function addReactionJacobians(
  level: Level,
  states: Rows<State>,
  matrix: Matrix,
  part: Part,
): void {
  const problem = level.problem;
  for (let cell = part.firstCell; cell < part.endCell; cell++) {
    for (let k = -1; k < UNKNOWNS; k++) {
      const state = nudged(problem, states.at(cell), k, part.left);
      setReaction(level, state, k < 0 ? part.baseFlux : part.flux);
      if (k >= 0) storeColumn(problem, part, level.volume[cell], columnOf(part.block, k));
    }
    addBlock(matrix.diagonal.at(cell), part.block, -1);
  }
}

export function relaxCells(level: Level, states: Rows<State>, seconds: f64, part: Part): void {
  for (let cell = part.firstCell, end = part.endCell; cell < end; cell++) {
    relax(level.problem.fluid, states.at(cell), seconds);
  }
}
