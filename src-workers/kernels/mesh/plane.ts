// The geometry of the plane, of which a 3D duct is made too: polygons, their edges, rings and ducts.
import { DIMENSIONS, larger, Values } from '../physics/pointwise';
import { borrowIndices, Indices, Points, Vectors } from './arrays';
import { Grid } from './edges';
import { Mesh, Shapes } from './mesh';
import { reverse } from './ordering';

const X = 0;
const Y = 1;
const Z = 2;
/** An area under this share of the sides' squares is round-off, and its sign means nothing. */
const LEAST_AREA = 1e-14;

/** The area and centroid of each cell, which is cell `original[cell]` of the grid. */
export function measureCells(mesh: Mesh, grid: Grid, original: Indices): void {
  const start = grid.corners.start;
  const corners = grid.corners.items;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const first = start[original[cell]];
    const end = start[original[cell] + 1];
    // Measured from the first corner, so that small cells far from the origin keep their digits.
    const origin = grid.points.at(corners[first]);
    let twiceArea = 0.0;
    let momentX = 0.0;
    let momentY = 0.0;
    for (let corner = first + 1; corner + 1 < end; corner++) {
      const a = grid.points.at(corners[corner]);
      const b = grid.points.at(corners[corner + 1]);
      const ax = a[X] - origin[X];
      const ay = a[Y] - origin[Y];
      const bx = b[X] - origin[X];
      const by = b[Y] - origin[Y];
      const cross = ax * by - ay * bx;
      twiceArea += cross;
      momentX += cross * (ax + bx);
      momentY += cross * (ay + by);
    }
    mesh.volume[cell] = twiceArea / 2;
    mesh.centre.at(cell)[X] = origin[X] + (twiceArea ? momentX / (3 * twiceArea) : 0);
    mesh.centre.at(cell)[Y] = origin[Y] + (twiceArea ? momentY / (3 * twiceArea) : 0);
  }
}

/** Each face runs from one point to another, with its normal to the right. */
export function measureFaces(faces: Shapes, points: Points, from: Indices, to: Indices): void {
  for (let face = 0; face < faces.count; face++) {
    const a = points.at(from[face]);
    const b = points.at(to[face]);
    const dx = b[X] - a[X];
    const dy = b[Y] - a[Y];
    const length = sqrt(dx * dx + dy * dy);
    faces.normal.at(face)[X] = dy / length;
    faces.normal.at(face)[Y] = -dx / length;
    faces.area[face] = length;
    faces.centre.at(face)[X] = (a[X] + b[X]) / 2;
    faces.centre.at(face)[Y] = (a[Y] + b[Y]) / 2;
  }
}

/** Turns areas or lengths once round the x axis, by Pappus's theorems. */
export function revolve(sizes: Values, centres: Vectors, count: i32): void {
  for (let k = 0; k < count; k++) sizes[k] *= 2 * Math.PI * centres.at(k)[Y];
}

/** 0 unless the mesh is revolved. */
export function overRadius(mesh: Mesh, place: Values): f64 {
  return mesh.isRevolved ? 1 / place[Y] : 0;
}

/** A duct is one row of cells about the x axis, whose lower points come first and give its area. */
function areaAt(points: Points, station: i32, areaPerHeight: f64): f64 {
  return -2 * points.at(station)[Y] * areaPerHeight;
}

export function measureDuctCells(
  mesh: Mesh,
  points: Points,
  original: Indices,
  areaPerHeight: f64,
): void {
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const station = original[cell];
    const from = points.at(station)[X];
    const to = points.at(station + 1)[X];
    const areas =
      areaAt(points, station, areaPerHeight) + areaAt(points, station + 1, areaPerHeight);
    mesh.volume[cell] = ((to - from) * areas) / 2;
    mesh.centre.at(cell)[X] = (from + to) / 2;
  }
}

export function measureDuctFaces(
  faces: Shapes,
  points: Points,
  from: Indices,
  to: Indices,
  areaPerHeight: f64,
): void {
  for (let face = 0; face < faces.count; face++) {
    const station = min(from[face], to[face]);
    faces.normal.at(face)[X] = from[face] < to[face] ? 1 : -1;
    faces.area[face] = areaAt(points, station, areaPerHeight);
    faces.centre.at(face)[X] = points.at(station)[X];
  }
}

/** How far a boundary face reaches from its centre. */
export function halfWidthOf(mesh: Mesh, face: i32): f64 {
  const twoRings = 4 * Math.PI * mesh.outer.centre.at(face)[Y];
  return mesh.outer.area[face] / (mesh.isRevolved ? (twoRings ? twoRings : 1) : 2);
}

/** The square of the distance from a place to a face. */
export function distance2ToFace(faces: Shapes, face: i32, halfWidth: f64, place: Values): f64 {
  const normal = faces.normal.at(face);
  const dx = place[X] - faces.centre.at(face)[X];
  const dy = place[Y] - faces.centre.at(face)[Y];
  const across = dx * normal[X] + dy * normal[Y];
  const beyond = larger(0, abs(dy * normal[X] - dx * normal[Y]) - halfWidth);
  return across * across + beyond * beyond;
}

/**
 * Solves the normal equations of least squares for each of these vectors, in its place.
 * Neighbours in one line give the slope along that line alone. In layers of prisms, z stands apart.
 */
export function solveNormal(matrix: Vectors, vectors: Vectors, first: i32, end: i32): void {
  const xx = matrix.at(X)[X];
  const xy = matrix.at(X)[Y];
  const yy = matrix.at(Y)[Y];
  const trace = xx + yy ? xx + yy : 1;
  const determinant = xx * yy - xy * xy;
  const isLine = determinant <= 1e-6 * (trace * trace);
  const divisor = f64x2.splat(isLine ? trace : determinant);
  for (let k = first; k < end; k++) {
    const x = vectors.at(k)[X];
    const y = vectors.at(k)[Y];
    const scaled = isLine ? f64x2(x, y) : f64x2(yy * x - xy * y, xx * y - xy * x);
    v128.store(changetype<usize>(vectors.at(k)), f64x2.div(scaled, divisor));
    if (DIMENSIONS == 3 && matrix.at(Z)[Z] > 0) vectors.at(k)[Z] /= matrix.at(Z)[Z];
  }
}

export enum CellFault {
  none,
  twoCorners,
  crowded,
  noArea,
}

/** Turns each cell anticlockwise, up to the first faulty one. `place` gets that, and a point of it. */
export function orientCells(grid: Grid, mostAtPoint: i32, place: Indices): CellFault {
  const start = grid.corners.start;
  const corners = grid.corners.items;
  const cellsAt = borrowIndices(grid.pointCount);
  for (let cell = 0; cell < grid.corners.count; cell++) {
    const first = corners[start[cell]];
    const origin = grid.points.at(first);
    let twiceArea = 0.0;
    let sidesSquared = 0.0;
    place[0] = cell;
    for (let corner = start[cell]; corner < start[cell + 1]; corner++) {
      const point = corners[corner];
      const from = grid.points.at(point);
      const to = grid.points.at(corner + 1 < start[cell + 1] ? corners[corner + 1] : first);
      const dx = to[X] - from[X];
      const dy = to[Y] - from[Y];
      place[1] = point;
      cellsAt[point] += 1;
      if (dx === 0 && dy === 0) return CellFault.twoCorners;
      if (cellsAt[point] > mostAtPoint) return CellFault.crowded;
      sidesSquared += dx * dx + dy * dy;
      twiceArea += (from[X] - origin[X]) * dy - (from[Y] - origin[Y]) * dx;
    }
    place[1] = first;
    if (!(abs(twiceArea) > LEAST_AREA * sidesSquared && abs(twiceArea) < 1e200))
      return CellFault.noArea;
    if (twiceArea < 0) reverse(corners, start[cell], start[cell + 1]);
  }
  return CellFault.none;
}
