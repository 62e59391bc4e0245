import { COORDINATE } from '../flows';
import { number } from '../inputs';
import type { GeometryDescription } from './description';

const inputs = {
  from: number({ label: 'From', help: 'The x of the left end.', ...COORDINATE, default: 0 }),
  to: number({ label: 'To', help: 'The x of the right end.', ...COORDINATE, default: 1 }),
};

export const tube = {
  title: 'Shock tube (1D)',
  inputs,
  start: {
    initial: [
      { pressure: 1e5, temperature: 300 },
      { where: { to: [0.5] }, pressure: 1e6, temperature: 300 },
    ],
    time: { end: 7e-4 },
  },
  meshed: true,
  dimensions: 1,
} satisfies GeometryDescription;
