import type { ValuesOf } from '../inputs';
import { airfoil } from './airfoil';
import { bump } from './bump';
import { mesh } from './mesh';

export const GEOMETRIES = { airfoil, bump, mesh };

export type GeometryKind = keyof typeof GEOMETRIES;

export type GeometryOf<Kinds extends GeometryKind> = {
  [K in Kinds]: { kind: K } & ValuesOf<(typeof GEOMETRIES)[K]['inputs']>;
}[Kinds];

export type Geometry = GeometryOf<GeometryKind>;
