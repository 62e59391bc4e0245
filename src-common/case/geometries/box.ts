import { COORDINATE } from '../flows';
import { numbers } from '../inputs';
import type { GeometryDescription } from './description';

const inputs = {
  from: numbers(
    { label: 'From', help: 'The lower left corner.', item: COORDINATE, default: [0, 0] },
    ['x', 'y'],
  ),
  to: numbers({ label: 'To', help: 'The upper right corner.', item: COORDINATE, default: [1, 1] }, [
    'x',
    'y',
  ]),
};

export const box = {
  title: 'Box (2D)',
  inputs,
  start: {
    initial: [
      { pressure: 1e5, temperature: 300 },
      { where: { centre: [0.5, 0.5], radius: 0.15 }, pressure: 1e6, temperature: 300 },
    ],
    time: { end: 6e-4 },
  },
  meshed: true,
} satisfies GeometryDescription;
