// A weight of `geometry.deformation` only bends a file's mesh, so its derivative needs no new set-up,
// which would read the file again.
import type { Variation } from '../../../src-common/design/gradients';
import { riseAt } from '../../geometry/modes';
import { pointsAlong, wallPathsOf } from '../../post/walls/wall-paths';
import type { Setup } from '../../problem/flow-model';

/** Gives x and y by which each point of the wall moves across a variation, if that is of such a weight. */
export function wallShiftsOf({ flowCase, scene, domain }: Setup) {
  const span = flowCase.geometry.kind === 'mesh' ? domain.designable?.() : undefined;
  const paths = span ? wallPathsOf(scene) : [];
  const walls = paths.map((path) => ({ side: path.side, along: pointsAlong(scene, path) }));
  const { points } = scene.grid;
  return ({ path, below, above }: Variation): Float64Array | undefined => {
    if (!span || !path.startsWith('geometry.deformation.')) return undefined;
    const [from, to] = [below, above].map(({ geometry }) =>
      geometry.kind === 'mesh' ? geometry.deformation : undefined,
    );
    const shifts = new Float64Array(points.length);
    for (const { side, along } of walls) {
      if (!side) continue;
      along.forEach((point) => {
        const x = points[2 * point];
        shifts[2 * point + 1] = riseAt(to, side, span, x) - riseAt(from, side, span, x);
      });
    }
    return shifts;
  };
}
