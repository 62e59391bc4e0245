import type { FaceMesh, FaceShapes } from './face-mesh';
import { takeShortWay } from './periodic';

export interface Reaches {
  x: Float64Array;
  y: Float64Array;
}

/** From the centre of each of `cells` to the place of the same number, or to the one that `picks` names. */
function offsets(
  mesh: FaceMesh,
  places: Reaches,
  picks: Int32Array | undefined,
  cells: Int32Array,
): Reaches {
  const { x: fromX, y: fromY } = mesh.cells;
  const { x: toX, y: toY } = places;
  const x = new Float64Array(cells.length);
  const y = new Float64Array(cells.length);
  for (let k = 0; k < cells.length; k++) {
    const place = picks ? picks[k] : k;
    x[k] = toX[place] - fromX[cells[k]];
    y[k] = toY[place] - fromY[cells[k]];
  }
  takeShortWay(mesh, x, y);
  return { x, y };
}

/** From each cell's centre to a face, less `share` of the way to the cell beyond. */
export function reaches(
  mesh: FaceMesh,
  faces: FaceShapes,
  own: Int32Array,
  other = own,
  share = 0,
): Reaches {
  const toFace = offsets(mesh, faces, undefined, own);
  if (share === 0) return toFace;
  const toOther = offsets(mesh, mesh.cells, other, own);
  for (let k = 0; k < own.length; k++) {
    toFace.x[k] -= share * toOther.x[k];
    toFace.y[k] -= share * toOther.y[k];
  }
  return toFace;
}
