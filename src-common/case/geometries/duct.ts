import { COORDINATE, ductFlow } from '../flows';
import { optionalFile } from '../inputs';
import { optionalPoints } from '../tables';
import type { GeometryDescription } from './description';

const NOZZLE = [
  [0, 0.3],
  [0.1, 0.24],
  [0.2, 0.16],
  [0.3, 0.11],
  [0.4, 0.1],
  [0.5, 0.105],
  [0.6, 0.125],
  [0.8, 0.17],
  [1, 0.2],
];

const inputs = {
  points: optionalPoints({
    label: 'Area along the duct',
    help: 'The area of the cross-section at each x, with straight lines between.',
    columns: [
      { label: 'x', ...COORDINATE },
      { label: 'area', unit: 'm²', above: 0, max: 1e12 },
    ],
    replaces: 'file',
  }),
  file: optionalFile({
    label: 'Area file',
    help: 'Two columns: x and the area.',
    reads: 'wall',
    replaces: 'points',
  }),
};

export const duct = {
  title: 'Duct (quasi-1D)',
  inputs,
  flow: () => ({ shape: ductFlow }),
  start: { geometry: { kind: 'duct', points: NOZZLE }, flow: { backPressure: 75000 } },
  meshed: true,
  dimensions: 1,
  complete: (values) => (values.file === undefined ? { points: NOZZLE, ...values } : values),
} satisfies GeometryDescription;
