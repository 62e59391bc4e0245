import type { FaceMesh, FaceShapes } from './face-mesh';
import { takeShortWay } from './periodic';

export interface Reaches {
  x: Float64Array;
  y: Float64Array;
}

/** From each cell's centre to a face, less `share` of the way to the cell beyond. */
export function reaches(
  mesh: FaceMesh,
  faces: FaceShapes,
  own: Int32Array,
  other = own,
  share = 0,
): Reaches {
  const { cells } = mesh;
  const [x, y, gapX, gapY] = [0, 1, 2, 3].map(() => new Float64Array(own.length));
  for (let k = 0; k < own.length; k++) {
    x[k] = faces.x[k] - cells.x[own[k]];
    y[k] = faces.y[k] - cells.y[own[k]];
    gapX[k] = cells.x[other[k]] - cells.x[own[k]];
    gapY[k] = cells.y[other[k]] - cells.y[own[k]];
  }
  takeShortWay(mesh, x, y);
  takeShortWay(mesh, gapX, gapY);
  for (let k = 0; k < own.length; k++) {
    x[k] -= share * gapX[k];
    y[k] -= share * gapY[k];
  }
  return { x, y };
}
