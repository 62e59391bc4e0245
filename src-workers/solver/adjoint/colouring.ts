// Which residuals each cell moves, and the sets of cells that can be perturbed together.
import type { MeshLevel } from '../../mesh/multilevel/level';
import type { Lists } from '../../mesh/topology/graph';
import type { StoredLists } from '../../runtime/mesh-kernels';

export interface Colouring {
  /** For each cell, the cells whose residuals it moves. */
  influence: StoredLists;
  /** For each colour, its cells. No two of them move the same residual. */
  colours: Lists;
}

/** Colouring again, the last colour's cells first, never needs more colours (Culberson 1992). */
const PASSES = 4;

/** A flux needs the stencils of the cells on both sides. A compact one reaches one cell further. */
export function colouringOf(level: MeshLevel, isCompact: boolean): Colouring {
  const { neighbours, stencils, cellCount } = level;
  const { kernels } = level.metrics;
  const widened = ({ at }: StoredLists) =>
    kernels.listed([cellCount], 'listWidened', at, neighbours.at)[0];
  const usual = widened(kernels.listed([cellCount], 'listTransposed', stencils.at)[0]);
  const influence = isCompact ? widened(usual) : usual;
  const colours = kernels.temporarily(() => {
    const [order, colour] = [0, 1].map(() => kernels.arena.newIndices(cellCount));
    kernels.run('countUp', order, cellCount);
    for (let pass = 1; ; pass++) {
      const count = kernels.run('colourApart', influence.at, order, colour);
      const { start, items } = kernels.placesByKey(colour, count);
      if (pass === PASSES) return { start: start.slice(), items: items.slice() };
      order.set(items.slice().reverse());
    }
  });
  return {
    influence,
    colours: { start: colours.start, items: kernels.arena.copied(colours.items) },
  };
}
